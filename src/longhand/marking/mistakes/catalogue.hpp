/// \file
/// The known mistakes. To add one, add an entry to one of the lists of lists.hpp, and a row to docs/mistakes.md.
#pragma once

#include "longhand/marking/mistakes/replay.hpp"

namespace longhand {

/// How some data hide a mistake, as t = 1 hides a forgotten thickness.
struct Masking {
    Step first;         ///< It is of interest only if a step from this one on is asked,
    Step last;          ///< and up to this one;
    Step last_unsolved; ///< or this one, where every value is prescribed and the stresses owe nothing to K and f.
    std::string remedy; ///< The change of data that would show it.
    bool (*condition)(const Problem&) = nullptr; ///< Which problems to warn in, if not in all that it can arise in.
};

/// A cause of wrong numbers that can be replayed.
struct Mistake {
    std::string name;                    ///< As `check --json` and the marks file give it.
    std::string hint;                    ///< What to look for. It gives no value away.
    std::vector<Alteration> forms;       ///< The ways in which it is commonly made.
    std::optional<Masking> masking = {}; ///< Of its first form, if an instructor should be warned of it.
    bool is_of_method = true;            ///< Rather than a plain slip, or another convention.
};

/// The mistakes of method. Where several fit equally well, they are named in this order.
const std::vector<Mistake>& catalogue();

/// The conventions of other courses. They give right numbers in another layout, or in other units.
const std::vector<Mistake>& conventions();
/// One more, which each element has for itself: its nodes are listed from another corner.
Mistake other_first_corner(int element);
/// The same for a line element: it is taken from its other end.
Mistake other_first_node(int element);

} // namespace longhand
