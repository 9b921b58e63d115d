// Tractions, pressures, fluxes and convection on a side, along which ζ runs from −1 to 1.

#include "longhand/method/isoparametric/loads.hpp"

#include "longhand/trace/load_tables.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// One point of the side's rule.
struct SidePoint {
    double zeta;
    double w;
    Point x;
    double stretch;  ///< dℓ/dζ.
    Point normal;    ///< Outward.
    Components load; ///< t̄ − p n; or g + h u∞.
    double h;
};

/// The fewest points that are exact for these loads on a straight, evenly divided side; more on any other.
int side_rule_size(const Element& element, int side, const std::vector<const EdgeLoad*>& loads) {
    const std::vector<int>& nodes = element.master.sides[side];
    int size = count(nodes);
    if (size == 3) {
        const Point chord = element.xy.row(nodes[1]) - element.xy.row(nodes[0]);
        const Point half = element.xy.row(nodes[2]) - element.xy.row(nodes[0]);
        size = (2 * half - chord).norm() > 1e-9 * chord.norm() ? 5 : 3;
    }
    for (const EdgeLoad* load : loads) {
        if (load->varies()) {
            size = std::max(size, load->is_convection() ? 4 : 3);
        }
    }
    // The factor r of a ring is already within reach of these rules, but a thickness that varies is not.
    return std::min(size + element.measure_degree() / 2, 5);
}

SidePoint side_point(const Element& element, int side, const std::vector<const EdgeLoad*>& loads, const GaussPoint& p) {
    const MasterElement& master = element.master;
    const DofMap& dofs = element.setup.problem.dofs;
    const Sample sample = sample_at(master, master.on_side(side, p.xi));
    const Point x = position(sample.N, element.xy);
    const Point dxi_dzeta = master.on_side(side, 1) - master.on_side(side, 0);
    const Point tangent = jacobian(sample.dNdxi, element.X).transpose() * dxi_dzeta;
    const Point n = Point(tangent.y(), -tangent.x()) / tangent.norm();

    SidePoint point{p.xi, p.w, x, tangent.norm(), n, Components::Zero(dofs.per_node()), 0};
    for (const EdgeLoad* load : loads) {
        if (load->h) {
            const double h = (*load->h)(x.x(), x.y());
            point.load += h * load->value.at(x);
            point.h += h;
        } else {
            point.load += load->value.at(x) - load->pressure(x.x(), x.y()) * dofs.from_plane(n);
        }
    }
    return point;
}

/// N along a side, exactly zero for the nodes that are not on it.
ShapeValues values_on_side(const MasterElement& master, int side, double zeta) {
    const ShapeValues everywhere = master.values(master.on_side(side, zeta));
    ShapeValues N = ShapeValues::Zero(everywhere.size());
    for (const int node : master.sides[side]) {
        N[node] = everywhere[node];
    }
    return N;
}

/// Passes ℓ = Σ w dℓ/dζ. Another length that comes back stretches the side.
void show_length(std::vector<SidePoint>& points, Tap step) {
    double length = 0;
    for (const SidePoint& p : points) {
        length += p.w * p.stretch;
    }
    const double stretched_by = step(Step::edge_length, length) / length;
    for (SidePoint& p : points) {
        p.stretch *= stretched_by;
    }
}

/// Passes the points as a table, and takes them as they come back.
void show_points(std::vector<SidePoint>& points, Tap step) {
    const Index components = points.front().load.size();
    const bool has_h = edge_column::value + components < edge_column::total;
    Matrix table(count(points), edge_column::total);
    for (int i = 0; i < count(points); ++i) {
        const SidePoint& p = points[i];
        table.row(i) << p.zeta, p.w, p.x.x(), p.x.y(), p.stretch, p.load[0], has_h ? p.h : p.load[1];
    }
    step.in_place(Step::edge_points, table);
    for (int i = 0; i < count(points); ++i) {
        SidePoint& p = points[i];
        p.zeta = table(i, edge_column::zeta);
        p.w = table(i, edge_column::w);
        p.stretch = table(i, edge_column::stretch);
        p.load = table.row(i).segment(edge_column::value, components);
        p.h = has_h ? table(i, edge_column::second_value) : 0;
    }
}

void show_workings(const Element& element, int side, const std::vector<SidePoint>& points, Tap step) {
    if (!step.keeps_workings()) {
        return;
    }
    Matrix N(count(points), element.master.node_count());
    Matrix normals(count(points), 2);
    for (int i = 0; i < count(points); ++i) {
        N.row(i) = values_on_side(element.master, side, points[i].zeta);
        normals.row(i) = points[i].normal;
    }
    step.keep(Working::side_N, N);
    step.keep(Working::side_normals, normals);
}

} // namespace

SideTerms side_terms(const Element& element, int side, const std::vector<const EdgeLoad*>& loads) {
    const Tap step = element.step.part(side);
    std::vector<SidePoint> points;
    for (const GaussPoint& p : line_rule(side_rule_size(element, side, loads))) {
        points.push_back(side_point(element, side, loads, p));
    }
    if (step) {
        show_length(points, step);
        show_points(points, step);
        show_workings(element, side, points, step);
    }

    const int size = element.dof_count();
    const bool convects = std::ranges::any_of(loads, &EdgeLoad::is_convection);
    ElementVector f = ElementVector::Zero(size);
    ElementMatrix K = convects ? ElementMatrix(ElementMatrix::Zero(size, size)) : ElementMatrix();
    for (const SidePoint& p : points) {
        const ShapeValues N = values_on_side(element.master, side, p.zeta);
        const double dA = element.measure(p.x) * p.w * p.stretch;
        f += shares(dA, N, p.load);
        if (convects) {
            K += dA * p.h * ElementMatrix(N * N.transpose());
        }
    }
    if (convects) {
        step.in_place(Step::edge_K, K);
    }
    return {step(Step::edge_f, f), K};
}

} // namespace longhand
