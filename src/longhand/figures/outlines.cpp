#include "longhand/figures/outlines.hpp"

#include "longhand/element/mapping.hpp"
#include "longhand/graphics/contours.hpp"

#include <set>

namespace longhand {

Outline side_outline(const MasterElement& master, const Coordinates& xy, int side) {
    const std::vector<int>& nodes = master.sides[side];
    const Point first = xy.row(nodes[0]);
    const Point last = xy.row(nodes[1]);
    const double bulge = nodes.size() == 2 ? 0 : std::abs(cross(last - first, Point(xy.row(nodes[2])) - first));
    const int parts =
        bulge == 0 ? 1 : static_cast<int>(std::min(12.0, 1 + 40 * std::sqrt(bulge / (last - first).squaredNorm())));
    Outline points{first};
    for (int k = 1; k < parts; ++k) {
        points.push_back(position(master.values(master.on_side(side, 2.0 * k / parts - 1)), xy));
    }
    points.push_back(last);
    return points;
}

Outline element_outline(const MasterElement& master, const Coordinates& xy) {
    Outline points;
    for (int side = 0; side < count(master.sides); ++side) {
        const Outline part = side_outline(master, xy, side);
        points.insert(points.end(), part.begin() + (side == 0 ? 0 : 1), part.end());
    }
    return points;
}

Coordinates own_coordinates(const MasterElement& master) {
    Coordinates xy(master.node_count(), 2);
    for (int i = 0; i < master.node_count(); ++i) {
        xy.row(i) = master.nodes[i];
    }
    return xy;
}

Facets facets_of(const MasterElement& master, int divisions) {
    Facets facets;
    const bool triangle = master.is_triangle();
    const auto at = [&](int i, int j) { return j * (divisions + 1) + i; };
    for (int j = 0; j <= divisions; ++j) {
        for (int i = 0; i <= divisions; ++i) {
            const Point share = Point(i, j) / divisions;
            facets.xi.push_back(triangle ? share : Point(2 * share - Point::Ones()));
            if (!triangle && i < divisions && j < divisions) {
                facets.cells.push_back({at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)});
            }
            if (triangle && i + j < divisions) {
                facets.cells.push_back({at(i, j), at(i + 1, j), at(i, j + 1)});
            }
            if (triangle && i + j + 1 < divisions) {
                facets.cells.push_back({at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)});
            }
        }
    }
    return facets;
}

Mesh displaced(const Problem& problem, const Vector& d, double scale) {
    Mesh moved = problem.mesh;
    for (int node = 0; node < moved.node_count(); ++node) {
        moved.nodes[node] +=
            scale * problem.dofs.in_plane(d.segment(problem.dofs.at(node, 0), problem.dofs.per_node()));
    }
    return moved;
}

View view_of(const std::vector<Point>& points, const Point& room, double margin) {
    Point low = points.front();
    Point high = low;
    for (const Point& point : points) {
        low = low.cwiseMin(point);
        high = high.cwiseMax(point);
    }
    return {low, high, room, margin};
}

bool can_show_elements(const Mesh& mesh) { return mesh.element_count() <= 3000; }

void add_boundary(Drawing& drawing, const View& view, const Mesh& mesh, const Topology& topology, const Pen& pen) {
    // Of sides too short to see, one in each half-point square of the figure is enough.
    std::set<std::pair<long, long>> covered;
    for (const Side side : topology.boundary) {
        Outline points = view(side_outline(mesh.master(side.element), mesh.xy(side.element), side.side));
        if ((points.back() - points.front()).norm() > 0.5 ||
            covered.emplace(std::lround(2 * points[0].x()), std::lround(2 * points[0].y())).second) {
            drawing.line(std::move(points), pen);
        }
    }
}

void add_element_sides(Drawing& drawing, const View& view, const Mesh& mesh, const Pen& pen) {
    std::set<std::pair<int, int>> drawn;
    for (int e = 0; can_show_elements(mesh) && e < mesh.element_count(); ++e) {
        for (int side = 0; side < count(mesh.master(e).sides); ++side) {
            const std::vector<int> nodes = mesh.nodes_of(Side{e, side});
            if (drawn.insert(std::minmax(nodes[0], nodes[1])).second) {
                drawing.line(view(side_outline(mesh.master(e), mesh.xy(e), side)), pen);
            }
        }
    }
}

void add_body(Drawing& drawing, const View& view, const Mesh& mesh, const std::vector<int>& material_of) {
    constexpr int tints = 5;
    const auto tint = [](int material) {
        constexpr std::array<Colour, tints> hues{colour::blue, colour::orange, colour::green, colour::purple,
                                                 colour::grey};
        return blend(colour::white, hues[material % count(hues)], material == 0 ? 0.09 : 0.25);
    };
    if (mesh.element_count() <= 100) {
        for (int e = 0; e < mesh.element_count(); ++e) {
            drawing.patches.push_back({view(element_outline(mesh.master(e), mesh.xy(e))), tint(material_of[e]), {}});
        }
        return;
    }
    std::map<int, std::vector<std::array<int, 3>>> triangles; // Under the first material that has each tint.
    for (int e = 0; e < mesh.element_count(); ++e) {
        const int material = material_of[e] == 0 ? 0 : (material_of[e] - 1) % tints + 1;
        add_nodal_triangles(mesh.master(e), mesh.nodes_of(e), triangles[material]);
    }
    for (auto& [material, own] : triangles) {
        const Relief body{view(mesh.nodes), std::vector<double>(mesh.nodes.size()), std::move(own)};
        drawing.patches.push_back({regions_above(body, {0}, 0.25)[0], tint(material), {}});
    }
}

void add_nodal_triangles(const MasterElement& master, std::span<const int> nodes,
                         std::vector<std::array<int, 3>>& triangles) {
    const auto add = [&](int a, int b, int c) { triangles.push_back({nodes[a], nodes[b], nodes[c]}); };
    // Cut off the corners of a quadratic element, and fan out over the polygon that is left.
    const int sides = count(master.sides);
    const auto inner = [&](int side) { return master.sides[side % sides][master.is_quadratic() ? 2 : 0]; };
    for (int s = 0; s < sides; ++s) {
        if (master.is_quadratic()) {
            add(inner(s), master.sides[s][1], inner(s + 1));
        }
        if (master.kind == Kind::Q9) {
            add(8, inner(s), inner(s + 1));
        } else if (s > 0 && s + 1 < sides) {
            add(inner(0), inner(s), inner(s + 1));
        }
    }
}

} // namespace longhand
