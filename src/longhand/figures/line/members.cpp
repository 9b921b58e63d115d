// The elements and the nodes of a structure.

#include "longhand/figures/line/scene.hpp"
#include "longhand/graphics/thinning.hpp"

namespace longhand {
namespace {

/// The crosspiece that joins each node to the ends of the elements in other lanes.
void add_crosspieces(Scene& scene, const Pen& pen) {
    const Placement& layout = scene.layout;
    std::vector<Outline> pieces;
    for (int e = 0; e < count(layout.spans); ++e) {
        for (int end = 0; end < 2; ++end) {
            if (const int node = scene.problem.mesh.ends_of(e)[end]; scene.reach(node) > 0) {
                pieces.push_back({layout.nodes[node], layout.spans[e].at(end)});
            }
        }
    }
    add_thinned(scene.drawing, pieces, pen);
}

Outline member_line(const Scene& scene, int element) {
    const DrawnElement& span = scene.layout.spans[element];
    return is_spring(scene.problem, element) && span.length() > 8 ? zigzag(span.from, span.to)
                                                                  : Outline{span.from, span.to};
}

/// The upper and the lower edge of a bar.
std::array<Outline, 2> bar_edges(const Scene& scene, int element) {
    const DrawnElement& span = scene.layout.spans[element];
    const int parts = scene.problem.material_in(element).A.is_constant() ? 1 : static_cast<int>(span.length() / 5) + 1;
    std::array<Outline, 2> edges;
    for (int k = 0; k <= parts; ++k) {
        const double share = static_cast<double>(k) / parts;
        const Point half(0, scene.half_width(element, share));
        edges[0].emplace_back(span.at(share) + half);
        edges[1].emplace_back(span.at(share) - half);
    }
    return edges;
}

} // namespace

void add_skeleton(Scene& scene, const Pen& pen) {
    std::vector<Outline> lines;
    for (int e = 0; e < count(scene.layout.spans); ++e) {
        lines.push_back(member_line(scene, e));
    }
    add_thinned(scene.drawing, lines, pen);
    add_crosspieces(scene, pen);
}

void add_solid_bar(Scene& scene, int element) {
    constexpr std::array<Colour, 4> tints{colour::paper, 0xF8F0DC, 0xE4F3E8, 0xF1E8F5};
    auto [outline, lower] = bar_edges(scene, element);
    outline.insert(outline.end(), lower.rbegin(), lower.rend());
    scene.drawing.patches.push_back({outline, tints[scene.problem.material_of[element] % count(tints)], {}});
    outline.push_back(outline.front());
    scene.drawing.line(outline, {colour::ink, 0.7});
}

void add_members(Scene& scene) {
    const Problem& problem = scene.problem;
    const int elements = problem.mesh.element_count();
    const double weight = scene.layout.is_numbered || lies_on_axis(problem) ? 1 : elements <= 1000 ? 0.5 : 0.2;
    const Colour hue = weight < 0.5 ? colour::grey : colour::ink; // Loads must show against a dense mesh.
    std::vector<Outline> thin;
    std::vector<Outline> thick;
    for (int e = 0; e < elements; ++e) {
        if (member_bends(problem, e)) {
            thick.push_back(member_line(scene, e));
        } else if (is_spring(problem, e) || !lies_on_axis(problem)) {
            thin.push_back(member_line(scene, e));
        } else if (elements <= 100) {
            add_solid_bar(scene, e);
        } else {
            const std::array<Outline, 2> edges = bar_edges(scene, e);
            thin.insert(thin.end(), edges.begin(), edges.end());
        }
    }
    add_thinned(scene.drawing, thin, {hue, 1.1 * weight});
    add_thinned(scene.drawing, thick, {hue, 2.1 * weight});
    add_crosspieces(scene, {colour::ink, lies_on_axis(problem) ? 2.1 : 1.1});
}

void add_joints(Scene& scene, const std::vector<Point>& nodes, Colour hue,
                const std::function<Point(int, int, double)>& inside) {
    const Problem& problem = scene.problem;
    const bool can_be_pinned = problem.physics().bends || !lies_on_axis(problem);
    std::vector<int> rigid(nodes.size()); // For each node, the members that turn with it.
    std::vector<int> all(nodes.size());
    const auto is_rigid = [&](int e, int end) { return member_bends(problem, e) && !problem.hinges_of(e)[end]; };
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        for (int end = 0; end < 2; ++end) {
            rigid[problem.mesh.ends_of(e)[end]] += is_rigid(e, end) ? 1 : 0;
            ++all[problem.mesh.ends_of(e)[end]];
        }
    }
    // A lone rigid member makes no difference to a hinge, unless something else works on the node's rotation.
    const std::map<int, Components> loads = point_loads_by_node(problem);
    const auto is_pin = [&](int node) {
        const std::optional<int> turn = problem.dofs.rotation();
        if (rigid[node] != 1 || all[node] == 1 || !turn || !lies_on_axis(problem)) {
            return can_be_pinned && rigid[node] == 0 && all[node] > 0;
        }
        const int dof = problem.dofs.at(node, *turn);
        return !problem.constraints.holds(dof) && !problem.spring_stiffness.contains(dof) &&
               (!loads.contains(node) || loads.at(node)[*turn] == 0);
    };
    const bool shows_all = scene.layout.is_numbered;
    Spacer spacer(shows_all ? 0 : 14);
    for (int node = 0; shows_all && node < count(nodes); ++node) {
        is_pin(node) ? scene.drawing.dot(nodes[node], 2.7, colour::white, hue)
                     : scene.drawing.dot(nodes[node], 2.1, hue);
    }
    for (int e = 0; can_be_pinned && e < problem.mesh.element_count(); ++e) {
        for (int end = 0; end < 2; ++end) {
            const int node = problem.mesh.ends_of(e)[end];
            const bool is_drawn = shows_all ? !is_rigid(e, end) && !is_pin(node) : problem.hinges_of(e)[end];
            if (is_drawn && spacer.admits(nodes[node])) {
                scene.drawing.dot(is_pin(node) ? nodes[node] : inside(e, end, 5.5), 2.5, colour::white, hue);
            }
        }
    }
}

