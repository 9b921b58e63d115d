/// \file
/// The axis of a body of revolution, in the figure of its section.
#pragma once

#include "longhand/graphics/axes.hpp"
#include "longhand/physics/physics.hpp"

namespace longhand {

/// The names of the two axes: r and z for a ring, and else x and y.
std::array<std::string, 2> axis_names(const Problem& problem);

/// The nodes; and for a ring whose hole is no wider than its section, a point of its axis too.
std::vector<Point> with_near_axis(const Problem& problem);

/// The drawing with scales named r and z, and with the axis as a chain line. An axis that lies outside the view stands
/// to its left, behind a break.
Drawing with_axis_of_revolution(const Problem& problem, const View& view, Drawing drawing);

} // namespace longhand
