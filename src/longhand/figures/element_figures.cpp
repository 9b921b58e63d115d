#include "longhand/figures/figures.hpp"
#include "longhand/figures/outlines.hpp"
#include "longhand/figures/rings.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// An element with these names at its nodes, and numbered crosses at the points of the rule.
Drawing draw_element(const MasterElement& master, const Coordinates& xy, const std::vector<std::string>& names,
                     const Rule& rule, const Point& room, const std::array<std::string, 2>& axes) {
    const Outline outline = element_outline(master, xy);
    const View view = view_of(outline, room, names[0].size() > 2 ? 20 : 15);
    Drawing drawing = view.canvas();
    drawing.patches.push_back({view(outline), colour::paper, {}});
    drawing.line(view(outline), {colour::ink, 0.9});
    Outline points;
    for (const GaussPoint& point : rule) {
        points.push_back(view(position(master.values({point.xi, point.eta}), xy)));
        for (const double slope : {-2.2, 2.2}) {
            drawing.line({points.back() - Point(2.2, slope), points.back() + Point(2.2, slope)}, {colour::red, 0.9});
        }
    }
    for (int i = 0; i < master.node_count(); ++i) {
        drawing.dot(view(Point(xy.row(i))), 2, colour::ink);
    }
    for (int i = 0; i < master.node_count(); ++i) {
        drawing.label_near(view(Point(xy.row(i))), {{}, names[i]});
    }
    for (int p = 0; p < count(points); ++p) {
        drawing.label_near(points[p], {{}, std::to_string(p + 1), Caption::centre, colour::red, 6.5});
    }
    return view.with_axes(drawing, axes[0], axes[1]);
}

/// A surface over a plane, seen from above and in front, and painted from the back forwards.
class Surface {
public:
    /// `size` is the width of the plane in the figure, and `rise` the height of the value 1.
    Surface(const std::vector<Point>& ground, double size, double rise)
        : view_(view_of(ground, {size, size}, 0)), rise_(rise) {}

    Point project(const Point& at, double value) const {
        const Point p = view_(at);
        return {0.92 * p.x() + 0.42 * p.y(), -0.17 * p.x() + 0.42 * p.y() + rise_ * value};
    }

    void add(const MasterElement& master, const Coordinates& xy, const Vector& nodal, int divisions) {
        const Facets facets = facets_of(master, divisions);
        for (const std::vector<int>& cell : facets.cells) {
            Patch patch{{}, colour::paper, colour::grey};
            double depth = 0;
            double mean = 0;
            for (const int k : cell) {
                const ShapeValues N = master.values(facets.xi[k]);
                patch.outline.push_back(project(position(N, xy), N.dot(nodal)));
                depth += view_(position(N, xy)).dot(Point(-0.42, 0.92)) / count(cell);
                mean += N.dot(nodal) / count(cell);
            }
            if (largest(nodal) > 0) {
                patch.fill = blend(colour::white, mean < -1e-9 ? colour::orange : colour::sky,
                                   0.35 + 0.65 * std::min(1.0, std::abs(mean)));
                patch.border = mean < -1e-9 ? blend(colour::orange, colour::ink, 0.25) : colour::blue;
            }
            facets_.emplace(-depth, patch);
        }
    }

    /// Marks the point where the surface is 1.
    void add_peak(const Point& at) { peak_ = at; }

    /// The drawing, moved so that its lower left corner is the origin.
    Drawing finished(const Outline& ground, double top, const std::string& title) {
        Outline rim;
        Point low = Point::Constant(HUGE_VAL);
        Point high = -low;
        for (const Point& at : ground) {
            rim.push_back(project(at, 0));
            low = low.cwiseMin(project(at, -0.05));
            high = high.cwiseMax(project(at, top));
        }
        extras_.patches.push_back({rim, 0xF0F0F0, colour::grey});
        if (peak_) { // A post under the peak, painted before the surface that may hide it.
            extras_.patches.push_back(
                {rectangle(project(*peak_, 0) - Point(0.3, 0), project(*peak_, 1) + Point(0.3, 0)), colour::ink, {}});
            extras_.dot(project(*peak_, 1), 1.8, colour::ink);
        }
        for (const auto& [depth, patch] : facets_) {
            extras_.patches.push_back(patch);
        }
        extras_.captions.push_back({{low.x() + 2, low.y() + 1}, title, Caption::left, colour::ink, 9});
        Drawing drawing{high.x() - low.x() + 20, high.y() - low.y() + 16, {}, {}, {}, {}};
        drawing.place(extras_, Point(10, 11) - low);
        return drawing;
    }

private:
    View view_;
    double rise_;
    std::multimap<double, Patch> facets_;
    std::optional<Point> peak_;
    Drawing extras_;
};

