// One member or one joint, cut out of its structure.

#include "longhand/figures/line/figures.hpp"
#include "longhand/figures/line/scene.hpp"

namespace longhand {
namespace {

/// A layout that has only one element, with this length and its true direction.
Placement lone_member(const Problem& problem, int element, double length) {
    const Mesh& mesh = problem.mesh;
    const auto [first, last] = mesh.ends_of(element);
    const Point chord = mesh.nodes[last] - mesh.nodes[first];
    const double size = std::hypot(chord.x(), chord.y());
    Placement layout{std::vector<Point>(mesh.nodes.size(), Point::Zero()),
                     std::vector<DrawnElement>(mesh.element_count())};
    const Point way = size > 0 ? Point(chord / size) : Point(1, 0);
    const double drawn = std::min(length, 0.62 * length / std::max(std::abs(way.y()), 0.1));
    layout.spans[element].to = drawn * way;
    for (const int node : mesh.nodes_of(element)) {
        layout.nodes[node] = size > 0 ? Point(drawn * ((mesh.nodes[node] - mesh.nodes[first]) / size))
                                      : Point(node == last ? drawn : 0, 0);
    }
    layout.is_numbered = true;
    return layout;
}

void add_lone_member(Scene& scene, int element) {
    const Problem& problem = scene.problem;
    const DrawnElement& span = scene.layout.spans[element];
    if (is_spring(problem, element)) {
        scene.drawing.line(zigzag(span.from, span.to), {colour::ink, 1.1});
    } else if (lies_on_axis(problem) && !problem.physics().bends) {
        add_solid_bar(scene, element);
    } else {
        scene.drawing.line({span.from, span.to}, {colour::ink, member_bends(problem, element) ? 2.1 : 1.5});
    }
    const std::array<int, 2> ends = problem.mesh.ends_of(element);
    for (const int node : problem.mesh.nodes_of(element)) {
        const bool is_pinned = member_bends(problem, element) ? problem.hinges_of(element)[node == ends[0] ? 0 : 1]
                                                              : !lies_on_axis(problem);
        scene.drawing.dot(scene.layout.nodes[node], is_pinned ? 2.7 : 2.1, is_pinned ? colour::white : colour::ink,
                          colour::ink);
    }
}

/// Asks for the numbers of a lone member's nodes, on this side of it.
void note_own_nodes(Scene& scene, int element, const Point& side, const std::string& prefix) {
    for (const int node : scene.problem.mesh.nodes_of(element)) {
        scene.note(scene.layout.nodes[node] + scene.half_height(node) * side, side,
                   prefix + std::to_string(scene.problem.mesh.tag(node)), colour::ink);
    }
}

/// (Fx, Fy, M) in a member's own axes, of the end forces at one of its nodes.
Eigen::Vector3d end_forces_at(const Physics& physics, const Profile& profile, Index local) {
    const ElementVector& f = profile.end_forces;
    if (!physics.bends) {
        return {f[local], 0, 0};
    }
    return physics.stretches ? Eigen::Vector3d(f[3 * local], f[3 * local + 1], f[3 * local + 2])
                             : Eigen::Vector3d(0, f[2 * local], f[2 * local + 1]);
}

/// Draws (Fx, Fy, M) on a cut that faces `out`, of a member whose own x is `way`. Each arrow points as its force
/// acts, and is labelled with its size.
void add_cut_forces(Scene& scene, const Point& at, const Point& out, const Point& way, const Eigen::Vector3d& f) {
    const Pen pen{colour::blue, 1.1};
    const auto label = [&](int c) { return with_unit(scene.problem, std::abs(f[c]), {1, c == 2 ? 1 : 0}); };
    const bool has_others = f[1] != 0 || f[2] != 0;
    const Point side = (f[1] < 0 ? -1 : 1) * left_of(way);
    if (f[0] != 0) {
        const Point near = at + (has_others ? 25 : 4) * out;
        const Point far = near + 26 * out;
        f[0] * way.dot(out) > 0 ? scene.drawing.arrow(near, far, pen) : scene.drawing.arrow(far, near, pen);
        scene.note(far, out, label(0), pen.colour);
    }
    if (f[1] != 0) {
        scene.drawing.arrow(at + 7 * out - 14 * side, at + 7 * out + 17 * side, pen);
        scene.note(at + 7 * out + 17 * side, side, label(1), pen.colour);
    }
    if (f[2] != 0) {
        add_curved_arrow(scene.drawing, at + 6 * out, 14, out, f[2] > 0 ? 130 : -130, pen);
        const Point towards = f[0] == 0 ? out : Point((out - 1.2 * side).normalized());
        scene.note(at + 6 * out + 15 * towards, towards, label(2), pen.colour);
    }
}

/// The arrows of a member's local degrees of freedom at one node, which is its `local` one.
void add_local_dofs(Scene& scene, int element, int local) {
    const Physics& physics = scene.problem.physics();
    const int node = scene.problem.mesh.nodes_of(element)[local];
    const Point& at = scene.layout.nodes[node];
    const Point way = scene.layout.spans[element].way();
    const std::string prime = lies_on_axis(scene.problem) && way.x() > 0 ? "" : "'";
    const std::string index = "_{" + std::to_string(scene.problem.mesh.tag(node)) + "}";
    const Pen pen{colour::blue, 1.1};
    if (physics.stretches || !physics.bends) {
        const Point tail = lies_on_axis(scene.problem) ? Point(at + Point(0, scene.half_height(node) + 7))
                                                       : Point(at + (local == 0 ? -30 : 4) * way);
        if (physics.stretches) {
            scene.drawing.arrow(tail, tail + 26 * way, pen);
        }
        const bool is_behind = local == 0 && !lies_on_axis(scene.problem);
        scene.note(is_behind || !physics.stretches ? tail : Point(tail + 26 * way), is_behind ? Point(-way) : way,
                   "u" + prime + index, pen.colour, 9);
    }
    if (physics.bends) {
        scene.drawing.arrow(at + 4 * left_of(way), at + 32 * left_of(way), pen);
        scene.note(at + 32 * left_of(way), left_of(way), "v" + prime + index, pen.colour, 9);
        const Point side = ((local == 0 ? -1 : 1) * way - 0.7 * left_of(way)).normalized();
        add_curved_arrow(scene.drawing, at, 13, side, 150, {colour::blue, 0.9});
        scene.note(at + 13 * side, side, "θ" + index, pen.colour, 9);
    }
}

} // namespace

Drawing draw_member_axes(const Problem& problem, int element) {
    Scene scene(problem, lone_member(problem, element, 150));
    const DrawnElement& span = scene.layout.spans[element];
    const Point way = span.way();
    add_lone_member(scene, element);
    for (int local = 0; local < count(problem.mesh.nodes_of(element)); ++local) {
        add_local_dofs(scene, element, local);
    }
    const bool is_on_axis = lies_on_axis(problem);
    const double angle = degrees_of(way);
    if (!is_on_axis && angle != 0) {
        scene.drawing.line({span.from, span.from + Point(52, 0)}, {colour::grey, 0.5, true});
        const double radius = std::abs(angle) < 30 ? 46 : std::abs(angle) > 100 ? 20 : 30;
        std::abs(angle) < 12
            ? scene.drawing.line(arc(span.from, radius, 0, angle), {colour::ink, 0.6})
            : add_curved_arrow(scene.drawing, span.from, radius, direction_at(angle / 2), angle, {colour::ink, 0.6});
        const Point side = direction_at(std::clamp(angle / 2, -35.0, 35.0));
        scene.note(span.from + radius * side, side, label_number(angle) + "°", colour::ink);
    }
    if (!is_on_axis || way.x() < 0) {
        const Point origin = span.at(0.5) + (scene.half_width(element, 0.5) + 7) * left_of(way);
        add_axis_arrows(scene.drawing, origin, way, 20, "x'", is_on_axis && !problem.physics().bends ? "" : "y'",
                        colour::purple);
    }
    note_own_nodes(scene, element, is_on_axis && !problem.physics().bends ? Point(0, -1) : Point(-left_of(way)),
                   "node ");
    scene.place_notes();
    add_axis_arrows(scene.drawing, extent_of(scene.drawing)[0] + Point(-36, 3), {1, 0}, 20, "x",
                    is_on_axis && !problem.physics().bends ? "" : "y");
    return scene.finished();
}

Drawing draw_free_member(const Problem& problem, int element, const Profile& profile) {
    Scene scene(problem, lone_member(problem, element, 180));
    const Point way = scene.layout.spans[element].way();
    add_lone_member(scene, element);
    add_distributed_loads(scene, {element});
    add_inner_loads(scene, {element});
    add_temperatures(scene, {element});
    const std::span<const int> nodes = problem.mesh.nodes_of(element);
    const auto [first, last] = problem.mesh.ends_of(element);
    for (int local = 0; local < count(nodes); ++local) {
        const int node = nodes[local];
        const Eigen::Vector3d f = end_forces_at(problem.physics(), profile, local);
        if (!problem.dofs.moves_nodes()) {
            add_nodal_loads(scene, node, Components::Constant(1, f[0]), colour::blue);
        } else if (node == first || node == last) {
            add_cut_forces(scene, scene.layout.nodes[node], node == first ? Point(-way) : way, way, f);
        } else if (f[0] != 0) {
            add_force_at_node(scene, node, f[0] > 0 ? way : Point(-way), with_unit(problem, std::abs(f[0]), {1, 0}),
                              colour::blue);
        }
    }
    note_own_nodes(scene, element, -upper_side(way), "");
    return scene.finished();
}

Drawing draw_joint(const SolvedProblem& solved, const std::vector<Profile>& profiles, int node) {
    const Problem& problem = solved.problem;
    const Mesh& mesh = problem.mesh;
    Scene scene(problem, {std::vector<Point>(mesh.nodes.size(), Point::Zero()),
                          std::vector<DrawnElement>(mesh.element_count()), 1, true, true});
    struct Stub {
        int element;
        Index local;
        Point out;
    };
    std::vector<Stub> stubs;
    for (int e = 0; e < mesh.element_count() && count(stubs) < 24; ++e) {
        const std::span<const int> nodes = mesh.nodes_of(e);
        if (const auto found = std::ranges::find(nodes, node); found != nodes.end()) {
            stubs.push_back({e, found - nodes.begin(), (node == mesh.ends_of(e)[0] ? 1 : -1) * profiles[e].direction});
        }
    }
    const double length = problem.physics().bends ? 58 : count(stubs) > 4 ? 52 : 40;
    for (const Stub& stub : stubs) {
        // Members that leave in the same direction are drawn side by side.
        const auto is_alongside = [&](const Stub& other) { return other.out.dot(stub.out) > 0.9999; };
        const auto before = static_cast<double>(std::ranges::count_if(stubs.data(), &stub, is_alongside));
        const auto all = static_cast<double>(std::ranges::count_if(stubs, is_alongside));
        const Point root = (problem.physics().bends ? 56 : 20) * ((all - 1) / 2 - before) * upper_side(stub.out);
        const Point cut = root + length * stub.out;
        scene.drawing.line({Point::Zero(), root, cut}, {colour::ink, member_bends(problem, stub.element) ? 2.1 : 1.1});
        add_ringed_number(scene.drawing, root + 0.68 * length * stub.out, stub.element + 1, 8);
        scene.take(node, stub.out);
        const Profile& profile = profiles[stub.element];
        const Eigen::Vector3d f = -end_forces_at(problem.physics(), profile, stub.local);
        add_cut_forces(scene, cut, stub.out, problem.dofs.moves_nodes() ? profile.direction : Point(-stub.out), f);
        if (f.isZero(0)) {
            scene.note(cut, stub.out, "0", colour::blue);
        }
    }
    const std::map<int, Components> loads = point_loads_by_node(problem);
    if (loads.contains(node)) {
        add_nodal_loads(scene, node, loads.at(node), colour::red);
    }
    const double floor = solved.round_off.floor({Step::r});
    Components reaction(problem.dofs.per_node());
    Components spring = Components::Zero(reaction.size());
    for (int c = 0; c < reaction.size(); ++c) {
        const int dof = problem.dofs.at(node, c);
        reaction[c] = solved.solution.r[dof];
        if (const auto k = problem.spring_stiffness.find(dof); k != problem.spring_stiffness.end()) {
            spring[c] = -k->second * solved.solution.d[dof];
        }
    }
    if (const Point force = problem.dofs.in_plane(reaction);
        problem.constraints.inclined().contains(node) && force.norm() > floor) {
        add_force_at_node(scene, node, force.normalized(), "support " + with_unit(problem, force.norm(), {1, 0}),
                          colour::green);
        reaction -= problem.dofs.from_plane(force); // An inclined roller exerts one force, across its track.
    }
    add_nodal_loads(scene, node, zeroed_below(reaction, floor), colour::green, "support ");
    add_nodal_loads(scene, node, zeroed_below(spring, floor), colour::purple, "spring ");
    scene.drawing.dot(Point::Zero(), 2.9,
                      problem.physics().bends || lies_on_axis(problem) ? colour::ink : colour::white, colour::ink);
    scene.note(Point::Zero(), scene.open_side(node), std::to_string(mesh.tag(node)), colour::ink);
    return scene.finished();
}

} // namespace longhand
