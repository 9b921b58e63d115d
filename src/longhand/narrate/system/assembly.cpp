// From the elements' matrices to K.

#include "longhand/figures/figures.hpp"
#include "longhand/narrate/closed_form_style.hpp"
#include "longhand/narrate/names.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/system/assembly_parts.hpp"
#include "longhand/narrate/system/system_grids.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// The block of K for two nodes, as a sum of the elements' blocks.
std::vector<std::string> block_sum(const Narrator& n, int a, int b) {
    std::vector<std::string> terms;
    for (const auto& [e, i, j] : entry_sources(n.mesh, a, b, [&](int element) { return n.mesh.nodes_of(element); })) {
        terms.push_back(fill_in("#^{(#)}_{##}", n.wording.symbols.block, e + 1, i + 1, j + 1));
    }
    return terms;
}

void tell_destinations(const Narrator& n) {
    n.say(R"(To *assemble* the global stiffness matrix $@K$, add each element's matrix into the rows and columns that
          belong to its nodes. Its local row 1,
          2, 3, … goes to these global rows, and its columns likewise:)");
    Table table{{"element", "nodes", "rows and columns of $@K$"}, {}, "rll"};
    const bool has_labels = n.physics.is_of_lines() && n.mesh.element_count() <= 12;
    if (has_labels) {
        table.header.emplace_back("their labels");
        table.alignment += "l";
    }
    for (int e = 0; e < n.mesh.element_count(); ++e) {
        std::vector<std::string> rows;
        std::vector<std::string> labels;
        for (const int dof : n.problem.dofs_of(e)) {
            rows.push_back(std::to_string(dof + 1));
            labels.push_back(n.dof(dof));
        }
        table.rows.push_back(
            {fill_in("**#**", e + 1), join(n.mesh.tags_of(n.mesh.nodes_of(e)), ", "), join(rows, ", ")});
        if (has_labels) {
            table.rows.back().push_back(math(join(labels, ", ")));
        }
    }
    const bool is_halved = !has_labels && n.mesh.element_count() > 4 && n.problem.dofs_of(0).size() <= 6;
    n.table(side_by_side(table, is_halved ? 2 : 1));
}

void tell_in_symbols(const Narrator& n, int busiest_node) {
    const Prose& meaning = n.wording.sentences.blocks;
    if (n.mesh.node_count() > 9) {
        n.say(meaning + fill_in(" Node #, for one, is joined to these nodes of the mesh, and to no others:",
                                n.mesh.tag(busiest_node)));
        Table table{{"node", fill_in("what joins it to node #", n.mesh.tag(busiest_node))}, {}, "rl"};
        for (int node = 0; node < n.mesh.node_count(); ++node) {
            if (const std::vector<std::string> terms = block_sum(n, busiest_node, node); !terms.empty()) {
                table.rows.push_back({fill_in("**#**", n.mesh.tag(node)), math(join(terms, " + "))});
            }
        }
        n.table(side_by_side(table, 3));
        return;
    }
    const bool has_springs = !n.problem.springs.empty();
    n.say(fill_in("# With a row and a column for each node of the mesh, #:", meaning,
                  has_springs ? "the elements give" : "$@K$ is then"));
    Grid grid = formula_grid(std::vector<std::vector<std::string>>(n.mesh.nodes.size()));
    for (int a = 0; a < n.mesh.node_count(); ++a) {
        grid.row_labels.push_back(std::to_string(n.mesh.tag(a)));
        for (int b = 0; b < n.mesh.node_count(); ++b) {
            grid.cells[a].push_back(join(sum_of(block_sum(n, a, b)), " "));
        }
    }
    grid.column_labels = grid.row_labels;
    n.formula({has_springs ? R"(@K_{\text{elements}} =)" : "@K =", grid});
}

