/// \file
/// From nodal values back to what happens inside the elements.
#pragma once

#include "longhand/method/setup.hpp"
#include "longhand/method/solution.hpp"

namespace longhand {

/// Strains and stresses (gradients and fluxes) at the Gauss points, their extrapolation to the nodes, and the
/// averages there. Without `everywhere`, averages are found only for the nodes that the recorder follows.
void recover(const Setup& setup, bool everywhere, Solution& solution);

/// The solution and the stress at each probe: the mean over the elements that share the point.
void evaluate_probes(const Setup& setup, Solution& solution);

/// Takes values at the Gauss points to values at the nodes, through the polynomial that fits them best:
/// the richest one of a linear or quadratic element that the points determine.
Matrix extrapolation_matrix(const MasterElement& master, const std::vector<Sample>& points);

/// The degree of that polynomial: 0, 1 or 2. On a square it is the degree in each of ξ and η.
int extrapolation_degree(const MasterElement& master, int points);

/// Σ Nᵢ dᵢ: the solution where the shape functions take the values N.
Components interpolate(const ShapeValues& N, const ElementVector& d);

} // namespace longhand
