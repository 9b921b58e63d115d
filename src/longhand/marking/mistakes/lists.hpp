/// \file
/// The parts of the catalogue: the mistakes of any physics, and those that belong to one.
#pragma once

#include "longhand/marking/mistakes/catalogue.hpp"

namespace longhand::builders {

/// Some mistakes, in the order in which they are named.
using Mistakes = std::vector<Mistake>;

/// Mistakes by the part of the calculation in which they are made.
struct MistakeList {
    Mistakes material = {};
    Mistakes mapping = {};
    Mistakes quadrature = {};
    Mistakes edge_loads = {};
    Mistakes other_loads = {};
    Mistakes system = {};
    Mistakes recovery = {};
    std::vector<const Physics*> physics = {}; ///< Those in which they can be made; empty for all.
};

MistakeList general_mistakes();    ///< Those of any physics.
MistakeList elasticity_mistakes(); ///< Those of plane stress and plane strain.
MistakeList poisson_mistakes();    ///< Those of Poisson's equation.

} // namespace longhand::builders
