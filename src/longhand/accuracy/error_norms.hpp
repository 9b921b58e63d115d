/// \file
/// The error of a solution against a known exact one.
#pragma once

#include "longhand/method/setup.hpp"
#include "longhand/method/solution.hpp"

namespace longhand {

/// Measures the nodal, L2 and energy errors against `[exact]`, with a rule far finer than the stiffness's.
ErrorNorms measure_errors(const Setup& setup, const Vector& d);

} // namespace longhand
