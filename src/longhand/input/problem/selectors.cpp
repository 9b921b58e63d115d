#include "longhand/input/problem/selectors.hpp"

#include "longhand/formula/locus.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/support/second_core.hpp"
#include "longhand/support/sorting.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>
#include <utility>

namespace longhand {
namespace {

using Edge = std::array<int, 2>;

Edge edge_between(int a, int b) { return {std::min(a, b), std::max(a, b)}; }

const std::pair<const std::string, Group>& read_group(const Entry& entry, const Mesh& mesh) {
    const std::string name = read_label(entry);
    if (const auto exact = mesh.groups.find(name); exact != mesh.groups.end()) {
        return *exact;
    }
    const auto resembles = [&](const auto& group) { return folded(group.first) == folded(name); };
    if (std::ranges::count_if(mesh.groups, resembles) == 1) {
        return *std::ranges::find_if(mesh.groups, resembles);
    }
    const bool is_named = std::ranges::count(mesh.empty_groups, folded(name), folded) > 0;
    if (mesh.may_have_lost_groups) {
        entry.refuse(
            fmt::format(
                "the mesh file has no element in {}: {}Mesh.SaveAll drops the groups from a file of version 2.2",
                is_named ? "the group \"" + name + "\", nor in any other" : "any group, such as \"" + name + "\"",
                is_named ? "" : "either there are none, or "),
            "define the physical groups, and save without Mesh.SaveAll (-save_all) or as version 4.1");
    }
    if (is_named) {
        entry.refuse(fmt::format("the mesh file names the group \"{}\", but has no element in it", name),
                     "in the .geo file, check that the group lists curves or surfaces that exist, and mesh again");
    }
    std::vector<std::string> names;
    for (const auto& group : mesh.groups) {
        names.push_back(group.first);
    }
    std::stable_partition(names.begin(), names.end(), [](const std::string& known) { return !is_digit(known[0]); });
    const std::string guess = nearest(name, names);
    entry.refuse(fmt::format("unknown group \"{}\"", name),
                 names.empty()
                     ? "this mesh has no groups: name the place by its nodes, edges or elements, or with on = \"x = 0\""
                     : (guess.empty() ? "the" : fmt::format("did you mean \"{}\"? The", guess)) +
                           " mesh has the groups " + listed(names, "and", 100));
}

/// The one entry among `keys` that the table has, or null.
const Entry* only_one_of(const Entry& table, const std::vector<std::string>& keys) {
    const Entry* found = nullptr;
    for (const Entry& entry : table.items) {
        if (std::ranges::count(keys, entry.key) > 0 && std::exchange(found, &entry) != nullptr) {
            throw InputError(
                entry.key_origin, fmt::format("this [[{}]] has more than one place", table.key),
                fmt::format("keep one of {}, and start another [[{}]] for the next", listed(keys, "or"), table.key));
        }
    }
    return found;
}

} // namespace

int read_node(const Entry& entry, const Mesh& mesh, const Parameters& parameters) {
    const long long tag = read_whole(entry, parameters);
    const std::optional<int> node = mesh.node_tagged(tag);
    if (!node && tag == 0) {
        entry.refuse("there is no node 0: nodes count from 1", "add 1 to every node number");
    }
    if (!node) {
        entry.refuse(fmt::format("there is no node {}", tag),
                     fmt::format("the mesh has {}, numbered {} to {}", counted(mesh.node_count(), "node"), mesh.tag(0),
                                 mesh.tag(mesh.node_count() - 1)));
    }
    return *node;
}

std::string position_text(const Problem& problem, const Point& at) {
    return problem.coordinates.size() == 1 ? fmt::format("x = {:.6g}", at.x())
                                           : fmt::format("({:.6g}, {:.6g})", at.x(), at.y());
}

std::string extent_text(const Problem& problem, int digits) {
    const auto [low, high] = problem.mesh.bounds();
    std::vector<std::string> spans;
    for (int c = 0; c < count(problem.coordinates); ++c) {
        spans.push_back(
            fmt::format("{} from {:.{}g} to {:.{}g}", problem.coordinates[c], low[c], digits, high[c], digits));
    }
    return "the mesh spans " + listed(spans);
}

Region read_region(const Entry& table, const Problem& problem) {
    const Entry* entry = only_one_of(table, {"elements", "group"});
    if (entry == nullptr) {
        return {{"", false, table.origin}, {}};
    }
    Region region{{"", false, entry->origin}, {}};
    if (entry->key == "group") {
        const auto& [name, group] = read_group(*entry, problem.mesh);
        region.place.text = "group " + name;
        region.elements = group.elements;
    } else {
        std::vector<std::string> numbers;
        for (const Entry& item : read_list(*entry)) {
            const long long number = read_whole(item, problem.parameters);
            if (number < 1 || number > problem.mesh.element_count()) {
                item.refuse(fmt::format("there is no element {}", number),
                            fmt::format("elements count from 1, and the mesh has {}", problem.mesh.element_count()));
            }
            region.elements.push_back(static_cast<int>(number - 1));
            numbers.push_back(std::to_string(number));
        }
        sort_without_repeats(region.elements);
        region.place.text = numbers.empty() ? "elements = []" : named("element", numbers);
    }
    if (region.elements.empty()) {
        entry->refuse(fmt::format("\"{}\" selects no element", region.place.text),
                      "list elements, or name a group of surfaces");
    }
    return region;
}

PlaceReader::PlaceReader(Problem& problem) : problem_(problem), mesh_size_(problem.mesh.size()) {
    for (int e = 0; problem.mesh.is_of_lines() && e < problem.mesh.element_count(); ++e) {
        for (int end = 0; end < 2; ++end) {
            boundary_from_.emplace(problem.mesh.ends_of(e)[end], Side{e, end});
        }
    }
    for (const Side side : problem.topology.boundary) {
        boundary_from_.emplace(problem.mesh.nodes_of(side)[0], side);
    }
}

std::optional<Side> PlaceReader::boundary_side(const Edge& edge) const {
    for (int end = 0; end < 2; ++end) {
        for (auto [side, last] = boundary_from_.equal_range(edge[end]); side != last; ++side) {
            if (problem_.mesh.nodes_of(side->second)[1] == edge[1 - end]) {
                return side->second;
            }
        }
    }
    return {};
}

Selected PlaceReader::read(const Entry& table) {
    const Mesh& mesh = problem_.mesh;
    const Entry* entry = only_one_of(table, {"nodes", "edges", "group", "on"});
    if (entry == nullptr) {
        table.refuse(fmt::format("this [[{}]] has no place", table.key),
                     mesh.is_of_lines() ? R"(add nodes = [1, 2] or on = "x = 0")"
                                        : R"(add nodes = [1, 2], edges = [[1, 2]], group = "left" or on = "x = 0")");
    }
    Selected selected{{entry->key + " = []", false, entry->origin}, {}, {}};
    if (entry->key == "nodes") {
        for (const Entry& item : read_list(*entry)) {
            selected.nodes.push_back(read_node(item, mesh, problem_.parameters));
        }
        sort_without_repeats(selected.nodes);
        selected.place.text =
            selected.nodes.empty() ? selected.place.text : named("node", mesh.tags_of(selected.nodes));
    } else if (entry->key == "group") {
        const auto& [name, group] = read_group(*entry, mesh);
        const bool takes_nodes = table.key == "fixed" || table.key == "force" || table.key == "spring";
        if (takes_nodes && mesh.groups.contains("point " + name) && mesh.groups.contains("curve " + name)) {
            entry->refuse(fmt::format("both a physical point and a physical curve have the number {}", name),
                          fmt::format(R"(write group = "point {0}" or group = "curve {0}")", name));
        }
        selected.place.text = "group " + name;
        selected.nodes = group.nodes;
        for (const auto& [a, b] : group.edges) {
            selected.edges.push_back(edge_between(a, b));
        }
    } else if (entry->key == "edges") {
        select_edges(*entry, selected);
    } else {
        select_on(*entry, selected);
    }
    sort_without_repeats(selected.edges);
    if (selected.nodes.empty()) {
        entry->refuse(fmt::format("the place \"{}\" selects nothing", selected.place.text),
                      "name at least one node; " + extent_text(problem_, 10));
    }
    return selected;
}

Selected PlaceReader::read_used(const Entry& table, std::string_view what) {
    Selected where = read(table);
    for (const int node : where.nodes) {
        if (problem_.topology.part[node] < 0) {
            throw InputError(where.place.origin,
                             fmt::format("{} acts on node {}, which no element uses", what, problem_.mesh.tag(node)),
                             "check the node's number, and the element lists");
        }
    }
    return where;
}

void PlaceReader::select_edges(const Entry& entry, Selected& selected) const {
    const Mesh& mesh = problem_.mesh;
    const std::vector<Entry> rows = read_rows(entry);
    std::vector<std::string> names;
    for (const Entry& row : rows) {
        if (row.items.size() != 2) {
            row.refuse(fmt::format("an edge has {}", counted(count(row.items), "node")),
                       "give its two corner nodes, as in edges = [[1, 2], [2, 3]]; a mid-side node follows by itself");
        }
        const int a = read_node(row.items[0], mesh, problem_.parameters);
        const int b = read_node(row.items[1], mesh, problem_.parameters);
        selected.edges.push_back(edge_between(a, b));
        names.push_back(fmt::format("{}-{}", mesh.tag(a), mesh.tag(b)));
    }
    const std::set<Edge> wanted(selected.edges.begin(), selected.edges.end());
    std::set<Edge> found;
    for (const Edge& edge : wanted) {
        if (const std::optional<Side> side = boundary_side(edge)) {
            found.insert(edge);
            std::ranges::copy(mesh.nodes_of(*side), std::back_inserter(selected.nodes));
        }
    }
    const bool any_inside = found.size() < wanted.size(); // Only these need a search of the whole mesh.
    for (int e = 0; any_inside && e < mesh.element_count(); ++e) {
        const auto& sides = mesh.master(e).sides;
        for (int s = 0; s < count(sides); ++s) {
            const Edge edge = edge_between(mesh.nodes_of(e)[sides[s][0]], mesh.nodes_of(e)[sides[s][1]]);
            if (wanted.contains(edge)) {
                found.insert(edge);
                std::ranges::copy(mesh.nodes_of(Side{e, s}), std::back_inserter(selected.nodes));
            }
        }
    }
    for (int i = 0; i < count(rows); ++i) {
        if (!found.contains(selected.edges[i])) {
            rows[i].refuse(
                fmt::format("edge {} is no element's edge", names[i]),
                "give two neighbouring corners of one element; list a longer line edge by edge, or use on = \"x = 0\"");
        }
    }
    sort_without_repeats(selected.nodes);
    selected.place.text = names.empty() ? selected.place.text : named("edge", names);
}

void PlaceReader::select_on(const Entry& entry, Selected& selected) {
    if (entry.type != Entry::Type::text) {
        entry.refuse_type("an equation in quotes, such as \"x = 0\"");
    }
    const Mesh& mesh = problem_.mesh;
    const Locus locus(entry.text, problem_.parameters, entry.origin);
    shortest_side_ = shortest_side_ > 0 ? shortest_side_ : mesh.shortest_side();
    const double tolerance = mesh_size_ > 0 ? std::min(1e-5 * mesh_size_, 0.01 * shortest_side_) : 1e-9;
    const double narrow_miss = std::min(2e-3 * mesh_size_, 0.05 * shortest_side_);
    // A formula serves one thread, so each half of the nodes has its own.
    const std::array loci{locus, Locus(entry.text, problem_.parameters, entry.origin)};
    std::array<std::vector<std::pair<int, double>>, 2> near;
    in_two_halves(mesh.node_count(), [&](int half, int first, int last) {
        for (int node = first; node < last; ++node) {
            const double distance =
                problem_.topology.part[node] < 0 ? HUGE_VAL : loci[half].distance(mesh.nodes[node], tolerance);
            if (distance <= narrow_miss) {
                near[half].emplace_back(node, distance);
            }
        }
    });
    std::vector<int> missed;
    for (const auto& half : near) {
        for (const auto& [node, distance] : half) {
            (distance <= tolerance ? selected.nodes : missed).push_back(node);
        }
    }
    selected.place.text = locus.text();
    selected.place.is_equation = true;
    if (!missed.empty()) {
        problem_.warnings.push_back(
            {entry.origin, fmt::format("\"{}\" narrowly misses {}", locus.text(), named("node", mesh.tags_of(missed))),
             "if that is not meant, type the coordinates with more digits, or list the nodes"});
    }
}

} // namespace longhand
