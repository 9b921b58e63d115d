/// \file
/// Poisson's equation, −∇·(k∇u) = s: heat flow, and its many twins.
#pragma once

#include "longhand/physics/physics.hpp"

namespace longhand {

/// The physics of `analysis = "poisson"`.
const Physics& poisson();

} // namespace longhand