/// The stiffness of the springs that tie this entry of K to the ground; 0 off the diagonal.
double ground_stiffness(const Narrator& n, int row, int column) {
    const auto spring = n.problem.spring_stiffness.find(row);
    return row == column && spring != n.problem.spring_stiffness.end() ? spring->second : 0;
}

/// The numbers that add up to an entry of K.
std::vector<std::string> addends(const Narrator& n, int row, int column, const std::vector<EntrySource>& parts) {
    std::vector<std::string> numbers;
    for (const auto& [e, i, j] : parts) {
        numbers.push_back(n.entry({Step::e_K, e}, i, j));
    }
    if (const double k = ground_stiffness(n, row, column); k != 0) {
        numbers.push_back(n.given(n.held(k, {Working::springs}, row)));
    }
    return numbers;
}

/// An entry of K as the sum of these contributions, in symbols and in numbers.
Terms entry_as_sum(const Narrator& n, int row, int column, const std::vector<EntrySource>& parts) {
    std::vector<std::string> symbols;
    for (const auto& [e, i, j] : parts) {
        symbols.push_back(fill_in("K^{(#)}_{#,#}", e + 1, i + 1, j + 1));
    }
    if (ground_stiffness(n, row, column) != 0) {
        symbols.push_back(spring_symbol(n.problem.dofs.unknown_of(row)));
    }
    const Terms terms = Terms{fill_in("K_{#,#} =", row + 1, column + 1)} + sum_of(symbols);
    if (symbols.size() == 1) { // The one term is the answer.
        return terms + Terms{"= " + (n.is_box({Step::K}, row, column) ? empty_box : addends(n, row, column, parts)[0])};
    }
    return terms + n.worked_out({Step::K}, {row, column},
                                [&](const Narrator& k) { return Terms() + sum_of(addends(k, row, column, parts)); });
}

void tell_entry(const Narrator& n, int row, int column) {
    n.formula(entry_as_sum(n, row, column, to_entry(n, row, column)));
}

/// Which of the elements' entries were added into an entry of K.
Prose sources_of_entry(const Narrator& n, int row, int column) {
    const std::vector<EntrySource> parts = to_entry(n, row, column);
    const bool has_spring = ground_stiffness(n, row, column) != 0;
    if (parts.empty() && !has_spring && n.is_box({Step::K}, row, column)) {
        return fill_in("Which elements have both $#$ and $#$?", n.dof(row), n.dof(column));
    }
    if (parts.empty() && !has_spring) {
        return fill_in("$K_{#,#} = 0$, because no element has both $#$ and $#$.", row + 1, column + 1, n.dof(row),
                       n.dof(column));
    }
    std::vector<std::string> places;
    for (const auto& [e, i, j] : parts) {
        places.push_back(fill_in("row #, column # of #", i + 1, j + 1, n.id_text({Step::e_K, e})));
    }
    if (has_spring) {
        places.emplace_back("the spring to the ground");
    }
    return fill_in("#, from #.", math(entry_as_sum(n, row, column, parts)), join(places, "; and "));
}

Grid with_sources(const Narrator& n, Grid K) {
    K.notes.resize(K.cells.size());
    for (int row = 0; row < count(K.cells); ++row) {
        for (int column = 0; column < count(K.cells); ++column) {
            K.notes[row].push_back(sources_of_entry(n, row, column));
        }
    }
    return K;
}

/// The factor in front of K in closed form, which its sums then share; 0 if it has none.
Amount factor_of_sums(const Narrator& n) {
    const Formulas* forms = n.exact == nullptr || !n.blanks.empty() ? nullptr : n.exact->of(Id{Step::K});
    const std::string factor = forms == nullptr ? "" : factor_in_front(*n.exact, *forms);
    return factor.empty() || factor == "1" ? Amount(0) : Amount(1, factor);
}

