/// \file
/// `longhand solve`: a problem file, worked into a report.
#pragma once

#include "longhand/app/output_options.hpp"
#include "longhand/app/problem_source.hpp"
#include "longhand/narrate/style.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// The arguments of `longhand solve`.
struct SolveRequest {
    ProblemSource source;
    OutputOptions output;
};

/// Runs the command, and returns its exit status.
int run_solve(const SolveRequest& request);

/// The style of a problem's report: its `[page]`, with `--digits` and `--trace`. Throws InputError.
Style style_of(const Entry& file, const Problem& problem, const OutputOptions& options);

/// The output folder: `-o`, or else the problem file's name with this ending in place of its extension.
std::string output_folder(const OutputOptions& options, const ProblemSource& source, const std::string& ending);

/// "Wrote DIR/report.md, …", for the files that the options ask for.
std::string files_written(const OutputOptions& options, const std::filesystem::path& folder, bool with_results);

} // namespace longhand
