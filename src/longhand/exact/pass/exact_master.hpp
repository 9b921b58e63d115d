/// \file
/// The master elements and their Gauss rules, in exact numbers.
#pragma once

#include "longhand/algebra/exact_matrix.hpp"
#include "longhand/element/master.hpp"
#include "longhand/math/quadrature.hpp"

namespace longhand {

/// The shape functions at (ξ, η), as a column.
ExactMatrix exact_values(const MasterElement& master, const Exact& xi, const Exact& eta = 0);
/// ∂N/∂ξ over ∂N/∂η there.
ExactMatrix exact_derivatives(const MasterElement& master, const Exact& xi, const Exact& eta = 0);
/// A constant of a master element. All are halves or quarters, which a double holds exactly.
Exact master_constant(double value);
/// The rule of so many points in all on a master element, in the order in which the decimal solve takes them.
const RuleOf<Exact>& exact_rule(const MasterElement& master, int points, GaussOrder order = GaussOrder::eta_fastest);

/// The matrix that takes values at the points of a rule to the nodes, as extrapolation_matrix() does.
ExactMatrix exact_extrapolation(const MasterElement& master, const RuleOf<Exact>& rule);

} // namespace longhand
