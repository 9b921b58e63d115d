/// \file
/// The diagram from which a bar's differential equation is derived.
#pragma once

#include "longhand/graphics/drawing.hpp"

namespace longhand {

/// A bar that is held at one end and pulled at the other, and beside it a slice as a free body.
Drawing sketch_bar_slice();

} // namespace longhand
