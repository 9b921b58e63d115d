/// \file
/// A course's conventions. They change how numbers are laid out and named, never the ids.
#pragma once

#include "longhand/element/master.hpp"
#include "longhand/math/quadrature.hpp"

namespace longhand {

/// The `[notation]` table. The numbering of quadratic elements is held by the Mesh.
struct Notation {
    bool jacobian_transposed = false; ///< J has rows (∂x/∂ξ, ∂x/∂η), not (∂x/∂ξ, ∂y/∂ξ).
    GaussOrder gauss_order = GaussOrder::eta_fastest;
    std::string material = "D"; ///< The material matrix: D, C or E.
    std::string unknowns = "d"; ///< The nodal values: d, a, u or alpha.
    std::string load = "f";     ///< The load vector: f or F.
    std::string length_unit;    ///< A label only; empty for none.
    std::string force_unit;     ///< A label only; empty for none.
};

} // namespace longhand
