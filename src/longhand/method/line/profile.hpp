/// \file
/// What happens along one line element, once its nodal values are known.
///
/// The axial force N is positive in tension. The moment M is positive where it stretches the side of negative local y,
/// so that a beam drawn from left to right sags, and M = EI v″. The shear force is V = dM/ds.
#pragma once

#include "longhand/method/setup.hpp"

namespace longhand {

/// One point of a line element. What its physics does not have is 0.
struct Station {
    double s = 0;                 ///< The distance from the first node.
    Point x = Point::Zero();      ///< The position.
    Point motion = Point::Zero(); ///< The displacement in global axes, by the shape functions.
    double u = 0;                 ///< A node's first unknown, likewise: the field, or ux, or a beam's uy.
    double stress = 0;            ///< E (ε − ε₀), or the flux −k du/dx, likewise.
    double interpolated_M = 0;    ///< EI v″, likewise.
    double N = 0;                 ///< From the end forces and the span's own loads, by equilibrium.
    double V = 0;                 ///< Likewise.
    double M = 0;                 ///< Likewise.
};

/// One line element.
struct Profile {
    double length = 0;
    Point direction = Point::UnitX(); ///< Its own x axis.
    ElementVector end_forces;         ///< As `e1.end_forces`.
    /// By rising s. Both ends are among them, and each point where V passes through 0. Where a point load acts there
    /// are two with the same s, one for each side.
    std::vector<Station> stations;
};

} // namespace longhand
