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
std::vector<Entry> plane_rows(const Entry& nodes, const Parameters& parameters, bool of_lines) {
    std::vector<Entry> rows = read_rows(nodes);
    const std::size_t columns = rows.size() < (of_lines ? 2 : 3) ? 0 : rows.front().items.size();
    if ((columns != 3 && columns != 4) ||
        !std::ranges::all_of(rows, [&](const Entry& row) { return row.items.size() == columns; })) {
        return rows;
    }
    // A last column of zeros cannot be y, for the mesh would have no area. Members may all lie on the x axis.
    const bool has_z =
        !(of_lines && columns == 3 && are_numbered(rows, parameters)) &&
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

/// Whether the rows are one row, or one column.
bool is_flat(const std::vector<Entry>& rows) {
    return rows.size() == 1 || std::ranges::all_of(rows, [](const Entry& row) { return row.items.size() == 1; });
}

void read_nodes_on_axis(const Entry& nodes, const Parameters& parameters, const Physics& physics, Mesh& mesh) {
    const std::vector<Entry> rows = read_rows(nodes);
    const auto add = [&](const Entry& x) {
        mesh.typed.insert(mesh.typed.end(), {read_expression(x, parameters, {}), Expression()});
        mesh.nodes.emplace_back(read_real(x, parameters), 0);
    };
    if (is_flat(rows)) {
        std::ranges::for_each(read_list(nodes), add);
        return;
    }
    for (const Entry& row : rows) {
        if (row.items.size() != 2 || read_real(row.items[1], parameters) != 0) {
            row.refuse(
                fmt::format("in {} the nodes lie on the x axis, and each has one coordinate", physics.subject),
                R"(write a flat list, as in nodes = [0, 1.5, 4]; for members in the plane, choose analysis = "truss" or "frame")");
        }
        add(row.items[0]);
    }
}

void read_nodes_in_plane(const Entry& nodes, const Parameters& parameters, const Physics& physics, Mesh& mesh) {
    const std::vector<Entry> rows = plane_rows(nodes, parameters, physics.is_of_lines());
    if (!rows.empty() && is_flat(rows) && rows.front().items.size() != 2) {
        nodes.refuse(fmt::format("\"nodes\" is a flat list, but in {} each node has two coordinates", physics.subject),
                     R"(write [[x, y], ...]; nodes on a line belong to analysis = "bar", "beam" or "poisson")");
    }
    for (const Entry& row : rows) {
        const std::vector<Expression> xy = read_point(row, parameters);
        mesh.nodes.emplace_back(xy[0](), xy[1]());
        mesh.typed.insert(mesh.typed.end(), xy.begin(), xy.end());
    }
}

} // namespace

bool lies_on_line(const Entry* table) {
    if (table == nullptr || table->type != Entry::Type::table) {
        return false;
    }
    const Entry* element = table->find("element");
    if (table->find("ends") != nullptr || (element != nullptr && folded(element->text).starts_with('l'))) {
        return true;
    }
    const Entry* nodes = table->find("nodes");
    const Entry* elements = table->find("elements");
    if (nodes == nullptr || elements == nullptr) {
        return false;
    }
    try {
        const std::vector<Entry> rows = read_rows(*elements);
        return !rows.empty() && (std::ranges::all_of(rows, [](const Entry& row) { return row.items.size() == 2; }) ||
                                 (nodes->type == Entry::Type::list && !nodes->items.empty() &&
                                  nodes->items.front().type != Entry::Type::list) ||
                                 (rows.size() <= 100'000 && is_flat(read_rows(*nodes))));
    } catch (const InputError&) { // The mesh's own reader will say what is wrong, once its turn has come.
        return false;
    }
}

Mesh typed_mesh(const Entry& table, const Parameters& parameters, const Physics& physics, Numbering numbering) {
    const std::vector<Kind>& kinds = physics.kinds;
    Mesh mesh;
    mesh.numbering = numbering;
    if (physics.body == Body::rod) {
        read_nodes_on_axis(table.require("nodes", "nodes = [0, 1.5, 4]"), parameters, physics, mesh);
    } else {
        read_nodes_in_plane(table.require("nodes", "nodes = [[x, y], ...]"), parameters, physics, mesh);
    }
    if (mesh.nodes.empty()) {
        table.find("nodes")->refuse("the mesh has no nodes",
                                    physics.body == Body::rod
                                        ? "list their coordinates, as in [0, 1.5, 4]"
                                        : "list their coordinates, as in [[0, 0], [1, 0], [0, 1]]");
    }
    const std::string example = physics.is_of_lines() ? "[1, 2]" : "[1, 2, 3]";
    const Entry& elements = table.require("elements", "elements = [" + example + ", ...]");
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
        elements.refuse("the mesh has no elements", "list at least one, as in [" + example + "]");
    }
    return mesh;
}

} // namespace longhand
