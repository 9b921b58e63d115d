/// \file
/// `longhand converge`: one problem on finer and finer meshes.
#pragma once

#include "longhand/app/output_options.hpp"
#include "longhand/app/problem_source.hpp"

namespace longhand {

/// The arguments of `longhand converge`.
struct ConvergeRequest {
    ProblemSource source;
    OutputOptions output;
    int levels = 4;
};

/// Runs the command, and returns its exit status.
int run_converge(const ConvergeRequest& request);

} // namespace longhand
