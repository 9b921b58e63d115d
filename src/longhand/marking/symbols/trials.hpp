/// \file
/// The same problem with other values of its symbols, at which a formula is put to the test.
#pragma once

#include "longhand/input/problem/problem_file.hpp"
#include "longhand/marking/answer.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// What a problem was read from, so that it can be read again.
struct ProblemText {
    const Entry& file; ///< It must outlive this.
    Overrides overrides = {};
    FileFinder files = {};
};

/// Each is solved, and has recorded what was answered.
using Trials = std::vector<std::unique_ptr<const SolvedProblem>>;

/// The reach of trials for a formula that may hold only near the given values.
inline constexpr double short_reach = 0.08;

/// A few trials, which are the same on every machine. With a `reach` of 1 each symbol is 1.3 to 2.7 times as large or
/// as small. It moves less, or not at all, where the problem would be refused or would be arranged in another way.
/// Data with abs, sign, min or max change their formula somewhere, so they get no more than the short reach.
Trials trials_of(const SolvedProblem& solved, const ProblemText& source, const std::vector<Answer>& answers,
                 double reach = 1);

} // namespace longhand
