#include "longhand/model/dissection.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <tuple>

namespace longhand {
namespace {

/// The way from the whole mesh to one small piece: a bit for each cut, the first cut in the highest.
using Path = std::uint64_t;

struct Centre {
    std::array<float, 2> at;
    int element;
};

/// A block mesh is cut along its own grid lines, however its map bends them; any other along x and y.
std::vector<Centre> element_centres(const Mesh& mesh) {
    std::vector<Centre> centres(mesh.element_count());
    const auto [columns, rows] = mesh.divisions;
    const Point origin = mesh.nodes.front();
    const double size = columns > 0 ? 1 : mesh.size();
    for (int e = 0; e < mesh.element_count(); ++e) {
        Point at = Point::Zero();
        if (columns > 0) {
            const int cell = e / (mesh.element_count() / (columns * rows));
            at = Eigen::Vector2i(cell % columns, cell / columns).cast<double>();
        } else {
            for (const int node : mesh.nodes_of(e)) {
                at += (mesh.nodes[node] - origin) / (size * count(mesh.nodes_of(e)));
            }
        }
        centres[e] = {{static_cast<float>(at.x()), static_cast<float>(at.y())}, e};
    }
    return centres;
}

/// Cuts across the direction in which the centres spread most, through their mean.
void cut(std::span<Centre> piece, Path path, Path bit, std::vector<Path>& paths) {
    std::size_t lower = 0;
    if (piece.size() > 4 && bit != 0) {
        Point sum = Point::Zero();
        Point squares = Point::Zero();
        for (const Centre& centre : piece) {
            const Point offset(centre.at[0] - piece[0].at[0], centre.at[1] - piece[0].at[1]);
            sum += offset;
            squares += offset.cwiseAbs2();
        }
        const Point mean = sum / count(piece);
        const Point spread = squares / count(piece) - mean.cwiseAbs2();
        const int axis = spread.y() > spread.x() ? 1 : 0;
        const double middle = piece[0].at[axis] + mean[axis];
        lower = std::partition(piece.begin(), piece.end(), [&](const Centre& c) { return c.at[axis] < middle; }) -
                piece.begin();
    }
    if (lower == 0 || lower == piece.size()) {
        for (const Centre& centre : piece) {
            paths[centre.element] = path;
        }
        return;
    }
    cut(piece.first(lower), path, bit >> 1, paths);
    cut(piece.subspan(lower), path | bit, bit >> 1, paths);
}

} // namespace

std::vector<int> dissection_order(const Mesh& mesh) {
    std::vector<Path> paths(mesh.element_count());
    std::vector<Centre> centres = element_centres(mesh);
    cut(centres, 0, Path{1} << 62, paths);

    std::vector<std::array<Path, 2>> extremes(mesh.nodes.size(), {std::numeric_limits<Path>::max() >> 1, 0});
    for (int e = 0; e < mesh.element_count(); ++e) {
        for (const int node : mesh.nodes_of(e)) {
            extremes[node] = {std::min(extremes[node][0], paths[e]), std::max(extremes[node][1], paths[e])};
        }
    }
    // A node lies on the first cut that parts two of its elements, and follows every piece below that cut.
    std::vector<std::tuple<Path, int, int>> keys(mesh.nodes.size());
    for (int node = 0; node < mesh.node_count(); ++node) {
        const auto [first, last] = extremes[node];
        const int height = static_cast<int>(std::bit_width(first ^ last));
        keys[node] = {first | ((Path{1} << height) - 1), height, node};
    }
    std::sort(keys.begin(), keys.end());
    std::vector<int> order(keys.size());
    std::ranges::transform(keys, order.begin(), [](const auto& key) { return std::get<2>(key); });
    return order;
}

} // namespace longhand
