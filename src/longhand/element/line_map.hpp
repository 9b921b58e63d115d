/// \file
/// The map of a straight line element: s(ξ) = Σ Nᵢ(ξ) sᵢ, where s is the distance from its first node.
#pragma once

#include "longhand/element/master.hpp"

namespace longhand {

/// Where one line element lies.
struct LineMap {
    /// From the coordinates of its nodes. If its ends coincide, it points along +x.
    LineMap(const MasterElement& element, const Coordinates& xy);

    const MasterElement& master;
    Point start;     ///< Its first node.
    Point direction; ///< (cos, sin), towards its other end.
    double length;
    ShapeValues nodes; ///< sᵢ.

    double s(double xi) const { return master.values({xi, 0}).dot(nodes); }             ///< s(ξ).
    double J(double xi) const { return master.derivatives({xi, 0}).row(0).dot(nodes); } ///< ds/dξ.
    Point normal() const { return {-direction.y(), direction.x()}; }                    ///< Its own y axis.
    /// The ξ at which the distance is s.
    double xi_at(double distance) const;
    /// Whether a middle node, if it has one, lies halfway; J is then L/2 throughout.
    bool is_even() const { return std::abs(2 * s(0) - length) <= 1e-12 * length; }
};

} // namespace longhand
