/// \file
/// The isoparametric map x(ξ, η) = Σ Nᵢ(ξ, η) xᵢ from the master element to a real one.
#pragma once

#include "longhand/element/master.hpp"
#include "longhand/math/quadrature.hpp"

namespace longhand {

/// The shape functions at one point of a rule. They are the same for every element of a kind.
struct Sample {
    Point xi;
    double w = 0;
    ShapeValues N;
    Gradients dNdxi;
};

/// The shape functions at (ξ, η).
Sample sample_at(const MasterElement& master, const Point& xi, double w = 0);
/// The shape functions at each point of a rule.
std::vector<Sample> tabulate(const MasterElement& master, const Rule& rule);
/// The rule of `size` points on a line or a triangle, or of `size` × `size` on a square.
Rule rule_for(const MasterElement& master, int size, GaussOrder order = GaussOrder::eta_fastest);
/// A rule far finer than any stiffness needs.
Rule fine_rule_for(const MasterElement& master);

/// J = (∂N/∂ξ) [x y], with rows (∂x/∂ξ, ∂y/∂ξ) and (∂x/∂η, ∂y/∂η).
inline Matrix2 jacobian(const Gradients& dNdxi, const Coordinates& xy) { return dNdxi * xy; }
/// det J = J₁₁J₂₂ − J₁₂J₂₁.
template <typename Scalar> Scalar determinant(const Eigen::Matrix2<Scalar>& J) {
    return J(0, 0) * J(1, 1) - J(0, 1) * J(1, 0);
}
/// det J times J⁻¹: swap the diagonal, negate the rest.
template <typename Scalar> Eigen::Matrix2<Scalar> adjugate(const Eigen::Matrix2<Scalar>& J) {
    Eigen::Matrix2<Scalar> result;
    result << J(1, 1), -J(0, 1), -J(1, 0), J(0, 0);
    return result;
}
/// (x, y) where the shape functions take the values N.
inline Point position(const ShapeValues& N, const Coordinates& xy) { return xy.transpose() * N; }
/// Σ Nᵢ dᵢ: the solution there, from the element's nodal values.
Components interpolate(const ShapeValues& N, const ElementVector& d);
/// ∫ det J dξ dη, exactly, also with curved sides.
double element_area(const MasterElement& master, const Coordinates& xy);
/// The diagonal of the box around the nodes.
double element_size(const Coordinates& xy);
/// The (ξ, η) that maps to `target`, by Newton's method; nothing if it does not converge.
std::optional<Point> master_coordinates(const MasterElement& master, const Coordinates& xy, const Point& target);

/// The map and its Jacobian as polynomials in ξ and η.
struct SymbolicMap {
    std::array<Polynomial, 2> x;                ///< x(ξ, η) and y(ξ, η).
    std::array<std::array<Polynomial, 2>, 2> J; ///< Laid out as jacobian() is.
    Polynomial detJ;
};

/// The map of one element, with terms that are only round-off removed.
SymbolicMap symbolic_map(const MasterElement& master, const Coordinates& xy);

} // namespace longhand
