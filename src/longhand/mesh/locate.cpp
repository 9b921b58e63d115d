#include "longhand/mesh/locate.hpp"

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

} // namespace

std::vector<Location> locate(const Mesh& mesh, const Point& point) {
    std::vector<Location> holders;
    std::optional<Location> closest;
    for (const int e : elements_near(mesh, point)) {
        const Coordinates xy = mesh.xy(e);
        const std::optional<Point> xi = master_coordinates(mesh.master(e), xy, point);
        if (!xi) {
            continue;
        }
        const double outside = mesh.master(e).distance_outside(*xi);
        if (outside <= 1e-8 + 1e-14 * largest(xy) / element_size(xy)) {
            holders.push_back({e, *xi, 0});
        } else if (outside < (closest ? closest->outside : 0.05)) {
            closest = {e, *xi, outside};
        }
    }
    if (holders.empty() && closest) {
        holders.push_back(*closest);
    }
    return holders;
}

} // namespace longhand
