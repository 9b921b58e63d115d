/// \file
/// The known mistakes. To add one, add an entry to catalogue.cpp and a row to docs/mistakes.md.
#pragma once

#include "longhand/marking/mistakes/replay.hpp"

namespace longhand {

/// A cause of wrong numbers that can be replayed.
struct Mistake {
    std::string name;              ///< As `check --json` and the marks file give it.
    std::string hint;              ///< What to look for. It gives no value away.
    std::vector<Alteration> forms; ///< The ways in which it is commonly made.
};

/// The mistakes of method. Where several fit equally well, they are named in this order.
const std::vector<Mistake>& catalogue();

/// The conventions of other courses. They give right numbers in another layout; each hint has the `[notation]` line.
const std::vector<Mistake>& conventions();

} // namespace longhand
