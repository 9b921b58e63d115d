/// \file
/// What is said to the student about a mark. None of it gives a right value away.
#pragma once

#include "longhand/marking/marking.hpp"

namespace longhand {

/// Plain sentences: which entries differ, and the likely causes or that none is known. None for a right answer.
std::vector<std::string> remarks_on(const Mark& mark, const SolvedProblem& solved);

/// The chapter that explains the mistake behind an answer, or else its step: "ch03_q4_panel".
std::string chapter_on(const Mark& mark, const Problem& problem);
/// That chapter and the section of a report, as one sentence.
std::string where_explained(const Mark& mark, const Problem& problem);

/// The remarks, and for a wrong answer that sentence too.
std::vector<std::string> full_remarks(const Mark& mark, const SolvedProblem& solved);
/// "4 right, 1 wrong, 2 carried".
std::string tally_of(const std::vector<Mark>& marks);

} // namespace longhand
