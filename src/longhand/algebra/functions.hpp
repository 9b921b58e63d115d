/// \file
/// The functions that a formula may call, on exact numbers. What does not simplify, such as sin(1), is a new letter.
#pragma once

#include "longhand/algebra/exact.hpp"

namespace longhand {

/// π.
const Exact& exact_pi();
/// A function by its name in function_names(), or "^" for a power.
Exact exact_function(const std::string& name, const std::vector<Exact>& arguments);

} // namespace longhand
