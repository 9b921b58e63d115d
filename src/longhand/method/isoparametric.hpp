/// \file
/// The integrals over one element: its stiffness matrix and its load vector.
#pragma once

#include "longhand/method/element.hpp"

namespace longhand {

/// Kᵉ and fᵉ, in the element's local order.
struct ElementSystem {
    ElementMatrix K;
    ElementVector f;
};

/// Kᵉ = Σ t w det J BᵀDB + ∫ t h NᵀN dℓ, and fᵉ = ∫ t Nᵀb dA + ∫ t Nᵀt̄ dℓ.
ElementSystem integrate(const Element& element);

/// t w det J BᵀDB: one Gauss point's term of Kᵉ.
ElementMatrix stiffness_term(const MappedPoint& point, const MaterialMatrix& D, double thickness);

/// Whether a body load acts on an element.
bool acts_on(const BodyLoad& load, int element);

/// The columns of `e1.edge1.points`. The last two hold (tx, ty), or for Poisson g + h·ambient and h.
namespace edge_column {
enum : Index { zeta, w, x, y, stretch, value, second_value, total };
}

/// The columns of `e1.body_points`. The load takes one column from `value` on, or two.
namespace body_column {
enum : Index { xi, eta, w, x, y, detJ, value };
}

} // namespace longhand
