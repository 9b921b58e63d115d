/// \file
/// The diagrams of the chapter on trusses.
#pragma once

#include "longhand/graphics/drawing.hpp"

namespace longhand {

/// A bar in its own axes, with the displacements and the forces of its ends.
Drawing sketch_bar_in_own_axes();
/// A displacement projected on a sloping bar; beside it, a force along that bar resolved along x and y.
Drawing sketch_projection_and_resolution();

} // namespace longhand
