/// \file
/// Conventions that leave the calculation as it is, and only write its steps down in another way.
#pragma once

#include "longhand/marking/mistakes/catalogue.hpp"

namespace longhand::builders {

Mistake unknowns_by_direction();   ///< Every ux, and then every uy.
Mistake other_units();             ///< Millimetres for metres, kilonewtons for newtons, and the like.
Mistake stiffness_per_thickness(); ///< K with t taken out in front.
Mistake terms_without_boundary();  ///< K without convection, and f without the loads on the boundary.

} // namespace longhand::builders
