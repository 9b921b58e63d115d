#include "longhand/element/mapping.hpp"
#include "longhand/input/gmsh/gmsh.hpp"
#include "longhand/input/problem/problem_parts.hpp"
#include "longhand/input/problem/selectors.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/mesh/block_mesh.hpp"
#include "longhand/platform/files.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

Mesh typed_mesh(const Entry& table, const Parameters& parameters, Numbering numbering) {
    Mesh mesh;
    mesh.numbering = numbering;
    for (const Entry& row : read_rows(table.require("nodes", "nodes = [[x, y], ...]"))) {
        mesh.nodes.push_back(read_point(row, parameters));
    }
    if (mesh.nodes.empty()) {
        table.find("nodes")->refuse("the mesh has no nodes", "list their coordinates, as in [[0, 0], [1, 0], [0, 1]]");
    }
    const Entry& elements = table.require("elements", "elements = [[1, 2, 3], ...]");
    for (const Entry& row : read_rows(elements)) {
        const std::optional<Kind> kind = kind_with(count(row.items));
        if (!kind) {
            row.refuse(fmt::format("element {} has {}", mesh.element_count() + 1, counted(count(row.items), "node")),
                       "list 3 (T3), 4 (Q4), 6 (T6), 8 (Q8) or 9 (Q9), without the element's own number");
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

std::array<int, 2> read_divisions(const Entry& entry, const Parameters& parameters, Kind kind) {
    const std::vector<Entry> items = read_list(entry);
    const std::string remedy = "give the number of cells in each direction, as in [4, 2]";
    if (items.size() != 2) {
        entry.refuse(fmt::format("\"divisions\" has {}", counted(count(items), "number")), remedy);
    }
    const auto ns = static_cast<double>(read_whole(items[0], parameters));
    const auto nt = static_cast<double>(read_whole(items[1], parameters));
    if (ns < 1 || nt < 1) {
        entry.refuse("\"divisions\" must be at least 1 each way", remedy);
    }
    const int order = master_element(kind).is_quadratic() ? 2 : 1;
    if (const double nodes = (order * ns + 1) * (order * nt + 1); nodes > static_cast<double>(limits::nodes)) {
        entry.refuse(fmt::format("these divisions make {:.3g} nodes, and the limit is {}", nodes, limits::nodes),
                     "use fewer divisions");
    }
    return {static_cast<int>(ns), static_cast<int>(nt)};
}

std::function<Point(double, double)> read_map(const Entry& table, const Parameters& parameters) {
    const Entry* map = table.find("map");
    if (map == nullptr) {
        const Matrix c = read_matrix(
            table.require("corners", "corners = [four points], or map = [\"x(s,t)\", \"y(s,t)\"]"), parameters, 4, 2);
        return bilinear_map({c.row(0), c.row(1), c.row(2), c.row(3)});
    }
    if (table.find("corners") != nullptr) {
        map->refuse("the block has both corners and a map", "keep one of them");
    }
    if (map->type != Entry::Type::list || map->items.size() != 2) {
        map->refuse("\"map\" must be two formulas in s and t", R"(write map = ["2*s", "t"])");
    }
    const Expression x = read_expression(map->items[0], parameters, {"s", "t"});
    const Expression y = read_expression(map->items[1], parameters, {"s", "t"});
    return [x, y](double s, double t) { return Point(x(s, t), y(s, t)); };
}

Mesh divided_block(const Entry& table, const Parameters& parameters, Numbering numbering) {
    std::vector<std::string> names;
    names.reserve(all_kinds.size());
    for (const Kind kind : all_kinds) {
        names.push_back(master_element(kind).name);
    }
    Block block;
    block.kind = all_kinds[read_keyword(table.require("element", "element = \"Q4\", or another kind"), names)];
    block.divisions = read_divisions(table.require("divisions", "divisions = [4, 2]"), parameters, block.kind);
    block.map = read_map(table, parameters);
    Mesh mesh = block_mesh(block, numbering);
    // The user never numbered these elements, so the remedy lies with the block.
    if (element_area(mesh.master(0), mesh.xy(0)) < 0) {
        const Entry* map = table.find("map");
        (map != nullptr ? map : table.find("corners"))
            ->refuse("the block runs clockwise, so its elements are inverted and det J is negative",
                     map != nullptr ? "swap s and t in the map, or write (1 - s) for s"
                                    : "list the corners counter-clockwise: swap the second and the fourth");
    }
    return mesh;
}

Mesh mesh_from_file(const Entry& entry, const std::filesystem::path& folder, Numbering numbering,
                    std::vector<Diagnostic>& warnings) {
    if (entry.type != Entry::Type::text) {
        entry.refuse_type("a file name in quotes");
    }
    const std::filesystem::path path = folder / read_label(entry);
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(path, ignored)) {
        entry.refuse(fmt::format("there is no mesh file \"{}\"", path.string()),
                     "give its path from the folder of the problem file, with / between folders");
    }
    return read_gmsh(read_bytes(path, limits::mesh_file_bytes), path.string(), numbering, warnings);
}

} // namespace

Mesh read_mesh(const Entry& table, const Parameters& parameters, Numbering numbering,
               const std::filesystem::path& folder, std::vector<Diagnostic>& warnings) {
    table.allow_only({"nodes", "elements", "element", "divisions", "corners", "map", "file"});
    const auto form_of = [](const Entry& entry) {
        return entry.key == "file" ? "file" : entry.key == "nodes" || entry.key == "elements" ? "typed" : "block";
    };
    const std::string form = table.items.empty() ? "typed" : form_of(table.items.front());
    for (const Entry& entry : table.items) {
        if (form_of(entry) != form) {
            throw InputError(
                entry.key_origin,
                fmt::format(R"("{}" and "{}" belong to different forms of [mesh])", table.items.front().key, entry.key),
                "give nodes and elements; or element, divisions, and corners or map; or file");
        }
    }
    Mesh mesh = form == "file"    ? mesh_from_file(table.items.front(), folder, numbering, warnings)
                : form == "typed" ? typed_mesh(table, parameters, numbering)
                                  : divided_block(table, parameters, numbering);
    mesh.origin = table.origin;
    if (const auto [low, high] = mesh.bounds(); std::max(largest(low), largest(high)) > 1e60) {
        table.refuse("a coordinate is larger than 1e60", "check the exponents, or choose a larger unit of length");
    }
    return mesh;
}

} // namespace longhand
