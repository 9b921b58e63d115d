/// \file
/// Marks an answer sheet: right, wrong and why, or carried forward from an earlier slip.
#pragma once

#include "longhand/marking/verdicts.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// The tolerance of one quantity, with the usual allowance times `scale`.
Tolerance tolerance_for(const Id& id, const SolvedProblem& solved, double scale);

/// How exact the work must be.
struct Leniency {
    double tolerance = 1; ///< Scales the allowance.
    int digits = 4;       ///< Right work that keeps so many earns full credit.
};

/// Marks answers to quantities that `solved` has recorded, and returns the marks in the order of the calculation.
std::vector<Mark> mark_answers(const SolvedProblem& solved, std::vector<Answer> answers, const Leniency& leniency = {},
                               const Progress& progress = {});

} // namespace longhand
