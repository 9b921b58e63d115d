/// \file
/// Reads `[page]`.
#pragma once

#include "longhand/input/toml/entry.hpp"
#include "longhand/model/problem.hpp"
#include "longhand/narrate/style.hpp"

namespace longhand {

/// The page that a problem file asks for, with or without the table. Throws InputError.
Page read_page(const Entry& file, const Problem& problem);

/// The entries of `blanks`, each an id or the beginning of some. Only a solve can tell whether they exist.
std::vector<Entry> blank_entries(const Entry& file);

} // namespace longhand
