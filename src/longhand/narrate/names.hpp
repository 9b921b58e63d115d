/// \file
/// Names that depend on the kind of body, and on the kind of unknown.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// The coordinates that a node has, in TeX: x alone; x and y; or r and z.
std::vector<std::string> coordinate_symbols(const Narrator& n);

/// The heading of a column of Narrator::point(): "$(x, y)$", "$(r, z)$" or "$x$".
Prose place_column(const Narrator& n);

/// A point in running text, in TeX: "(1, 2)", or on a line "x = 1".
std::string located(const Narrator& n, const Point& at);

/// The same in closed form, from Narrator::place_of().
std::string located_at(const Narrator& n, const std::array<Amount, 3>& place);

/// Where a probe lies.
std::array<Amount, 3> place_of_probe(const Narrator& n, const Probe& probe);

/// The load that works on an unknown: that component of the `force`, or for a rotation the moment M.
std::string load_symbol(const Unknown& unknown, const std::string& force);

/// The stiffness of a spring that ties an unknown to the ground: "k_x", or "k_r" for a rotation.
std::string spring_symbol(const Unknown& unknown);

/// A degree of freedom in the axes of its node's inclined roller, if it has one: "u_{t4}".
std::string rotated_dof(const Narrator& n, int dof);

} // namespace longhand