void add_joints(Scene& scene, Colour hue) {
    add_joints(scene, scene.layout.nodes, hue, [&](int e, int end, double distance) {
        const DrawnElement& span = scene.layout.spans[e];
        return Point(span.at(end) + (end == 0 ? distance : -distance) * span.way());
    });
}

void note_node_numbers(Scene& scene, Colour hue) {
    const Mesh& mesh = scene.problem.mesh;
    for (int node = 0; scene.layout.is_numbered && node < mesh.node_count(); ++node) {
        const bool is_on_axis = lies_on_axis(scene.problem);
        const Point way = is_on_axis ? scene.clearest(node, {{0, -1}, {0, 1}}) : scene.open_side(node);
        const Point at = scene.layout.nodes[node] + (is_on_axis ? scene.half_height(node) : 1) * way;
        scene.note(at, way, std::to_string(mesh.tag(node)), hue, mesh.node_count() > 20 ? 7 : 8);
    }
}

std::pair<Point, double> spot_on_member(const Scene& scene, int element, const Point& half) {
    const DrawnElement& span = scene.layout.spans[element];
    Drawing others{0, 0, {}, {}, scene.drawing.symbols, scene.drawing.captions};
    for (int e = 0; e < count(scene.layout.spans); ++e) {
        if (e != element) {
            others.line(member_line(scene, e));
        }
    }
    const std::vector<Point> obstacles = obstacles_near(others, span.at(0.5), span.length() / 2 + half.x() + 4);
    std::pair<Point, double> best(span.at(0.5), -HUGE_VAL);
    for (const double share : {0.5, 0.4, 0.6, 0.32, 0.68, 0.25, 0.75}) {
        if (const double clearance = clearance_of(obstacles, span.at(share), half); clearance > best.second + 0.2) {
            best = {span.at(share), clearance};
        }
    }
    return best;
}

} // namespace longhand