std::vector<std::string> local_numbers(const MasterElement& master) {
    std::vector<std::string> names(master.node_count());
    std::ranges::generate(names, [i = 0]() mutable { return std::to_string(++i); });
    return names;
}

} // namespace

Drawing draw_master(const MasterElement& master, const Rule& rule, double side) {
    return draw_element(master, own_coordinates(master), local_numbers(master), rule, {side, side}, {"ξ", "η"});
}

Drawing draw_mapping(const Problem& problem, int element) {
    const MasterElement& master = problem.mesh.master(element);
    const Rule rule = rule_for(master, problem.rule_size(master), problem.notation.gauss_order);
    std::vector<std::string> names = local_numbers(master);
    for (int i = 0; i < count(names); ++i) {
        names[i] += " (" + std::to_string(problem.mesh.tag(problem.mesh.nodes_of(element)[i])) + ")";
    }
    const double side = rule.size() > 4 ? 120 : 90;
    const Drawing left = draw_master(master, rule, side);
    const Drawing right =
        draw_element(master, problem.mesh.xy(element), names, rule, {280 - side, side}, axis_names(problem));
    const double height = std::max(left.height, right.height);
    Drawing both;
    both.place(left, {0, (height - left.height) / 2});
    both.arrow({left.width + 2, height / 2 + 6}, {left.width + 26, height / 2 + 6}, {colour::grey, 1});
    both.place(right, {left.width + 32, (height - right.height) / 2});
    return both;
}

Drawing draw_shape_functions(const MasterElement& master) {
    const Coordinates xy = own_coordinates(master);
    const int per_row = master.node_count() % 4 == 0 ? 4 : 3;
    std::vector<Drawing> panels;
    for (int i = 0; i < master.node_count(); ++i) {
        Surface surface(master.nodes, master.is_triangle() ? 92 : 68, 36);
        surface.add(master, xy, Vector::Unit(master.node_count(), i),
                    master.kind == Kind::T3   ? 4
                    : master.kind == Kind::Q4 ? 6
                                              : 8);
        surface.add_peak(master.nodes[i]);
        panels.push_back(surface.finished(element_outline(master, xy), 1, "N_{" + std::to_string(i + 1) + "}"));
    }
    return in_rows(panels, per_row);
}

Drawing draw_basis_function(const Mesh& mesh, int node) {
    const View view = view_of(mesh.nodes, {160, 110}, 16);
    Drawing plan = view.canvas();
    Surface surface(mesh.nodes, 180, 50);
    for (int e = 0; e < mesh.element_count(); ++e) {
        const std::span<const int> nodes = mesh.nodes_of(e);
        const Vector nodal = entries_at(Vector::Unit(mesh.node_count(), node), {nodes.begin(), nodes.end()});
        const bool in_patch = largest(nodal) > 0;
        surface.add(mesh.master(e), mesh.xy(e), nodal, in_patch ? 6 : 1);
        const Outline outline = view(element_outline(mesh.master(e), mesh.xy(e)));
        plan.patches.push_back({outline, in_patch ? blend(colour::white, colour::sky, 0.6) : colour::paper, {}});
        plan.line(outline, {colour::grey, 0.6});
    }
    for (int k = 0; k < mesh.node_count(); ++k) {
        plan.dot(view(mesh.nodes[k]), 1.8, colour::ink);
        plan.label_near(view(mesh.nodes[k]), {{}, std::to_string(mesh.tag(k))});
    }
    surface.add_peak(mesh.nodes[node]);
    const auto [low, high] = mesh.bounds();
    return in_rows({plan, surface.finished(rectangle(low, high), 0.5, "")}, 2);
}

} // namespace longhand
