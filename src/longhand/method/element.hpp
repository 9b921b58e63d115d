/// \file
/// One real element: from its coordinates to B at any point.
#pragma once

#include "longhand/method/setup.hpp"

namespace longhand {

/// What the map gives at one point of an element.
struct MappedPoint {
    double w = 0;
    ShapeValues N;
    Point xy;
    double detJ = 0;
    StrainMatrix B;
};

/// An element with its data gathered.
class Element {
public:
    /// Gathers, and passes `xy`, `D`, `area` and a T3's `a`, `b` and `c` along `line`.
    Element(const Setup& shared, int index, Tap line);
    /// The same, along the line to the solve's recorder.
    Element(const Setup& shared, int index) : Element(shared, index, Tap(shared.recorder, Scope::element, index)) {}

    const Setup& setup;
    const int number; ///< From 0.
    const MasterElement& master;
    const Tap tap;
    Coordinates xy;
    MaterialMatrix D;

    /// The size of Kᵉ.
    int dof_count() const { return master.node_count() * setup.problem.dofs_per_node(); }
    /// The entries of a global vector that belong to this element, in local order.
    ElementVector gather(const Vector& global) const;
    /// N, J, det J, J⁻¹, ∂N/∂x = J⁻¹ ∂N/∂ξ and B at one point, each passed along `line`.
    MappedPoint at(Sample sample, Tap line = {}) const;

private:
    void work_triangle();

    /// Coordinates from the first node, so that a mesh far from the origin loses no digits in J.
    Coordinates relative_;
    /// A T3 has a second road to the same numbers: det J = 2A and ∂N/∂x = (b; c)/2A.
    /// It is taken when the recorder has altered one of its steps.
    struct Shortcut {
        Gradients bc;
        double area;
    };
    std::optional<Shortcut> shortcut_;
};

} // namespace longhand
