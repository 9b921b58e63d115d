/// \file
/// Where no known mistake fits, one more answer can still narrow the search, as in bisection.
#pragma once

#include "longhand/marking/diagnosis/hypotheses.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// The step off the sheet that sums up about half of the work in which the slip behind attempt `i` may lie. Nothing,
/// if the answers before it leave only its own step. `differing` are its wrong entries.
std::optional<Id> next_question(const Hypotheses& hypotheses, const Hypothesis& hypothesis, int i,
                                const std::vector<Cell>& differing, const SolvedProblem& solved);

} // namespace longhand
