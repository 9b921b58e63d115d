/// \file
/// From values at the Gauss points of an element to values at its nodes.
#pragma once

#include "longhand/element/mapping.hpp"

namespace longhand {

/// The degree of the richest polynomial, of those of a linear or a quadratic element, that so many points determine:
/// 0, 1 or 2. On a square it is the degree in each of ξ and η.
int extrapolation_degree(const MasterElement& master, int points);
/// The element whose shape functions span the polynomials of that degree, if it is not 0.
const MasterElement& extrapolation_basis(const MasterElement& master, int degree);

/// Takes values at the points to values at the nodes, through the polynomial of that degree that fits them best.
Matrix extrapolation_matrix(const MasterElement& master, const std::vector<Sample>& points);

} // namespace longhand
