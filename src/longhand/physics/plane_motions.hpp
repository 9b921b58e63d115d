/// \file
/// The rigid motions of a body in the plane, for any physics whose unknowns are among ux, uy and rz.
#pragma once

#include "longhand/physics/physics.hpp"

namespace longhand {

/// The translations along x and y, and the small rotation (−y, x).
Matrix plane_rigid_motions(const Point& arm);
/// What the supports leave of them, with a restraint that would stop each.
std::optional<FreeMotion> free_plane_motion(const Problem& problem, const HeldPart& part);

} // namespace longhand
