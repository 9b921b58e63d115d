/// \file
/// One real element, with its data gathered.
#pragma once

#include "longhand/method/isoparametric/by_hand.hpp"
#include "longhand/method/setup.hpp"

namespace longhand {

/// An element. It refers to the Setup, and stays where it is made.
class Element {
public:
    /// Gathers, and passes `xy`, `D` unless it varies, `area` and a T3's `a`, `b` and `c` along `line`.
    Element(const Setup& shared, int index, Tap line = {});
    Element(const Element&) = delete;
    Element& operator=(const Element&) = delete;

    const Setup& setup;
    const Physics& physics;
    const int number; ///< From 0.
    const MasterElement& master;
    const Tabulation& points;
    const Material& material;
    Tap step;       ///< The line for its steps.
    Coordinates xy; ///< Its nodes.
    Coordinates X;  ///< The same, measured from the first, so that a mesh far from the origin loses no digits in J.

    /// The size of Kᵉ.
    int dof_count() const { return master.node_count() * setup.problem.dofs.per_node(); }
    /// The entries of a global vector that belong to this element, in local order.
    ElementVector gather(const Vector& global) const {
        return setup.problem.dofs.gather(global, setup.problem.mesh.nodes_of(number));
    }
    /// D at the point x. It passes along `at_point` if it varies.
    MaterialMatrix D(const Point& x, Tap at_point = {}) const {
        return D_varies_ ? at_point(Step::gp_D, physics.D(material, x)) : D_;
    }
    /// The volume that belongs to a unit of area, or the area that belongs to a unit of length, at the point x. It
    /// passes along `at_point` if it varies.
    double measure(const Point& x, Tap at_point = {}) const {
        const double value = physics.measure(setup.problem, material, x);
        return at_point && measure_degree() > 0 ? at_point(Step::gp_measure, value) : value;
    }
    /// The degree in x and y that the loads' rules allow the measure: 1 for a ring's, and 2 for a thickness that
    /// varies.
    int measure_degree() const {
        return physics.body == Body::ring ? 1 : setup.problem.thickness_of(material).is_constant() ? 0 : 2;
    }

private:
    bool D_varies_;
    MaterialMatrix D_;
    std::optional<ByHand> by_hand_;
};

} // namespace longhand
