#include "longhand/mesh/locate.hpp"
#include "longhand/element/line_map.hpp"

#include "longhand/element/mapping.hpp"
#include "longhand/support/second_core.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// Whether the point is in the box around the element's nodes, widened for sides that bulge.
bool is_near_element(const Mesh& mesh, int element, const Point& point) {
    Point low = mesh.nodes[mesh.nodes_of(element).front()];
    Point high = low;
    for (const int node : mesh.nodes_of(element)) {
        low = low.cwiseMin(mesh.nodes[node]);
        high = high.cwiseMax(mesh.nodes[node]);
    }
    return (low - point).cwiseMax(point - high).maxCoeff() <= 0.3 * (high - low).maxCoeff();
}

std::vector<int> elements_near(const Mesh& mesh, const Point& point) {
    std::array<std::vector<int>, 2> found;
    in_two_halves(mesh.element_count(), [&](int half, int first, int last) {
        for (int e = first; e < last; ++e) {
            if (is_near_element(mesh, e, point)) {
                found[half].push_back(e);
            }
        }
    });
    found[0].insert(found[0].end(), found[1].begin(), found[1].end());
    return found[0];
}

/// Where a point lies in an element, however far outside it; nothing if that cannot be told.
std::optional<Location> seen_from(const Mesh& mesh, int e, const Point& point) {
    const MasterElement& master = mesh.master(e);
    if (!master.is_line()) {
        const std::optional<Point> xi = master_coordinates(master, mesh.xy(e), point);
        return xi ? std::optional(Location{e, *xi, master.distance_outside(*xi)}) : std::nullopt;
    }
    const LineMap line(master, mesh.xy(e));
    const double s = std::clamp(line.direction.dot(point - line.start), 0.0, line.length);
    const double gap = (line.start + s * line.direction - point).norm();
    return line.length > 0 ? std::optional(Location{e, {line.xi_at(s), 0}, 2 * gap / line.length}) : std::nullopt;
}

} // namespace

std::vector<Location> locate(const Mesh& mesh, const Point& point, const std::vector<int>& candidates) {
    std::vector<Location> holders;
    std::optional<Location> closest;
    const double narrowly = mesh.is_of_lines() ? 1e-3 : 0.05;
    for (const int e : candidates.empty() ? elements_near(mesh, point) : candidates) {
        const std::optional<Location> seen = seen_from(mesh, e, point);
        if (!seen) {
            continue;
        }
        const Coordinates xy = mesh.xy(e);
        if (seen->outside <= 1e-8 + 1e-14 * largest(xy) / element_size(xy)) {
            holders.push_back({e, seen->xi, 0});
        } else if (seen->outside < (closest ? closest->outside : narrowly)) {
            closest = seen;
        }
    }
    if (holders.empty() && closest) {
        holders.push_back(*closest);
    }
    return holders;
}

} // namespace longhand
