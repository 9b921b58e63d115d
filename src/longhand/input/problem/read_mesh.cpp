#include "longhand/element/mapping.hpp"
#include "longhand/input/gmsh/gmsh.hpp"
#include "longhand/input/problem/problem_parts.hpp"
#include "longhand/input/problem/typed_mesh.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/mesh/block_mesh.hpp"
#include "longhand/physics/physics.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

/// Where the limit is a browser's, the command is a way out too.
std::string remedy_for_size(const std::string& remedy, long long most_nodes) {
    return most_nodes < limits::nodes
               ? fmt::format("{}, or the longhand command, which takes {} nodes", remedy, limits::nodes)
               : remedy;
}

std::array<int, 2> read_divisions(const Entry& entry, const Parameters& parameters, Kind kind, long long most_nodes) {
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
    if (const double nodes = (order * ns + 1) * (order * nt + 1); nodes > static_cast<double>(most_nodes)) {
        entry.refuse(fmt::format("these divisions make {:.3g} nodes, and the limit is {}", nodes, most_nodes),
                     remedy_for_size("use fewer divisions", most_nodes));
    }
    return {static_cast<int>(ns), static_cast<int>(nt)};
}

std::function<Point(double, double)> read_map(const Entry& table, const Parameters& parameters,
                                              std::vector<Expression>& typed) {
    const Entry* map = table.find("map");
    if (map == nullptr) {
        typed = read_entries(table.require("corners", "corners = [four points], or map = [\"x(s,t)\", \"y(s,t)\"]"),
                             parameters, 4, 2);
        const Matrix c = values_of(typed, 2);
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
    typed = {x, y};
    return [x, y](double s, double t) { return Point(x(s, t), y(s, t)); };
}

Mesh divided_block(const Entry& table, const Parameters& parameters, const std::vector<Kind>& kinds,
                   Numbering numbering, long long most_nodes) {
    std::vector<std::pair<std::string, Kind>> choices;
    for (const Kind kind : kinds) {
        choices.emplace_back(master_element(kind).name, kind);
    }
    Block block;
    block.kind = read_choice(table.require("element", "element = \"Q4\", or another kind"), choices);
    block.divisions =
        read_divisions(table.require("divisions", "divisions = [4, 2]"), parameters, block.kind, most_nodes);
    std::vector<Expression> typed;
    block.map = read_map(table, parameters, typed);
    Mesh mesh = block_mesh(block, numbering);
    mesh.typed = std::move(typed);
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

Mesh line_block(const Entry& table, const Problem& problem, Numbering numbering, long long most_nodes) {
    std::vector<std::pair<std::string, Kind>> choices;
    for (const Kind kind : problem.physics().kinds) {
        choices.emplace_back(master_element(kind).name, kind);
    }
    const Kind kind = read_choice(table.require("element", R"(element = "L2")"), choices);
    const Entry& divisions = table.require("divisions", "divisions = [4]");
    const std::vector<Entry> items = divisions.type == Entry::Type::list ? divisions.items : std::vector{divisions};
    const long long cells = items.size() == 1 ? read_whole(items.front(), problem.parameters) : 0;
    if (cells < 1) {
        divisions.refuse("\"divisions\" of a line must be one number, at least 1",
                         "give the number of elements, as in [4]");
    }
    if (const long long nodes = cells * (master_element(kind).node_count() - 1) + 1; nodes > most_nodes) {
        divisions.refuse(fmt::format("these divisions make {} nodes, and the limit is {}", nodes, most_nodes),
                         remedy_for_size("use fewer divisions", most_nodes));
    }
    const Entry& entry = table.require("ends", "ends = [0, 1], the x of the two ends");
    std::vector<Expression> ends;
    for (const Entry& item : read_list(entry)) {
        ends.push_back(read_expression(item, problem.parameters, {}));
    }
    if (ends.size() != 2 || !(ends[0]() < ends[1]())) {
        entry.refuse("\"ends\" must be two numbers, the lesser first",
                     "give the x of the left and of the right end, as in [0, 4]");
    }
    Mesh mesh = divided_line(kind, static_cast<int>(cells), {ends[0](), ends[1]()}, numbering);
    mesh.typed = ends;
    return mesh;
}

/// Refuses the keys of a mesh that belong to other elements.
void allow_mesh_keys(const Entry& table, const Physics& physics) {
    table.allow_only({"nodes", "elements", "element", "divisions", "corners", "map", "file", "ends"});
    for (const Entry& entry : table.items) {
        const bool is_typed = entry.key == "nodes" || entry.key == "elements";
        const bool is_of_plane = entry.key == "corners" || entry.key == "map" || entry.key == "file";
        if (physics.body == Body::framework ? !is_typed
            : physics.body == Body::rod     ? is_of_plane
                                            : entry.key == "ends") {
            throw InputError(
                entry.key_origin, fmt::format("\"{}\" has no meaning in the [mesh] of {}", entry.key, physics.subject),
                physics.body == Body::framework ? "list its nodes and its elements"
                : physics.body == Body::rod
                    ? R"(list nodes and elements; or give element = "L2", divisions = [4] and ends = [0, 1])"
                    : "give the block's corners, or its map");
        }
    }
}

Mesh mesh_from_file(const Entry& entry, const FileFinder& files, Numbering numbering,
                    std::vector<Diagnostic>& warnings) {
    if (entry.type != Entry::Type::text) {
        entry.refuse_type("a file name in quotes");
    }
    const NamedFile file = files ? files(read_label(entry)) : NamedFile{read_label(entry), {}};
    if (!file.bytes) {
        entry.refuse(fmt::format("there is no mesh file \"{}\"", file.path),
                     "give its path from the folder of the problem file, with / between folders; in a browser, open "
                     "the mesh file too");
    }
    return read_gmsh(*file.bytes, file.path, numbering, warnings);
}

} // namespace

Mesh read_mesh(const Entry& table, const Problem& problem, Numbering numbering, const FileFinder& files,
               long long most_nodes, std::vector<Diagnostic>& warnings) {
    allow_mesh_keys(table, problem.physics());
    const auto form_of = [](const Entry& entry) {
        return entry.key == "file" ? "file" : entry.key == "nodes" || entry.key == "elements" ? "typed" : "block";
    };
    const std::string form = table.items.empty() ? "typed" : form_of(table.items.front());
    for (const Entry& entry : table.items) {
        if (form_of(entry) != form) {
            throw InputError(
                entry.key_origin,
                fmt::format(R"("{}" and "{}" belong to different forms of [mesh])", table.items.front().key, entry.key),
                problem.physics().is_of_lines()
                    ? "give nodes and elements; or element, divisions and ends"
                    : "give nodes and elements; or element, divisions, and corners or map; or file");
        }
    }
    Mesh mesh = form == "file"    ? mesh_from_file(table.items.front(), files, numbering, warnings)
                : form == "typed" ? typed_mesh(table, problem.parameters, problem.physics(), numbering)
                : problem.physics().is_of_lines()
                    ? line_block(table, problem, numbering, most_nodes)
                    : divided_block(table, problem.parameters, problem.physics().kinds, numbering, most_nodes);
    if (mesh.node_count() > most_nodes) {
        table.refuse(fmt::format("the mesh has {} nodes, and the limit is {}", mesh.node_count(), most_nodes),
                     remedy_for_size("use a coarser mesh", most_nodes));
    }
    mesh.origin = table.origin;
    if (const auto [low, high] = mesh.bounds(); std::max(largest(low), largest(high)) > 1e60) {
        table.refuse("a coordinate is larger than 1e60", "check the exponents, or choose a larger unit of length");
    }
    return mesh;
}

} // namespace longhand
