#include "longhand/figures/figures.hpp"
#include "longhand/figures/outlines.hpp"
#include "longhand/figures/rings.hpp"
#include "longhand/graphics/contours.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// Adds one element, cut into facets so that its curved contours show; `value_at` takes (ξ, η).
void add_faceted(Relief& relief, const View& view, const MasterElement& master, const Coordinates& xy, int divisions,
                 const std::function<double(const Point&)>& value_at) {
    const Facets facets = facets_of(master, divisions);
    const int first = count(relief.points);
    for (const Point& xi : facets.xi) {
        relief.points.push_back(view(position(master.values(xi), xy)));
        relief.values.push_back(value_at(xi));
    }
    for (const std::vector<int>& cell : facets.cells) {
        for (int k = 2; k < count(cell); ++k) {
            relief.triangles.push_back({first + cell[0], first + cell[k - 1], first + cell[k]});
        }
    }
}

Relief relief_of(const Problem& problem, const NodalField& field, const View& view) {
    const Mesh& mesh = problem.mesh;
    std::vector<int> places;
    const auto places_of = [&](int e) { // Where the values of an element's nodes stand.
        places.clear();
        for (const int node : mesh.nodes_of(e)) {
            places.push_back(field.sites == nullptr ? node : field.sites->number_of(node, problem.material_of[e]));
        }
        return std::span<const int>(places);
    };
    Relief relief;
    if (mesh.element_count() <= 64) {
        for (int e = 0; e < mesh.element_count(); ++e) {
            const Vector nodal = entries_at(field.values, places_of(e));
            const int divisions = mesh.kind(e) == Kind::T3 && !field.inside ? 1
                                  : mesh.element_count() <= 4               ? 16
                                  : mesh.element_count() <= 16              ? 8
                                                                            : 4;
            add_faceted(relief, view, mesh.master(e), mesh.xy(e), divisions, [&](const Point& xi) {
                const ShapeValues N = mesh.master(e).values(xi);
                return field.inside ? field.inside(e, N) : N.dot(nodal);
            });
        }
        return relief;
    }
    for (int k = 0; k < count(field.values); ++k) {
        relief.points.push_back(view(mesh.nodes[field.sites == nullptr ? k : (*field.sites)[k].node]));
        relief.values.push_back(field.values[k]);
    }
    for (int e = 0; e < mesh.element_count(); ++e) {
        add_nodal_triangles(mesh.master(e), places_of(e), relief.triangles);
    }
    return relief;
}

Drawing draw_field(const Problem& problem, const NodalField& field, const Point& room) {
    const View view = view_of(problem.mesh.nodes, room, 7);
    Drawing drawing = view.canvas();
    if (problem.mesh.element_count() <= 100) {
        add_element_sides(drawing, view, problem.mesh, {colour::faint, 0.25});
    }
    add_boundary(drawing, view, problem.mesh, problem.topology, {colour::ink, 0.6});
    paint_contours(drawing, relief_of(problem, field, view), field.name, field.noise);
    return view.with_axes(drawing, axis_names(problem)[0], axis_names(problem)[1]);
}

} // namespace

double deformation_scale(const Mesh& mesh, const Vector& d) {
    const double ideal = 0.1 * mesh.size() / largest(d);
    if (!std::isfinite(ideal)) {
        return 1;
    }
    const double decade = std::pow(10.0, std::floor(std::log10(ideal)));
    return decade * (ideal >= 5 * decade ? 5 : ideal >= 2 * decade ? 2 : 1);
}

Drawing draw_deformed(const Problem& problem, const Vector& d, double scale, const Point& room) {
    const Mesh moved = displaced(problem, d, scale);
    std::vector<Point> both = problem.mesh.nodes;
    both.insert(both.end(), moved.nodes.begin(), moved.nodes.end());
    const View view = view_of(both, room, 10);
    Drawing drawing = view.canvas();
    add_body(drawing, view, moved, problem.material_of);
    add_boundary(drawing, view, problem.mesh, problem.topology, {colour::grey, 0.6, moved.element_count() <= 100});
    add_element_sides(drawing, view, moved, {colour::blue, can_be_numbered(moved) ? 0.6 : 0.25});
    add_boundary(drawing, view, moved, problem.topology, {colour::blue, 1});
    for (int node = 0; moved.node_count() <= 30 && node < moved.node_count(); ++node) {
        drawing.dot(view(moved.nodes[node]), 1.6, colour::blue);
    }
    return view.with_axes(drawing, axis_names(problem)[0], axis_names(problem)[1]);
}

Drawing draw_fields(const Problem& problem, const std::vector<NodalField>& fields) {
    const auto [low, high] = problem.mesh.bounds();
    const double slenderest =
        fields.size() > 4 ? 8 : 3; // Of a mesh whose panels stand in pairs; a column must fit a page.
    const bool stacked = fields.size() == 1 || high.x() - low.x() > slenderest * (high.y() - low.y());
    std::vector<Drawing> panels;
    panels.reserve(fields.size());
    for (const NodalField& field : fields) {
        panels.push_back(draw_field(problem, field, stacked ? Point(310, 160) : Point(134, 140)));
    }
    return in_rows(panels, stacked ? 1 : 2);
}

Drawing draw_determinant(const MasterElement& master, const Coordinates& xy, const Point& range) {
    const Outline outline = element_outline(master, xy);
    const View real = view_of(outline, {80, 66}, 13);
    Drawing shape = real.canvas();
    shape.patches.push_back({real(outline), colour::paper, {}});
    shape.line(real(outline));

    const View view = view_of(master.nodes, {76, 76}, 13);
    Drawing drawing = view.canvas();
    const Coordinates own = own_coordinates(master);
    drawing.line(view(element_outline(master, own)));
    for (int i = 0; i < master.node_count(); ++i) {
        shape.dot(real(Point(xy.row(i))), 1.8, colour::ink);
        shape.label_near(real(Point(xy.row(i))), {{}, std::to_string(i + 1)});
        drawing.captions.push_back({view(Point(1.16 * master.nodes[i])), std::to_string(i + 1)});
    }
    Relief relief;
    add_faceted(relief, view, master, own, 8,
                [&](const Point& xi) { return determinant(jacobian(master.derivatives(xi), xy)); });
    relief.range = range;
    paint_contours(drawing, relief, "det J", 0);
    std::ranges::transform(relief.values, relief.values.begin(), std::negate());
    drawing.line(regions_above(relief, {1e-9}, 0.25).front(), {colour::white, 1});
    drawing.place(shape, {0, 146});
    return drawing;
}

} // namespace longhand
