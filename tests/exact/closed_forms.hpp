/// \file
/// What the tests of closed forms share.
#pragma once

#include "longhand/exact/closed_forms.hpp"
#include "longhand/input/problem/problem_file.hpp"
#include "longhand/support/text.hpp"
#include "testing.hpp"

namespace longhand::testing {

/// The problem of a text, as `--exact` would have it.
inline Problem exact_problem(const std::string& toml) {
    Problem problem = problem_from(toml);
    problem.wants_closed_forms = true;
    return problem;
}

/// The closed forms of a quantity, row by row; none if it is left out.
inline std::vector<std::string> forms_of(const SolvedProblem& solved, const std::string& name) {
    const Formulas* forms = closed_forms_of(solved)->of(parse_id(name, solved.problem.mesh).value());
    std::vector<std::string> entries;
    for (const std::vector<std::string>& row : forms == nullptr ? Formulas() : *forms) {
        entries.insert(entries.end(), row.begin(), row.end());
    }
    return entries;
}

} // namespace longhand::testing
