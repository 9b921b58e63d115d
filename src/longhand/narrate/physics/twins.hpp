/// \file
/// The wording of each physics.
#pragma once

#include "longhand/narrate/wording.hpp"

namespace longhand {

const Wording& poisson_wording();         ///< The twin of poisson().
const Wording& plane_stress_wording();    ///< The twin of plane_stress().
const Wording& plane_strain_wording();    ///< The twin of plane_strain().
const Wording& ring_elasticity_wording(); ///< The twin of ring_elasticity().
const Wording& ring_poisson_wording();    ///< The twin of ring_poisson().

/// The twin of a physics of line elements.
const Wording& line_wording(const Physics& physics);

} // namespace longhand
