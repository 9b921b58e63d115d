#include "longhand/input/problem/problem_parts.hpp"
#include "longhand/input/problem/selectors.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/method/analyses.hpp"
#include "longhand/physics/physics.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

using Keys = std::vector<std::string>;

/// The table may hold `values` and `others`, and must hold one of `values`.
void expect_keys(const Entry& table, const Keys& values, const Keys& others = {"nodes", "edges", "group", "on"}) {
    Keys all = values;
    all.insert(all.end(), others.begin(), others.end());
    table.allow_only(all);
    if (std::ranges::none_of(values, [&](const std::string& key) { return table.find(key) != nullptr; })) {
        table.refuse(fmt::format("this [[{}]] gives no value", table.key), "add " + listed(values, "or"));
    }
}

/// How large an expression gets near a point: sin(pi*x) at x = 1 is round-off beside this, and agrees with 0.
double size_nearby(const Expression& value, const Point& at, double distance) {
    const double nearby = std::abs(value.unchecked(at.x() + distance, at.y() + 0.7 * distance));
    return std::isfinite(nearby) ? nearby : 0;
}

void prescribe(const Support& support, int c, const Entry& entry, double distance, Problem& problem) {
    for (const int node : support.nodes) {
        const Point& at = problem.mesh.nodes[node];
        double value = (*support.value[c])(at.x(), at.y());
        const double scale = size_nearby(*support.value[c], at, distance);
        value = std::abs(value) <= 1e-12 * scale ? 0 : value;
        const double earlier = problem.constraints.prescribe(problem.dofs.at(node, c), value);
        if (std::abs(value - earlier) > 1e-9 * std::max({std::abs(value), std::abs(earlier), scale})) {
            const auto first = std::ranges::find_if(problem.supports, [&](const Support& other) {
                return other.value[c] && std::ranges::binary_search(other.nodes, node);
            });
            entry.refuse(fmt::format("contradictory values at node {}: {} = {:.10g} here, but {:.10g} at line {}",
                                     problem.mesh.tag(node), entry.key, value, earlier, first->place.origin.line),
                         "a node has one value; where two edges meet, leave the corner out of one of them, as with "
                         "on = \"x = 0 and y > 0\"");
        }
    }
}

void read_support(const Entry& table, const Keys& keys, PlaceReader& places, Problem& problem) {
    expect_keys(table, keys);
    Selected where = places.read(table);
    Support support{where.place, std::move(where.nodes), {}};
    support.value.resize(keys.size());
    for (int c = 0; c < count(keys); ++c) {
        if (const Entry* entry = table.find(keys[c])) {
            support.value[c] = read_expression(*entry, problem.parameters, {"x", "y"});
            prescribe(support, c, *entry, 0.01 * places.mesh_size(), problem);
        }
    }
    problem.supports.push_back(std::move(support));
}

void read_point_load(const Entry& table, const Keys& keys, PlaceReader& places, Problem& problem) {
    expect_keys(table, keys);
    const Selected where = places.read(table);
    for (const int node : where.nodes) {
        if (problem.topology.part[node] < 0) {
            throw InputError(where.place.origin,
                             fmt::format("a force acts on node {}, which no element uses", problem.mesh.tag(node)),
                             "check the node's number, and the element lists");
        }
    }
    problem.point_loads.push_back({where.place, where.nodes, read_field(table, problem, keys)});
}

void read_edge_load(const Entry& table, PlaceReader& places, Problem& problem) {
    const LoadKeys& keys = problem.physics().keys;
    Keys values = keys.edge;
    if (keys.takes_pressure) {
        values.emplace_back("pressure");
    }
    expect_keys(table, values);
    const Selected where = places.read(table);
    problem.edge_loads.push_back({where.place,
                                  places.boundary_sides(where),
                                  read_field(table, problem, keys.edge),
                                  read_field(table, problem, {"pressure"})[0],
                                  {}});
}

void read_convection(const Entry& table, PlaceReader& places, Problem& problem) {
    expect_keys(table, {"h", "ambient"});
    const Selected where = places.read(table);
    EdgeLoad load{where.place, places.boundary_sides(where), {}, Expression(), {}};
    const Entry& h = table.require("h", "h = the convection coefficient");
    table.require("ambient", "ambient = the value of u in the surroundings");
    load.value = read_field(table, problem, {"ambient"});
    load.h = read_expression(h, problem.parameters, {"x", "y"});
    for (const int node : where.nodes) {
        if ((*load.h)(problem.mesh.nodes[node].x(), problem.mesh.nodes[node].y()) < -1e-14) {
            h.refuse("a negative h is impossible: heat would flow from cold to hot", "give h of 0 or more");
        }
    }
    problem.edge_loads.push_back(std::move(load));
}

/// Refuses the tables of edge loads that only another physics has.
void refuse_foreign_tables(const Entry& file, const Physics& physics) {
    Keys foreign;
    for (const Analysis& analysis : all_analyses()) {
        foreign.push_back(analysis.physics->keys.edge_table);
    }
    std::erase(foreign, physics.keys.edge_table);
    if (!physics.keys.takes_convection) {
        foreign.emplace_back("convection");
    }
    for (const std::string& name : foreign) {
        if (const Entry* table = file.find(name)) {
            throw InputError(table->key_origin, fmt::format("[[{}]] has no meaning in {}", name, physics.subject),
                             fmt::format("load an edge with [[{}]], or change the analysis", physics.keys.edge_table));
        }
    }
}

void read_body_load(const Entry& table, const Keys& keys, Problem& problem) {
    expect_keys(table, keys, {"elements", "group", "interpolate"});
    Region region = read_region(table, problem);
    const Entry* interpolate = table.find("interpolate");
    problem.body_loads.push_back({region.place, std::move(region.elements), read_field(table, problem, keys),
                                  interpolate != nullptr && read_flag(*interpolate)});
}

} // namespace

Keys unknown_keys(const Problem& problem) {
    Keys keys;
    for (const Unknown& unknown : problem.dofs.unknowns()) {
        keys.push_back(unknown.key);
    }
    return keys;
}

Field read_field(const Entry& table, const Problem& problem, const Keys& keys) {
    Field field;
    for (const std::string& key : keys) {
        const Entry* entry = table.find(key);
        field.components.push_back(entry == nullptr ? Expression()
                                                    : read_expression(*entry, problem.parameters, {"x", "y"}));
    }
    return field;
}

void read_conditions(const Entry& file, Problem& problem) {
    const LoadKeys& keys = problem.physics().keys;
    refuse_foreign_tables(file, problem.physics());
    PlaceReader places(problem);
    for (const Entry* table : file.tables("fixed")) {
        read_support(*table, unknown_keys(problem), places, problem);
    }
    for (const Entry* table : file.tables("force")) {
        read_point_load(*table, keys.point, places, problem);
    }
    for (const Entry* table : file.tables(keys.edge_table)) {
        read_edge_load(*table, places, problem);
    }
    for (const Entry* table : file.tables("convection")) {
        read_convection(*table, places, problem);
    }
    for (const Entry* table : file.tables("body")) {
        read_body_load(*table, keys.body, problem);
    }
}

} // namespace longhand
