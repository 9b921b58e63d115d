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
    bool (*can_arise)(const Problem&) = nullptr; ///< The problems in which they can be made; null for all.
};

MistakeList general_mistakes();    ///< Those of assembly and solution, in any physics.
MistakeList support_mistakes();    ///< Those of springs to the ground and inclined rollers.
MistakeList plane_mistakes();      ///< Those of any plane element.
MistakeList elasticity_mistakes(); ///< Those of plane stress, plane strain and solid rings.
MistakeList ring_mistakes();       ///< Those of a body of revolution.
MistakeList poisson_mistakes();    ///< Those of Poisson's equation, in the plane or on a line.
MistakeList thermal_mistakes();    ///< Those of thermal strain, in the plane or on a line.
MistakeList line_mistakes();       ///< Those of any line element.
MistakeList member_mistakes();     ///< Those of a member's axes, matrix and forces.
MistakeList span_load_mistakes();  ///< Those of the loads between the ends of a member that bends.

} // namespace longhand::builders