/// The addends of an entry over that factor, or as they are if there is none or the narrator prints decimals.
std::vector<std::string> addends_over(const Narrator& n, int row, int column, const Amount& factor) {
    const std::vector<EntrySource> parts = to_entry(n, row, column);
    if (factor.value() == 0 || n.exact == nullptr) {
        return addends(n, row, column, parts);
    }
    std::vector<std::string> numbers;
    for (const auto& [e, i, j] : parts) {
        numbers.push_back(n.number(n.amount({Step::e_K, e}, i, j) / factor));
    }
    if (const double k = ground_stiffness(n, row, column); k != 0) {
        numbers.push_back(n.number(n.held(k, {Working::springs}, row) / factor));
    }
    return numbers;
}

/// All of K with each entry as a sum of numbers, as a small system is assembled by hand.
void tell_all_sums(const Narrator& n) {
    const int size = n.problem.dofs.size();
    const Amount factor = factor_of_sums(n);
    const Terms sums = n.substituted(Id{Step::K}, [&](const Narrator& k) -> Terms {
        Grid grid = formula_grid(std::vector<std::vector<std::string>>(size));
        if (factor.value() != 0 && k.exact != nullptr) {
            grid.factor = is_sum(k.number(factor)) ? "(" + k.number(factor) + ")" : k.number(factor);
        }
        for (int row = 0; row < size; ++row) {
            grid.row_labels.push_back(n.dof(row));
            for (int column = 0; column < size; ++column) {
                const std::vector<std::string> terms = addends_over(k, row, column, factor);
                const bool is_answer = terms.size() < 2 && n.is_box({Step::K}, row, column);
                grid.cells[row].push_back(is_answer ? empty_box : join(signed_terms(terms), " "));
            }
        }
        grid.column_labels = grid.row_labels;
        return {grid};
    });
    n.say(fill_in("Where elements share nodes, their entries add up#", sums.empty() ? "." : ":"));
    if (!sums.empty()) {
        n.formula(Terms{"@K"} + sums);
    }
}

void tell_ground_springs(const Narrator& n) {
    if (n.problem.spring_stiffness.empty()) {
        return;
    }
    n.say(R"(A spring to the ground has only one end that moves. So it adds its stiffness to a single entry, on the
          diagonal in the row of the value that it resists:)");
    int left = 4;
    for (auto spring = n.problem.spring_stiffness.begin(); spring != n.problem.spring_stiffness.end() && left-- > 0;
         ++spring) {
        tell_entry(n, spring->first, spring->first);
    }
    if (n.problem.spring_stiffness.size() > 4) {
        n.say("The other springs go in likewise.");
    }
}

/// Which entry goes where, in symbols and in numbers.
void tell_scatter(const Narrator& n) {
    const Matrix K = n.solved[{Step::K}];
    const DofMap& dofs = n.problem.dofs;
    const int row = busiest_dof(n, {}, [&](int dof) { return K(dof, dof) != 0; });
    tell_destinations(n);
    tell_in_symbols(n, dofs.node_of(row));
    if (n.physics.is_of_lines() && dofs.size() <= 6) {
        tell_ground_springs(n);
        tell_all_sums(n);
        return;
    }
    n.say(fill_in(
        "Where elements share nodes, their entries add up. Here are two entries in numbers#:",
        dofs.per_node() == 1 ? "" : ". Their subscripts, parted by a comma, count rows and columns and not nodes"));
    tell_entry(n, row, row);
    tell_entry(n, row, busiest_dof(n, row, [&](int dof) {
                   return dofs.node_of(dof) != dofs.node_of(row) && K(row, dof) != 0;
               }));
    tell_ground_springs(n);
}

