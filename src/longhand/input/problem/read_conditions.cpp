#include "longhand/input/problem/problem_parts.hpp"
#include "longhand/input/problem/selectors.hpp"
#include "longhand/input/toml/values.hpp"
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

void prescribe(const Support& support, int c, const Entry& entry, Problem& problem) {
    const double distance =
        support.value[c]->is_constant() && problem.supports.empty() ? 0 : 0.01 * problem.mesh.size();
    for (const int node : support.nodes) {
        const Point& at = problem.mesh.nodes[node];
        double value = (*support.value[c])(at.x(), at.y());
        const double scale = size_nearby(*support.value[c], at, distance);
        value = std::abs(value) <= 1e-12 * scale ? 0 : value;
        const double earlier = problem.prescribed.emplace(problem.dofs_per_node() * node + c, value).first->second;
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
    for (int c = 0; c < count(keys); ++c) {
        if (const Entry* entry = table.find(keys[c])) {
            support.value[c] = read_expression(*entry, problem.parameters, {"x", "y"});
            prescribe(support, c, *entry, problem);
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

void read_edge_load(const Entry& table, const Keys& keys, PlaceReader& places, Problem& problem) {
    expect_keys(table, keys);
    const Selected where = places.read(table);
    EdgeLoad load{where.place, places.boundary_sides(where), {}, Expression(), {}};
    if (table.key != "convection") {
        load.value = read_field(table, problem, problem.is_elastic() ? Keys{"tx", "ty"} : keys);
        load.pressure = read_field(table, problem, {"pressure"})[0];
    } else {
        const Entry& h = table.require("h", "h = the convection coefficient");
        table.require("ambient", "ambient = the value of u in the surroundings");
        load.value = read_field(table, problem, {"ambient"});
        load.h = read_expression(h, problem.parameters, {"x", "y"});
        for (const int node : where.nodes) {
            if ((*load.h)(problem.mesh.nodes[node].x(), problem.mesh.nodes[node].y()) < -1e-14) {
                h.refuse("a negative h is impossible: heat would flow from cold to hot", "give h of 0 or more");
            }
        }
    }
    problem.edge_loads.push_back(std::move(load));
}

void read_body_load(const Entry& table, const Keys& keys, Problem& problem) {
    expect_keys(table, keys, {"elements", "group", "interpolate"});
    Region region = read_region(table, problem);
    const Entry* interpolate = table.find("interpolate");
    problem.body_loads.push_back({region.place, std::move(region.elements), read_field(table, problem, keys),
                                  interpolate != nullptr && read_flag(*interpolate)});
}

} // namespace

Field read_field(const Entry& table, const Problem& problem, const Keys& keys) {
    Field field;
    for (int c = 0; c < count(keys); ++c) {
        if (const Entry* entry = table.find(keys[c])) {
            field[c] = read_expression(*entry, problem.parameters, {"x", "y"});
        }
    }
    return field;
}

void read_conditions(const Entry& file, Problem& problem) {
    const bool elastic = problem.is_elastic();
    for (const std::string& name : elastic ? Keys{"flux", "convection"} : Keys{"traction"}) {
        if (const Entry* table = file.find(name)) {
            throw InputError(
                table->key_origin,
                fmt::format("[[{}]] has no meaning in {}", name, elastic ? "elasticity" : "a Poisson problem"),
                fmt::format("load an edge with [[{}]], or change the analysis", elastic ? "traction" : "flux"));
        }
    }
    PlaceReader places(problem);
    for (const Entry* table : file.tables("fixed")) {
        read_support(*table, elastic ? Keys{"ux", "uy"} : Keys{"u"}, places, problem);
    }
    for (const Entry* table : file.tables("force")) {
        read_point_load(*table, elastic ? Keys{"fx", "fy"} : Keys{"q"}, places, problem);
    }
    for (const Entry* table : file.tables(elastic ? "traction" : "flux")) {
        read_edge_load(*table, elastic ? Keys{"tx", "ty", "pressure"} : Keys{"g"}, places, problem);
    }
    for (const Entry* table : file.tables("convection")) {
        read_edge_load(*table, {"h", "ambient"}, places, problem);
    }
    for (const Entry* table : file.tables("body")) {
        read_body_load(*table, elastic ? Keys{"bx", "by"} : Keys{"source"}, problem);
    }
}

} // namespace longhand
