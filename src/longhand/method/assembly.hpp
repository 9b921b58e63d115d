/// \file
/// From the elements to K and f.
#pragma once

#include "longhand/method/element_routine.hpp"

namespace longhand {

/// K and f, before the supports.
struct GlobalSystem {
    Matrix K;
    Vector f;
};

/// Assembles K in full, as by hand, and passes it. `f` holds only the elements' loads so far.
GlobalSystem assemble(const Setup& setup);
/// Adds the point loads to the elements' assembled loads, and passes `f_point` and `f`.
void complete_loads(const Setup& setup, Vector& f);

} // namespace longhand
