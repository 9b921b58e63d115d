#include "longhand/checks/line_checks.hpp"

#include "longhand/checks/softest_motion.hpp"
#include "longhand/element/line_map.hpp"
#include "longhand/method/line/routines.hpp"
#include "longhand/support/sorting.hpp"
#include "longhand/support/text.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

/// What is wrong with one element, without its subject, and the remedy; nothing for a sound one.
std::optional<std::array<std::string, 2>> fault_of_line(const Problem& problem, int e) {
    const Mesh& mesh = problem.mesh;
    const LineMap line(mesh.master(e), mesh.xy(e));
    const std::span<const int> nodes = mesh.nodes_of(e);
    for (auto node = nodes.begin(); node != nodes.end(); ++node) {
        if (std::find(nodes.begin(), node, *node) != node) {
            return {{fmt::format("lists node {} twice", mesh.tag(*node)),
                     "an element joins different nodes; check its list"}};
        }
    }
    const bool is_spring = problem.material_in(e).stiffness.has_value();
    if (is_spring && nodes.size() == 3) {
        return {{"is a spring with three nodes", "give a spring two nodes, or give this element E and A"}};
    }
    if (line.length <= 1e-14 * largest(line.start) && !(is_spring && problem.physics().body == Body::rod)) {
        return {{fmt::format("has no length: its nodes {} lie at the same point, so {}",
                             listed(mesh.tags_of(mesh.ends_of(e))),
                             is_spring ? "it has no direction" : "its stiffness would be infinite"),
                 is_spring
                     ? "move one of them along the spring's line of action; for a spring to the ground, use [[spring]]"
                     : "check its node numbers, and their coordinates"}};
    }
    if (nodes.size() == 3 && std::min(line.J(-1), line.J(1)) <= 1e-9 * line.length) {
        const bool perimeter = mesh.numbering == Numbering::perimeter;
        return {
            {fmt::format("folds over (dx/dxi is not positive throughout): its middle node {} is not within the middle "
                         "half of the way between its ends, nodes {}",
                         mesh.tag(nodes[perimeter ? 1 : 2]), listed(mesh.tags_of(mesh.ends_of(e)))),
             fmt::format(R"(list its nodes as {}; or, for the order {}, write numbering = "{}" under [notation])",
                         perimeter ? "end, middle, end" : "end, end, middle",
                         perimeter ? "end, end, middle" : "end, middle, end",
                         perimeter ? "corners-first" : "perimeter")}};
    }
    return {};
}

/// Rigid joints make one body of each piece, and the check of its supports is then enough.
bool may_fold(const Problem& problem) {
    const auto bends = [](const Material& material) { return material.I.has_value(); };
    return problem.line_rule == 1 || !problem.hinged_ends.empty() ||
           (problem.physics().body == Body::framework && !std::ranges::all_of(problem.materials, bends));
}

/// How far each degree of freedom goes in a motion. A rotation counts as the arc that it makes across the mesh.
Vector distances_in(const Problem& problem, const Vector& motion) {
    const double size = problem.mesh.size();
    Vector distances = motion.cwiseAbs();
    for (int dof = 0; dof < count(motion); ++dof) {
        distances[dof] *= problem.dofs.unknown_of(dof).is_rotation ? size : 1;
    }
    return distances;
}

/// The nodes that a motion moves; or, if it only turns some, those.
std::vector<int> moving_nodes(const Problem& problem, const Vector& motion, bool& only_turns) {
    const Vector distances = distances_in(problem, motion);
    const double least = 1e-6 * largest(distances);
    std::array<std::vector<int>, 2> nodes;
    for (int dof = 0; dof < count(motion); ++dof) {
        if (distances[dof] > least) {
            nodes[problem.dofs.unknown_of(dof).is_rotation ? 1 : 0].push_back(problem.dofs.node_of(dof));
        }
    }
    only_turns = nodes[0].empty();
    sort_without_repeats(nodes[only_turns ? 1 : 0]);
    return nodes[only_turns ? 1 : 0];
}

