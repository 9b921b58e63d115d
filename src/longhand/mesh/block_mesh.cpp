#include "longhand/mesh/block_mesh.hpp"

#include "longhand/support/second_core.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// The lattice of nodes. It has `order` steps to a cell; Q8 leaves out the cells' centres.
struct Lattice {
    int order;
    int columns;
    int rows;
    std::vector<int> numbers;

    int at(int i, int j) const { return numbers[j * columns + i]; }
};

Lattice lattice_of(const Block& block) {
    const int order = master_element(block.kind).is_quadratic() ? 2 : 1;
    Lattice lattice{order, order * block.divisions[0] + 1, order * block.divisions[1] + 1, {}};
    lattice.numbers.reserve(static_cast<std::size_t>(lattice.columns) * lattice.rows);
    for (int j = 0, next = 0; j < lattice.rows; ++j) {
        for (int i = 0; i < lattice.columns; ++i) {
            lattice.numbers.push_back(block.kind == Kind::Q8 && i % 2 == 1 && j % 2 == 1 ? -1 : next++);
        }
    }
    return lattice;
}

std::vector<Point> placed_nodes(const Lattice& lattice, const Block& block) {
    std::vector<Point> nodes;
    nodes.reserve(lattice.numbers.size());
    for (int j = 0; j < lattice.rows; ++j) {
        for (int i = 0; i < lattice.columns; ++i) {
            if (lattice.at(i, j) >= 0) {
                nodes.push_back(block.map(static_cast<double>(i) / (lattice.columns - 1),
                                          static_cast<double>(j) / (lattice.rows - 1)));
            }
        }
    }
    return nodes;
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

void add_cells(Mesh& mesh, const Lattice& lattice, const Block& block) {
    const auto pattern = cell_pattern(master_element(block.kind, mesh.numbering), lattice.order);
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
    const Lattice lattice = lattice_of(block);
    const auto [ns, nt] = block.divisions;
    run_both(
        is_worth_sharing(count(lattice.numbers)), [&] { mesh.nodes = placed_nodes(lattice, block); },
        [&] { add_cells(mesh, lattice, block); });
    mesh.groups["bottom"] = border(lattice, ns, {0, 0}, {1, 0});
    mesh.groups["top"] = border(lattice, ns, {0, lattice.order * nt}, {1, 0});
    mesh.groups["left"] = border(lattice, nt, {0, 0}, {0, 1});
    mesh.groups["right"] = border(lattice, nt, {lattice.order * ns, 0}, {0, 1});
    return mesh;
}

Mesh divided_line(Kind kind, int divisions, const std::array<double, 2>& ends, Numbering numbering) {
    Mesh mesh;
    mesh.numbering = numbering;
    mesh.divisions = {divisions, 1};
    const int order = master_element(kind).node_count() - 1;
    for (int i = 0; i <= order * divisions; ++i) {
        mesh.nodes.emplace_back(std::lerp(ends[0], ends[1], static_cast<double>(i) / (order * divisions)), 0);
    }
    for (int first = 0; first < order * divisions; first += order) {
        mesh.add_standard_element(kind, std::array{first, first + order, first + 1});
    }
    mesh.groups["left"].nodes = {0};
    mesh.groups["right"].nodes = {order * divisions};
    return mesh;
}

} // namespace longhand
