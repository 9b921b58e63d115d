/// \file
/// `longhand show`: quantities in the terminal.
#pragma once

#include "longhand/app/problem_source.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// The arguments of `longhand show`.
struct ShowRequest {
    ProblemSource source;
    std::vector<std::string> names;
    bool json = false;
    int digits = 4;
};

/// Runs the command, and returns its exit status.
int run_show(const ShowRequest& request);

/// A quantity's value as aligned text, with row and column labels and a common power of ten; or one entry. With
/// `exact`, it is in closed form if it has one.
std::string as_text(const SolvedProblem& solved, const Target& target, int digits, const ClosedForms* exact = nullptr);

} // namespace longhand
