/// \file
/// The supports and the loads, as items of the table of given data.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// One for each `[[hinge]]`.
std::vector<Prose> hinge_items(const Narrator& n);

/// One for each `[[fixed]]` and each `[[spring]]`.
std::vector<Prose> support_items(const Narrator& n);

/// One for each load, of whatever kind.
std::vector<Prose> load_items(const Narrator& n);

} // namespace longhand
