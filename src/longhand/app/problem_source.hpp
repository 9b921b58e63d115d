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
    bool exact = false;                ///< `--exact`.
};

/// A problem file, parsed but not yet built, so that it can be built again with other parameters.
struct ProblemFile {
    /// Reads and parses. Throws InputError.
    explicit ProblemFile(const ProblemSource& source);

    Entry root;
    Overrides overrides;
    FileFinder files; ///< Those beside it.
    bool exact;       ///< Whether the command line asks for closed forms.

    /// The problem, with the command line's settings.
    Problem problem() const;
};

} // namespace longhand
