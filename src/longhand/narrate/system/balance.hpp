/// \file
/// The balance of the whole, which checks every step before it.
#pragma once

#include "longhand/narrate/wording.hpp"

namespace longhand {

/// The sums of the loads, and of the reactions together with the forces of any springs to the ground.
Balance balance_of(const Narrator& n);

/// "$…$ and $…$": the moments of the loads and of the reactions about the first node, which have these values.
Prose moments_of_loads_and_reactions(const Narrator& n, double of_loads, double of_reactions);

/// The equilibrium of a structure of line elements: every force on it in a table, and their sums.
void check_equilibrium(const Narrator& n, const Balance& balance);

/// That what flows in leaves again, by convection and through the term c u too. `convection` is the integral of what
/// the first carries away, and `absorption` that of the second, in TeX.
void check_heat_balance(const Narrator& n, const Balance& balance, std::string_view convection,
                        std::string_view absorption);

} // namespace longhand
