#include "longhand/mesh/block_mesh.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// The lattice of nodes. It has `order` steps to a cell; Q8 leaves out the cells' centres.
struct Lattice {
    int order;
    int columns;
    std::vector<int> numbers;

    int at(int i, int j) const { return numbers[j * columns + i]; }
};

Lattice place_nodes(Mesh& mesh, const Block& block) {
    const int order = master_element(block.kind).is_quadratic() ? 2 : 1;
    const int last_i = order * block.divisions[0];
    const int last_j = order * block.divisions[1];
    Lattice lattice{order, last_i + 1, {}};
    lattice.numbers.reserve(static_cast<std::size_t>(last_i + 1) * (last_j + 1));
    mesh.nodes.reserve(lattice.numbers.capacity());
    for (int j = 0; j <= last_j; ++j) {
        for (int i = 0; i <= last_i; ++i) {
            const bool left_out = block.kind == Kind::Q8 && i % 2 == 1 && j % 2 == 1;
            lattice.numbers.push_back(left_out ? -1 : mesh.node_count());
            if (!left_out) {
                mesh.nodes.push_back(block.map(static_cast<double>(i) / last_i, static_cast<double>(j) / last_j));
            }
        }
    }
    return lattice;
}

/// For each element of a cell, where its nodes lie in the cell, in lattice steps.
std::vector<std::vector<Eigen::Vector2i>> cell_pattern(const MasterElement& master, int order) {
    std::vector<std::vector<Eigen::Vector2i>> pattern(master.is_triangle() ? 2 : 1);
    for (const Point& node : master.nodes) {
        const auto add = [&](int element, double s, double t) {
            pattern[element].emplace_back(static_cast<int>(order * s), static_cast<int>(order * t));
        };
        if (master.is_triangle()) {
            add(0, node.x() + node.y(), node.y()); // abc
            add(1, node.x(), node.x() + node.y()); // acd
        } else {
            add(0, (1 + node.x()) / 2, (1 + node.y()) / 2);
        }
    }
    return pattern;
}

Group border(const Lattice& lattice, int cells, Eigen::Vector2i start, Eigen::Vector2i direction) {
    Group group;
    for (int k = 0; k <= cells * lattice.order; ++k) {
        group.nodes.push_back(lattice.at(start.x() + k * direction.x(), start.y() + k * direction.y()));
        if (k > 0 && k % lattice.order == 0) {
            group.edges.push_back({group.nodes[k - lattice.order], group.nodes[k]});
        }
    }
    return group;
}

} // namespace

std::function<Point(double, double)> bilinear_map(const std::array<Point, 4>& corners) {
    return [corners](double s, double t) -> Point {
        const auto between = [](const Point& a, const Point& b, double share) {
            return Point(std::lerp(a.x(), b.x(), share), std::lerp(a.y(), b.y(), share));
        };
        return between(between(corners[0], corners[1], s), between(corners[3], corners[2], s), t);
    };
}

Mesh block_mesh(const Block& block, Numbering numbering) {
    Mesh mesh;
    mesh.numbering = numbering;
    mesh.divisions = block.divisions;
    const Lattice lattice = place_nodes(mesh, block);
    const auto pattern = cell_pattern(master_element(block.kind, numbering), lattice.order);
    const auto [ns, nt] = block.divisions;
    mesh.reserve_elements(ns * nt * count(pattern), block.kind);
    std::vector<int> nodes;
    for (int j = 0; j < nt; ++j) {
        for (int i = 0; i < ns; ++i) {
            for (const auto& element : pattern) {
                nodes.clear();
                for (const Eigen::Vector2i& step : element) {
                    nodes.push_back(lattice.at(lattice.order * i + step.x(), lattice.order * j + step.y()));
                }
                mesh.add_element(block.kind, nodes);
            }
        }
    }
    mesh.groups["bottom"] = border(lattice, ns, {0, 0}, {1, 0});
    mesh.groups["top"] = border(lattice, ns, {0, lattice.order * nt}, {1, 0});
    mesh.groups["left"] = border(lattice, nt, {0, 0}, {0, 1});
    mesh.groups["right"] = border(lattice, nt, {lattice.order * ns, 0}, {0, 1});
    return mesh;
}

} // namespace longhand
