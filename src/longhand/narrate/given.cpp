// The data of the problem, as the first page gives them.

#include "longhand/figures/figures.hpp"
#include "longhand/figures/line/figures.hpp"
#include "longhand/formula/locus.hpp"
#include "longhand/narrate/steps.hpp"

#include <algorithm>

namespace longhand {
namespace {

using Rows = std::vector<std::vector<Prose>>;

/// The components that are not zero.
std::vector<Prose> assignments(const Narrator& n, const std::string& symbol, const Field& field) {
    std::vector<Prose> parts;
    for (int c = 0; c < n.problem.dofs.per_node(); ++c) {
        if (!field[c].is_zero()) {
            parts.push_back(assignment(n, n.physics.unknowns[c].component_of(symbol), field[c]));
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
        const std::vector<Prose> parts = n.wording.material_data(n, material);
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
        for (int c = 0; c < count(support.value); ++c) {
            if (const std::optional<Expression>& value = support.value[c]) {
                values.push_back(assignment(n, n.physics.unknowns[c].tex(), *value));
            }
        }
        items.push_back(values_at(
            values, support.place.is_equation || support.place.text.starts_with("node") ? "at" : "on", support.place));
    }
    return items;
}

std::vector<Prose> load_items(const Narrator& n) {
    const Nouns& nouns = n.wording.nouns;
    const Symbols& symbols = n.wording.symbols;
    std::vector<Prose> items;
    for (const PointLoad& load : n.problem.point_loads) {
        const auto values = assignments(n, symbols.point_load, load.value);
        items.push_back(nouns.point_load + " " +
                        values_at(values, count(load.nodes) > 1 ? "at each of" : "at", load.place));
    }
    for (const EdgeLoad& load : n.problem.edge_loads) {
        auto values = assignments(n, symbols.edge_load, load.value);
        std::string name = nouns.edge_load + " ";
        if (load.h) {
            name = "convection ";
            values = {"with the coefficient " + assignment(n, "h", *load.h) + " to the ambient value " +
                      assignment(n, R"(u_\infty)", load.value[0])};
        } else if (!load.pressure.is_zero()) {
            name = values.empty() ? "" : name;
            values.push_back("pressure " + assignment(n, "p", load.pressure));
        }
        items.push_back(name + replaced(values_at(values, "on", load.place), "the nodes where", "the boundary where"));
    }
    for (const BodyLoad& load : n.problem.body_loads) {
        const auto values = assignments(n, symbols.body_load, load.value);
        items.push_back(nouns.body_load + " " + values_at(values, "in", load.place) +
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
                                    counted(n.mesh.node_count(), "node"), n.problem.dofs.size())});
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
    Prose text = can_be_numbered(n.mesh) ? " Element numbers are ringed in blue; the others are nodes." : "";
    std::set<SupportSymbol> drawn;
    std::set<bool> is_zero;
    for (const auto& [dof, value] : problem.constraints) {
        drawn.insert(symbol_of_support(problem, dof));
        is_zero.insert(value == 0);
    }
    const Prose hue = is_zero.size() > 1 ? "" : is_zero.contains(true) ? "green " : "orange ";
    text += drawn.contains(SupportSymbol::pin) ? " A filled " + hue + "triangle holds a node in both directions." : "";
    text += drawn.contains(SupportSymbol::roller)
                ? " An open " + hue + "triangle holds a node in the direction that it points."
                : "";
    text += drawn.contains(SupportSymbol::square) ? " " + capitalised(hue + "squares mark prescribed values.") : "";
    text += is_zero.size() > 1 ? " Green symbols prescribe zero, and orange ones another value." : "";
    text += problem.constraints.size() < 10 || can_be_numbered(n.mesh)
                ? ""
                : " Where held nodes crowd, only some are marked.";
    if (!problem.point_loads.empty() || !std::ranges::all_of(problem.edge_loads, &EdgeLoad::is_convection)) {
        text += " " + n.wording.sentences.load_arrows;
    }
    text += problem.materials.size() > 1 ? " Each material has its own tint." : "";
    text += problem.has_convection() ? " Light blue wavy lines are convection." : "";
    text += problem.dofs.moves_nodes() && !problem.body_loads.empty() ? " Grey arrows are the body force." : "";
    return text + (problem.probes.empty() ? "" : " Purple dots are probes: points where results are wanted.");
}

} // namespace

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

std::vector<Prose> matrix_data(const Narrator& n, std::string_view letter, const MaterialMatrix& matrix) {
    std::vector<Prose> parts;
    for (int i = 0; i < matrix.rows(); ++i) {
        for (int j = i; j < matrix.cols(); ++j) {
            parts.push_back(fill_in("$#_{##} = #$", letter, i + 1, j + 1, n.given(matrix(i, j))));
        }
    }
    return parts;
}

Table given_data(const Narrator& n) {
    const Problem& problem = n.problem;

    Table table{{"Analysis", fill_in("#; thickness $t = #$", n.wording.nouns.analysis, n.given(problem.thickness()))},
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
    add_rows(table.rows, n.wording.nouns.supports, support_items(n));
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
    const bool is_of_lines = n.physics.is_of_lines();
    const Prose legend = is_of_lines ? structure_legend(n.problem) : figure_legend(n);
    n.figure("mesh", std::string(opening) + legend,
             [&problem = n.problem, is_of_lines, has_anchors = n.style.with_ids] {
                 Drawing drawing = is_of_lines ? draw_structure(problem) : draw_problem(problem);
                 if (!has_anchors) { // Its links would lead to another example's elements.
                     drawing.links.clear();
                 }
                 return drawing;
             });
}

} // namespace longhand
