#include "longhand/mesh/topology.hpp"

#include "longhand/support/second_core.hpp"

#include <algorithm>
#include <numeric>
#include <set>

namespace longhand {
namespace {

/// Sets that can be merged; each is known by its lowest member.
class DisjointSets {
public:
    explicit DisjointSets(int size) : parent_(size) { std::iota(parent_.begin(), parent_.end(), 0); }

    int find(int item) {
        while (parent_[item] != item) {
            item = parent_[item] = parent_[parent_[item]];
        }
        return item;
    }

    /// Returns whether the two were apart.
    bool merge(int a, int b) {
        a = find(a);
        b = find(b);
        parent_[std::max(a, b)] = std::min(a, b);
        return a != b;
    }

private:
    std::vector<int> parent_;
};

/// A side, filed under the lower of its two corner nodes.
struct FiledSide {
    int higher_corner;
    int element;
    std::uint8_t side;
    bool ascends; ///< The element walks it from the lower corner to the higher.

    Side side_of_element() const { return {element, side}; }
};

template <typename Visit> void for_each_side(const Mesh& mesh, Visit visit) {
    for (int e = 0; e < mesh.element_count(); ++e) {
        const std::span<const int> nodes = mesh.nodes_of(e);
        const auto& sides = mesh.master(e).sides;
        for (int s = 0; s < count(sides); ++s) {
            const auto [low, high] = std::minmax(nodes[sides[s][0]], nodes[sides[s][1]]);
            visit(low, FiledSide{high, e, static_cast<std::uint8_t>(s), low == nodes[sides[s][0]]});
        }
    }
}

/// Neighbours walk their common side in opposite directions, past the same mid-side node.
bool sides_fit(const Mesh& mesh, const FiledSide& a, const FiledSide& b) {
    const auto middle = [&](Side side) {
        const std::vector<int>& local = mesh.master(side.element).sides[side.side];
        return count(local) == 3 ? mesh.nodes_of(side.element)[local[2]] : -1;
    };
    const bool linear = count(mesh.nodes_of(a.element)) <= 4 && count(mesh.nodes_of(b.element)) <= 4;
    return a.ascends != b.ascends && (linear || middle(a.side_of_element()) == middle(b.side_of_element()));
}

void match_sides(const Mesh& mesh, Topology& topology) {
    std::vector<int> ends(mesh.nodes.size() + 1);
    for_each_side(mesh, [&](int low, const FiledSide&) { ++ends[low + 1]; });
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<FiledSide> filed(ends.back());
    for_each_side(mesh, [&](int low, const FiledSide& side) { filed[ends[low]++] = side; });

    DisjointSets bodies(mesh.element_count());
    topology.body_count = mesh.element_count();
    for (int node = 0, i = 0; node < mesh.node_count(); ++node) {
        std::sort(filed.begin() + i, filed.begin() + ends[node], [](const FiledSide& a, const FiledSide& b) {
            return std::pair(a.higher_corner, a.element) < std::pair(b.higher_corner, b.element);
        });
        while (i < ends[node]) {
            const int first = i;
            for (++i; i < ends[node] && filed[i].higher_corner == filed[first].higher_corner; ++i) {
                topology.body_count -= bodies.merge(filed[first].element, filed[i].element) ? 1 : 0;
                if (!topology.clash && (i > first + 1 || !sides_fit(mesh, filed[first], filed[i]))) {
                    topology.clash = {filed[first].side_of_element(), filed[i].side_of_element()};
                }
            }
            if (i == first + 1) {
                topology.boundary.push_back(filed[first].side_of_element());
            }
        }
    }
    std::ranges::sort(topology.boundary, {}, [](Side side) { return std::pair(side.element, side.side); });
}

void find_parts(const Mesh& mesh, Topology& topology) {
    DisjointSets parts(mesh.node_count());
    for (int e = 0; e < mesh.element_count(); ++e) {
        for (const int node : mesh.nodes_of(e)) {
            parts.merge(mesh.nodes_of(e).front(), node);
        }
    }
    const std::vector<bool> used = mesh.used_nodes();
    topology.part.assign(mesh.nodes.size(), -1);
    for (int node = 0; node < mesh.node_count(); ++node) {
        if (used[node]) {
            const int lowest = parts.find(node);
            topology.part[node] = lowest == node ? topology.part_count++ : topology.part[lowest];
        }
    }
}

/// A block is one piece, and its boundary is the sides that its four groups list.
Topology topology_of_block(const Mesh& mesh) {

    std::set<std::pair<int, int>> border;
    for (const auto& [name, group] : mesh.groups) {
        for (const auto& [a, b] : group.edges) {

            border.insert(std::minmax(a, b));
        }
    }
    Topology topology{{}, std::vector<int>(mesh.nodes.size()), 1, 1, {}};
    const auto [columns, rows] = mesh.divisions;
    const int per_cell = mesh.element_count() / (columns * rows);
    for (int cell = 0; cell < columns * rows; ++cell) {
        const bool is_outer = cell < columns || cell >= columns * (rows - 1) || (cell + 1) % columns < 2;
        for (int e = per_cell * cell; is_outer && e < per_cell * (cell + 1); ++e) {
            const std::span<const int> nodes = mesh.nodes_of(e);
            const auto& sides = mesh.master(e).sides;
            for (int s = 0; s < count(sides); ++s) {
                if (border.contains(std::minmax(nodes[sides[s][0]], nodes[sides[s][1]]))) {
                    topology.boundary.push_back({e, s});
                }
            }
        }
    }
    return topology;
}

} // namespace

Topology find_topology(const Mesh& mesh) {
    Topology topology;
    if (mesh.is_of_lines()) {
        find_parts(mesh, topology);
        topology.body_count = topology.part_count;
        return topology;
    }
    if (mesh.divisions[0] > 0) {
        return topology_of_block(mesh);
    }
    run_both(
        is_worth_sharing(mesh.element_count()), [&] { find_parts(mesh, topology); },
        [&] { match_sides(mesh, topology); });
    return topology;
}

} // namespace longhand
