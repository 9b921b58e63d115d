// The data of the problem, as the first page gives them.

#include "longhand/figures/figures.hpp"
#include "longhand/formula/locus.hpp"
#include "longhand/narrate/steps.hpp"

#include <algorithm>

namespace longhand {
namespace {

using Rows = std::vector<std::vector<Prose>>;

Prose place_prose(const Place& place) {
    if (!place.is_equation) {
        return literal(place.text);
    }
    std::vector<std::string> clauses;
    for (const Locus::Clause& clause : Locus::clauses_of(place.text)) {
        const std::string relation = replaced(replaced(clause.relation, "<=", R"(\le)"), ">=", R"(\ge)");
        clauses.push_back(fill_in("$# # #$", tex_expression(clause.left), relation, tex_expression(clause.right)));
    }
    return "the nodes where " + listed(clauses);
}

/// "$u_y = -\delta = -0.01$". A formula too long for the table is set as typed, since text can wrap.
Prose assignment(const Narrator& n, std::string_view symbol, const Expression& value) {
    if (value.text().size() > 70) {
        return fill_in("$#$ = #", symbol, literal(replaced(replaced(value.text(), "*", " * "), "+", " + ")));
    }
    std::vector<std::string> sides{std::string(symbol)};
    if (!value.text().empty() && tex_expression(value.text()) != symbol) {
        sides.push_back(tex_expression(value.text()));
    }
    if (value.is_constant() && n.given(value()) != sides.back()) {
        sides.push_back(n.given(value()));
    }
    return math(join(sides, " = "));
}

/// The components that are not zero.
std::vector<Prose> assignments(const Narrator& n, const std::vector<std::string>& symbols, const Field& field) {
    std::vector<Prose> parts;
    for (int c = 0; c < count(symbols); ++c) {
        if (!field[c].is_zero()) {
            parts.push_back(assignment(n, symbols[c], field[c]));
        }
    }
    return parts;
}

Prose values_at(const std::vector<Prose>& values, std::string_view preposition, const Place& place) {
    const Prose where = place.text.empty() ? "everywhere" : fill_in("# #", preposition, place_prose(place));
    return (values.empty() ? "zero" : join(values, ", ")) + " " + where;
}

/// Only the first row carries the name, and a long list is cut short.
void add_rows(Rows& rows, const std::string& name, const std::vector<Prose>& items) {
    constexpr int most = 40;
    for (int i = 0; i < std::min(count(items), most); ++i) {
        rows.push_back({i == 0 ? name : "", items[i]});
    }
    if (count(items) > most) {
        rows.push_back({"", fill_in("and # more in the problem file", count(items) - most)});
    }
}

std::vector<Prose> material_items(const Narrator& n) {
    std::vector<Prose> items;
    for (const Material& material : n.problem.materials) {
        const MaterialMatrix& M = material.given;
        std::vector<Prose> parts;
        if (M.size() == 0) {
            parts = {math("E = " + n.given(material.E)), math(R"(\nu = )" + n.given(material.nu))};
        } else if (M.rows() == 2 && M(0, 1) == 0 && M(0, 0) == M(1, 1)) {
            parts = {math("k = " + n.given(M(0, 0)))};
        } else {
            for (int i = 0; i < M.rows(); ++i) {
                for (int j = i; j < M.cols(); ++j) {
                    parts.push_back(fill_in("$#_{##} = #$", n.either("@{D}", "k"), i + 1, j + 1, n.given(M(i, j))));
                }
            }
        }
        if (material.yield) {
            parts.push_back(fill_in(R"(yield stress $\sigma_Y = #$)", n.given(*material.yield)));
        }
        const Prose where = material.place.text.empty() ? "" : " in " + place_prose(material.place);
        items.push_back((count(n.problem.materials) > 1 ? fill_in("#: ", count(items) + 1) : "") + join(parts, ", ") +
                        where);
    }
    return items;
}

std::vector<Prose> support_items(const Narrator& n) {
    std::vector<Prose> items;
    for (const Support& support : n.problem.supports) {
        std::vector<Prose> values;
        for (int c = 0; c < 2; ++c) {
            if (const std::optional<Expression>& value = support.value[c]) {
                values.push_back(assignment(n, n.either(c == 0 ? "u_x" : "u_y", "u"), *value));
            }
        }
        items.push_back(values_at(
            values, support.place.is_equation || support.place.text.starts_with("node") ? "at" : "on", support.place));
    }
    return items;
}

std::vector<Prose> load_items(const Narrator& n) {
    using Symbols = std::vector<std::string>;
    const bool elastic = n.problem.is_elastic();
    std::vector<Prose> items;
    for (const PointLoad& load : n.problem.point_loads) {
        const auto values = assignments(n, elastic ? Symbols{"P_x", "P_y"} : Symbols{"Q"}, load.value);
        items.push_back(n.either("force ", "point source ") +
                        values_at(values, count(load.nodes) > 1 ? "at each of" : "at", load.place));
    }
    for (const EdgeLoad& load : n.problem.edge_loads) {
        auto values = assignments(n, elastic ? Symbols{R"(\bar t_x)", R"(\bar t_y)"} : Symbols{"g"}, load.value);
        std::string name = n.either("traction ", "inward flux ");
        if (load.h) {
            name = "convection ";
            values = {assignment(n, "h", *load.h), assignment(n, R"(u_\infty)", load.value[0])};
        } else if (!load.pressure.is_zero()) {
            name = values.empty() ? "" : name;
            values.push_back("pressure " + assignment(n, "p", load.pressure));
        }
        items.push_back(name + replaced(values_at(values, "on", load.place), "the nodes where", "the boundary where"));
    }
    for (const BodyLoad& load : n.problem.body_loads) {
        const auto values = assignments(n, elastic ? Symbols{"b_x", "b_y"} : Symbols{"s"}, load.value);
        items.push_back(n.either("body force ", "source ") + values_at(values, "in", load.place) +
                        (load.interpolate ? ", interpolated from the nodes" : ""));
    }
    return items;
}

void add_mesh_rows(const Narrator& n, Rows& rows) {
    std::vector<std::string> kinds;
    for (const Kind kind : n.mesh.kinds()) {
        int elements = 0;
        for (int e = 0; e < n.mesh.element_count(); ++e) {
            elements += n.mesh.kind(e) == kind ? 1 : 0;
        }
        const MasterElement& master = master_element(kind);
        const int size = n.problem.rule_size(master);
        const Prose rule =
            master.is_triangle() ? counted(size, "Gauss point") : fill_in(R"($# \times #$ Gauss rule)", size, size);
        kinds.push_back(counted(elements, master.name + " element") +
                        (kind == Kind::T3 && size == 1 ? "" : " (" + rule + ")"));
    }
    rows.push_back({"Mesh", fill_in("#, #, # degrees of freedom", join(kinds, ", "),
                                    counted(n.mesh.node_count(), "node"), n.problem.dof_count())});
    if (n.mesh.node_count() > 10) {
        return;
    }
    std::vector<Prose> items;
    for (int node = 0; node < n.mesh.node_count(); ++node) {
        items.push_back(fill_in(R"($\mathbf{#}\ #$)", n.mesh.tag(node), n.point(n.mesh.nodes[node])));
    }
    rows.push_back({"Nodes $(x, y)$", join(items, ", ")});
    items.clear();
    for (int e = 0; e < n.mesh.element_count(); ++e) {
        items.push_back(fill_in(R"($\mathbf{#}\ (#)$)", e + 1, join(n.mesh.tags_of(n.mesh.nodes_of(e)), ", ")));
    }
    rows.push_back({"Elements (nodes)", join(items, ", ")});
}

/// What the symbols of the figure mean, for those that it has.
Prose figure_legend(const Narrator& n) {
    const Problem& problem = n.problem;
    Prose text = can_be_numbered(n.mesh) ? " Element numbers are ringed; the others are nodes." : "";
    std::set<bool> pinned; // Whether each prescribed value is drawn together with its node's other one.
    for (const auto& [dof, value] : problem.prescribed) {
        const auto other = problem.prescribed.find(dof ^ 1);
        pinned.insert(other != problem.prescribed.end() && (other->second == 0) == (value == 0));
    }
    if (problem.is_elastic()) {
        text += pinned.contains(true) ? " A filled triangle holds a node in both directions." : "";
        text += pinned.contains(false) ? " An open triangle holds a node in the direction that it points." : "";
    } else if (!pinned.empty()) {
        text += " Squares mark prescribed values.";
    }
    if (std::ranges::any_of(problem.prescribed, [](const auto& held) { return held.second != 0; })) {
        text += " Green symbols prescribe zero, and yellow ones another value.";
    }
    const auto convecting =
        std::ranges::count_if(problem.edge_loads, [](const EdgeLoad& load) { return load.h.has_value(); });
    if (!problem.point_loads.empty() || convecting < count(problem.edge_loads)) {
        text += n.either(" Red arrows are loads.", " Red arrows show what flows in or out.");
    }
    text += problem.materials.size() > 1 ? " Each material has its own tint." : "";
    text += convecting > 0 ? " Wavy lines are convection." : "";
    text += problem.is_elastic() && !problem.body_loads.empty() ? " Grey arrows are the body force." : "";
    return text + (problem.probes.empty() ? "" : " Purple dots are probes: points where results are wanted.");
}

} // namespace

Table given_data(const Narrator& n) {
    const Problem& problem = n.problem;
    constexpr std::array analyses{R"(Poisson's equation, $-\nabla \cdot (k \nabla u) = s$)", "plane stress",
                                  "plane strain"};
    Table table{{"Analysis", fill_in("#; thickness $t = #$", analyses[static_cast<int>(problem.analysis)],
                                     n.given(problem.thickness))},
                {},
                "lp"};
    std::vector<Prose> items;
    for (const auto& [name, value] : problem.parameters) {
        items.push_back(fill_in("$# = #$", tex_expression(name), n.given(value)));
    }
    if (!items.empty()) {
        table.rows.push_back({"Parameters", listed(items, "and", 40)});
    }
    add_rows(table.rows, count(problem.materials) > 1 ? "Materials" : "Material", material_items(n));
    add_mesh_rows(n, table.rows);
    add_rows(table.rows, n.either("Supports", "Prescribed"), support_items(n));
    add_rows(table.rows, "Loads", load_items(n));
    items.clear();
    for (const Probe& probe : problem.probes) {
        items.push_back(fill_in("p# $#$", count(items) + 1, n.point(probe.at)));
    }
    if (!items.empty()) {
        table.rows.push_back({"Probes", listed(items, "and", 20)});
    }
    items.clear();
    for (const auto& [name, label] :
         {std::pair("lengths", problem.notation.length_unit), {"forces", problem.notation.force_unit}}) {
        if (!label.empty()) {
            items.push_back(fill_in("# in #", name, literal(label)));
        }
    }
    if (!items.empty()) {
        table.rows.push_back({"Units", join(items, ", ")});
    }
    return table;
}

void show_problem(const Narrator& n, std::string_view opening) {
    n.figure("mesh", std::string(opening) + figure_legend(n), [&problem = n.problem] { return draw_problem(problem); });
}

} // namespace longhand
