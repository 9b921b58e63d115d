// What holds a model: prescribed values, inclined rollers and springs; and the hinges that free it.

#include "longhand/input/problem/problem_parts.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/physics/physics.hpp"
#include "longhand/support/sorting.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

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

void read_support(const Entry& typed, PlaceReader& places, Problem& problem) {
    const Entry table = with_usual_keys(typed, problem);
    const std::vector<std::string> keys = unknown_keys(problem);
    std::vector<std::string> values = keys;
    if (problem.dofs.along(0) && problem.dofs.along(1)) {
        values.insert(values.end(), {"angle", "un"});
    }
    expect_keys(table, values, place_keys(problem));
    Selected where = places.read(table);
    Support support{where.place, std::move(where.nodes), {}};
    support.value.resize(keys.size());
    if (table.find("angle") != nullptr || table.find("un") != nullptr) {
        const Entry& angle =
            table.require("angle", "angle = the direction in which the roller slides, in degrees from x");
        Entry in_degrees = angle;
        in_degrees.text = angle.text.find('(') == std::string::npos ? replaced(angle.text, "°", "") : angle.text;
        support.angle = read_expression(in_degrees, problem.parameters, problem.coordinates);
        support.un = read_field(table, problem, {"un"})[0];
    }
    for (int c = 0; c < count(keys); ++c) {
        if (const Entry* entry = table.find(keys[c])) {
            if (support.angle && problem.dofs.unknowns()[c].axis) {
                entry->refuse(fmt::format("this [[fixed]] has both an angle and {}", keys[c]),
                              "an inclined roller prescribes un, the motion across its track; for a pin, give ux and "
                              "uy without an angle");
            }
            support.value[c] = read_expression(*entry, problem.parameters, problem.coordinates);
            prescribe(support, c, *entry, 0.01 * places.mesh_size(), problem);
        }
    }
    problem.supports.push_back(std::move(support));
}

/// One equation n · u = value for a node's displacement.
struct HeldDirection {
    Point n;
    double value;
    double angle = 0;
    Origin origin = {};
};

/// Two directions that cross hold a node fast, as a pin does. A single one gives it axes of its own.
void hold_node(int node, std::vector<HeldDirection> held, Problem& problem) {
    const std::array dofs{problem.dofs.at(node, 0), problem.dofs.at(node, 1)};
    const HeldDirection a = held.front();
    for (int axis = 0; axis < 2; ++axis) {
        if (const std::optional<double> value = problem.constraints.value_of(dofs[axis])) {
            held.push_back({Point::Unit(axis), *value});
        }
    }
    const auto sine = [&](const HeldDirection& other) { return std::abs(cross(a.n, other.n)); };
    const HeldDirection b = *std::ranges::max_element(held, {}, sine);
    const bool is_pinned = sine(b) > 1e-9;
    const Point u = is_pinned
                        ? Point(Point(a.value * b.n.y() - b.value * a.n.y(), b.value * a.n.x() - a.value * b.n.x()) /
                                cross(a.n, b.n))
                        : Point(a.value * a.n);
    for (const HeldDirection& other : held) {
        if (std::abs(other.n.dot(u) - other.value) > 1e-9 * std::max(u.norm(), std::abs(other.value))) {
            throw InputError(
                a.origin,
                fmt::format(
                    "contradictory values at node {}: no displacement suits both this roller and its other supports",
                    problem.mesh.tag(node)),
                "check their values, or leave the node out of one of them");
        }
    }
    if (is_pinned) {
        problem.constraints.prescribe(dofs[0], u.x() + 0.0);
        problem.constraints.prescribe(dofs[1], u.y() + 0.0);
    } else if (!problem.constraints.holds(dofs[0]) && !problem.constraints.holds(dofs[1])) {
        problem.constraints.incline(node, a.angle);
        problem.constraints.prescribe(dofs[1], a.value);
    }
}

void place_rollers(Problem& problem) {
    std::map<int, std::vector<HeldDirection>> rollers;
    for (const Support& support : problem.supports) {
        for (const int node : support.angle ? support.nodes : std::vector<int>()) {
            const Point& at = problem.mesh.nodes[node];
            const double angle = support.angle.value()(at.x(), at.y());
            rollers[node].push_back(
                {direction_at(angle + 90), support.un(at.x(), at.y()), angle, support.place.origin});
        }
    }
    for (const auto& [node, held] : rollers) {
        hold_node(node, held, problem);
    }
}

