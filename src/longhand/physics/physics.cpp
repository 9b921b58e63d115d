#include "longhand/physics/physics.hpp"

#include <cmath>
#include <numbers>

namespace longhand {

MaterialMatrix material_matrix(const Material& material, Analysis analysis) {
    if (material.given.size() > 0) {
        return material.given;
    }
    const double E = material.E;
    const double nu = material.nu;
    MaterialMatrix D(3, 3);
    // clang-format off
    if (analysis == Analysis::plane_stress) {
        D << 1,  nu, 0,
             nu, 1,  0,
             0,  0,  (1 - nu) / 2;
        return E / (1 - nu * nu) * D;
    }
    D << 1 - nu, nu,     0,
         nu,     1 - nu, 0,
         0,      0,      (1 - 2 * nu) / 2;
    // clang-format on
    return E / ((1 + nu) * (1 - 2 * nu)) * D;
}

StrainMatrix strain_matrix(const Gradients& dNdx, bool elastic) {
    if (!elastic) {
        return dNdx;
    }
    StrainMatrix B = StrainMatrix::Zero(3, 2 * dNdx.cols());
    for (Index i = 0; i < dNdx.cols(); ++i) {
        B(0, 2 * i) = B(2, 2 * i + 1) = dNdx(0, i);
        B(1, 2 * i + 1) = B(2, 2 * i) = dNdx(1, i);
    }
    return B;
}

std::optional<double> out_of_plane_ratio(const Material& material, Analysis analysis) {
    if (analysis != Analysis::plane_strain) {
        return 0;
    }
    const MaterialMatrix& D = material.given;
    if (D.size() == 0) {
        return material.nu;
    }
    // An isotropic matrix, typed to three or four digits, still tells its ν.
    const double departure =
        std::abs(D(0, 0) - D(1, 1)) + std::abs(D(0, 2)) + std::abs(D(1, 2)) + std::abs(D(0, 0) - D(0, 1) - 2 * D(2, 2));
    return departure <= 2e-3 * D(0, 0) ? std::optional(D(0, 1) / (D(0, 0) + D(0, 1))) : std::nullopt;
}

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

double von_mises_of(const Components& stress, double ratio) {
    return von_mises(principal_stresses(stress), ratio * (stress[0] + stress[1]));
}

} // namespace longhand
