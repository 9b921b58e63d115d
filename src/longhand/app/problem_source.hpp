/// \file
/// The problem that a command is given.
#pragma once

#include "longhand/input/problem/problem_file.hpp"

namespace longhand {

/// `PROBLEM` and its `--set` options.
struct ProblemSource {
    std::string path;
    std::vector<std::string> settings; ///< Each NAME=VALUE.
};

/// A problem file, parsed but not yet built, so that it can be built again with other parameters.
struct ProblemFile {
    /// Reads and parses. Throws InputError.
    explicit ProblemFile(const ProblemSource& source);

    Entry root;
    Overrides overrides;
    std::filesystem::path folder;

    /// The problem, with the command line's settings.
    Problem problem() const { return read_problem(root, overrides, folder); }
};

} // namespace longhand
