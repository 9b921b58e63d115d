/// \file
/// Finding room for labels, and fitting a frame round what has been drawn.
#pragma once

#include "longhand/graphics/drawing.hpp"

#include <array>

namespace longhand {

/// Points along every line, symbol and label within reach of `centre`.
std::vector<Point> obstacles_near(const Drawing& drawing, const Point& centre, double reach);

/// Half the width and half the height of a label.
Point half_size(const Caption& caption);

/// How far a box stays from these points, up to 3; negative if it covers one.
double clearance_of(const std::vector<Point>& obstacles, const Point& centre, const Point& half);

/// Adds a label near its own point: in the direction `way` if that is clear, and else where there is room. Unless it
/// `is_needed`, it is left out where there is none. Returns whether it was added.
bool label_towards(Drawing& drawing, Caption caption, const Point& way, bool is_needed = true);

/// A number to four digits or to its units, with true minus signs.
std::string label_number(double value);

/// The lower left and the upper right corner of all that is drawn.
std::array<Point, 2> extent_of(const Drawing& drawing);

/// The drawing in a frame that holds all of it, wherever it lay.
Drawing cropped(const Drawing& drawing, double margin = 4);

} // namespace longhand
