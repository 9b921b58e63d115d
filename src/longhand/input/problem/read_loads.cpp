// The loads at points, on edges and on elements.

#include "longhand/input/problem/problem_parts.hpp"
#include "longhand/input/problem/ranges.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/physics/physics.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

using Keys = std::vector<std::string>;

/// A force at a point. On a node it is that node's; elsewhere, or if `elements` says so, it is an element's.
void read_load_at(const Entry& table, Problem& problem) {
    const Mesh& mesh = problem.mesh;
    const Keys& keys = problem.physics().keys.point;
    expect_keys(table, keys, {"at", "elements"});
    const auto [at, locations, origin, typed_at] = read_location(table, "force", problem);
    const Place place{"the point " + position_text(problem, at), false, origin};
    const Location& first = locations.front();
    const Field value = read_field(table, problem, keys);
    for (int i = 0; i < mesh.master(first.element).node_count() && table.find("elements") == nullptr; ++i) {
        const int node = mesh.nodes_of(first.element)[i];
        const auto has_node = [&](const Location& other) {
            return std::ranges::count(mesh.nodes_of(other.element), node) > 0;
        };
        if ((mesh.master(first.element).nodes[i] - first.xi).norm() <= 1e-9 &&
            std::ranges::all_of(locations, has_node)) {
            problem.point_loads.push_back(
                {{named("node", {std::to_string(mesh.tag(node))}), false, origin}, {node}, value, typed_at});
            return;
        }
    }
    // Pieces of one member, as a refined mesh lists them, meet at the point and share the choice.
    const auto is_at_end = [](const Location& location) { return std::abs(location.xi.x()) > 1 - 1e-9; };
    const bool are_pieces = mesh.divisions[0] > 0 && std::ranges::all_of(locations, is_at_end);
    if (mesh.is_of_lines() && locations.size() > 1 && !are_pieces) {
        Keys numbers;
        for (const Location& location : locations) {
            numbers.push_back(std::to_string(location.element + 1));
        }
        throw InputError(origin, fmt::format("{} all pass through {}", named("element", numbers), place.text),
                         fmt::format("say which one takes the load, as with elements = [{}]", numbers.front()));
    }
    problem.inner_loads.push_back({place, {first.element}, at, first.xi, value, typed_at});
}

void read_point_load(const Entry& table, PlaceReader& places, Problem& problem) {
    if (table.find("at") != nullptr) {
        return read_load_at(table, problem);
    }
    const Keys& keys = problem.physics().keys.point;
    Keys others = place_keys(problem);
    others.emplace_back("at");
    expect_keys(table, keys, others);
    const Selected where = places.read_used(table, "a force");
    problem.point_loads.push_back({where.place, where.nodes, read_field(table, problem, keys)});
}

void read_edge_load(const Entry& table, PlaceReader& places, Problem& problem) {
    const LoadKeys& keys = problem.physics().keys;
    Keys values = keys.edge;
    if (keys.takes_pressure) {
        values.emplace_back("pressure");
    }
    expect_keys(table, values, place_keys(problem));
    const Selected where = places.read(table);
    problem.edge_loads.push_back({where.place,
                                  places.boundary_sides(where),
                                  read_field(table, problem, keys.edge),
                                  read_field(table, problem, {"pressure"})[0],
                                  {}});
}

Expression read_h(const Entry& table, const Problem& problem) {
    const Entry& h = table.require("h", "h = the convection coefficient");
    table.require("ambient", "ambient = the value of u in the surroundings");
    return read_expression(h, problem.parameters, problem.coordinates);
}

void note_negative_h(const Entry& table, const Lowest& h, Problem& problem) {
    note_if_negative(*table.find("h"), h, "heat flows from cold to hot", problem);
}

void read_fin(const Entry& table, Problem& problem) {
    for (const std::string& key : place_keys(problem)) {
        if (const Entry* entry = table.find(key)) {
            entry->refuse("convection with a perimeter acts along elements, and not at nodes",
                          "give elements, or no place for all; for convection at an end, add another [[convection]] "
                          "without a perimeter");
        }
    }
    expect_keys(table, {"h", "ambient"}, {"perimeter", "elements"});
    const Region region = read_region(table, problem);
    const Field data = read_field(table, problem, {"ambient", "perimeter"});
    const Fin fin{region.place, region.elements, read_h(table, problem), data[0], data[1]};
    require_positive(*table.find("perimeter"), fin.perimeter, fin.elements, "a perimeter", problem);
    note_negative_h(table, lowest_within(problem.mesh, fin.h, fin.elements), problem);
    problem.fins.push_back(fin);
}

void read_convection(const Entry& table, PlaceReader& places, Problem& problem) {
    Keys others = place_keys(problem);
    if (problem.mesh.is_of_lines()) {
        table.allow_only({"h", "ambient", "perimeter", "elements", "nodes", "group", "on"});
        if (table.find("perimeter") != nullptr) {
            return read_fin(table, problem);
        }
        if (std::ranges::none_of(others, [&](const std::string& key) { return table.find(key) != nullptr; })) {
            table.refuse("this [[convection]] has neither nodes nor a perimeter",
                         "add nodes = [...] for convection at an end, or perimeter = P for convection along a fin");
        }
    }
    expect_keys(table, {"h", "ambient"}, others);
    const Selected where = places.read(table);
    EdgeLoad load{where.place, places.boundary_sides(where), {}, Expression(), read_h(table, problem)};
    load.value = read_field(table, problem, {"ambient"});
    note_negative_h(table, lowest_along(problem.mesh, load.h.value(), load.sides), problem);
    problem.edge_loads.push_back(std::move(load));
}

