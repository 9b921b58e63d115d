#include "longhand/method/line/line_element.hpp"

#include "longhand/math/integration.hpp"
#include "longhand/physics/line/formulas.hpp"

namespace longhand {
namespace {

/// Passes the coordinates that the nodes have: x alone, or x and y.
Coordinates passed_coordinates(const Setup& setup, int element, Tap step) {
    const std::span<const int> nodes = setup.problem.mesh.nodes_of(element);
    Coordinates xy(count(nodes), 2);
    for (int i = 0; i < count(nodes); ++i) {
        xy.row(i) = setup.node(nodes[i]);
    }
    Value given(xy.data(), xy.rows(), count(setup.problem.coordinates));
    step.in_place(Step::e_xy, given);
    return xy;
}

} // namespace

LineElement::LineElement(const Setup& shared, int index, Tap line)
    : setup(shared), physics(shared.problem.physics()), number(index), material(shared.problem.material_in(index)),
      step(line), map(shared.problem.mesh.master(index), passed_coordinates(shared, index, line)),
      L(line(Step::e_length, map.length)) {}

LinePoint LineElement::at(double xi) const {
    const double stretch = map.length > 0 ? L / map.length : 0; // 1, unless the recorder has changed the length.
    const ShapeValues N = map.master.values({xi, 0});
    const ShapeValues dNdxi = map.master.derivatives({xi, 0}).row(0);
    const double s = N.dot(map.nodes);
    const double J = stretch * dNdxi.dot(map.nodes);
    return {xi, stretch * s, J, map.start + s * map.direction, N, J == 0 ? ShapeValues(0 * N) : ShapeValues(dNdxi / J)};
}

std::vector<LinePoint> LineElement::gauss_points() const {
    std::vector<LinePoint> points;
    for (const GaussPoint& rule : rule_for(map.master, setup.problem.line_rule.value_or(0))) {
        const Tap own = step.part(count(points));
        LinePoint p = at(own(Step::gp_xi, rule.xi));
        p.w = own(Step::gp_w, rule.w);
        if (!physics.bends) { // The Hermite functions are not those of the map.
            own.in_place(Step::gp_N, p.N);
        }
        Value x(p.x.data(), count(setup.problem.coordinates), 1);
        own.in_place(Step::gp_xy, x);
        Matrix dNdxi = p.dNds.transpose() * p.J;
        if (!physics.bends) {
            own.in_place(Step::gp_dNdxi, dNdxi);
        }
        const double J = own(Step::gp_J, p.J);
        p.J = own(Step::gp_detJ, J);
        Matrix dNds = own(Step::gp_invJ, 1 / J) * dNdxi;
        if (!physics.bends) {
            own.in_place(Step::gp_dNdx, dNds);
        }
        p.dNds = dNds.transpose();
        points.push_back(p);
    }
    return points;
}

Matrix LineElement::in_own_order(const ElementMatrix& closed_form) const {
    const std::vector<int>& order = map.master.standard;
    return submatrix(closed_form, order, closed_form.cols() == 1 ? std::vector{0} : order);
}

Matrix LineElement::integral(const AlongLine& g) const {
    if (!setup.problem.line_rule || material.stiffness) {
        const auto in_xi = [&](double xi) {
            const LinePoint p = at(xi);
            return Matrix(p.J * g(p));
        };
        return integral_of(in_xi, -1, 1);
    }
    Matrix sum;
    for (const LinePoint& p : gauss_points()) {
        sum = sum.size() == 0 ? Matrix(p.w * p.J * g(p)) : Matrix(sum + p.w * p.J * g(p));
    }
    return sum;
}

Matrix LineElement::stiffness(const AlongLine& B, const AlongLine& D) const {
    const auto integrand = [&](const Matrix& B_here, const LinePoint& p) {
        return Matrix(Matrix(B_here.transpose()) * Matrix(D(p) * B_here));
    };
    if (!setup.problem.line_rule) {
        return integral([&](const LinePoint& p) { return integrand(B(p), p); });
    }
    const std::vector<LinePoint> points = gauss_points();
    Matrix K;
    for (int i = 0; i < count(points); ++i) {
        const LinePoint& p = points[i];
        const Matrix term = step.part(i)(Step::gp_K, p.w * p.J * integrand(step.part(i)(Step::gp_B, B(p)), p));
        K = i == 0 ? term : Matrix(K + term);
    }
    return K;
}

Vector LineElement::shares_of(const std::function<double(const LinePoint&)>& q, bool varies) const {
    if (!varies && has_closed_forms()) {
        return in_own_order(rod_load(node_count(), q(at(0)), L));
    }
    return integral([&](const LinePoint& p) { return Matrix(q(p) * p.N); });
}

Components LineElement::body_load(const LinePoint& p) const {
    Components b = Components::Zero(setup.problem.dofs.per_node());
    for (const BodyLoad* load : setup.body_loads(number).loads) {
        for (int i = 0; load->interpolate && i < node_count(); ++i) {
            b += p.N[i] * load->value.at(map.start + map.nodes[i] * map.direction);
        }
        if (!load->interpolate) {
            b += load->value.at(p.x);
        }
    }
    return b;
}

} // namespace longhand
