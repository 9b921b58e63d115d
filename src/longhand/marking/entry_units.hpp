/// \file
/// Where members bend, one vector holds displacements beside rotations, or forces beside moments.
#pragma once

#include "longhand/model/problem.hpp"
#include "longhand/trace/steps.hpp"

namespace longhand {

/// For each entry of a step of this shape, the power of a length by which its unit differs from that of the
/// translations' entries: 1 for a moment, −1 for a rotation, 2 for a moment per rotation. Empty if none differs.
Matrix length_powers(Step step, Index rows, Index columns, const Problem& problem);

} // namespace longhand
