#include "longhand/method/isoparametric.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// f += weight · Nᵀ load: every node takes its share Nᵢ of each component.
void add_shares(ElementVector& f, const ShapeValues& N, const Point& load, double weight) {
    const Index per_node = f.size() / N.size();
    for (Index i = 0; i < N.size(); ++i) {
        for (Index c = 0; c < per_node; ++c) {
            f[per_node * i + c] += weight * N[i] * load[c];
        }
    }
}

Point value_at(const Field& field, const Point& xy) { return {field[0](xy.x(), xy.y()), field[1](xy.x(), xy.y())}; }

bool varies(const Field& field) { return !field[0].is_constant() || !field[1].is_constant(); }

/// The fewest points that are exact for these loads on a straight, evenly divided side; more on any other.
int edge_rule_size(const Element& element, int side, const std::vector<const EdgeLoad*>& loads) {
    const std::vector<int>& nodes = element.master.sides[side];
    int size = count(nodes);
    if (size == 3) {
        const Point chord = element.xy.row(nodes[1]) - element.xy.row(nodes[0]);
        const Point half = element.xy.row(nodes[2]) - element.xy.row(nodes[0]);
        size = (2 * half - chord).norm() > 1e-9 * chord.norm() ? 5 : 3;
    }
    for (const EdgeLoad* load : loads) {
        if (varies(load->value) || !load->pressure.is_constant() || (load->h && !load->h->is_constant())) {
            size = std::max(size, load->h ? 4 : 3);
        }
    }
    return size;
}

/// One row for each point of the side's rule; see edge_column.
Matrix edge_table(const Element& element, int side, const std::vector<const EdgeLoad*>& loads) {
    const MasterElement& master = element.master;
    const Rule rule = line_rule(edge_rule_size(element, side, loads));
    const Point dxi_dzeta = master.on_side(side, 1) - master.on_side(side, 0);
    const Coordinates relative = element.xy.rowwise() - element.xy.row(0);
    Matrix table(count(rule), edge_column::total);
    for (int p = 0; p < count(rule); ++p) {
        const Sample sample = sample_at(master, master.on_side(side, rule[p].xi));
        const Point xy = position(sample.N, element.xy);
        const Point tangent = jacobian(sample.dNdxi, relative).transpose() * dxi_dzeta;
        const Point outward = Point(tangent.y(), -tangent.x()) / tangent.norm();
        Point value = Point::Zero();
        for (const EdgeLoad* load : loads) {
            if (load->h) {
                value += (*load->h)(xy.x(), xy.y()) * Point(load->value[0](xy.x(), xy.y()), 1);
            } else {
                value += value_at(load->value, xy) - load->pressure(xy.x(), xy.y()) * outward;
            }
        }
        table.row(p) << rule[p].xi, rule[p].w, xy.x(), xy.y(), tangent.norm(), value.x(), value.y();
    }
    return table;
}

/// Adds one side's load to `f_edge`, and its convection to `K`.
void add_side(const Element& element, int side, const std::vector<const EdgeLoad*>& loads, ElementMatrix& K,
              ElementVector& f_edge) {
    const Tap tap = element.tap.part(side);
    Matrix table = edge_table(element, side, loads);
    const double measured = table.col(edge_column::w).dot(table.col(edge_column::stretch));
    double length = measured;
    tap(Step::edge_length, length);
    table.col(edge_column::stretch) *= length / measured;
    tap(Step::edge_points, table);

    const bool convects = std::ranges::any_of(loads, [](const EdgeLoad* load) { return load->h.has_value(); });
    ElementMatrix K_side = ElementMatrix::Zero(K.rows(), K.cols());
    ElementVector f_side = ElementVector::Zero(K.rows());
    for (Index p = 0; p < table.rows(); ++p) {
        const ShapeValues everywhere = element.master.values(element.master.on_side(side, table(p, edge_column::zeta)));
        ShapeValues N = ShapeValues::Zero(everywhere.size()); // Exactly zero for the nodes off this side.
        for (const int node : element.master.sides[side]) {
            N[node] = everywhere[node];
        }
        const double weight =
            element.setup.problem.thickness * table(p, edge_column::w) * table(p, edge_column::stretch);
        add_shares(f_side, N, {table(p, edge_column::value), table(p, edge_column::second_value)}, weight);
        if (convects) {
            K_side += weight * table(p, edge_column::second_value) * N.lazyProduct(N.transpose());
        }
    }
    if (convects) {
        tap(Step::edge_K, K_side);
        K += K_side;
    }
    tap(Step::edge_f, f_side);
    f_edge += f_side;
}

