/// \file
/// The verdicts as `longhand check --json` prints them.
#pragma once

#include "longhand/marking/verdicts.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// `{"format": 1, "first_wrong", "items": [{"id", "verdict", "mistakes", "message"}]}`. An item may have a `request`,
/// and with `reveal` it has its `value`. Answers that could not be read are listed under `unread`.
std::string marks_as_json(const std::vector<Mark>& marks, const std::vector<Diagnostic>& unread,
                          const SolvedProblem& solved, bool reveal);

} // namespace longhand
