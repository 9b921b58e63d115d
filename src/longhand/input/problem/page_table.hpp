/// \file
/// Reads `[page]`.
#pragma once

#include "longhand/input/toml/entry.hpp"
#include "longhand/model/problem.hpp"
#include "longhand/narrate/style.hpp"

namespace longhand {

/// The page that a problem file asks for, with or without the table. Throws InputError.
Page read_page(const Entry& file, const Problem& problem);

/// The entries of `blanks`, each an id, the beginning of some, or one entry. Only a solve can tell if they exist.
std::vector<Entry> blank_entries(const Entry& file);

} // namespace longhand
