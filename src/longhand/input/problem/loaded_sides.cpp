// From a place to the sides that a load on it acts on: edges of the boundary, or ends of line elements.

#include "longhand/input/problem/selectors.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {

std::vector<Side> PlaceReader::ends_at(int node) const {
    std::vector<Side> ends;
    for (auto [end, last] = boundary_from_.equal_range(node); end != last; ++end) {
        ends.push_back(end->second);
    }
    return ends;
}

/// Where elements lie side by side, the load acts on the end of each. Between two that follow each other it acts once.
std::vector<Side> PlaceReader::loaded_ends(const Selected& selected) {
    const Mesh& mesh = problem_.mesh;
    std::vector<Side> sides;
    for (const int node : selected.nodes) {
        std::vector<Side> ends = ends_at(node);
        if (ends.empty()) {
            throw InputError(
                selected.place.origin, fmt::format("node {} is no element's end", mesh.tag(node)),
                "a flux, or convection, acts on the area at an end; for a source at another node, use [[force]]");
        }
        const auto lies_right = [&](Side end) {
            return mesh.nodes[mesh.ends_of(end.element)[1 - end.side]].x() > mesh.nodes[node].x();
        };
        const bool first_lies_right = lies_right(ends.front());
        if (std::erase_if(ends, [&](Side end) { return lies_right(end) != first_lies_right; }) > 0) {
            problem_.warnings.push_back(
                {selected.place.origin,
                 fmt::format("node {} is no end of the mesh, so the load acts there on the area of element {}",
                             mesh.tag(node), ends.front().element + 1),
                 "if that is not meant, check the node's number; a fin's convection needs a perimeter"});
        }
        sides.insert(sides.end(), ends.begin(), ends.end());
    }
    return sides;
}

std::vector<Side> PlaceReader::boundary_sides(const Selected& selected) {
    const Mesh& mesh = problem_.mesh;
    if (mesh.is_of_lines()) {
        return loaded_ends(selected);
    }
    std::vector<Side> sides;
    for (const int corner : selected.nodes) {
        for (auto [from, last] = boundary_from_.equal_range(corner); from != last; ++from) {
            const std::vector<int> nodes = mesh.nodes_of(from->second);
            if (selected.edges.empty()
                    ? std::ranges::all_of(nodes,
                                          [&](int node) { return std::ranges::binary_search(selected.nodes, node); })
                    : std::ranges::binary_search(
                          selected.edges, std::array{std::min(nodes[0], nodes[1]), std::max(nodes[0], nodes[1])})) {
                sides.push_back(from->second);
            }
        }
    }
    std::ranges::sort(sides, {}, [](Side side) { return std::pair(side.element, side.side); });
    const auto is_stray = [&](const std::array<int, 2>& edge) {
        return problem_.topology.part[edge[0]] < 0 || problem_.topology.part[edge[1]] < 0;
    };
    const auto strays = std::ranges::count_if(selected.edges, is_stray);
    if (strays > 0) {
        const Diagnostic fault{selected.place.origin,
                               fmt::format("{} of \"{}\" {} to no element, and can take no load",
                                           counted(strays, "edge"), selected.place.text,
                                           strays == 1 ? "belongs" : "belong"),
                               "most likely a surface is in no physical group, so that Gmsh has not saved it: add it "
                               "to a Physical Surface"};
        if (sides.empty()) {
            throw InputError(fault.origin, fault.cause, fault.remedy);
        }
        problem_.warnings.push_back(fault);
    }
    if (sides.empty()) {
        throw InputError(
            selected.place.origin, fmt::format("the place \"{}\" selects no boundary edge", selected.place.text),
            "an edge load needs all the nodes of an edge on the boundary, a mid-side node too; for a load at a "
            "node, use [[force]]");
    }
    if (count(sides) + strays < count(selected.edges)) {
        problem_.warnings.push_back(
            {selected.place.origin,
             fmt::format("\"{}\" includes edges inside the mesh, which take no load", selected.place.text),
             "name only edges on the boundary"});
    }
    return sides;
}

} // namespace longhand
