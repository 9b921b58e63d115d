// The sentences that explain the figure of a structure.

#include "longhand/figures/line/figures.hpp"
#include "longhand/figures/line/scene.hpp"

#include <set>

namespace longhand {
namespace {

std::string support_sentences(const Problem& problem) {
    std::set<Hold> drawn;
    for (const auto& [node, hold] : holds_of(problem)) {
        drawn.insert(hold);
    }
    const bool bends = problem.physics().bends;
    const std::map<Hold, std::string> sentences{
        {Hold::value, " A square marks a prescribed value."},
        {Hold::pin, lies_on_axis(problem)
                        ? " A triangle keeps a node from moving up or down, but lets it turn."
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

std::string structure_legend(const Problem& problem) {
    const Placement layout = lay_out(problem, usual_room(problem));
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
    text += layout.is_numbered || problem.constraints.size() + point_loads_by_node(problem).size() < 10
                ? ""
                : " Where symbols crowd, only some are drawn.";
    text += problem.symbols.empty() ? "" : " It is drawn at the given values of the symbols.";
    return text + (problem.probes.empty() ? "" : " Purple dots are probes: points where results are wanted.");
}

} // namespace longhand
