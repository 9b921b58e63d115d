#include "longhand/physics/stress_measures.hpp"

#include <cmath>
#include <numbers>

namespace longhand {

Point principal_stresses(const Components& stress) {
    const auto [first, second] = principal_of(stress[0], stress[1], stress[2]);
    return {first, second};
}

double principal_angle(const Components& stress) {
    // A shear of −10⁻¹⁷ must not turn 90° into −90°.
    const double shear = std::abs(stress[2]) <= 1e-12 * largest(stress) ? 0 : stress[2];
    return std::atan2(2 * shear, stress[0] - stress[1]) * 90 / std::numbers::pi;
}

} // namespace longhand
