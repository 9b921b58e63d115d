/// \file
/// The wording of each physics.
#pragma once

#include "longhand/narrate/wording.hpp"

namespace longhand {

const Wording& poisson_wording();      ///< The twin of poisson().
const Wording& plane_stress_wording(); ///< The twin of plane_stress().
const Wording& plane_strain_wording(); ///< The twin of plane_strain().

/// The twin of a physics of line elements.
const Wording& line_wording(const Physics& physics);

} // namespace longhand
