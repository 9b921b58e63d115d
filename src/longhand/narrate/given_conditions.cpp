#include "longhand/narrate/given_conditions.hpp"

#include "longhand/narrate/names.hpp"
#include "longhand/narrate/steps.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// The components that are not zero.
std::vector<Prose> assignments(const Narrator& n, const std::string& symbol, const Field& field) {
    std::vector<Prose> parts;
    for (int c = 0; c < count(field.components); ++c) {
        if (!field[c].is_zero()) {
            parts.push_back(assignment(n, load_symbol(n.physics.unknowns[c], symbol), field[c]));
        }
    }
    return parts;
}

Prose values_or_zero(const std::vector<Prose>& values) { return values.empty() ? "zero" : join(values, ", "); }

Prose values_at(const std::vector<Prose>& values, std::string_view preposition, const Place& place) {
    return values_or_zero(values) + " " +
           (place.text.empty() ? "everywhere" : fill_in("# #", preposition, place_prose(place)));
}

/// What goes before a place that is made of nodes.
std::string_view at_or_on(const Narrator& n, const Place& place) {
    return place.is_equation || place.text.starts_with("node") || n.physics.is_of_lines() ? "at" : "on";
}

/// "force P_y = −20 and moment M = 5".
Prose point_load_values(const Narrator& n, const Field& load) {
    std::vector<Prose> values = assignments(n, n.wording.symbols.point_load, load);
    const std::optional<int> rotation = n.problem.dofs.rotation();
    if (!rotation || load[*rotation].is_zero()) {
        return n.wording.nouns.point_load + " " + values_or_zero(values);
    }
    const Prose moment = "moment " + values.back();
    values.pop_back();
    return values.empty() ? moment : fill_in("# # and #", n.wording.nouns.point_load, join(values, ", "), moment);
}

Prose convection_values(const Narrator& n, const Expression& h, const Expression& ambient) {
    return "with the coefficient " + assignment(n, "h", h) + " to the ambient value " +
           assignment(n, R"(u_\infty)", ambient);
}

Prose edge_load_item(const Narrator& n, const EdgeLoad& load) {
    auto values = assignments(n, n.wording.symbols.edge_load, load.value);
    std::string name = n.wording.nouns.edge_load + " ";
    if (load.h) {
        name = "convection ";
        values = {convection_values(n, *load.h, load.value[0])};
    } else if (!load.pressure.is_zero()) {
        name = values.empty() ? "" : name;
        values.push_back("pressure " + assignment(n, "p", load.pressure));
    }
    return name + (n.physics.is_of_lines()
                       ? values_at(values, "at", load.place)
                       : replaced(values_at(values, "on", load.place), "the nodes where", "the boundary where"));
}

Prose distributed_load_item(const Narrator& n, const DistributedLoad& load) {
    struct Part {
        const Expression* value;
        const char* symbol;
        const char* direction;
    };
    std::vector<Prose> values;
    bool uses_s = false;
    for (const auto& [value, symbol, direction] :
         {Part{&load.axial, "q_{x'}", " (axial)"}, Part{&load.transverse, "q_{y'}", " (transverse)"},
          Part{&load.qx, "q_x", ""}, Part{&load.qy, "q_y", ""}, Part{&load.q, "q", ""}}) {
        if (!value->is_zero()) {
            values.push_back(assignment(n, symbol, *value) + direction);
            uses_s = uses_s || (!value->is_constant() && std::ranges::count(names_in(value->text(), {}), "s") > 0);
        }
    }
    return fill_in("# per unit length ##", n.problem.dofs.moves_nodes() ? "load" : "source",
                   values_at(values, "on", load.place),
                   uses_s ? ", where $s$ is the distance from an element's first node" : "");
}

} // namespace

std::vector<Prose> hinge_items(const Narrator& n) {
    std::vector<Prose> items;
    for (const Hinge& hinge : n.problem.hinges) {
        std::vector<std::string> elements;
        for (const int e : hinge.elements) {
            elements.push_back(std::to_string(e + 1));
        }
        items.push_back(fill_in("at #, in #", named("node", n.mesh.tags_of(hinge.nodes)),
                                elements.empty() ? "every element that ends there" : named("element", elements)));
    }
    return items;
}

std::vector<Prose> support_items(const Narrator& n) {
    std::vector<Prose> items;
    for (const Support& support : n.problem.supports) {
        std::vector<Prose> values;
        if (support.angle) {
            values.push_back(assignment(n, "u_n", support.un));
        }
        for (int c = 0; c < count(support.value); ++c) {
            if (const std::optional<Expression>& value = support.value[c]) {
                values.push_back(assignment(n, n.physics.unknowns[c].tex(), *value));
            }
        }
        Prose item = values_at(values, at_or_on(n, support.place), support.place);
        if (support.angle) {
            item += fill_in(": a roller whose track lies at # degrees from the $#$ axis, and $#$ across it",
                            assignment(n, R"(\psi)", *support.angle), coordinate_symbols(n)[0], guarded("n"));
        }
        items.push_back(item);
    }
    for (const Spring& spring : n.problem.springs) {
        std::vector<Prose> values;
        for (int c = 0; c < count(spring.stiffness.components); ++c) {
            if (!spring.stiffness[c].is_zero()) {
                values.push_back(assignment(n, spring_symbol(n.physics.unknowns[c]), spring.stiffness[c]));
            }
        }
        items.push_back("spring to the ground " +
                        values_at(values, count(spring.nodes) > 1 ? "at each of" : "at", spring.place));
    }
    return items;
}

std::vector<Prose> load_items(const Narrator& n) {
    const Problem& problem = n.problem;
    std::vector<Prose> items;
    for (const PointLoad& load : problem.point_loads) {
        items.push_back(
            values_at({point_load_values(n, load.value)}, count(load.nodes) > 1 ? "at each of" : "at", load.place));
    }
    for (const InnerLoad& load : problem.inner_loads) {
        items.push_back(fill_in("# at $#$, in element #", point_load_values(n, load.value),
                                located_at(n, n.place_of(load.typed_at)), load.elements.front() + 1));
    }
    for (const DistributedLoad& load : problem.distributed_loads) {
        items.push_back(distributed_load_item(n, load));
    }
    for (const EdgeLoad& load : problem.edge_loads) {
        items.push_back(edge_load_item(n, load));
    }
    for (const Fin& fin : problem.fins) {
        items.push_back(fill_in("convection from the side, of perimeter #, #", assignment(n, "P", fin.perimeter),
                                values_at({convection_values(n, fin.h, fin.ambient)}, "along", fin.place)));
    }
    for (const BodyLoad& load : problem.body_loads) {
        const auto values = assignments(n, n.wording.symbols.body_load, load.value);
        items.push_back(n.wording.nouns.body_load + (n.physics.is_of_lines() ? " per unit volume " : " ") +
                        values_at(values, "in", load.place) +
                        (load.interpolate ? ", interpolated from the nodes" : ""));
    }
    for (const Temperature& temperature : problem.temperatures) {
        items.push_back("change of temperature " +
                        values_at({assignment(n, R"(\Delta T)", temperature.change)}, "in", temperature.place));
    }
    return items;
}

} // namespace longhand