/// The sum of the element's body loads at a point: either those that are interpolated, or the others.
Point body_load_at(const Element& element, const Point& xy, bool interpolated) {
    Point value = Point::Zero();
    for (const BodyLoad& load : element.setup.problem.body_loads) {
        if (load.interpolate == interpolated && acts_on(load, element.number)) {
            value += value_at(load.value, xy);
        }
    }
    return value;
}

/// The nodal values of the loads that are to be interpolated, one row for each node.
MatrixUpTo<most_nodes, 2> nodal_body_load(const Element& element) {
    const int per_node = element.setup.problem.dofs_per_node();
    MatrixUpTo<most_nodes, 2> nodal(element.xy.rows(), per_node);
    for (Index i = 0; i < nodal.rows(); ++i) {
        nodal.row(i) = body_load_at(element, element.xy.row(i), true).head(per_node);
    }
    element.tap(Step::e_body_nodal, nodal);
    return nodal;
}

/// `mapped` holds the points of the stiffness, which serve again where the load's rule is the same.
ElementVector body_load(const Element& element, const std::vector<MappedPoint>& mapped) {
    const Problem& problem = element.setup.problem;
    bool loaded = false;
    bool uneven = false;
    bool interpolated = false;
    for (const BodyLoad& load : problem.body_loads) {
        if (acts_on(load, element.number)) {
            loaded = true;
            uneven = uneven || varies(load.value);
            interpolated = interpolated || load.interpolate;
        }
    }
    ElementVector f = ElementVector::Zero(element.dof_count());
    if (!loaded) {
        return f;
    }
    const int per_node = problem.dofs_per_node();
    const auto nodal = interpolated ? nodal_body_load(element) : MatrixUpTo<most_nodes, 2>();
    const std::vector<Sample>& samples = element.setup.body_points(element.master.kind, uneven);
    MatrixUpTo<9, body_column::value + 2> table(count(samples), body_column::value + per_node);
    for (int p = 0; p < count(samples); ++p) {
        const MappedPoint& point = samples.size() == mapped.size() ? mapped[p] : element.at(samples[p]);
        Point value = body_load_at(element, point.xy, false);
        for (Index c = 0; c < nodal.cols(); ++c) {
            value[c] += point.N.dot(nodal.col(c));
        }
        add_shares(f, point.N, value, problem.thickness * point.w * point.detJ);
        if (element.tap) {
            table.row(p) << samples[p].xi.transpose(), point.w, point.xy.transpose(), point.detJ,
                value.head(per_node).transpose();
        }
    }
    element.tap(Step::e_body_points, table);
    return f;
}

} // namespace

bool acts_on(const BodyLoad& load, int element) {
    return load.elements.empty() || std::ranges::binary_search(load.elements, element);
}

ElementMatrix stiffness_term(const MappedPoint& point, const MaterialMatrix& D, double thickness) {
    const StrainMatrix DB = thickness * point.w * point.detJ * D.lazyProduct(point.B);
    return point.B.transpose().lazyProduct(DB);
}

ElementSystem integrate(const Element& element) {
    const Setup& setup = element.setup;
    const int size = element.dof_count();
    ElementSystem system;

    thread_local std::vector<MappedPoint> mapped; // Kept between calls, so that no element allocates.
    mapped.clear();
    system.K.setZero(size, size);
    for (const Sample& sample : setup.stiffness_points(element.master.kind)) {
        const Tap tap = element.tap.part(count(mapped));
        mapped.push_back(element.at(sample, tap));
        ElementMatrix term = stiffness_term(mapped.back(), element.D, setup.problem.thickness);
        tap(Step::gp_K, term);
        system.K += term;
    }

    ElementVector f_edge = ElementVector::Zero(size);
    if (const auto loaded = setup.loaded_sides.find(element.number); loaded != setup.loaded_sides.end()) {
        for (const auto& [side, loads] : loaded->second) {
            add_side(element, side, loads, system.K, f_edge);
        }
    }
    element.tap(Step::e_K, system.K);

    ElementVector f_body = body_load(element, mapped);
    element.tap(Step::e_f_body, f_body);
    element.tap(Step::e_f_edge, f_edge);
    system.f = f_body + f_edge;
    element.tap(Step::e_f, system.f);
    return system;
}

} // namespace longhand
