/// \file
/// Very many lines in a drawing of bounded size.
#pragma once

#include "longhand/graphics/drawing.hpp"

namespace longhand {

/// Adds the lines. Very many are joined end to end, and lose the points that make no visible difference. If they are
/// still too many, their points move to the finest grid on which some thousands of segments remain.
void add_thinned(Drawing& drawing, const std::vector<Outline>& lines, const Pen& pen);

} // namespace longhand
