/// \file
/// Whether a datum that may be a formula keeps its sign all over its place.
#pragma once

#include "longhand/input/toml/entry.hpp"
#include "longhand/model/problem.hpp"

namespace longhand {

/// The least value that a formula was seen to take.
struct Lowest {
    double value = HUGE_VAL;
    Point at = Point::Zero();
    double greatest = 0; ///< The largest magnitude seen, beside which round-off is judged.

    bool is_negative() const { return value < -1e-12 * greatest - 1e-300; } ///< By more than round-off.
};

/// Over many points of these elements, or of all if none is listed; at their nodes too, unless `only_inside`.
Lowest lowest_within(const Mesh& mesh, const Expression& formula, const std::vector<int>& elements,
                     bool only_inside = false);

/// Over many points of these sides.
Lowest lowest_along(const Mesh& mesh, const Expression& formula, const std::vector<Side>& sides);

/// Refuses a datum that is not positive within these elements. It may be 0 at a node, as a cone's area is at its tip.
void require_positive(const Entry& entry, const Expression& formula, const std::vector<int>& elements,
                      std::string_view what, const Problem& problem);

/// Warns of a negative c or h, which an exam may set, and notes that K may be indefinite. `meaning` says why it is odd.
void note_if_negative(const Entry& entry, const Lowest& lowest, std::string_view meaning, Problem& problem);

} // namespace longhand
