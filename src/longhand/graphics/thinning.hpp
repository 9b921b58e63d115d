/// \file
/// Very many lines in a drawing of bounded size.
#pragma once

#include "longhand/graphics/drawing.hpp"

namespace longhand {

/// Adds the lines. If they are too many to be told apart, their points move to the finest grid on which a few thousand
/// segments remain.
void add_thinned(Drawing& drawing, const std::vector<Outline>& lines, const Pen& pen);

} // namespace longhand
