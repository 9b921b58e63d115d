/// \file
/// One real element, with its data gathered.
#pragma once

#include "longhand/method/isoparametric/by_hand.hpp"
#include "longhand/method/setup.hpp"

namespace longhand {

/// An element. It refers to the Setup, and stays where it is made.
class Element {
public:
    /// Gathers, and passes `xy`, `D`, `area` and a T3's `a`, `b` and `c` along `line`.
    Element(const Setup& shared, int index, Tap line = {});
    Element(const Element&) = delete;
    Element& operator=(const Element&) = delete;

    const Setup& setup;
    const Physics& physics;
    const int number; ///< From 0.
    const MasterElement& master;
    const Tabulation& points;
    Tap step;       ///< The line for its steps.
    Coordinates xy; ///< Its nodes.
    Coordinates X;  ///< The same, measured from the first, so that a mesh far from the origin loses no digits in J.

    /// The size of Kᵉ.
    int dof_count() const { return master.node_count() * setup.problem.dofs.per_node(); }
    /// The entries of a global vector that belong to this element, in local order.
    ElementVector gather(const Vector& global) const {
        return setup.problem.dofs.gather(global, setup.problem.mesh.nodes_of(number));
    }
    /// D at the point x.
    MaterialMatrix D(const Point& x) const { return material_.varies() ? physics.D(material_, x) : D_; }
    /// The volume that belongs to a unit of area, or the area that belongs to a unit of length, at the point x.
    double measure(const Point& x) const { return physics.measure(setup.problem, material_, x); }

private:
    const Material& material_;
    MaterialMatrix D_;
    std::optional<ByHand> by_hand_;
};

} // namespace longhand
