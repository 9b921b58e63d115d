/// \file
/// What follows from a stress (σxx, σyy, σxy) in the plane.
#pragma once

#include "longhand/math/matrix.hpp"
#include <array>
#include <cmath>

namespace longhand {

/// σ₁,₂ = (σxx + σyy)/2 ± √(((σxx − σyy)/2)² + σxy²).
template <typename Scalar> std::array<Scalar, 2> principal_of(const Scalar& xx, const Scalar& yy, const Scalar& xy) {
    using std::hypot;
    const Scalar centre = (xx + yy) / 2;
    const Scalar radius = hypot((xx - yy) / 2, xy);
    return {centre + radius, centre - radius};
}
/// The same, of a whole stress.
Point principal_stresses(const Components& stress);

/// The angle from the x axis to σ₁, in degrees, in (−90, 90]: ½ atan2(2σxy, σxx − σyy).
double principal_angle(const Components& stress);

/// √(½ [(σ₁ − σ₂)² + (σ₂ − σzz)² + (σzz − σ₁)²]).
template <typename Scalar> Scalar von_mises_of(const Scalar& first, const Scalar& second, const Scalar& zz) {
    using std::hypot;
    using std::sqrt;
    return hypot(first - second, second - zz, zz - first) / sqrt(Scalar(2));
}
/// The same, in floating point.
inline double von_mises(const Point& principal, double stress_zz) {
    return von_mises_of(principal[0], principal[1], stress_zz);
}

} // namespace longhand
