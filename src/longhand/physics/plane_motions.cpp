#include "longhand/physics/plane_motions.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// The least and the greatest of some numbers.
struct Range {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;

    void include(double value) {
        low = std::min(low, value);
        high = std::max(high, value);
    }
    bool is_empty() const { return low > high; }
};

/// `centre` is the point about which the piece turns, if it does; else where it is best held.
FreeMotion described_motion(const Mesh& mesh, const HeldPart& part, const std::array<bool, 2>& slides, bool turns,
                            const Point& centre) {
    const auto distance = [&](int node) { return (mesh.nodes[node] - centre).norm(); };
    const int pivot = *std::ranges::min_element(part.nodes, {}, distance);
    std::vector<std::string> motions;
    std::vector<std::string> restraints;
    for (int c = 0; c < 2; ++c) {
        if (slides[c]) {
            motions.push_back(fmt::format("translate along {}", "xy"[c]));
            restraints.push_back(fmt::format("u{} at node {}", "xy"[c], mesh.tag(pivot)));
        }
    }
    if (turns) {
        const int far = *std::ranges::max_element(part.nodes, {}, distance);
        const Point arm = mesh.nodes[far] - centre;
        motions.push_back(
            mesh.nodes[pivot] == centre
                ? fmt::format("rotate about node {} at ({:.6g}, {:.6g})", mesh.tag(pivot), centre.x(), centre.y())
                : fmt::format("rotate about the point ({:.6g}, {:.6g})", centre.x(), centre.y()));
        restraints.push_back(
            fmt::format("u{} at node {}", std::abs(arm.x()) >= std::abs(arm.y()) ? 'y' : 'x', mesh.tag(far)));
    }
    const int drawn = slides[0] ? 0 : slides[1] ? 1 : 2;
    return {"has too few supports: it is free to " + listed(motions),
            "restrain it under [[fixed]], for example with " + listed(restraints),
            [=](const Point& at) { return Components(plane_rigid_motions(at - centre).col(drawn)); }};
}

} // namespace

Matrix plane_rigid_motions(const Point& arm) { return Matrix{{1, 0, -arm.y()}, {0, 1, arm.x()}}; }

std::optional<FreeMotion> free_plane_motion(const Problem& problem, const HeldPart& part) {
    const std::vector<Point>& nodes = problem.mesh.nodes;
    Point low = nodes[part.nodes.front()];
    Point high = low;
    for (const int node : part.nodes) {
        low = low.cwiseMin(nodes[node]);
        high = high.cwiseMax(nodes[node]);
    }
    std::array<Range, 2> lines; // The y of the nodes that are held in x, and the x of those held in y.
    for (const int dof : part.held) {
        const int c = problem.dofs.component_of(dof);
        lines[c].include(nodes[problem.dofs.node_of(dof)][1 - c]);
    }
    // Supports stop a rotation unless their lines of action all meet in one point.
    const double tolerance = 1e-9 * (high - low).norm() + 1e-15 * low.norm();
    const bool turns = std::ranges::all_of(lines, [&](const Range& r) { return r.high - r.low <= tolerance; });
    const std::array<bool, 2> slides{lines[0].is_empty(), lines[1].is_empty()};
    if (!turns && !slides[0] && !slides[1]) {
        return {};
    }
    const Point anchor =
        nodes[part.held.empty() ? part.nodes.front() : problem.dofs.node_of(std::ranges::min(part.held))];
    const Point centre(slides[1] ? anchor.x() : lines[1].low, slides[0] ? anchor.y() : lines[0].low);
    return described_motion(problem.mesh, part, slides, turns, turns ? centre : anchor);
}

} // namespace longhand