/// The hinges at which the members turn against one another in a motion.
std::vector<int> turning_hinges(const Setup& setup, const Vector& motion) {
    const Problem& problem = setup.problem;
    const Mesh& mesh = problem.mesh;
    std::map<int, std::vector<double>> turns; // At each hinge, the turn of every member that meets there.
    for (const auto& [e, ends] : problem.hinged_ends) {
        for (int end = 0; end < 2; ++end) {
            if (const int node = mesh.ends_of(e)[end]; ends[end]) {
                const int rotation = problem.dofs.at(node, problem.dofs.per_node() - 1);
                const bool is_idle = std::ranges::binary_search(problem.idle_dofs, rotation);
                turns.try_emplace(node, is_idle ? 0 : 1, motion[rotation]);
                const Profile profile = line_routine(problem).profile(setup, e, motion, 1, false);
                const Point shift = profile.stations.back().motion - profile.stations.front().motion;
                turns[node].push_back(cross(profile.direction, shift) / profile.length);
            }
        }
    }
    const double least_turn = 1e-6 * largest(distances_in(problem, motion)) / mesh.size();
    std::vector<int> nodes;
    for (const auto& [node, angles] : turns) {
        const auto [least, greatest] = std::ranges::minmax(angles);
        if ((angles.size() == 1 ? std::abs(least) : greatest - least) > least_turn) {
            nodes.push_back(node);
        }
    }
    return nodes;
}

[[noreturn]] void refuse_mechanism(const Setup& setup, const Vector& motion) {
    const Problem& problem = setup.problem;
    const auto names = [&](const std::vector<int>& nodes) {
        return (nodes.size() == 1 ? "node " : "nodes ") + listed(problem.mesh.tags_of(nodes), "and", 6);
    };
    bool only_turns = false;
    const std::string moving = names(moving_nodes(problem, motion, only_turns));
    if (problem.line_rule == 1 && (problem.physics().bends || problem.physics().body == Body::rod)) {
        throw IllPosed(
            {problem.quadrature_origin,
             fmt::format("K is singular: with one Gauss point, {} can change in a way that strains none of the "
                         "points, and so costs no energy",
                         moving),
             "use line = 2, or remove [quadrature] to integrate exactly"},
            motion);
    }
    if (only_turns) {
        throw IllPosed(
            {problem.mesh.origin,
             fmt::format(
                 "K is singular: a moment acts at {}, where only hinges and pin-ended bars meet, so nothing resists it",
                 moving),
             "leave one member there rigidly joined; or put the moment on one member's end, with at and elements"},
            motion);
    }
    if (const std::vector<int> hinges = turning_hinges(setup, motion); !hinges.empty()) {
        throw IllPosed(
            {problem.hinges.front().place.origin,
             fmt::format("K is singular: the structure has too many hinges for its supports, and is a mechanism. "
                         "It can fold at {} without bending any member",
                         names(hinges)),
             "remove a hinge, or add a support or a brace"},
            motion);
    }
    std::string count_of_bars;
    const int joints = static_cast<int>(std::ranges::count(problem.mesh.used_nodes(), true));
    const int restraints = count(problem.constraints) + count(problem.spring_stiffness);
    if (!problem.physics().bends && problem.mesh.element_count() + restraints < 2 * joints) {
        count_of_bars = fmt::format(". Its {} and {} are fewer than the {} that {} joints need",
                                    counted(problem.mesh.element_count(), "bar"), counted(restraints, "restraint"),
                                    2 * joints, joints);
    }
    throw IllPosed(
        {problem.mesh.origin,
         fmt::format("K is singular: the structure is a mechanism, in which {} can move without stretching any bar{}",
                     moving, count_of_bars),
         "a pin-ended bar resists nothing across its axis: add a bar that makes a triangle there, or a support"},
        motion);
}

