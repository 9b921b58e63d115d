/// \file
/// Integrals of any function of one variable.
#pragma once

#include "longhand/math/matrix.hpp"

#include <functional>

namespace longhand {

/// ∫ g from a to b, entry by entry and to about twelve digits. The interval is halved wherever g has a kink, a jump
/// or a steep part. A polynomial up to degree 9 comes out exactly.
Matrix integral_of(const std::function<Matrix(double)>& g, double a, double b, int panels = 4);

} // namespace longhand
