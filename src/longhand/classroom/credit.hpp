/// \file
/// Marks a sheet against what was asked, which may be more or less than is on it.
#pragma once

#include "longhand/marking/sheets/questions.hpp"
#include "longhand/marking/symbols/symbolic_marking.hpp"

namespace longhand {

/// The answers in the form in which they were asked for: an entry is read off its whole quantity, and a whole quantity
/// is put together from its entries.
std::vector<Answer> as_asked(std::vector<Answer> answers, const Exercise& exercise);

/// The marks of `check`, but for one thing. A wrong step that was not asked for has no points of its own to lose, so
/// it costs the first answer that would be wrong without it.
std::vector<Mark> marks_for_credit(const SolvedProblem& solved, const ProblemText& source, const Exercise& exercise,
                                   const std::vector<Answer>& answers);

/// The share of its weight that an answer earns.
double share_earned(const Mark& mark, const Exercise& exercise);

} // namespace longhand
