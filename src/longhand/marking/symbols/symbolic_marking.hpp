/// \file
/// Marks a sheet that may answer in the problem's symbols. It needs no algebra: formulas are only worked out.
#pragma once

#include "longhand/marking/marking.hpp"
#include "longhand/marking/symbols/trials.hpp"

namespace longhand {

/// As mark_answers(), to which a sheet of numbers alone is handed. A formula is right only if it is so at the given
/// values and in every trial. `source` is what `solved` was read from.
std::vector<Mark> mark_sheet(const SolvedProblem& solved, const ProblemText& source, std::vector<Answer> answers,
                             const Leniency& leniency = {}, const Progress& progress = {});

} // namespace longhand
