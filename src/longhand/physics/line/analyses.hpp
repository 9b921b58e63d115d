/// \file
/// The physics of the line elements.
#pragma once

#include "longhand/physics/physics.hpp"

namespace longhand {

/// Springs and bars along x: −(EA u′)′ = q.
const Physics& bar();

/// Pin-ended bars in the plane.
const Physics& truss();

/// Euler-Bernoulli beams along x: (EI v″)″ = q.
const Physics& beam();

/// Members in the plane that both stretch and bend.
const Physics& frame();

/// Heat flow along x, and its twins: −(A k u′)′ + A c u = A s.
const Physics& conducting_rod();

} // namespace longhand
