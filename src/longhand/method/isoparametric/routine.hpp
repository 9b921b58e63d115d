/// \file
/// Isoparametric elements: the shape functions that interpolate the solution also map the master element.
#pragma once

#include "longhand/method/element_routine.hpp"

namespace longhand {

/// The routine of T3, Q4, T6, Q8 and Q9.
const ElementRoutine& isoparametric_routine();

} // namespace longhand
