/// \file
/// The diagrams with which the chapter on beams explains an idea. None shows a computed result.
#pragma once

#include "longhand/graphics/drawing.hpp"

namespace longhand {

/// A slice of a beam, with the load, the shear force and the bending moment in their positive senses.
Drawing sketch_beam_slice();

/// A beam with a kink; beside it, the same change of slope spread over a short length.
Drawing sketch_kink();

} // namespace longhand
