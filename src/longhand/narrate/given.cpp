// The data of the problem, as the first page gives them.

#include "longhand/figures/figures.hpp"
#include "longhand/figures/line/figures.hpp"
#include "longhand/formula/locus.hpp"
#include "longhand/narrate/given_conditions.hpp"
#include "longhand/narrate/names.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/symbols/letters.hpp"

#include <algorithm>

namespace longhand {
namespace {

using Rows = std::vector<std::vector<Prose>>;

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

bool is_typed_in_symbols(const Narrator& n, const Expression& value) {
    return n.letters != nullptr && n.letters->depends_on_symbols(value.text());
}

std::string bracketed_point(const Narrator& n, int node) {
    const std::string point = n.point_at(n.place_of(node));
    return n.physics.body == Body::rod ? "(" + point + ")" : point;
}

/// The symbols with their values, and then the other parameters.
void add_parameter_rows(const Narrator& n, Rows& rows) {
    const std::vector<std::string> symbols = n.letters == nullptr ? std::vector<std::string>() : n.problem.symbols;
    const auto with_value = [&](const std::string& name) {
        return fill_in("$# = #$", n.typed(name), n.given(n.problem.parameters.at(name)));
    };
    std::vector<Prose> items(symbols.size());
    std::ranges::transform(symbols, items.begin(), with_value);
    if (!items.empty()) {
        rows.push_back({"Symbols", listed(items, "and", 40) +
                                       (n.style.is_question ? " in the figure" : " in figures and decimals")});
    }
    items.clear();
    for (const auto& [name, value] : n.problem.parameters) {
        const auto typed = n.problem.parameters_as_typed.find(name);
        if (std::ranges::count(symbols, name) == 0) {
            items.push_back(typed != n.problem.parameters_as_typed.end() && is_typed_in_symbols(n, typed->second)
                                ? assignment(n, n.typed(name), typed->second)
                                : with_value(name));
        }
    }
    if (!items.empty()) {
        rows.push_back({"Parameters", listed(items, "and", 40)});
    }
}

/// A plane block as it was typed, where nothing can work out its nodes in the symbols; else nothing.
Prose block_in_symbols(const Narrator& n) {
    const std::vector<Expression>& typed = n.mesh.typed;
    if (!n.style.is_question || n.mesh.divisions[0] == 0 || n.physics.is_of_lines() ||
        std::ranges::none_of(typed, [&](const Expression& x) { return is_typed_in_symbols(n, x); })) {
        return "";
    }
    const auto datum = [&](const Expression& x) { return x.text().empty() ? n.given(x()) : n.typed(x.text()); };
    std::vector<Prose> points;
    for (int i = 0; i + 1 < count(typed); i += 2) {
        points.push_back(fill_in("$(#, #)$", datum(typed[i]), datum(typed[i + 1])));
    }
    return fill_in(R"($# \times #$ equal divisions of #)", n.mesh.divisions[0], n.mesh.divisions[1],
                   points.size() > 1
                       ? "the block with the corners " + listed(points)
                       : fill_in("the unit square in $(#)$, which is mapped to #", guarded("s, t"), points[0]));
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

/// What the mesh stands for, beyond its own coordinates.
Prose extent_of_body(const Narrator& n) {
    const Problem& problem = n.problem;
    if (n.physics.body == Body::ring) {
        const bool is_whole = std::abs(problem.sector() - 2 * std::numbers::pi) < 1e-12;
        return "; $r$ is the radius and $z$ runs along the axis; point loads and reactions are for " +
               (is_whole ? "the whole ring" : fill_in("a sector of $#$ rad", n.given(problem.sector)));
    }
    const auto has_own = [](const Material& material) { return material.thickness.has_value(); };
    if (n.physics.is_of_lines() || std::ranges::all_of(problem.materials, has_own)) {
        return "";
    }
    return fill_in("; thickness ##",
                   problem.thickness.is_constant() ? fill_in("$t = #$", n.given(problem.thickness))
                                                   : assignment(n, "t", problem.thickness),
                   std::ranges::any_of(problem.materials, has_own) ? " where a material gives none" : "");
}

/// "2 springs", "6 members" or "4 L3 elements".
std::vector<std::string> kinds_of_lines(const Narrator& n) {
    std::map<std::string, int> numbers;
    for (int e = 0; e < n.mesh.element_count(); ++e) {
        ++numbers[n.problem.material_in(e).stiffness  ? "spring"
                  : n.physics.body == Body::framework ? "member"
                  : n.physics.bends                   ? "beam element"
                                                      : n.mesh.master(e).name + " element"];
    }
    std::vector<std::string> kinds;
    for (const auto& [name, number] : numbers) {
        const std::optional<int>& rule = n.problem.line_rule;
        kinds.push_back(counted(number, name) +
                        (rule && name != "spring" ? " (" + counted(*rule, "Gauss point") + ")" : ""));
    }
    return kinds;
}

/// "4 Q4 elements (2 × 2 Gauss rule)".
std::vector<std::string> kinds_of_planes(const Narrator& n) {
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
    return kinds;
}

void add_mesh_rows(const Narrator& n, Rows& rows) {
    const std::vector<std::string> kinds = n.physics.is_of_lines() ? kinds_of_lines(n) : kinds_of_planes(n);
    rows.push_back({"Mesh", fill_in("#, #, # degrees of freedom", join(kinds, ", "),
                                    counted(n.mesh.node_count(), "node"), n.problem.dofs.size())});
    const Prose block = block_in_symbols(n);
    if (!block.empty()) {
        rows.push_back({"", block});
    }
    if (n.mesh.node_count() > 10) {
        return;
    }
    std::vector<Prose> items;
    for (int node = 0; node < n.mesh.node_count(); ++node) {
        items.push_back(fill_in(R"($\mathbf{#}\ #$)", n.mesh.tag(node), bracketed_point(n, node)));
    }
    rows.push_back({fill_in("Nodes $(#)$", join(coordinate_symbols(n), ", ")),
                    join(items, ", ") + (block.empty() ? "" : " in the figure")});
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
    text += further_legend(problem);
    return text + (problem.probes.empty() ? "" : " Purple dots are probes: points where results are wanted.");
}

} // namespace

Prose place_prose(const Place& place) {
    if (!place.is_equation) {
        return literal(place.text);
    }
    const auto side = [](const std::string& text) { return guarded(tex_expression(text)); };
    std::vector<std::string> clauses;
    for (const Locus::Clause& clause : Locus::clauses_of(place.text)) {
        const std::string relation = replaced(replaced(clause.relation, "<=", R"(\le)"), ">=", R"(\ge)");
        clauses.push_back(fill_in("$# # #$", side(clause.left), relation, side(clause.right)));
    }
    return "the nodes where " + listed(clauses);
}

/// "$u_y = -\delta = -0.01$". A formula too long for the table is set as typed, since text can wrap.
Prose assignment(const Narrator& n, std::string_view symbol, const Expression& value) {
    if (value.text().size() > 70) {
        return fill_in("$#$ = #", symbol, literal(replaced(replaced(value.text(), "*", " * "), "+", " + ")));
    }
    if (is_typed_in_symbols(n, value)) {
        return fill_in("$# = #$", symbol, n.typed(value.text()));
    }
    std::vector<std::string> sides{std::string(symbol)};
    if (!value.text().empty() && n.typed(value.text()) != symbol) {
        sides.push_back(n.typed(value.text()));
    }
    if (value.is_constant() && n.given(value()) != sides.back()) {
        sides.push_back(n.given(value()));
    }
    return math(join(sides, " = "));
}

std::vector<Prose> matrix_data(const Narrator& n, std::string_view letter, const MaterialMatrix& matrix) {
    const auto owner = std::ranges::find(n.problem.materials, &matrix, [](const Material& m) { return &m.given; });
    const bool is_typed = owner != n.problem.materials.end() && count(owner->given_as_typed) == matrix.size();
    std::vector<Prose> parts;
    for (int i = 0; i < matrix.rows(); ++i) {
        for (int j = i; j < matrix.cols(); ++j) {
            const Amount entry(matrix(i, j),
                               is_typed ? n.amount(owner->given_as_typed[i * matrix.cols() + j]).formula() : "");
            parts.push_back(fill_in("$#_{##} = #$", letter, i + 1, j + 1, n.given(entry)));
        }
    }
    return parts;
}

Table given_data(const Narrator& n) {
    const Problem& problem = n.problem;
    Table table{{"Analysis", n.wording.analysis_of(problem) + extent_of_body(n)}, {}, "lp"};
    add_parameter_rows(n, table.rows);
    add_rows(table.rows, count(problem.materials) > 1 ? "Materials" : "Material", material_items(n));
    add_mesh_rows(n, table.rows);
    add_rows(table.rows, "Hinges", hinge_items(n));
    add_rows(table.rows, n.wording.nouns.supports, support_items(n));
    add_rows(table.rows, "Loads", load_items(n));
    std::vector<Prose> items;
    for (const Probe& probe : problem.probes) {
        items.push_back(fill_in("p# $#$", count(items) + 1, located_at(n, place_of_probe(n, probe))));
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
        table.rows.push_back({"Units", join(items, ", ") + (n.physics.bends ? ", rotations in radians" : "")});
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