/// That K is symmetric; and, unless something ties the body to its surroundings, that a shift costs nothing.
void check_global_stiffness(const Narrator& n) {
    const Problem& problem = n.problem;
    const Matrix& K = n.solved.trace[{Step::K}];
    const bool is_symmetric = largest(K - K.transpose()) <= 1e-9 * largest(K);
    if (problem.has_convection() || problem.has_reaction_term() || !problem.springs.empty()) {
        n.check(is_symmetric, "$@K$ is symmetric.");
        return;
    }
    // Equal values of all the unknowns are no rigid motion if one is a rotation, or the radius of a ring.
    const bool is_partial = n.physics.bends || (n.physics.body == Body::ring && problem.dofs.moves_nodes());
    Vector shift(K.rows());
    for (int dof = 0; dof < count(shift); ++dof) {
        shift[dof] = !is_partial || problem.dofs.unknown_of(dof).axis == 1 ? 1 : 0;
    }
    const Unknown& moved = n.physics.unknowns[problem.dofs.along(1).value_or(0)];
    n.check(is_symmetric && largest(K * shift) <= 1e-7 * largest(K),
            fill_in("$@K$ is symmetric, and #. So it is singular until enough values are prescribed.",
                    is_partial ? fill_in(R"(in each row the entries in the $#$ columns add up to zero, since a shift of
                                         the whole along $#$ takes no force)",
                                         moved.tex(), moved.subscript)
                               : "each of its rows adds up to zero"));
}

void tell_stiffness_assembly(const Narrator& n) {
    const Problem& problem = n.problem;
    if (n.mesh.element_count() == 1) {
        n.why(
            R"(With one element, the global stiffness matrix $@K$ is the element's, with its rows and columns in the
            order of the global node numbers.)");
        tell_ground_springs(n);
    } else if (n.is_full()) {
        tell_scatter(n);
    }
    if (!can_show_stiffness(n)) {
        n.say(fill_in("$@K$ has # rows and columns, too many for the page. # prints it as `K`.", problem.dofs.size(),
                      capitalised(n.viewer())));
        return;
    }
    const bool convects = problem.has_convection();
    const bool is_rotated = !problem.constraints.inclined().empty();
    tell_assembled_term(n, Step::K_conduction, "conduction", R"(@K_{\text{conduction}})",
                        (convects || problem.has_reaction_term()) && n.mesh.element_count() > 1 &&
                            !n.physics.is_of_lines());
    if (problem.constraints.empty() && convects && (n.mesh.element_count() > 1 || n.is_full())) {
        n.say("With convection, the global matrix is:");
    } else if (is_rotated || (problem.constraints.empty() &&
                              (n.physics.is_of_lines() || (n.mesh.element_count() == 1 && !n.is_full())))) {
        n.say("The global matrix:");
    } else {
        introduce_partition(n);
    }
    show_stiffness(n, {Step::K}, "@K", with_sources(n, is_rotated ? n.labelled({Step::K}) : partitioned_stiffness(n)));
    check_global_stiffness(n);
}

} // namespace

void tell_assembly(const Narrator& n) {
    if (n.has({Step::K})) {
        tell_stiffness_assembly(n);
    } else {
        n.say(fill_in(
            R"(All # elements are integrated by the same steps, and each matrix and load vector is added into the
            rows and columns of its nodes. $@K$ has # rows, so it is neither printed nor kept in `results.json`.)",
            n.mesh.element_count(), n.problem.dofs.size()));
    }
    // The matrix of a few line elements shows its own pattern.
    if (n.is_full() && n.mesh.element_count() > 1 &&
        !(n.physics.is_of_lines() && n.problem.dofs.size() <= largest_unbroken_system)) {
        n.figure("pattern",
                 fill_in("The pattern of $@K$. Only the shaded entries, whose row and column share an element, can "
                         "differ from zero.##",
                         n.problem.constraints.empty()
                             ? ""
                             : fill_in(" The subscript $#$ marks free values, and $#$ prescribed ones.", guarded("F"),
                                       guarded("E")),
                         n.problem.dofs.size() > 100 ? " Each small square stands for a block of entries." : ""),
                 [&problem = n.problem] { return draw_pattern(problem); });
    }
    if (n.has({Step::K}) && n.has({Step::f})) {
        tell_load_assembly(n);
    }
}

} // namespace longhand
