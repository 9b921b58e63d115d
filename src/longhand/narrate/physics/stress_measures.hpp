/// \file
/// Principal and von Mises stresses at one Gauss point.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// σ₁ and σ₂ by Mohr's circle; and, where the point is explained, their direction.
void tell_principal(const Narrator& n, int e, int p, bool explained);
/// The von Mises stress, after σzz where there is one.
void tell_von_mises(const Narrator& n, int e, int p, bool explained);

/// The same in a ring.
void tell_von_mises_of_ring(const Narrator& n, int e, int p, bool explained);

} // namespace longhand
