/// \file
/// The axial force, the shear force and the moment within a member, from the equilibrium of the piece before a cut:
///
/// N = −Fx₁ − ∫ qx − Σ Px,   V = Fy₁ + ∫ qy + Σ Py,   M = −M₁ + Fy₁ s + ∫ qy (s − a) da + Σ Py (s − a) − Σ m.
#pragma once

#include "longhand/method/line/worked_member.hpp"

namespace longhand {

/// The whole Station at ξ. Where a point load acts there, it is that of the side before the load.
Station station_at(const WorkedMember& worked, const WorkedMember::State& state, double xi);

/// The stations of a Profile.
std::vector<Station> stations_along(const WorkedMember& worked, const WorkedMember::State& state, int intervals);

} // namespace longhand
