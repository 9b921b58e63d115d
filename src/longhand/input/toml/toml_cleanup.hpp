/// \file
/// Turns what people type and paste into strict TOML, without moving any line.
#pragma once

#include "longhand/support/error.hpp"

namespace longhand {

/// Outside strings and comments: curly quotes open strings, − is a minus, odd spaces are spaces, and `.3` and
/// `3.` are numbers, and Markdown's code fences are dropped. What strings hold is left alone. Throws InputError where
/// nesting is past the limit.
std::string clean_toml(const std::shared_ptr<const SourceFile>& file);

} // namespace longhand
