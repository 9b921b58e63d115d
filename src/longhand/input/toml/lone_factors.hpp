/// \file
/// A common factor that was typed without brackets, and so multiplies one entry alone.
#pragma once

#include "longhand/support/error.hpp"

#include <optional>

namespace longhand {

/// A warning for a text such as "1e-6 * 1.2; 3.4; 5.6", in which every other entry is a plain number.
std::optional<Diagnostic> lone_factor(std::string_view text, const Origin& origin);

} // namespace longhand
