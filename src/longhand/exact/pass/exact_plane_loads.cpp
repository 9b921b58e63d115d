// The loads of a plane element, and its term c u. Each takes as many points as the decimal solve took.
#include "longhand/exact/pass/exact_plane.hpp"

namespace longhand {
namespace {

/// Nᵀb: each node's share of a load.
ExactMatrix exact_shares(const ExactMatrix& N, const ExactMatrix& load) {
    return ExactMatrix::column((N * load.transpose()).entries());
}

} // namespace

ExactMatrix ExactPlaneElement::reaction_matrix() const {
    const Index size = data.solved.trace.working({Working::reaction_points, number}).rows();
    ExactMatrix table(size, 8);
    ExactMatrix N(size, master.node_count());
    ExactMatrix sum;
    for (int i = 0; const GaussPointOf<Exact>& point : rule_of(size)) {
        const Mapped p = placed(point);
        const Exact c = data.read(material.c, p.x);
        sum += p.dV * c * p.N * p.N.transpose();
        table.set_row(i, {point.xi, point.eta, point.w, p.x[0], p.x[1], p.detJ, measure(p.x), c});
        N.set_row(i++, p.N.entries());
    }
    step.keep(Working::reaction_points, table);
    step.keep(Working::reaction_N, N);
    return sum;
}

ExactMatrix ExactPlaneElement::side_loads() {
    ExactMatrix sum(K.rows(), 1);
    if (const auto loaded = data.setup.loaded_sides.find(number); loaded != data.setup.loaded_sides.end()) {
        for (const auto& [side, loads] : loaded->second) {
            sum += side_load(side, loads);
        }
    }
    return sum;
}

ExactMatrix ExactPlaneElement::side_load(int side, const std::vector<const EdgeLoad*>& loads) {
    const int size = static_cast<int>(data.solved.trace[{Step::edge_points, number, side}].rows());
    const auto exact_column = [](const Point& p) {
        return ExactMatrix::column({master_constant(p.x()), master_constant(p.y())});
    };
    const ExactMatrix middle = exact_column(master.on_side(side, 0));
    const ExactMatrix dxi_dzeta = exact_column(master.on_side(side, 1)) - middle;
    const Index per_node = data.problem.dofs.per_node();
    ExactMatrix table(size, 7);
    ExactMatrix N(size, master.node_count());
    ExactMatrix normals(size, 2);
    ExactMatrix side_f;
    ExactMatrix side_K;
    Exact length;
    for (int i = 0; const GaussPointOf<Exact>& point : exact_rule(master_element(Kind::L2), size)) {
        const ExactMatrix xi = middle + point.xi * dxi_dzeta;
        const Mapped p = placed({xi[0], xi[1], 0});
        const ExactMatrix tangent = p.J.transpose() * dxi_dzeta;
        const Exact stretch = hypot(tangent[0], tangent[1]);
        const ExactMatrix n = 1 / stretch * ExactMatrix::column({tangent[1], -tangent[0]});
        const Exact dA = measure(p.x) * point.w * stretch;
        ExactMatrix load(per_node, 1);
        Exact h;
        for (const EdgeLoad* given : loads) {
            const Exact own_h = given->h ? data.read(*given->h, p.x) : 0;
            const ExactMatrix value = (given->h ? own_h : 1) * data.at(given->value, p.x);
            load += given->pressure.is_zero() ? value : value - data.read(given->pressure, p.x) * n;
            f_convection += given->h ? dA * exact_shares(p.N, value) : ExactMatrix();
            h += own_h;
        }
        side_f += exact_shares(p.N, dA * load);
        side_K += h.is_zero() ? ExactMatrix() : dA * h * p.N * p.N.transpose();
        length += point.w * stretch;
        table.set_row(i, {point.xi, point.w, p.x[0], p.x[1], stretch, load[0], per_node == 1 ? h : load[1]});
        normals.set_row(i, n.entries());
        N.set_row(i++, p.N.entries());
    }
    const ExactTap on_side = step.part(side);
    on_side(Step::edge_length, length);
    on_side(Step::edge_points, table);
    on_side.keep(Working::side_N, N);
    on_side.keep(Working::side_normals, normals);
    K_convection += on_side(Step::edge_K, side_K);
    return on_side(Step::edge_f, side_f);
}

ExactMatrix ExactPlaneElement::body_load() const {
    ExactMatrix sum(K.rows(), 1);
    const Id points{Step::e_body_points, number};
    if (!data.solved.trace.has(points)) {
        return sum;
    }
    step(Step::e_body_nodal, data.nodal_body_loads(number));
    ExactMatrix table(data.solved.trace[points].rows(), data.solved.trace[points].cols());
    ExactMatrix N(table.rows(), master.node_count());
    for (int i = 0; const GaussPointOf<Exact>& point : rule_of(table.rows())) {
        const Mapped p = placed(point);
        const ExactMatrix b = data.body_load(number, p.N, p.x);
        sum += exact_shares(p.N, p.dV * b);
        std::vector<Exact> row{point.xi, point.eta, point.w, p.x[0], p.x[1], p.detJ};
        row.insert(row.end(), b.entries().begin(), b.entries().end());
        table.set_row(i, row);
        N.set_row(i++, p.N.entries());
    }
    step(Step::e_body_points, table);
    step.keep(Working::body_N, N);
    return sum;
}

ExactMatrix ExactPlaneElement::point_load() const {
    ExactMatrix sum(K.rows(), 1);
    for (int i = 0; const InnerLoad* load : data.setup.inner_loads.on(number)) {
        const ExactPlace place = data.place_of(load->typed_at);
        const ExactMatrix xi = master_coordinates(place, load->xi);
        const ExactMatrix N = exact_values(master, xi[0], xi[1]);
        sum += exact_shares(N, data.at(load->value, place));
        keep_place(*load, xi);
        step.part(i++).keep(Working::point_N, N);
    }
    return sum;
}

ExactMatrix ExactPlaneElement::thermal_load() const {
    ExactMatrix sum(K.rows(), 1);
    for (int i = 0; const Mapped& p : points_) {
        const ExactMatrix strain =
            step.part(i++)(Step::gp_thermal_strain, physics_->thermal_strain(p.D, expansion(p.x)));
        sum += p.B.transpose() * (p.dV * (p.D * strain));
    }
    return sum;
}

} // namespace longhand
