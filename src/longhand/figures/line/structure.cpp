// The figure of the structure as it is given.

#include "longhand/figures/line/figures.hpp"
#include "longhand/figures/line/scene.hpp"
#include "longhand/figures/outlines.hpp"

#include <numeric>

namespace longhand {
namespace {

/// A bar of a truss carries its number; any other element has it alongside, where there is room.
void add_element_numbers(Scene& scene) {
    const Problem& problem = scene.problem;
    const double size = problem.mesh.element_count() > 20 ? 7 : 8;
    const Point half = Point::Constant(0.68 * size);
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        const DrawnElement& span = scene.layout.spans[e];
        if (!lies_on_axis(problem) && !member_bends(problem, e) && !is_spring(problem, e)) {
            add_ringed_number(scene.drawing, spot_on_member(scene, e, half).first, e + 1, size);
            continue;
        }
        const std::vector<Point> obstacles = obstacles_near(scene.drawing, span.at(0.5), span.length() / 2 + 30);
        const bool has_middle_node = problem.mesh.nodes_of(e).size() == 3;
        std::pair<Point, double> best(span.at(0.5), -HUGE_VAL);
        for (const double side : {-1.0, 1.0}) {
            for (const double share : {has_middle_node ? 0.27 : 0.5, 0.36, 0.64, 0.25, 0.75}) {
                const Point at =
                    span.at(share) + side * (scene.half_width(e, share) + size + 0.5) * upper_side(span.way());
                if (const double clear = std::min(1.5, clearance_of(obstacles, at, half)); clear > best.second + 0.3) {
                    best = {at, clear};
                }
            }
        }
        add_ringed_number(scene.drawing, best.first, e + 1, size);
    }
}

void add_probe_marks(Scene& scene) {
    for (int p = 0; p < std::min(count(scene.problem.probes), 12); ++p) {
        const Probe& probe = scene.problem.probes[p];
        const int e = probe.locations.front().element;
        const auto [end, length] = scene.point_of(e, 1);
        const double share = length > 0 ? 1 - ((probe.at - end) / length).norm() : 0;
        const DrawnElement& span = scene.layout.spans[e];
        scene.drawing.dot(span.at(share), 2.6, colour::purple, colour::ink);
        scene.note(span.at(share) + scene.half_width(e, share) * upper_side(span.way()), upper_side(span.way()),
                   "p" + std::to_string(p + 1), colour::purple);
    }
}

/// The strip along an element that a pointer can hit.
Outline strip_along(const Scene& scene, int element) {
    const DrawnElement& span = scene.layout.spans[element];
    const Point half = std::max(4.5, scene.half_width(element, 0.5) + 2) * left_of(span.way());
    return {span.from + half, span.from - half, span.to - half, span.to + half};
}

/// Below a mesh on the x axis, that axis with its ticks; to the left of a framework, two small arrows.
void add_global_axes(Scene& scene) {
    Drawing& drawing = scene.drawing;
    const Point low = extent_of(drawing)[0];
    if (!lies_on_axis(scene.problem)) {
        add_axis_arrows(drawing, low + Point(-32, 3), {1, 0}, 18, "x", "y");
    } else if (has_only_springs(scene.problem)) {
        add_axis_arrows(drawing, {0, low.y() - 9}, {1, 0}, 22, "x", "");
    } else {
        add_ruler(drawing, scene.problem, scene.layout, low.y() - 9);
    }
}

} // namespace

Drawing draw_structure(const Problem& problem, std::optional<int> marked) {
    Scene scene(problem, lay_out(problem, usual_room(problem)));
    scene.shows_symbols = !problem.symbols.empty();
    std::vector<int> elements(problem.mesh.element_count());
    std::iota(elements.begin(), elements.end(), 0);
    add_members(scene);
    if (marked) {
        const DrawnElement& span = scene.layout.spans[*marked];
        scene.drawing.patches.push_back({strip_along(scene, *marked), blend(colour::white, colour::red, 0.35), {}});
        if (span.length() < 8) {
            scene.drawing.line(arc(span.at(0.5), 7, 0, 360), {colour::red, 1.5});
        }
    }
    add_supports(scene, true);
    add_heat_exchange(scene);
    add_distributed_loads(scene, elements);
    Spacer spacer(scene.layout.is_numbered ? 0 : 18);
    for (const auto& [node, loads] : point_loads_by_node(problem)) {
        if (spacer.admits(scene.layout.nodes[node])) {
            add_nodal_loads(scene, node, loads, colour::red);
        }
    }
    add_inner_loads(scene, elements);
    add_temperatures(scene, elements);
    add_joints(scene);
    add_probe_marks(scene);
    if (scene.layout.is_numbered) {
        add_element_numbers(scene);
    }
    note_node_numbers(scene);
    for (const int e : can_show_elements(problem.mesh) ? elements : std::vector<int>()) {
        const std::string number = std::to_string(e + 1);
        scene.drawing.links.push_back({strip_along(scene, e), "e" + number, "The steps of element " + number});
    }
    scene.place_notes();
    add_global_axes(scene);
    return scene.finished();
}

} // namespace longhand
