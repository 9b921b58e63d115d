/// \file
/// Powers of ten that were pasted from a PDF, where a raised digit comes down to the line.
#pragma once

#include "longhand/input/toml/entry.hpp"

#include <optional>

namespace longhand {

/// A warning if this text multiplies by a number such as 107 or 10-3, which looks like 10^7 or 10^-3.
std::optional<Diagnostic> lost_exponent(std::string_view text, const Origin& origin);

} // namespace longhand
