/// \file
/// Marks an answer sheet: right, wrong and why, or carried forward from an earlier slip.
#pragma once

#include "longhand/marking/verdicts.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// The tolerance of one quantity, with the usual allowance times `scale`.
Tolerance tolerance_for(const Id& id, const SolvedProblem& solved, double scale);

/// Marks answers to quantities that `solved` has recorded, and returns the marks in the order of the calculation.
/// `tolerance` scales the allowance.
std::vector<Mark> mark_answers(const SolvedProblem& solved, std::vector<Answer> answers, double tolerance = 1,
                               const Progress& progress = {});

} // namespace longhand
