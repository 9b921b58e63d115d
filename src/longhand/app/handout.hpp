/// \file
/// `longhand handout`: a class set of questions, keys and worked solutions.
#pragma once

#include "longhand/app/output_options.hpp"
#include "longhand/app/problem_source.hpp"

#include <optional>

namespace longhand {

/// The arguments of `longhand handout`.
struct HandoutRequest {
    ProblemSource source;
    OutputOptions output;
    std::optional<int> count;
    std::string roster;
    std::optional<long long> seed; ///< By default that of the set in the output folder, or 1.
    bool moodle = false;
};

/// Runs the command, and returns its exit status.
int run_handout(const HandoutRequest& request);

} // namespace longhand
