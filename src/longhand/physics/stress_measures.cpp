#include "longhand/physics/stress_measures.hpp"

#include <cmath>
#include <numbers>

namespace longhand {

Point principal_stresses(const Components& stress) {
    const double centre = (stress[0] + stress[1]) / 2;
    const double radius = std::hypot((stress[0] - stress[1]) / 2, stress[2]);
    return {centre + radius, centre - radius};
}

double principal_angle(const Components& stress) {
    // A shear of −10⁻¹⁷ must not turn 90° into −90°.
    const double shear = std::abs(stress[2]) <= 1e-12 * largest(stress) ? 0 : stress[2];
    return std::atan2(2 * shear, stress[0] - stress[1]) * 90 / std::numbers::pi;
}

double von_mises(const Point& principal, double stress_zz) {
    return std::hypot(principal[0] - principal[1], principal[1] - stress_zz, stress_zz - principal[0]) /
           std::numbers::sqrt2;
}

} // namespace longhand
