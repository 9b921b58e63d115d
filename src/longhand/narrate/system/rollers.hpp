/// \file
/// The steps of an inclined roller. Each does nothing in a problem that has none.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// The axes of each roller, and K and f in them.
void tell_roller_axes(const Narrator& n);

/// From the solution in those axes back to x and y.
void tell_way_back(const Narrator& n);

/// The reaction of each roller, which stands at right angles to its track.
void tell_roller_reactions(const Narrator& n);

} // namespace longhand
