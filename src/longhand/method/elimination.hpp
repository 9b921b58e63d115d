/// \file
/// Gaussian elimination, as far as a student would do it by hand.
#pragma once

#include "longhand/trace/recorder.hpp"

namespace longhand {

/// For up to six equations U x = c, keeps the triangular system that is left when multiples of each row have been
/// subtracted from the rows below it. No rows are swapped, so the solution itself comes from solve_dense().
void show_elimination(Matrix U, Vector c, Tap step);

} // namespace longhand
