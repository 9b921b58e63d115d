/// \file
/// Reads a problem file.
#pragma once

#include "longhand/input/toml/entry.hpp"
#include "longhand/model/problem.hpp"
#include "longhand/support/limits.hpp"

#include <functional>

namespace longhand {

/// New values for names in `[parameters]`, each the text of an expression.
using Overrides = std::map<std::string, std::string>;

/// A file that a problem names.
struct NamedFile {
    std::string path;                 ///< Where it was looked for, for messages.
    std::optional<std::string> bytes; ///< Nothing if it is not there.
};
/// Finds such a file by the name that was typed. An empty one finds none.
using FileFinder = std::function<NamedFile(const std::string& name)>;

/// The problem that a parsed file describes. A mesh file is asked of `files`. Throws InputError.
/// The tables `[exercise]`, `[variants]` and `[page]` say nothing about the problem, and have readers of their own.
Problem read_problem(const Entry& file, const Overrides& overrides = {}, const FileFinder& files = {},
                     long long most_nodes = limits::nodes);

/// The problem that a TOML text describes. Throws InputError.
Problem problem_from(std::string_view toml, const Overrides& overrides = {}, const FileFinder& files = {});

} // namespace longhand
