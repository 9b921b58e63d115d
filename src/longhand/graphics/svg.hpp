/// \file
/// A drawing as SVG, without gnuplot.
#pragma once

#include "longhand/graphics/drawing.hpp"

namespace longhand {

/// One `<svg>` element, which serves as a file and inside a page. Each of the drawing's links leads to `#ID`.
/// `description` is what a screen reader says of it.
std::string to_svg(const Drawing& drawing, std::string_view description);

} // namespace longhand
