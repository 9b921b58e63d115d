// The figure of the structure as it is given, and the sentences that explain it.

#include "longhand/figures/line/figures.hpp"
#include "longhand/figures/line/scene.hpp"
#include "longhand/figures/outlines.hpp"

#include <numeric>
#include <set>

namespace longhand {
namespace {

/// A bar of a truss carries its number; any other element has it alongside, where there is room.
void add_element_numbers(Scene& scene) {
    const Problem& problem = scene.problem;
    const double size = problem.mesh.element_count() > 20 ? 7 : 8;
    const Point half = Point::Constant(0.68 * size);
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        const Span& span = scene.layout.spans[e];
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
        const Span& span = scene.layout.spans[e];
        scene.drawing.dot(span.at(share), 2.6, colour::purple, colour::ink);
        scene.note(span.at(share) + scene.half_width(e, share) * upper_side(span.way()), upper_side(span.way()),
                   "p" + std::to_string(p + 1), colour::purple);
    }
}

/// The strip along an element that a pointer can hit.
Outline strip_along(const Scene& scene, int element) {
    const Span& span = scene.layout.spans[element];
    const Point half = std::max(4.5, scene.half_width(element, 0.5) + 2) * left_of(span.way());
    return {span.from + half, span.from - half, span.to - half, span.to + half};
}

bool has_only_springs(const Problem& problem) {
    return std::ranges::all_of(problem.materials_in_use(),
                               [&](int material) { return problem.materials[material].stiffness.has_value(); });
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

std::string support_sentences(const Problem& problem) {
    std::set<Hold> drawn;
    for (const auto& [node, hold] : holds_of(problem)) {
        drawn.insert(hold);
    }
    const bool bends = problem.physics().bends;
    const std::map<Hold, std::string> sentences{
        {Hold::value, " A square marks a prescribed value."},
        {Hold::pin, lies_on_axis(problem)
                        ? " A triangle holds a node up but lets it turn."
                        : " A triangle on the ground is a pin, which holds a node in both directions."},
        {Hold::roller, " A triangle on wheels is a roller, which lets a node slide along its track."},
        {Hold::wall, bends ? " A hatched wall clamps a node, so that it can neither move nor turn."
                           : " A hatched wall holds a node."},
        {Hold::guide, " A plate on wheels lets a node slide but not turn."},
        {Hold::lock, " A square keeps a node from turning."}};
    std::string text;
    for (const Hold hold : drawn) {
        text += sentences.at(hold);
    }
    const bool settles = problem.dofs.moves_nodes() &&
                         std::ranges::any_of(problem.constraints, [](const auto& held) { return held.second != 0; });
    text += settles ? " An orange support moves by the amount written beside it." : "";
    return text + (problem.springs.empty() ? "" : " Green springs tie nodes to the ground.");
}

std::string load_sentences(const Problem& problem) {
    const bool has_points = !problem.point_loads.empty() || !problem.inner_loads.empty();
    const bool is_spread = !problem.distributed_loads.empty() || !problem.body_loads.empty();
    if (!problem.dofs.moves_nodes()) {
        const bool has_flux = !std::ranges::all_of(problem.edge_loads, &EdgeLoad::is_convection);
        return std::string(has_points || has_flux ? " A thick red arrow is what flows in or out at a point." : "") +
               (is_spread ? " Thin red arrows are what is supplied to each unit of length." : "") +
               (problem.has_convection() ? " Light blue wavy lines are convection." : "");
    }
    std::string text = has_points ? " Thick red arrows are point loads, each with its size." : "";
    text += !is_spread                   ? ""
            : problem.body_loads.empty() ? " Thin red arrows are loads per unit of length."
                                         : " Thin red arrows are loads per unit of length, which include the body "
                                           "force times the area.";
    return text + (problem.temperatures.empty() ? "" : " An orange band marks a change of temperature.");
}

} // namespace

Drawing draw_structure(const Problem& problem, std::optional<int> marked) {
    Scene scene(problem, lay_out(problem, usual_room(problem)));
    std::vector<int> elements(problem.mesh.element_count());
    std::iota(elements.begin(), elements.end(), 0);
    add_members(scene);
    if (marked) {
        const Span& span = scene.layout.spans[*marked];
        scene.drawing.patches.push_back({strip_along(scene, *marked), blend(colour::white, colour::red, 0.35), {}});
        if (span.length() < 8) {
            scene.drawing.line(arc(span.at(0.5), 7, 0, 360), {colour::red, 1.5});
        }
    }
    add_supports(scene, true);
    add_heat_exchange(scene);
    add_distributed_loads(scene, elements);
    Spacer spacer(scene.layout.is_numbered ? 0 : 18);
    for (const auto& [node, loads] : loads_at_nodes(problem)) {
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

std::string structure_legend(const Problem& problem) {
    const Layout layout = lay_out(problem, usual_room(problem));
    const bool is_on_axis = lies_on_axis(problem);
    bool has_spring = false;
    bool has_pinned_bar = false;
    bool has_lanes = false;
    bool has_taper = false;
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        has_spring = has_spring || is_spring(problem, e);
        has_pinned_bar = has_pinned_bar || (!is_on_axis && !member_bends(problem, e));
        has_lanes = has_lanes || (is_on_axis && layout.spans[e].from.y() != 0);
        has_taper = has_taper || (is_on_axis && !problem.physics().bends && !problem.material_in(e).A.is_constant());
    }
    std::string text = layout.is_numbered ? " Element numbers are ringed in blue; the black numbers are nodes." : "";
    text += has_spring ? " A black zigzag is a spring." : "";
    text += has_taper ? " The width that is drawn follows the area." : "";
    text += has_lanes ? " Elements that lie side by side are drawn apart, and a thick upright line is one node." : "";
    text += layout.is_to_scale || has_only_springs(problem) ? "" : " The lengths are not to scale.";
    text += !problem.hinges.empty()                ? " An open circle is a hinge, which passes on no moment."
            : has_pinned_bar && layout.is_numbered ? " An open circle is a pinned joint."
                                                   : "";
    text += support_sentences(problem) + load_sentences(problem);
    text += layout.is_numbered || problem.constraints.size() + loads_at_nodes(problem).size() < 10
                ? ""
                : " Where symbols crowd, only some are drawn.";
    return text + (problem.probes.empty() ? "" : " Purple dots are probes: points where results are wanted.");
}

} // namespace longhand
