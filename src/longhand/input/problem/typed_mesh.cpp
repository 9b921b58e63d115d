#include "longhand/input/problem/typed_mesh.hpp"

#include "longhand/input/problem/selectors.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

std::string node_counts(const std::vector<Kind>& kinds) {
    std::vector<std::string> counts;
    for (const Kind kind : kinds) {
        counts.push_back(fmt::format("{} ({})", master_element(kind).node_count(), master_element(kind).name));
    }
    return listed(counts, "or");
}

/// Whether each row begins with its own number, counted from 1.
bool are_numbered(const std::vector<Entry>& rows, const Parameters& parameters) {
    for (int i = 0; i < count(rows); ++i) {
        if (rows[i].items.empty() || read_real(rows[i].items.front(), parameters) != i + 1) {
            return false;
        }
    }
    return true;
}

/// The rows as (x, y). Tables from other programs often have a node's number in front, or z = 0 behind.
std::vector<Entry> plane_rows(const Entry& nodes, const Parameters& parameters) {
    std::vector<Entry> rows = read_rows(nodes);
    const std::size_t columns = rows.size() < 3 ? 0 : rows.front().items.size();
    if ((columns != 3 && columns != 4) ||
        !std::ranges::all_of(rows, [&](const Entry& row) { return row.items.size() == columns; })) {
        return rows;
    }
    // A last column of zeros cannot be y, for the mesh would have no area.
    const bool has_z =
        std::ranges::all_of(rows, [&](const Entry& row) { return read_real(row.items.back(), parameters) == 0; });
    const bool has_numbers = columns == 4 || !has_z;
    if ((columns == 4 && !has_z) || (has_numbers && !are_numbered(rows, parameters))) {
        nodes.refuse(fmt::format("each row of \"nodes\" has {} numbers, but they are neither a node's number (1, 2, 3, "
                                 "... in order) before x and y, nor z = 0 after them",
                                 columns),
                     "give [x, y] for each node, in the order of the node numbers; Longhand is two-dimensional, and "
                     "counts nodes from 1");
    }
    for (Entry& row : rows) {
        row.items.erase(row.items.begin(), row.items.begin() + (has_numbers ? 1 : 0));
        row.items.resize(2);
    }
    return rows;
}

/// With its own number in front, a T3 looks like a Q4, and a Q8 like a Q9; a node that comes twice gives it away.
void refuse_numbered_elements(const Entry& elements, const std::vector<Entry>& rows, const Parameters& parameters) {
    const auto repeats_its_first = [&](const Entry& row) {
        const auto is_first = [&](const Entry& item) {
            return read_real(item, parameters) == read_real(row.items.front(), parameters);
        };
        return (row.items.size() == 4 || row.items.size() == 9) && std::ranges::count_if(row.items, is_first) > 1;
    };
    if (rows.size() > 1 && are_numbered(rows, parameters) && std::ranges::any_of(rows, repeats_its_first)) {
        elements.refuse("each row of \"elements\" seems to begin with the element's own number",
                        "list only its nodes; elements are numbered by their place in the list");
    }
}

} // namespace

Mesh typed_mesh(const Entry& table, const Parameters& parameters, const std::vector<Kind>& kinds, Numbering numbering) {
    Mesh mesh;
    mesh.numbering = numbering;
    for (const Entry& row : plane_rows(table.require("nodes", "nodes = [[x, y], ...]"), parameters)) {
        const std::vector<Expression> xy = read_point(row, parameters);
        mesh.nodes.emplace_back(xy[0](), xy[1]());
        mesh.typed.insert(mesh.typed.end(), xy.begin(), xy.end());
    }
    if (mesh.nodes.empty()) {
        table.find("nodes")->refuse("the mesh has no nodes", "list their coordinates, as in [[0, 0], [1, 0], [0, 1]]");
    }
    const Entry& elements = table.require("elements", "elements = [[1, 2, 3], ...]");
    const std::vector<Entry> rows = read_rows(elements);
    refuse_numbered_elements(elements, rows, parameters);
    for (const Entry& row : rows) {
        const std::optional<Kind> kind = kind_with(count(row.items), kinds);
        if (!kind) {
            row.refuse(fmt::format("element {} has {}", mesh.element_count() + 1, counted(count(row.items), "node")),
                       fmt::format("list {}, without the element's own number", node_counts(kinds)));
        }
        std::vector<int> nodes;
        for (const Entry& item : row.items) {
            nodes.push_back(read_node(item, mesh, parameters));
        }
        mesh.add_element(*kind, nodes);
        mesh.element_origins.push_back(row.origin);
    }
    if (mesh.element_count() == 0) {
        elements.refuse("the mesh has no elements", "list at least one, as in [[1, 2, 3]]");
    }
    return mesh;
}

} // namespace longhand
