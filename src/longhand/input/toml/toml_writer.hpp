/// \file
/// Writes a parsed file out again.
#pragma once

#include "longhand/input/toml/entry.hpp"

namespace longhand {

/// TOML that parses to the same values, in the same order. Numbers stay as they were typed; comments are gone.
std::string to_toml(const Entry& file);

} // namespace longhand