void read_spring(const Entry& table, PlaceReader& places, Problem& problem) {
    const std::vector<std::string>& keys = problem.physics().keys.spring;
    expect_keys(table, keys, place_keys(problem));
    const Selected where = places.read_used(table, "a spring");
    const Spring spring{where.place, where.nodes, read_field(table, problem, keys)};
    for (const int node : spring.nodes) {
        const Components k = spring.stiffness.at(problem.mesh.nodes[node]);
        for (int c = 0; c < count(k); ++c) {
            if (k[c] < 0) {
                table.find(keys[c])->refuse(
                    fmt::format("{} = {:.6g} is impossible: a spring's stiffness cannot be negative", keys[c], k[c]),
                    "give its size; the spring opposes the motion whichever way that goes");
            }
            if (k[c] > 0) {
                problem.spring_stiffness[problem.dofs.at(node, c)] += k[c];
            }
        }
    }
    problem.springs.push_back(spring);
}

void read_hinge(const Entry& table, PlaceReader& places, Problem& problem) {
    table.allow_only({"nodes", "elements", "on"});
    const Selected where = places.read_used(table, "a hinge");
    const Hinge hinge{where.place, where.nodes, read_region(table, problem).elements};
    std::vector<int> met;
    for (const int node : hinge.nodes) {
        const std::size_t before = met.size();
        for (const auto [e, end] : places.ends_at(node)) {
            if (hinge.elements.empty() || std::ranges::binary_search(hinge.elements, e)) {
                met.push_back(e);
                if (problem.material_in(e).I) { // A pin-ended bar has its hinges already.
                    problem.hinged_ends[e][end] = true;
                }
            }
        }
        if (met.size() == before) {
            table.refuse(
                fmt::format("none of this hinge's elements ends at node {}", problem.mesh.tag(node)),
                "list the members whose ends are to turn freely there, or leave elements out to free them all");
        }
    }
    sort_without_repeats(met);
    for (const int e : hinge.elements) {
        if (!std::ranges::binary_search(met, e)) {
            table.find("elements")
                ->refuse(fmt::format("element {} does not end at {}", e + 1, where.place.text),
                         fmt::format("it joins nodes {}; a hinge lies at a member's end",
                                     listed(problem.mesh.tags_of(problem.mesh.ends_of(e)))));
        }
    }
    problem.hinges.push_back(hinge);
}

} // namespace

void read_supports(const Entry& file, PlaceReader& places, Problem& problem) {
    for (const Entry* table : file.tables("fixed")) {
        read_support(*table, places, problem);
    }
    place_rollers(problem);
    for (const Entry* table : file.tables("spring")) {
        read_spring(*table, places, problem);
    }
    for (const Entry* table : file.tables("hinge")) {
        read_hinge(*table, places, problem);
    }
}

void find_idle_rotations(Problem& problem) {
    const std::optional<int> rotation = problem.dofs.rotation();
    if (!rotation) {
        return;
    }
    const Mesh& mesh = problem.mesh;
    std::vector<bool> is_idle = mesh.used_nodes();
    for (int e = 0; e < mesh.element_count(); ++e) {
        for (int end = 0; end < 2; ++end) {
            if (problem.material_in(e).I && !problem.hinges_of(e)[end]) {
                is_idle[mesh.ends_of(e)[end]] = false;
            }
        }
    }
    std::vector<double> moments(mesh.nodes.size());
    for (const PointLoad& load : problem.point_loads) {
        for (const int node : load.nodes) {
            moments[node] += load.value.at(mesh.nodes[node])[*rotation];
        }
    }
    for (int node = 0; node < mesh.node_count(); ++node) {
        const int dof = problem.dofs.at(node, *rotation);
        if (is_idle[node] && moments[node] == 0 && !problem.constraints.holds(dof) &&
            !problem.spring_stiffness.contains(dof)) {
            problem.idle_dofs.push_back(dof);
        }
    }
}

} // namespace longhand
