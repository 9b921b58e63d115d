/// \file
/// Where text goes that may be too long to hold whole.
#pragma once

#include <functional>
#include <string_view>

namespace longhand {

/// Takes the text of a file piece by piece.
using Sink = std::function<void(std::string_view)>;

} // namespace longhand
