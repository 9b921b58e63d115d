/// \file
/// Bodies of revolution under loads that are the same all round. The mesh is a section through the axis: x is r, and y
/// is z. The formulas are templates, so that they serve any kind of number.
#pragma once

#include "longhand/physics/elasticity.hpp"

namespace longhand {

/// The physics of `analysis = "axisymmetric"`.
const Physics& ring_elasticity();
/// The physics of `analysis = "axisymmetric-poisson"`.
const Physics& ring_poisson();

/// The length of the ring through the point x: 2πr, or the part of it that lies in the problem's sector.
inline double ring_length(const Problem& problem, const Point& x) { return problem.sector() * x.x(); }

/// B of (εrr, εzz, γrz, εθθ) = B dᵉ: that of the plane, and a row for the hoop strain u_r / r. On the axis, where
/// u_r = 0, that is its limit ∂u_r/∂r.
template <typename Scalar, typename Values> MatrixUpTo<most_components, most_dofs, Scalar>
ring_B(const Values& N, const GradientsOf<Scalar>& dNdx, const Scalar& r) {
    MatrixUpTo<most_components, most_dofs, Scalar> B;
    B.setZero(4, 2 * dNdx.cols());
    B.topRows(3) = plane_B(dNdx);
    for (Index i = 0; i < dNdx.cols(); ++i) {
        B(3, 2 * i) = r == Scalar(0) ? dNdx(0, i) : N[i] / r;
    }
    return B;
}

/// D of (σrr, σzz, σrz, σθθ) = D ε.
template <typename Scalar> Eigen::Matrix4<Scalar> ring_D(const Scalar& E, const Scalar& nu) {
    Eigen::Matrix4<Scalar> D;
    // clang-format off
    D << 1 - nu, nu,     0,                nu,
         nu,     1 - nu, 0,                nu,
         0,      0,      (1 - 2 * nu) / 2, 0,
         nu,     nu,     0,                1 - nu;
    // clang-format on
    return E / ((1 + nu) * (1 - 2 * nu)) * D;
}

} // namespace longhand