/// The first element of a region whose material passes the test, if there is one.
template <typename Test> std::optional<int> first_with(const Problem& problem, const Region& region, Test passes) {
    const int size = region.elements.empty() ? problem.mesh.element_count() : count(region.elements);
    for (int i = 0; i < size; ++i) {
        if (const int e = region.elements.empty() ? i : region.elements[i]; passes(problem.material_in(e))) {
            return e;
        }
    }
    return {};
}

void read_body_load(const Entry& table, Problem& problem) {
    Keys keys = problem.physics().keys.body;
    expect_keys(table, keys, {"elements", "group", "interpolate"});
    Region region = read_region(table, problem);
    const auto is_solid = [](const Material& material) { return !material.A.is_zero(); };
    const auto lacks_area = [](const Material& material) { return material.A.is_zero() && !material.stiffness; };
    if (!first_with(problem, region, is_solid) || first_with(problem, region, lacks_area)) {
        table.refuse("[[body]] acts on each unit of volume, but these elements have no area A",
                     "give their material its A, or give the load for each unit of length under [[distributed]]");
    }
    Field value = read_field(table, problem, keys);
    value.components.resize(problem.dofs.per_node()); // There is no body moment.
    const Entry* interpolate = table.find("interpolate");
    problem.body_loads.push_back(
        {region.place, std::move(region.elements), value, interpolate != nullptr && read_flag(*interpolate)});
}

void read_distributed_load(const Entry& table, Problem& problem) {
    expect_keys(table, problem.physics().keys.distributed, {"elements"});
    const std::vector<std::string> variables{"x", count(problem.coordinates) == 2 ? "y" : "", "s"};
    const auto formula = [&](std::string_view key) {
        const Entry* entry = table.find(key);
        Expression q = entry == nullptr ? Expression() : read_expression(*entry, problem.parameters, variables);
        if (entry != nullptr && !q.is_constant() && problem.parameters.contains("s") &&
            std::ranges::count(names_in(q.text(), entry->origin), "s") > 0) {
            entry->refuse("s is a parameter, but here it is also the distance from a member's first node",
                          "give the parameter another name, such as s0");
        }
        return q;
    };
    Region region = read_region(table, problem);
    problem.distributed_loads.push_back({region.place, std::move(region.elements), formula("axial"),
                                         formula("transverse"), formula("qx"), formula("qy"), formula("q")});
}

void read_temperature(const Entry& table, Problem& problem) {
    expect_keys(table, {"change"}, {"elements", "group"});
    const Region region = read_region(table, problem);
    if (!first_with(problem, region, [](const Material& material) { return material.alpha.has_value(); })) {
        table.refuse("the temperature changes, but the material there has no alpha, and would not expand",
                     "add alpha = the coefficient of thermal expansion under [material]");
    }
    if (const auto e = first_with(problem, region,
                                  [](const Material& material) { return !material.alpha && !material.stiffness; })) {
        problem.warnings.push_back(
            {table.origin, fmt::format("the material of element {} has no alpha, so it does not expand", *e + 1),
             "give it one; if it is not to expand, write alpha = 0"});
    }
    problem.temperatures.push_back({region.place, region.elements, read_field(table, problem, {"change"})[0]});
}

} // namespace

Probe read_location(const Entry& table, std::string_view noun, Problem& problem) {
    const bool is_on_axis = problem.coordinates.size() == 1;
    const Entry& entry = table.require("at", is_on_axis ? "at = x" : "at = [x, y]");
    TypedPoint typed;
    if (!is_on_axis) {
        std::ranges::copy(read_point(entry, problem.parameters), typed.begin());
    } else if (entry.type != Entry::Type::list) {
        typed[0] = read_expression(entry, problem.parameters, {});
    } else if (entry.items.size() == 1 ||
               (entry.items.size() == 2 && read_real(entry.items[1], problem.parameters) == 0)) {
        typed[0] = read_expression(entry.items[0], problem.parameters, {});
    } else {
        entry.refuse("the mesh lies along x, so a point has one coordinate", "write at = x, as in at = 1.5");
    }
    const Region region = read_region(table, problem);
    const Point at(typed[0](), typed[1]());
    const Probe probe{at, locate(problem.mesh, at, region.elements), entry.origin, typed};
    const std::string name = fmt::format("the {} at {}", noun, position_text(problem, at));
    if (probe.locations.empty() && !region.elements.empty()) {
        entry.refuse(fmt::format("{} does not lie in {}", name, region.place.text),
                     "at is a position in the global axes; check it, and the element's number");
    }
    if (probe.locations.empty()) {
        entry.refuse(name +
                         (problem.physics().body == Body::framework ? " lies on no member" : " lies outside the mesh"),
                     "move it into an element; " + extent_text(problem, 6));
    }
    if (probe.locations[0].outside > 1e-3) {
        problem.warnings.push_back(
            {entry.origin,
             fmt::format("{} lies just outside the mesh, so its values are extrapolated from element {}", name,
                         probe.locations[0].element + 1),
             "put it on a node, or refine the boundary there"});
    }
    return probe;
}

void read_loads(const Entry& file, PlaceReader& places, Problem& problem) {
    for (const Entry* table : file.tables("force")) {
        read_point_load(*table, places, problem);
    }
    for (const Entry* table : file.tables(problem.physics().keys.edge_table)) {
        read_edge_load(*table, places, problem);
    }
    for (const Entry* table : file.tables("convection")) {
        read_convection(*table, places, problem);
    }
    for (const Entry* table : file.tables("body")) {
        read_body_load(*table, problem);
    }
    for (const Entry* table : file.tables("distributed")) {
        read_distributed_load(*table, problem);
    }
    for (const Entry* table : file.tables("temperature")) {
        read_temperature(*table, problem);
    }
}

} // namespace longhand
