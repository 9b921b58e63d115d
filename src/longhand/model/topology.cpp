#include "longhand/model/topology.hpp"

#include <algorithm>
#include <numeric>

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
    Side side;
};

template <typename Visit> void for_each_side(const Mesh& mesh, Visit visit) {
    for (int e = 0; e < mesh.element_count(); ++e) {
        const std::span<const int> nodes = mesh.nodes_of(e);
        const auto& sides = mesh.master(e).sides;
        for (int s = 0; s < count(sides); ++s) {
            const auto [low, high] = std::minmax(nodes[sides[s][0]], nodes[sides[s][1]]);
            visit(low, FiledSide{high, {e, s}});
        }
    }
}

/// Neighbours walk their common side in opposite directions, past the same mid-side node.
bool sides_fit(const Mesh& mesh, Side a, Side b) {
    const auto node = [&](Side side, int k) {
        const std::vector<int>& local = mesh.master(side.element).sides[side.side];
        return k < count(local) ? mesh.nodes_of(side.element)[local[k]] : -1;
    };
    return node(a, 0) == node(b, 1) && node(a, 2) == node(b, 2);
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
            return std::pair(a.higher_corner, a.side.element) < std::pair(b.higher_corner, b.side.element);
        });
        while (i < ends[node]) {
            const int first = i;
            for (++i; i < ends[node] && filed[i].higher_corner == filed[first].higher_corner; ++i) {
                topology.body_count -= bodies.merge(filed[first].side.element, filed[i].side.element) ? 1 : 0;
                if (!topology.clash && (i > first + 1 || !sides_fit(mesh, filed[first].side, filed[i].side))) {
                    topology.clash = {filed[first].side, filed[i].side};
                }
            }
            if (i == first + 1) {
                topology.boundary.push_back(filed[first].side);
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

} // namespace

Topology find_topology(const Mesh& mesh) {
    Topology topology;
    match_sides(mesh, topology);
    find_parts(mesh, topology);
    return topology;
}

} // namespace longhand
