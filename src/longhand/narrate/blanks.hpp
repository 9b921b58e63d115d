/// \file
/// Which numbers a faded worked example leaves as boxes.
#pragma once

#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// The chosen quantities, and the places where later steps would give them away by merely copying them.
class Blanks {
public:
    /// Each name is an id, or the beginning of some.
    Blanks(const SolvedProblem& solved, const std::vector<std::string>& names);

    /// Whether this entry of a quantity, which has this value, is a box.
    bool hides(const Id& id, double value) const;
    /// Whether the quantity is a box throughout.
    bool covers(const Id& id) const { return chosen_.contains(id); }
    /// Whether any quantity of one of these kinds is.
    bool covers_any(const std::vector<Step>& steps) const;
    /// Whether nothing is left out.
    bool empty() const { return chosen_.empty(); }

private:
    const SolvedProblem& solved_;
    std::set<Id> chosen_;
};

} // namespace longhand
