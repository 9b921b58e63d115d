// How a structure moves, and which of its members are in tension.

#include "longhand/figures/line/figures.hpp"
#include "longhand/figures/line/scene.hpp"
#include "longhand/graphics/thinning.hpp"

namespace longhand {
namespace {

/// The point of a line that lies so far from its first (0) or its last (1) point, along its tangent there.
Point inside_end(const Outline& line, int end, double distance) {
    const Point& tip = end == 0 ? line.front() : line.back();
    const Point& next = end == 0 ? line[1] : line[line.size() - 2];
    return tip + distance * (next - tip).stableNormalized();
}

Drawing moved_structure(const Problem& problem, const std::vector<Profile>& profiles, double scale, const Pen& pen) {
    const Mesh& mesh = problem.mesh;
    Scene scene(problem, lay_out(problem, usual_room(problem), false));
    const Placement& layout = scene.layout;
    const double weight = layout.is_numbered || lies_on_axis(problem) ? 1 : mesh.element_count() <= 1000 ? 0.6 : 0.25;
    add_skeleton(scene, {blend(colour::grey, colour::white, 0.35), 0.9 * weight});
    add_supports(scene, false);

    // A bar moves along its own line, so its moved copy is drawn below it.
    Point drop = Point::Zero();
    for (int node = 0; lies_on_axis(problem) && !problem.physics().bends && node < mesh.node_count(); ++node) {
        drop.y() = std::min(drop.y(), -2 * std::abs(layout.nodes[node].y()) - 2 * scene.reach(node) - 40);
    }
    std::vector<Point> nodes = layout.nodes;
    std::vector<Outline> lines;
    std::vector<Outline> crosspieces;
    for (int e = 0; e < mesh.element_count(); ++e) {
        const Profile& profile = profiles[e];
        const DrawnElement& span = layout.spans[e];
        const auto shift = [&](const Station& at) { return Point(drop + layout.scale * (scale * at.motion)); };
        const std::array<Point, 2> shifts{shift(profile.stations.front()), shift(profile.stations.back())};
        Outline line{span.from + shifts[0], span.to + shifts[1]};
        if (is_spring(problem, e)) {
            line = zigzag(line[0], line[1]);
        } else if (member_bends(problem, e) && profile.length > 0) {
            line.clear();
            for (const Station& at : profile.stations) {
                line.emplace_back(span.at(at.s / profile.length) + shift(at));
            }
        }
        for (const int node : mesh.nodes_of(e)) {
            const auto [first, last] = mesh.ends_of(e);
            const auto distance = [&](const Station& at) { return (at.x - mesh.nodes[node]).norm(); };
            const int end = node == first ? 0 : 1;
            const bool is_end = node == first || node == last;
            nodes[node] =
                layout.nodes[node] + (is_end ? shifts[end] : shift(std::ranges::min(profile.stations, {}, distance)));
            if (is_end && scene.reach(node) > 0) {
                crosspieces.push_back({nodes[node], span.at(end) + shifts[end]});
            }
        }
        lines.push_back(std::move(line));
    }
    for (int node = 0; layout.is_numbered && node < mesh.node_count(); ++node) {
        scene.drawing.dot(layout.nodes[node], 1.4, colour::grey);
        if (drop.y() < 0) {
            scene.drawing.line({layout.nodes[node], nodes[node]}, {colour::grey, 0.4, true});
        }
        if (const Point moved = nodes[node] - layout.nodes[node]; moved.norm() > 1) {
            scene.take(node, moved.normalized());
        }
    }
    add_thinned(scene.drawing, lines, {pen.colour, pen.width * weight, pen.dashed && layout.is_numbered});
    add_thinned(scene.drawing, crosspieces, pen);
    add_joints(scene, nodes, pen.colour, [&](int e, int end, double by) { return inside_end(lines[e], end, by); });
    note_node_numbers(scene, colour::grey);
    return scene.finished();
}

/// The axial force at the middle of a member.
double middle_force(const Profile& profile) {
    return std::ranges::min(profile.stations, {},
                            [&](const Station& at) { return std::abs(2 * at.s - profile.length); })
        .N;
}

/// Tension is a solid line, compression a hollow one, and no force a thin one, so that colour is not needed.
void add_by_sign(Drawing& drawing, const std::vector<Outline>& lines, int sign, double weight) {
    if (sign < 0) {
        add_thinned(drawing, lines, {colour::red, 3.6 * weight});
        if (weight > 0.5) { // A finer line has no room to be hollow.
            add_thinned(drawing, lines, {colour::white, 1.5 * weight});
        }
    } else {
        add_thinned(drawing, lines, {sign > 0 ? colour::blue : colour::grey, (sign > 0 ? 1.9 : 0.7) * weight});
    }
}

void add_force_labels(Scene& scene, const std::vector<Profile>& profiles) {
    for (int e = 0; e < count(profiles); ++e) {
        const double N = middle_force(profiles[e]);
        Caption label{{},
                      (N > 0 ? "+" : "") + label_number(N),
                      Caption::centre,
                      N > 0   ? colour::blue
                      : N < 0 ? colour::red
                              : colour::grey,
                      count(profiles) > 14 ? 6.5 : 8};
        const Point half = half_size(label) + Point(0.3, 1);
        const DrawnElement& span = scene.layout.spans[e];
        const auto [at, clearance] = spot_on_member(scene, e, half);
        if (clearance > -1 && !is_spring(scene.problem, e)) {
            label.at = at;
            const Point margin(span.length() > 2 * half.x() + 14 && clearance > 1 ? 2.2 : 0,
                               0); // Or the line runs into the sign.
            scene.drawing.symbols.push_back({rectangle(at - half - margin, at + half + margin), colour::white, {}});
            scene.drawing.captions.push_back(label);
        } else {
            label.at = span.at(0.5) + scene.half_width(e, 0.5) * upper_side(span.way());
            label_towards(scene.drawing, label, upper_side(span.way()), count(profiles) <= 14);
        }
    }
}

} // namespace

double deflection_scale(const Problem& problem, const std::vector<Profile>& profiles) {
    double furthest = 0;
    for (const Profile& profile : profiles) {
        for (const Station& at : profile.stations) {
            furthest = std::max(furthest, std::hypot(at.motion.x(), at.motion.y()));
        }
    }
    const double ideal = 0.1 * structure_size(problem.mesh) / furthest * (1 + 1e-9);
    if (!std::isfinite(ideal) || ideal == 0) {
        return 0;
    }
    const double decade = std::pow(10.0, std::floor(std::log10(ideal)));
    return decade * (ideal >= 5 * decade ? 5 : ideal >= 2 * decade ? 2 : 1);
}

Drawing draw_deflected(const Problem& problem, const std::vector<Profile>& profiles, double scale) {
    return moved_structure(problem, profiles, scale, {colour::blue, 1.5});
}

Drawing draw_mechanism(const Problem& problem, const Vector& motion) {
    const std::vector<Profile> profiles = profiles_in_motion(problem, motion, 2);
    return moved_structure(problem, profiles, deflection_scale(problem, profiles), {colour::purple, 1.3, true});
}

Drawing draw_axial_forces(const Problem& problem, const std::vector<Profile>& profiles) {
    Scene scene(problem, lay_out(problem, usual_room(problem)));
    const double weight = scene.layout.is_numbered ? 1 : count(profiles) <= 1000 ? 0.55 : 0.15;
    std::map<int, std::vector<Outline>> by_sign;
    for (int e = 0; e < count(profiles); ++e) {
        const DrawnElement& span = scene.layout.spans[e];
        const double N = middle_force(profiles[e]);
        by_sign[N > 0   ? 1
                : N < 0 ? -1
                        : 0]
            .push_back(is_spring(problem, e) ? zigzag(span.from, span.to, 5) : Outline{span.from, span.to});
    }
    add_supports(scene, false);
    for (const auto& [sign, lines] : by_sign) {
        add_by_sign(scene.drawing, lines, sign, weight);
    }
    add_joints(scene);
    if (scene.layout.is_numbered) {
        add_force_labels(scene, profiles);
    }
    note_node_numbers(scene, colour::grey);
    const Drawing structure = scene.finished();

    Drawing key;
    double x = 0;
    for (const auto& [sign, name] : {std::pair(1, "tension (+)"), {-1, "compression (−)"}, {0, "no force"}}) {
        if (by_sign.contains(sign)) {
            add_by_sign(key, {{{x, 0}, {x + 18, 0}}}, sign, weight > 0.5 ? 1 : 0.5);
            key.captions.push_back({{x + 23, 0}, name, Caption::left});
            x += 27 + key.captions.back().width();
        }
    }
    if (const std::string unit = unit_label(problem, {1, 0}); !unit.empty() && scene.layout.is_numbered) {
        key.captions.push_back({{x, 0}, "forces in " + unit, Caption::left});
    }
    key.place(structure, {(x - structure.width) / 2, 8});
    return cropped(key);
}

} // namespace longhand
