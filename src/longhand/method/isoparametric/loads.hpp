/// \file
/// Consistent nodal loads: each node takes the part of a load that its shape function weighs.
#pragma once

#include "longhand/method/isoparametric/stiffness.hpp"

namespace longhand {

/// Nᵀ q: every node takes its share Nᵢ of each component of q, here scaled by `weight`.
inline ElementVector shares(double weight, const ShapeValues& N, const Components& q) {
    ElementVector f(N.size() * q.size());
    for (Index i = 0; i < N.size(); ++i) {
        for (Index c = 0; c < q.size(); ++c) {
            f[q.size() * i + c] = weight * N[i] * q[c];
        }
    }
    return f;
}

/// ∫ t Nᵀb dA. `placed` holds the points of the stiffness, which serve again where the load's rule is the same.
ElementVector body_load(const Element& element, const PlacedPoints& placed);

/// Σ Nᵀ P over the point loads that lie within the element.
ElementVector point_load(const Element& element);

/// The rule for an integral over the element of so many shape functions, the measure, and data that may vary. With
/// straight sides it is exact for data up to degree 2.
const std::vector<Sample>& load_rule(const Element& element, int shape_functions, bool data_vary);

/// ∫ t c NᵀN dA.
ElementMatrix reaction_matrix(const Element& element);

/// What the loads on one side add to the element.
struct SideTerms {
    ElementVector f; ///< ∫ t Nᵀt̄ dℓ, or ∫ t Nᵀ(g + h u∞) dℓ.
    ElementMatrix K; ///< ∫ t h NᵀN dℓ; empty without convection.
};
/// The terms of these loads on this side.
SideTerms side_terms(const Element& element, int side, const std::vector<const EdgeLoad*>& loads);

} // namespace longhand
