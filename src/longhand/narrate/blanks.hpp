/// \file
/// Which numbers a faded worked example leaves as boxes.
#pragma once

#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// The chosen quantities and entries, and the places where later steps would give them away by merely copying them.
class Blanks {
public:
    /// Each name is an id, the beginning of some, or one entry.
    Blanks(const SolvedProblem& solved, const std::vector<std::string>& names);

    /// Whether this entry of a quantity, which has this value, is a box. With no `cell`, the number is one that is
    /// worked out from the quantity, such as a sum.
    bool hides(const Id& id, double value, const std::optional<Cell>& cell) const;
    /// Whether the quantity is a box throughout.
    bool covers(const Id& id) const { return chosen_.contains(id); }
    /// Whether it was chosen, whole or in part.
    bool touches(const Id& id) const { return touched_.contains(id); }
    /// Whether any quantity of one of these kinds was.
    bool touches_any(const std::vector<Step>& steps) const;
    /// Whether any quantity at this Gauss point of this element was.
    bool touches_point(int element, int point) const;
    /// Whether nothing is left out.
    bool empty() const { return touched_.empty(); }

private:
    void choose(const Target& target);

    const SolvedProblem& solved_;
    std::set<Id> chosen_;                 ///< Whole.
    std::set<Id> touched_;                ///< Whole or in part.
    std::set<std::pair<Id, Cell>> boxes_; ///< The chosen entries, and their copies.
};

} // namespace longhand
