// The diagrams of axial force, shear force and bending moment.

#include "longhand/figures/line/diagram.hpp"
#include "longhand/figures/line/figures.hpp"
#include "longhand/figures/line/scene.hpp"

namespace longhand {
namespace {

std::vector<Ribbon> ribbons_of(const Problem& problem, const Placement& layout, const std::vector<Profile>& profiles,
                               InternalForce force) {
    std::vector<Ribbon> ribbons;
    for (int e = 0; e < count(profiles); ++e) {
        const Profile& profile = profiles[e];
        const DrawnElement& span = layout.spans[e];
        const bool is_on_axis = lies_on_axis(problem);
        const double sagging = is_on_axis && profile.direction.x() < 0 ? -1 : 1;
        Ribbon& ribbon = ribbons.emplace_back();
        for (int k = 0; k < count(profile.stations); ++k) {
            const Station& at = profile.stations[k];
            const Point foot =
                span.at(profile.length > 0 ? at.s / profile.length : k / (count(profile.stations) - 1.0));
            const double value = force == InternalForce::N ? at.N : force == InternalForce::V ? at.V : sagging * at.M;
            ribbon.push_back({is_on_axis ? Point(foot.x(), 0) : foot, is_on_axis ? Point(0, 1) : left_of(span.way()),
                              std::isfinite(value) ? value : 0});
        }
        if (sagging < 0) {
            std::ranges::reverse(ribbon);
        }
    }
    if (lies_on_axis(problem)) {
        std::ranges::stable_sort(ribbons, {}, [](const Ribbon& ribbon) { return ribbon.front().foot.x(); });
    }
    return ribbons;
}

/// A short piece of a member round the origin, under the positive force.
Drawing sign_sketch(InternalForce force) {
    const Pen pen{colour::ink, 0.7};
    Drawing sketch;
    sketch.patches.push_back({rectangle({-8, -5}, {8, 5}), colour::paper, colour::ink});
    sketch.captions.push_back({Point::Zero(), "+"});
    for (const double side : {-1.0, 1.0}) {
        if (force == InternalForce::N) {
            sketch.arrow({9 * side, 0}, {22 * side, 0}, pen);
        } else if (force == InternalForce::V) {
            sketch.arrow({12 * side, 8 * side}, {12 * side, -8 * side}, pen);
        } else {
            add_curved_arrow(sketch, {6 * side, 0}, 10, {side, 0}, 125 * side, pen);
        }
    }
    return sketch;
}

std::string diagram_title(const Problem& problem, InternalForce force) {
    constexpr std::array names{"Axial force N", "Shear force V", "Bending moment M"};
    return name_with_unit(problem, names[static_cast<std::size_t>(force)], {1, force == InternalForce::M ? 1 : 0});
}

/// The diagrams of a beam, under a sketch of it and over one x axis.
Drawing stacked_diagrams(const Problem& problem, const std::vector<Profile>& profiles,
                         const std::vector<InternalForce>& forces) {
    constexpr double width = 310;
    Scene scene(problem, lay_out(problem, {width, 0}, false));
    add_members(scene);
    add_supports(scene, false);
    add_joints(scene);
    Drawing all = scene.drawing;
    double floor = extent_of(all)[0].y();
    const double top = floor - 2;
    for (const InternalForce force : forces) {
        const Diagram diagram(ribbons_of(problem, scene.layout, profiles, force), 62, true);
        Drawing panel;
        diagram.add_areas(panel);
        panel.line({{0, 0}, {width, 0}}, {colour::ink, 0.7});
        diagram.add_values(panel, count(profiles) <= 12);
        if (diagram.is_zero()) {
            panel.captions.push_back({{width / 2, 8}, "0 everywhere"});
        }
        panel.place(sign_sketch(force), {width + 58, 0});
        const auto [low, high] = extent_of(panel);
        panel.captions.push_back({{4, high.y() + 7}, diagram_title(problem, force), Caption::left, colour::blue, 8.5});
        all.place(panel, {0, floor - high.y() - 20});
        floor -= high.y() - low.y() + 20;
    }
    Drawing below;
    for (const auto& [at, text] : ticks_along(problem, scene.layout)) {
        below.line({{at, top}, {at, floor - 6}}, {colour::faint, 0.4});
    }
    add_ruler(below, problem, scene.layout, floor - 6);
    below.place(all, Point::Zero());
    return cropped(below);
}

/// One diagram of a frame, on its members. An arrowhead shows the way in which each runs.
Drawing frame_diagram(const Problem& problem, const std::vector<Profile>& profiles, InternalForce force,
                      const Point& room) {
    Scene scene(problem, lay_out(problem, room));
    const Placement& layout = scene.layout;
    const double longest = std::ranges::max(layout.spans, {}, &DrawnElement::length).length();
    double total = 0;
    for (const DrawnElement& span : layout.spans) {
        total += span.length();
    }
    const bool is_dense = !layout.is_numbered && total > 4000;
    const double depth = is_dense ? 0 : count(profiles) <= 6 || longest < 8 ? 24 : std::clamp(0.3 * longest, 8.0, 20.0);
    const Diagram diagram(ribbons_of(problem, layout, profiles, force), depth, false);
    if (is_dense) {
        add_skeleton(scene, {colour::faint, 0.25});
        diagram.add_shades(scene.drawing);
        scene.drawing.captions.push_back(
            {{0, -22}, "The darker a member, the greater the magnitude.", Caption::left, colour::grey, 7});
    } else {
        diagram.add_areas(scene.drawing);
        add_skeleton(scene, {colour::ink, layout.is_numbered ? 1.2 : 0.6});
    }
    for (int e = 0; layout.is_numbered && force != InternalForce::N && e < count(profiles); ++e) {
        const DrawnElement& span = layout.spans[e];
        if (member_bends(problem, e)) {
            scene.drawing.arrow(span.at(0.5) - 3 * span.way(), span.at(0.5) + 3 * span.way(), {colour::ink, 1.2});
        }
    }
    add_joints(scene);
    diagram.add_values(scene.drawing, layout.is_numbered);
    if (diagram.is_zero()) {
        scene.drawing.captions.push_back({{0, extent_of(scene.drawing)[1].y() + 8}, "0 everywhere", Caption::left});
    }
    return scene.drawing;
}

/// Adds the title of a frame's diagram at this point, and after it the sign convention.
void add_heading(Drawing& panel, const Point& at, const Problem& problem, InternalForce force) {
    panel.captions.push_back({at, diagram_title(problem, force), Caption::left, colour::blue, 8.5});
    Drawing sketch = sign_sketch(force);
    if (force != InternalForce::N) {
        sketch.arrow({-5, 0}, {5, 0}, {colour::ink, 1.2});
        sketch.captions.front().at.y() = 10;
    }
    panel.place(sketch, at + Point(panel.captions.back().width() + 26, 0));
}

} // namespace

Drawing draw_diagrams(const Problem& problem, const std::vector<Profile>& profiles,
                      const std::vector<InternalForce>& forces) {
    if (lies_on_axis(problem)) {
        return stacked_diagrams(problem, profiles, forces);
    }
    const auto [low, high] = problem.mesh.bounds();
    const bool is_wide = high.x() - low.x() > 2.2 * (high.y() - low.y());
    const bool is_simple = !is_wide && count(profiles) <= 4;
    const Point room = forces.size() == 1 ? Point(300, 170) : is_simple ? Point(140, 125) : Point(320, 135);
    std::vector<Drawing> panels;
    Point top_left(0, 0);
    double bottom = 0;
    for (const InternalForce force : forces) {
        panels.push_back(frame_diagram(problem, profiles, force, room));
        const auto [first, last] = extent_of(panels.back());
        top_left = Point(std::min(top_left.x(), first.x()), std::max(top_left.y(), last.y() + 14));
        bottom = std::min(bottom, first.y());
    }
    for (int i = 0; i < count(panels); ++i) { // All get one origin, so that the frames line up.
        add_heading(panels[i], top_left, problem, forces[i]);
        panels[i].line({{top_left.x(), bottom}}, {});
        panels[i] = cropped(panels[i], 5);
    }
    const bool fit_in_pairs = std::ranges::all_of(panels, [](const Drawing& panel) { return panel.width <= 240; });
    return in_rows(panels, fit_in_pairs ? 2 : 1);
}

} // namespace longhand
