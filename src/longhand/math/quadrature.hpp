/// \file
/// Gauss rules: ∫ g ≈ Σ w g(ξ, η).
#pragma once

#include <vector>

namespace longhand {

/// A point of a rule and its weight. A rule on a line has η = 0.
template <typename Scalar> struct GaussPointOf {
    Scalar xi;
    Scalar eta;
    Scalar w;
};
/// The points of a rule, in the order in which they are numbered.
template <typename Scalar> using RuleOf = std::vector<GaussPointOf<Scalar>>;

using GaussPoint = GaussPointOf<double>; ///< A point in floating point.
using Rule = RuleOf<double>;             ///< A rule, likewise.

/// How the points on the square are numbered. Every order starts at (−, −).
enum class GaussOrder {
    eta_fastest,      ///< (−,−), (−,+), (+,−), (+,+).
    xi_fastest,       ///< (−,−), (+,−), (−,+), (+,+).
    counter_clockwise ///< Ring by ring from the outside; in each, the corners and then the others.
};

/// n points on [−1, 1], for n from 1 to 5; exact to degree 2n − 1.
Rule line_rule(int n);

/// n × n points on [−1, 1]²; exact to degree 2n − 1 in each variable.
Rule square_rule(int n, GaussOrder order = GaussOrder::eta_fastest);

/// 1, 3, 4, 6 or 7 points on the triangle (0,0), (1,0), (0,1). The weights sum to ½.
Rule triangle_rule(int points);

/// The total degree to which `triangle_rule(points)` is exact: 1, 2, 3, 4 or 5.
int triangle_rule_degree(int points);

/// The 5 × 5 rule squeezed onto the triangle; exact to degree 8. It measures errors.
Rule fine_triangle_rule();

} // namespace longhand
