// Loads within an element: body forces and sources, fᵉ = Σ t w det J Nᵀb, and point loads.

#include "longhand/method/isoparametric/loads.hpp"

#include "longhand/trace/load_tables.hpp"

namespace longhand {
namespace {

/// One row for each node.
using NodalLoads = MatrixUpTo<most_nodes, most_components>;

/// The sum of the element's body loads at a point: either those that are interpolated, or the others.
Components load_at(const Element& element, const ActingLoads& acting, const Point& x, bool interpolated) {
    Components b = Components::Zero(element.setup.problem.dofs.per_node());
    for (const BodyLoad* load : acting.loads) {
        if (load->interpolate == interpolated) {
            b += load->value.at(x);
        }
    }
    return b;
}

/// The nodal values of the loads that are to be interpolated.
NodalLoads nodal_loads(const Element& element, const ActingLoads& acting) {
    NodalLoads nodal(element.xy.rows(), element.setup.problem.dofs.per_node());
    for (Index i = 0; i < nodal.rows(); ++i) {
        nodal.row(i) = load_at(element, acting, element.xy.row(i), true);
    }
    return nodal;
}

/// `e1.body_points`, if anybody listens. The load is not computed from it.
class BodyTable {
public:
    BodyTable(const Element& element, int points) : step_(element.step) {
        if (step_) {
            table_.resize(points, body_column::value + element.setup.problem.dofs.per_node());
            N_.resize(points, element.master.node_count());
        }
    }
    void add(const Sample& sample, const PlacedPoint& p, const Components& b) {
        if (step_) {
            table_.row(row_) << sample.xi.transpose(), p.w, p.x.transpose(), p.detJ, b.transpose();
            N_.row(row_++) = sample.N;
        }
    }
    void show() {
        step_.in_place(Step::e_body_points, table_);
        if (step_.keeps_workings()) {
            step_.keep(Working::body_N, N_);
        }
    }

private:
    Tap step_;
    Matrix table_;
    Matrix N_;
    Index row_ = 0;
};

} // namespace

ElementVector body_load(const Element& element, const PlacedPoints& placed) {
    ElementVector f = ElementVector::Zero(element.dof_count());
    const ActingLoads& acting = element.setup.body_loads(element.number);
    if (acting.loads.empty()) {
        return f;
    }
    const NodalLoads nodal =
        acting.interpolates ? element.step(Step::e_body_nodal, nodal_loads(element, acting)) : NodalLoads();
    const std::vector<Sample>& rule = load_rule(element, 1, acting.varies);
    BodyTable table(element, count(rule));

    for (int i = 0; i < count(rule); ++i) {
        const PlacedPoint p =
            rule.size() == element.points.stiffness.size() ? placed[i] : PlacedPoint(map_point(element, rule[i]));
        Components b = load_at(element, acting, p.x, false);
        for (Index c = 0; c < nodal.cols(); ++c) {
            b[c] += p.N.dot(nodal.col(c));
        }
        f += shares(element.measure(p.x) * p.w * p.detJ, p.N, b);
        table.add(rule[i], p, b);
    }
    table.show();
    return f;
}

ElementVector point_load(const Element& element) {
    ElementVector f = ElementVector::Zero(element.dof_count());
    int number = 0;
    for (const InnerLoad* load : element.setup.inner_loads.on(element.number)) {
        const ShapeValues N = element.master.values(load->xi);
        f += shares(1, N, load->value.at(load->at));
        if (element.step.keeps_workings()) {
            element.step.part(number++).keep(Working::point_N, N);
        }
    }
    return f;
}

} // namespace longhand
