/// \file
/// Linear elasticity in the plane. Its formulas are templates, so that they serve any kind of number.
#pragma once

#include "longhand/physics/physics.hpp"

namespace longhand {

/// The physics of `analysis = "plane-stress"`: a thin body with free faces, σzz = 0.
const Physics& plane_stress();
/// The physics of `analysis = "plane-strain"`: a long body that cannot stretch along z, εzz = 0.
const Physics& plane_strain();

/// B of (εxx, εyy, γxy) = B dᵉ. Node i fills two columns, [∂Nᵢ/∂x 0; 0 ∂Nᵢ/∂y; ∂Nᵢ/∂y ∂Nᵢ/∂x].
template <typename Scalar> MatrixUpTo<most_components, most_dofs, Scalar> plane_B(const GradientsOf<Scalar>& dNdx) {
    MatrixUpTo<most_components, most_dofs, Scalar> B;
    B.setZero(3, 2 * dNdx.cols());
    for (Index i = 0; i < dNdx.cols(); ++i) {
        B(0, 2 * i) = B(2, 2 * i + 1) = dNdx(0, i);
        B(1, 2 * i + 1) = B(2, 2 * i) = dNdx(1, i);
    }
    return B;
}

/// D of σ = D ε in plane stress.
template <typename Scalar> Eigen::Matrix3<Scalar> plane_stress_D(const Scalar& E, const Scalar& nu) {
    Eigen::Matrix3<Scalar> D;
    // clang-format off
    D << 1,  nu, 0,
         nu, 1,  0,
         0,  0,  (1 - nu) / 2;
    // clang-format on
    return E / (1 - nu * nu) * D;
}

/// D of σ = D ε in plane strain.
template <typename Scalar> Eigen::Matrix3<Scalar> plane_strain_D(const Scalar& E, const Scalar& nu) {
    Eigen::Matrix3<Scalar> D;
    // clang-format off
    D << 1 - nu, nu,     0,
         nu,     1 - nu, 0,
         0,      0,      (1 - 2 * nu) / 2;
    // clang-format on
    return E / ((1 + nu) * (1 - 2 * nu)) * D;
}

} // namespace longhand
