/// \file
/// `results.json`: `{"format": 1, "quantities": {ID: VALUE}}` at full precision.
#pragma once

#include "longhand/solver/solved_problem.hpp"
#include "longhand/support/sink.hpp"

namespace longhand {

/// Writes these recorded quantities or entries. A vector may hold millions of numbers, so the text is never held whole.
void write_results(const SolvedProblem& solved, const std::vector<Target>& targets, const Sink& sink);

/// Writes everything that was recorded.
void write_results(const SolvedProblem& solved, const Sink& sink);

} // namespace longhand
