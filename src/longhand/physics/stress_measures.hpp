/// \file
/// What follows from a stress (σxx, σyy, σxy) in the plane.
#pragma once

#include "longhand/math/matrix.hpp"

namespace longhand {

/// σ₁,₂ = (σxx + σyy)/2 ± √(((σxx − σyy)/2)² + σxy²).
Point principal_stresses(const Components& stress);

/// The angle from the x axis to σ₁, in degrees, in (−90, 90]: ½ atan2(2σxy, σxx − σyy).
double principal_angle(const Components& stress);

/// √(½ [(σ₁ − σ₂)² + (σ₂ − σzz)² + (σzz − σ₁)²]).
double von_mises(const Point& principal, double stress_zz);

} // namespace longhand
