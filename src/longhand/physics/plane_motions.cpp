#include "longhand/physics/plane_motions.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// The line of action of a support.
struct Restraint {
    Point at;
    Point direction;
};

/// What the supports of one piece leave free.
struct Freedom {
    std::vector<Point> slides; ///< The directions in which it can translate.
    bool turns;
    Point centre; ///< The point about which it turns, if it does; else where it is best held.
};

std::vector<Restraint> restraints_of(const Problem& problem, const HeldPart& part) {
    std::vector<Restraint> restraints;
    for (const int dof : part.held) {
        if (const std::optional<int> axis = problem.dofs.unknown_of(dof).axis) {
            restraints.push_back({problem.mesh.nodes[problem.dofs.node_of(dof)], Point::Unit(*axis)});
        }
    }
    for (const auto& [node, normal] : part.rollers) {
        restraints.push_back({problem.mesh.nodes[node], normal});
    }
    return restraints;
}

/// Supports stop a translation unless they are all parallel, and a rotation unless their lines all meet in one point.
Freedom freedom_under(const std::vector<Restraint>& restraints, const Point& anywhere, double tolerance) {
    if (restraints.empty()) {
        return {{Point::UnitX(), Point::UnitY()}, true, anywhere};
    }
    const Restraint& a = restraints.front();
    const Restraint& b = *std::ranges::max_element(
        restraints, {}, [&](const Restraint& other) { return std::abs(cross(a.direction, other.direction)); });
    Freedom freedom{{}, false, a.at};
    const double sine = cross(a.direction, b.direction);
    if (std::abs(sine) <= 1e-9) {
        const Point across(a.direction.y(), -a.direction.x());
        freedom.slides = {across.sum() < 0 ? Point(-across) : across};
    }
    const Point meeting =
        freedom.slides.empty() ? Point(a.at + cross(b.at - a.at, b.direction) / sine * a.direction) : a.at;
    freedom.turns = std::ranges::all_of(restraints, [&](const Restraint& other) {
        return std::abs(cross(other.at - meeting, other.direction)) <= tolerance;
    });
    freedom.centre = freedom.turns ? meeting : a.at;
    return freedom;
}

FreeMotion described_motion(const Problem& problem, const HeldPart& part, const Freedom& freedom, double tolerance) {
    const Mesh& mesh = problem.mesh;
    const Point centre = freedom.centre;
    const auto distance = [&](int node) { return (mesh.nodes[node] - centre).norm(); };
    const int pivot = *std::ranges::min_element(part.nodes, {}, distance);
    std::vector<std::string> motions;
    std::vector<std::string> restraints;
    for (const Point& slide : freedom.slides) {
        const char nearest_axis = std::abs(slide.x()) >= std::abs(slide.y()) ? 'x' : 'y';
        motions.push_back(slide.prod() == 0 ? fmt::format("translate along {}", nearest_axis)
                                            : fmt::format("translate at {:.6g} degrees to x",
                                                          std::atan2(slide.y(), slide.x()) * 180 / std::numbers::pi));
        restraints.push_back(fmt::format("u{} at node {}", nearest_axis, mesh.tag(pivot)));
    }
    if (freedom.turns) {
        const int far = *std::ranges::max_element(part.nodes, {}, distance);
        const Point arm = mesh.nodes[far] - centre;
        motions.push_back(distance(pivot) <= tolerance
                              ? fmt::format("rotate about node {} at ({:.6g}, {:.6g})", mesh.tag(pivot),
                                            mesh.nodes[pivot].x(), mesh.nodes[pivot].y())
                              : fmt::format("rotate about the point ({:.6g}, {:.6g})", centre.x(), centre.y()));
        restraints.push_back(
            fmt::format("u{} at node {}", std::abs(arm.x()) >= std::abs(arm.y()) ? 'y' : 'x', mesh.tag(far)));
    }
    const std::optional<Point> slide = freedom.slides.empty() ? std::nullopt : std::optional(freedom.slides.front());
    return {"has too few supports: it is free to " + listed(motions),
            "restrain it under [[fixed]], for example with " + listed(restraints),
            [slide, centre, &dofs = problem.dofs](const Point& at) {
                Components motion = dofs.from_plane(slide.value_or(plane_rigid_motions(at - centre).col(2)));
                if (const std::optional<int> rotation = dofs.rotation()) {
                    motion[*rotation] = slide ? 0 : 1;
                }
                return motion;
            }};
}

} // namespace

Matrix plane_rigid_motions(const Point& arm) { return Matrix{{1, 0, -arm.y()}, {0, 1, arm.x()}}; }

std::optional<FreeMotion> free_plane_motion(const Problem& problem, const HeldPart& part) {
    const std::vector<Point>& nodes = problem.mesh.nodes;
    const Point first = nodes[part.nodes.front()];
    Point low = first;
    Point high = first;
    for (const int node : part.nodes) {
        low = low.cwiseMin(nodes[node]);
        high = high.cwiseMax(nodes[node]);
    }
    const double tolerance = 1e-9 * (high - low).norm() + 1e-15 * low.norm();
    std::vector<Restraint> restraints = restraints_of(problem, part);
    for (int axis = 0; axis < 2; ++axis) { // Where a direction is no unknown, nothing can move in it.
        if (!problem.dofs.along(axis)) {
            restraints.push_back({first, Point::Unit(axis)});
        }
    }
    Freedom freedom = freedom_under(restraints, first, tolerance);
    freedom.turns = freedom.turns && problem.dofs.along(1) &&
                    std::ranges::none_of(part.held, [&](int dof) { return problem.dofs.unknown_of(dof).is_rotation; });
    return freedom.turns || !freedom.slides.empty() ? std::optional(described_motion(problem, part, freedom, tolerance))
                                                    : std::nullopt;
}

} // namespace longhand
