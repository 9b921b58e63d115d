/// \file
/// Reads a problem file.
#pragma once

#include "longhand/input/toml/entry.hpp"
#include "longhand/model/problem.hpp"

#include <filesystem>

namespace longhand {

/// New values for names in `[parameters]`, each the text of an expression.
using Overrides = std::map<std::string, std::string>;

/// The problem that a parsed file describes. A mesh file is looked for in `folder`. Throws InputError.
/// The tables `[exercise]`, `[variants]` and `[page]` say nothing about the problem, and have readers of their own.
Problem read_problem(const Entry& file, const Overrides& overrides = {}, const std::filesystem::path& folder = ".");

/// The problem that a TOML text describes. Throws InputError.
Problem problem_from(std::string_view toml, const Overrides& overrides = {});

} // namespace longhand
