/// \file
/// The problem that a command is given.
#pragma once

#include "longhand/input/problem/problem_file.hpp"

#include <filesystem>

namespace longhand {

/// Finds the files that a problem names in this folder.
FileFinder file_finder(const std::filesystem::path& folder);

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
    FileFinder files; ///< Those beside it.

    /// The problem, with the command line's settings.
    Problem problem() const { return read_problem(root, overrides, files); }
};

} // namespace longhand
