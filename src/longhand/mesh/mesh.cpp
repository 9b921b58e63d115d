#include "longhand/mesh/mesh.hpp"

#include "longhand/support/second_core.hpp"

#include <algorithm>

namespace longhand {

void Mesh::reserve_elements(std::size_t elements, Kind kind) {
    kinds_.reserve(elements);
    starts_.reserve(elements + 1);
    connectivity_.reserve(elements * master_element(kind).nodes.size());
}

void Mesh::add_element(Kind kind, std::span<const int> element_nodes) {
    kinds_.push_back(kind);
    connectivity_.insert(connectivity_.end(), element_nodes.begin(), element_nodes.end());
    starts_.push_back(count(connectivity_));
}

void Mesh::add_standard_element(Kind kind, std::span<const int> element_nodes) {
    const std::vector<int>& standard = master_element(kind, numbering).standard;
    std::array<int, most_nodes> ordered{};
    for (int i = 0; i < count(standard); ++i) {
        ordered[i] = element_nodes[standard[i]];
    }
    add_element(kind, {ordered.data(), standard.size()});
}

std::vector<int> Mesh::nodes_of(Side side) const {
    std::vector<int> result = master(side.element).sides[side.side];
    for (int& node : result) {
        node = nodes_of(side.element)[node];
    }
    return result;
}

std::array<int, 2> Mesh::ends_of(int element) const {
    return {nodes_of(element).front(), nodes_of(element)[master(element).sides[1][0]]};
}

Coordinates Mesh::xy(int element) const {
    const std::span<const int> own = nodes_of(element);
    Coordinates result(count(own), 2);
    for (int i = 0; i < count(own); ++i) {
        result.row(i) = nodes[own[i]];
    }
    return result;
}

std::optional<int> Mesh::node_tagged(long long tag) const {
    if (node_tags.empty()) {
        return tag >= 1 && tag <= node_count() ? std::optional(static_cast<int>(tag - 1)) : std::nullopt;
    }
    const auto at = std::lower_bound(node_tags.begin(), node_tags.end(), tag);
    if (at == node_tags.end() || *at != tag) {
        return std::nullopt;
    }
    return static_cast<int>(at - node_tags.begin());
}

std::vector<std::string> Mesh::tags_of(std::span<const int> some_nodes) const {
    std::vector<std::string> tags;
    for (const int node : some_nodes) {
        tags.push_back(std::to_string(tag(node)));
    }
    return tags;
}

const Origin& Mesh::origin_of(int element) const {
    return element < count(element_origins) ? element_origins[element] : origin;
}

std::vector<Kind> Mesh::kinds() const {
    std::vector<Kind> present(every_kind.begin(), every_kind.end());
    unsigned seen = 0;
    for (const Kind kind : kinds_) {
        seen |= 1U << static_cast<unsigned>(kind);
    }
    std::erase_if(present, [&](Kind kind) { return (seen >> static_cast<unsigned>(kind) & 1U) == 0; });
    return present;
}

std::vector<bool> Mesh::used_nodes() const {
    std::vector<bool> used(nodes.size());
    for (const int node : connectivity_) {
        used[node] = true;
    }
    return used;
}

std::array<Point, 2> Mesh::bounds() const {
    std::array<Point, 2> box{nodes.front(), nodes.front()};
    for (const Point& node : nodes) {
        box = {box[0].cwiseMin(node), box[1].cwiseMax(node)};
    }
    return box;
}

double Mesh::shortest_side() const {
    std::array<double, 2> least{};
    in_two_halves(element_count(), [&](int half, int first, int last) {
        double shortest = HUGE_VAL;
        for (int e = first; e < last; ++e) {
            const std::span<const int> own = nodes_of(e);
            const std::vector<std::vector<int>>& sides = master(e).sides;
            for (int s = 0, before = count(sides) - 1; s < count(sides); before = s++) {
                const double squared = (nodes[own[sides[s][0]]] - nodes[own[sides[before][0]]]).squaredNorm();
                shortest = squared > 0 ? std::min(shortest, squared) : shortest;
            }
        }
        least[half] = shortest;
    });
    return std::sqrt(std::min(least[0], least[1]));
}

double Mesh::size() const {
    const std::array<Point, 2> box = bounds();
    return (box[1] - box[0]).norm();
}

} // namespace longhand
