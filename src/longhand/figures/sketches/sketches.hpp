/// \file
/// The diagrams with which the chapters explain an idea. None shows a computed result.
#pragma once

#include "longhand/graphics/drawing.hpp"

namespace longhand {

/// A rectangle of this size, with Γ_D in green along its left and bottom sides and Γ_N in red along the others.
Drawing sketch_dirichlet_and_neumann(const Point& size);
/// A right-angled triangular plate of this height on its fixed base, with its apex pushed down; beside it, its left
/// half.
Drawing sketch_symmetric_plate(double height);
/// A continuous displacement and one with a jump, each above its strain.
Drawing sketch_continuity();

/// A small rectangle before and after it is stretched along x, and before and after it is sheared.
Drawing sketch_strains();
/// The positive stresses on a small square; beside it, the wedge whose slanting face carries the traction.
Drawing sketch_stress_and_traction();
/// The stresses that act along x on a small rectangle, and the body force.
Drawing sketch_equilibrium();

} // namespace longhand
