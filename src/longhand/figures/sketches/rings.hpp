/// \file
/// The diagrams of the chapter on heat and rings. None shows a computed result.
#pragma once

#include "longhand/graphics/drawing.hpp"

namespace longhand {

/// The temperature across a wall, with its drop to the ambient value in the film of fluid on one face.
Drawing sketch_convection();
/// A heated block that is free, beside one that is held between two walls.
Drawing sketch_expansion();
/// The ring that a small area of a section sweeps round the axis; beside it, an arc that moves outwards.
Drawing sketch_ring();

} // namespace longhand
