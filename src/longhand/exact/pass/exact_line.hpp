/// \file
/// A line element in exact numbers: the twin of LineElement.
#pragma once

#include "longhand/exact/pass/exact_element.hpp"

namespace longhand {

/// A point of a line element. Its ξ may be the variable, which makes all the rest polynomials.
struct ExactLinePoint {
    Exact xi;
    Exact J;          ///< ds/dξ.
    ExactPlace place; ///< x, y and the distance s from the first node.
    ExactMatrix N;    ///< A column.
    ExactMatrix dNds; ///< A row.
    Exact w = 0;      ///< Its weight, if it is a Gauss point.
};

/// A matrix that differs from point to point.
using ExactAlongLine = std::function<ExactMatrix(const ExactLinePoint&)>;

/// Where a line element lies, and how to integrate along it.
class ExactLineElement : public ExactElement {
public:
    /// Passes `xy`, `length`, and the steps of any Gauss points up to `dNdx`.
    ExactLineElement(const ExactData& shared, int index);

protected:
    /// The point at ξ.
    ExactLinePoint point_at(const Exact& xi) const;
    /// The point at one of its nodes.
    ExactLinePoint at_node(int node) const { return point_at(master_constant(master.nodes[node].x())); }
    /// The ξ of a place on it.
    Exact xi_at(const ExactPlace& place) const;
    /// The value of a formula at a point.
    Exact of(const Expression& formula, const ExactLinePoint& p) const { return data.read(formula, p.place); }
    /// Whether the decimal solve has this step of the element, as it has a factor only where it used a closed form.
    bool has(Step id) const { return data.solved.trace.has({id, number}); }
    /// A closed form, whose nodes are end, end, middle, in this element's order.
    ExactMatrix in_own_order(const ExactMatrix& form) const { return form.part(master.standard, master.standard); }
    /// ∫ g ds from the first node to ξ, exactly.
    ExactMatrix integral_up_to(const Exact& xi, const ExactAlongLine& g) const;
    /// ∫ g ds over the element, by the rule if one is set.
    ExactMatrix integral(const ExactAlongLine& g) const;
    /// ∫ BᵀDB ds, likewise. With a rule, B and each term pass as steps.
    ExactMatrix stiffness(const ExactAlongLine& B, const ExactAlongLine& D) const;
    /// The squares of the errors of a solution u, whose strain is its derivative of this order in x.
    std::array<Exact, 2> squared_errors_of(const ExactAlongLine& u_strain_and_rigidity, int order) const;

    Exact L;
    ExactMatrix cs; ///< (cos, sin) of its own x axis.
    std::vector<ExactLinePoint> gauss_points;

private:
    ExactMatrix start_;
    ExactMatrix distances_; ///< sᵢ.
};

} // namespace longhand
