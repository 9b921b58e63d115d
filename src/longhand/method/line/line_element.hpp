/// \file
/// One real line element: where it lies, and how to integrate along it.
#pragma once

#include "longhand/element/line_map.hpp"
#include "longhand/method/setup.hpp"

namespace longhand {

/// A point of a line element.
struct LinePoint {
    double xi;
    double s;         ///< The distance from the first node.
    double J;         ///< ds/dξ.
    Point x;          ///< The position.
    ShapeValues N;    ///< The shape functions.
    ShapeValues dNds; ///< Their slopes along the element.
    double w = 0;     ///< Its weight, if it is a Gauss point.

    /// The value of a formula here.
    double operator()(const Expression& formula) const { return formula(x.x(), x.y(), s); }
};

/// A matrix that differs from point to point.
using AlongLine = std::function<Matrix(const LinePoint&)>;

/// A line element. It refers to the Setup.
class LineElement {
public:
    /// Gathers, and passes `xy` and `length` along `line`.
    LineElement(const Setup& shared, int index, Tap line = {});

    const Setup& setup;
    const Physics& physics;
    const int number; ///< From 0.
    const Material& material;
    const Tap step; ///< The line for its steps.
    const LineMap map;
    const double L; ///< Its length, as the recorder has let it pass.

    int node_count() const { return map.master.node_count(); } ///< 2 or 3.

    /// The entries of a global vector that belong to this element, in local order.
    ElementVector gather(const Vector& global) const {
        return setup.problem.dofs.gather(global, setup.problem.mesh.nodes_of(number));
    }

    /// The point at ξ.
    LinePoint at(double xi) const;

    /// The points of `[quadrature] line`, each with its steps passed; none without that key.
    std::vector<LinePoint> gauss_points() const;

    /// Whether constant data can use the closed forms: no rule is set, and a middle node lies halfway.
    bool has_closed_forms() const { return !setup.problem.line_rule && map.is_even(); }

    /// A closed form, whose nodes are end, end, middle, in this element's order.
    Matrix in_own_order(const ElementMatrix& closed_form) const;

    /// ∫ g ds, by the rule if one is set, and else exactly.
    Matrix integral(const AlongLine& g) const;

    /// ∫ BᵀDB ds, likewise. With a rule, B and each term pass as steps.
    Matrix stiffness(const AlongLine& B, const AlongLine& D) const;

    /// ∫ q Nᵀ ds.
    Vector shares_of(const std::function<double(const LinePoint&)>& q, bool varies) const;

    /// The sum of its body loads at a point, one for each unknown of a node.
    Components body_load(const LinePoint& p) const;
};

} // namespace longhand
