/// \file
/// `longhand sheet` and `longhand check`: a student marks their own work.
#pragma once

#include "longhand/app/problem_source.hpp"

#include <optional>

namespace longhand {

/// The arguments of `longhand sheet`.
struct SheetRequest {
    ProblemSource source;
    std::string output; ///< Empty for standard output.
    bool key = false;
};

/// Runs the command, and returns its exit status.
int run_sheet(const SheetRequest& request);

/// The arguments of `longhand check`.
struct CheckRequest {
    ProblemSource source;
    std::string answers;
    std::optional<double> tolerance; ///< In place of the one in `[exercise]`.
    bool json = false;
    bool reveal = false;
};

/// Runs the command, and returns its exit status.
int run_check(const CheckRequest& request);

} // namespace longhand
