/// \file
/// The element loop: from the shape functions to Kᵉ = Σ t w det J BᵀDB.
#pragma once

#include "longhand/method/element_routine.hpp"
#include "longhand/method/isoparametric/element.hpp"

namespace longhand {

/// Where a point of a rule lies in a real element, and how much of it the point stands for.
struct PlacedPoint {
    double w;      ///< Its weight.
    ShapeValues N; ///< The shape functions there.
    Point x;       ///< Its position.
    double detJ;   ///< Real area over master area.
};

/// The same, and B there.
struct MappedPoint : PlacedPoint {
    StrainMatrix B;
};

/// The points of a rule, placed. Only as many are filled in as the rule has.
using PlacedPoints = std::array<PlacedPoint, most_points>;

/// N, J, det J, J⁻¹, ∂N/∂x = J⁻¹ ∂N/∂ξ and B at one point, each passed along `step`.
MappedPoint map_point(const Element& element, const Sample& p, Tap step);
/// The same at a point whose steps nobody is shown.
inline MappedPoint map_point(const Element& element, const Sample& p) {
    return map_point(element, p, element.step.part(unshown_point));
}

/// Kᵉ = Σ t w det J BᵀDB. The points are kept in `placed`, for a load with the same rule.
ElementMatrix stiffness(const Element& element, PlacedPoints& placed);

} // namespace longhand
