/// \file
/// Filled contours of a field that is linear on triangles.
#pragma once

#include "longhand/graphics/drawing.hpp"

#include <array>

namespace longhand {

/// Counter-clockwise triangles, with a value at each point. Where the field jumps, points are doubled.
struct Relief {
    std::vector<Point> points;
    std::vector<double> values;
    std::vector<std::array<int, 3>> triangles;
    std::optional<Point> range = {}; ///< The least that the colour bar must span, so that several can share one scale.
};

/// The outline of all that lies at or above each level. Separate loops and holes are joined into one polygon by
/// bridges of no width. Detail finer than `grain` is dropped, so the size follows the picture's and not the mesh's.
std::vector<Outline> regions_above(const Relief& relief, const std::vector<double>& levels, double grain);

/// Paints the relief, whose points are in the drawing's coordinates, and adds a colour bar at the right.
/// Values that differ by less than `noise` count as equal.
void paint_contours(Drawing& drawing, const Relief& relief, const std::string& name, double noise);

} // namespace longhand
