#include "longhand/mesh/dissection.hpp"

#include "longhand/support/second_core.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

namespace longhand {
namespace {

/// The way from the whole mesh to one small piece: a bit for each cut, the first cut in the highest.
using Path = std::uint64_t;
constexpr Path first_cut = Path{1} << 62;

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
    const auto cut_lower = [&] { cut(piece.first(lower), path, bit >> 1, paths); };
    const auto cut_upper = [&] { cut(piece.subspan(lower), path | bit, bit >> 1, paths); };
    if (bit == first_cut) {
        run_both(is_worth_sharing(count(piece)), cut_lower, cut_upper);
    } else {
        cut_lower();
        cut_upper();
    }
}

} // namespace

Dissection dissect(const Mesh& mesh) {
    std::vector<Path> paths(mesh.element_count());
    std::vector<Centre> centres = element_centres(mesh);
    cut(centres, 0, first_cut, paths);

    // A node lies on the first cut that parts two of its elements, and follows every piece below that cut.
    struct Key {
        Path path;
        int height; ///< Of the cut that the node lies on; −1 until one of its elements is met.
        int node;
    };
    std::vector<Key> keys(mesh.nodes.size());
    for (int node = 0; node < mesh.node_count(); ++node) {
        keys[node] = {0, -1, node};
    }
    for (int e = 0; e < mesh.element_count(); ++e) {
        for (const int node : mesh.nodes_of(e)) {
            Key& key = keys[node];
            key.height = key.height < 0 ? 0 : std::max(key.height, 64 - std::countl_zero(key.path ^ paths[e]));
            key.path = paths[e] | ((Path{1} << key.height) - 1);
        }
    }
    const auto middle = std::partition(keys.begin(), keys.end(), [](const Key& key) { return key.path < first_cut; });
    const auto sort = [](auto first, auto last) {
        std::sort(first, last, [](const Key& a, const Key& b) {
            return std::tie(a.path, a.height, a.node) < std::tie(b.path, b.height, b.node);
        });
    };
    run_both(
        is_worth_sharing(count(keys)), [&] { sort(keys.begin(), middle); }, [&] { sort(middle, keys.end()); });

    Dissection dissection{std::vector<int>(keys.size())};
    std::ranges::transform(keys, dissection.order.begin(), &Key::node);
    const auto on_cut = std::partition_point(middle, keys.end(), [](const Key& key) { return key.height < 63; });
    dissection.half_ends = {static_cast<int>(middle - keys.begin()), static_cast<int>(on_cut - keys.begin())};
    return dissection;
}

} // namespace longhand
