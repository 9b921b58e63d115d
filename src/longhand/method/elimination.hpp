/// \file
/// Gaussian elimination, as far as a student would do it by hand.
#pragma once

#include "longhand/trace/recorder.hpp"

namespace longhand {

/// For up to six equations U x = c, keeps the triangular system that is left when multiples of each row have been
/// subtracted from the rows below it. No rows are swapped, so the solution itself comes from solve_dense().
void show_elimination(Matrix U, Vector c, Tap step);

/// The same for a singular stiffness matrix of any size, whose pivots are kept too. A zero pivot leaves a whole row of
/// zeros, which is passed over.
void show_zero_pivots(const Matrix& K, Tap step);

} // namespace longhand