std::optional<Diagnostic> warn_of_coincident_joints(const Problem& problem) {
    const Mesh& mesh = problem.mesh;
    const double cell = 1e-9 * mesh.size();
    std::map<std::pair<long long, long long>, int> first_at;
    for (int node = 0; node < mesh.node_count(); ++node) {
        const Point cells = (mesh.nodes[node] - mesh.nodes[0]) / cell;
        if (problem.topology.part[node] < 0) {
            continue;
        }
        if (const auto [first, is_new] = first_at.try_emplace({std::llround(cells.x()), std::llround(cells.y())}, node);
            !is_new) {
            return Diagnostic{mesh.origin,
                              fmt::format("nodes {} and {} are coincident, and are not joined", mesh.tag(first->second),
                                          mesh.tag(node)),
                              "members are joined only through common node numbers; use one node, with a [[hinge]] if "
                              "they are to turn against each other"};
        }
    }
    return {};
}

std::optional<Diagnostic> warn_of_passed_joint(const Problem& problem) {
    const Mesh& mesh = problem.mesh;
    for (int e = 0; e < mesh.element_count() && mesh.node_count() <= 1000; ++e) {
        const LineMap line(mesh.master(e), mesh.xy(e));
        for (int node = 0; node < mesh.node_count(); ++node) {
            const Point offset = (mesh.nodes[node] - line.start) / line.length;
            if (problem.topology.part[node] >= 0 && std::abs(cross(line.direction, offset)) < 1e-6 &&
                std::abs(line.direction.dot(offset) - 0.5) < 0.5 - 1e-6) {
                return Diagnostic{
                    mesh.origin_of(e),
                    fmt::format("element {} passes through node {}, and is not joined to it", e + 1, mesh.tag(node)),
                    "if it should be, split it there into two elements"};
            }
        }
    }
    return {};
}

} // namespace

void check_line_elements(const Problem& problem) {
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        if (const auto fault = fault_of_line(problem, e)) {
            throw IllPosed({problem.mesh.origin_of(e), fmt::format("element {} {}", e + 1, (*fault)[0]), (*fault)[1]},
                           problem.mesh, e);
        }
    }
}

void check_mechanisms(const Setup& setup, const std::vector<int>& tied, Backend backend) {
    const Problem& problem = setup.problem;
    if (!may_fold(problem)) {
        return;
    }
    // Measured in this length, a rotation weighs about as much as a translation, whatever the unit.
    const double length = problem.physics().bends ? problem.mesh.size() / std::sqrt(problem.mesh.element_count()) : 1;
    const auto deformations = [&](int e) {
        Matrix rows = line_routine(problem).deformations(setup, e);
        for (int j = 0; j < rows.cols(); ++j) {
            rows.col(j) /= problem.dofs.unknown_of(j).is_rotation ? length : 1;
        }
        return rows;
    };
    const auto unit_stiffness = [&](int e) {
        const Matrix rows = deformations(e);
        return ElementMatrix(Matrix(Matrix(rows.transpose()) * rows));
    };
    Vector motion = softest_motion(problem, tied, unit_stiffness, backend);
    double deformed = 0;
    for (int e = 0; motion.size() > 0 && e < problem.mesh.element_count(); ++e) {
        deformed += Vector(deformations(e) * entries_at(motion, problem.dofs_of(e))).squaredNorm();
    }
    if (motion.size() > 0 && deformed <= 1e-18) {
        for (int dof = 0; dof < count(motion); ++dof) {
            motion[dof] /= problem.dofs.unknown_of(dof).is_rotation ? length : 1;
        }
        refuse_mechanism(setup, motion);
    }
}

std::vector<Diagnostic> joint_warnings(const Problem& problem) {
    std::vector<Diagnostic> warnings;
    // Bars and walls along x often lie side by side.
    if ((problem.physics().bends || problem.physics().body == Body::framework) && problem.mesh.size() > 0) {
        for (const auto& warning : {warn_of_coincident_joints(problem), warn_of_passed_joint(problem)}) {
            if (warning) {
                warnings.push_back(*warning);
            }
        }
    }
    return warnings;
}

} // namespace longhand
