// From the elements' matrices to K and f.

#include "longhand/figures/figures.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/system/system_grids.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// Where an element's entry (i, j) stands.
struct Contribution {
    int element;
    int i;
    int j;
};

/// The elements whose lists hold both `row` and `column`; `list_of` gives an element's nodes, or its degrees of
/// freedom.
template <typename List> std::vector<Contribution> contributions(const Mesh& mesh, int row, int column, List list_of) {
    std::vector<Contribution> found;
    for (int e = 0; e < mesh.element_count(); ++e) {
        const auto list = list_of(e);
        const auto i = std::ranges::find(list, row);
        const auto j = std::ranges::find(list, column);
        if (i != list.end() && j != list.end()) {
            found.push_back({e, static_cast<int>(i - list.begin()), static_cast<int>(j - list.begin())});
        }
    }
    return found;
}

std::vector<Contribution> to_entry(const Narrator& n, int row, int column) {
    return contributions(n.mesh, row, column, [&](int e) { return n.problem.dofs_of(e); });
}

/// The block of K for two nodes, as a sum of the elements' blocks.
std::vector<std::string> block_sum(const Narrator& n, int a, int b) {
    std::vector<std::string> terms;
    for (const auto& [e, i, j] : contributions(n.mesh, a, b, [&](int element) { return n.mesh.nodes_of(element); })) {
        terms.push_back(fill_in("#^{(#)}_{##}", n.wording.symbols.block, e + 1, i + 1, j + 1));
    }
    return terms;
}

void tell_destinations(const Narrator& n) {
    n.say(R"(To *assemble* the global stiffness matrix $@K$, add each element's matrix into the rows and columns that
          belong to its nodes. Its local row 1,
          2, 3, … goes to these global rows, and its columns likewise:)");
    Table table{{"element", "nodes", "rows and columns of $@K$"}, {}, "rll"};
    for (int e = 0; e < n.mesh.element_count(); ++e) {
        std::vector<std::string> rows;
        for (const int dof : n.problem.dofs_of(e)) {
            rows.push_back(std::to_string(dof + 1));
        }
        table.rows.push_back(
            {fill_in("**#**", e + 1), join(n.mesh.tags_of(n.mesh.nodes_of(e)), ", "), join(rows, ", ")});
    }
    n.table(side_by_side(table, n.mesh.element_count() > 4 && n.problem.dofs_of(0).size() <= 6 ? 2 : 1));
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
    n.say(meaning + " With a row and a column for each node of the mesh, $@K$ is then:");
    Grid grid = formula_grid(std::vector<std::vector<std::string>>(n.mesh.nodes.size()));
    for (int a = 0; a < n.mesh.node_count(); ++a) {
        grid.row_labels.push_back(std::to_string(n.mesh.tag(a)));
        for (int b = 0; b < n.mesh.node_count(); ++b) {
            grid.cells[a].push_back(join(sum_of(block_sum(n, a, b)), " "));
        }
    }
    grid.column_labels = grid.row_labels;
    n.formula({"@K =", grid});
}

/// An entry of K as the sum of these contributions, in symbols and in numbers.
Terms entry_as_sum(const Narrator& n, int row, int column, const std::vector<Contribution>& parts) {
    std::vector<std::string> symbols;
    for (const auto& [e, i, j] : parts) {
        symbols.push_back(fill_in("K^{(#)}_{#,#}", e + 1, i + 1, j + 1));
    }
    const Terms terms = Terms{fill_in("K_{#,#} =", row + 1, column + 1)} + sum_of(symbols);
    if (parts.size() == 1) { // The one term is the answer.
        const auto [e, i, j] = parts.front();
        return terms + Terms{"= " + (n.is_box({Step::K}, row, column) ? empty_box : n.entry({Step::e_K, e}, i, j))};
    }
    return terms + n.worked_out({Step::K}, {row, column}, [&](const Narrator& k) {
        std::vector<std::string> numbers;
        for (const auto& [e, i, j] : parts) {
            numbers.push_back(k.entry({Step::e_K, e}, i, j));
        }
        return Terms() + sum_of(numbers);
    });
}

void tell_entry(const Narrator& n, int row, int column) {
    n.formula(entry_as_sum(n, row, column, to_entry(n, row, column)));
}

/// Which of the elements' entries were added into an entry of K.
Prose sources_of_entry(const Narrator& n, int row, int column) {
    const std::vector<Contribution> parts = to_entry(n, row, column);
    if (parts.empty() && n.is_box({Step::K}, row, column)) {
        return fill_in("Which elements have both $#$ and $#$?", n.dof(row), n.dof(column));
    }
    if (parts.empty()) {
        return fill_in("$K_{#,#} = 0$, because no element has both $#$ and $#$.", row + 1, column + 1, n.dof(row),
                       n.dof(column));
    }
    std::vector<std::string> places;
    for (const auto& [e, i, j] : parts) {
        places.push_back(fill_in("row #, column # of #", i + 1, j + 1, n.id_text({Step::e_K, e})));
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

/// The degree of freedom, of those that pass the test, with the most contributions to its entry in this row.
template <typename Test> int busiest(const Narrator& n, std::optional<int> row, Test passes) {
    int best = 0;
    std::size_t most = 0;
    for (int dof = 0; dof < n.problem.dofs.size(); ++dof) {
        if (const std::size_t size = passes(dof) ? to_entry(n, row.value_or(dof), dof).size() : 0; size > most) {
            best = dof;
            most = size;
        }
    }
    return best;
}

/// A term of K or f is a step of its own only where it `matters`, or is left to be filled in.
void tell_term(const Narrator& n, Step term, std::string_view source, const std::string& symbol, bool matters = false) {
    if (matters || n.blanks.touches({term})) {
        n.say(fill_in("Assemble the part that comes from # alone:", source));
        n.result({term}, symbol);
    }
}

void tell_stiffness_assembly(const Narrator& n) {
    const Matrix K = n.solved[{Step::K}];
    if (n.mesh.element_count() == 1) {
        n.why(
            R"(With one element, the global stiffness matrix $@K$ is the element's, with its rows and columns in the
            order of the global node numbers.)");
    } else if (n.is_full()) {
        const DofMap& dofs = n.problem.dofs;
        const int row = busiest(n, {}, [](int /*dof*/) { return true; });
        tell_destinations(n);
        tell_in_symbols(n, dofs.node_of(row));
        n.say(fill_in(
            "Where elements share nodes, their entries add up. Here are two entries in numbers#:",
            dofs.per_node() == 1 ? "" : ". Their subscripts, parted by a comma, count rows and columns and not nodes"));
        tell_entry(n, row, row);
        tell_entry(n, row, busiest(n, row, [&](int dof) {
                       return dofs.node_of(dof) != dofs.node_of(row) && K(row, dof) != 0;
                   }));
    }
    if (K.rows() > largest_printed_system) {
        n.say(fill_in("$@K$ has # rows and columns, too many for the page. # prints it as `K`.", K.rows(),
                      capitalised(n.viewer())));
        return;
    }
    const bool convects = n.problem.has_convection();
    tell_term(n, Step::K_conduction, "conduction", R"(@K_{\text{conduction}})", convects && n.mesh.element_count() > 1);
    if (n.mesh.element_count() == 1 && !n.is_full() && n.problem.constraints.empty()) {
        n.say("The global matrix:");
    } else if (n.problem.constraints.empty() && convects) {
        n.say("With convection, the global matrix is:");
    } else if (!n.problem.constraints.empty() && !n.problem.free_dofs().empty()) {
        n.say(
            R"(In the whole global matrix, the **bold** entries are those whose row and column are both unknowns;
            they will be called $@K_F$. The underlined ones, $@K_{FE}$, have an unknown's row and a prescribed
            column:)");
    }
    n.formula({"@K =", with_sources(n, partitioned_stiffness(n))}, Id{Step::K});
    const Matrix& exact = n.solved.trace[{Step::K}];
    n.check(largest(exact - exact.transpose()) <= 1e-9 * largest(K) &&
                (convects || largest(exact.rowwise().sum()) <= 1e-7 * largest(K)),
            convects
                ? "$@K$ is symmetric."
                : R"($@K$ is symmetric, and each of its rows adds up to zero. So it is singular until enough values are
              prescribed.)");
}

void tell_load_assembly(const Narrator& n) {
    const Id f{Step::f};
    const Id points{Step::f_point};
    tell_term(n, Step::f_body, "the " + n.wording.nouns.body_load, R"(@f_{\text{body}})");
    tell_term(n, Step::f_edge, "the loaded sides", R"(@f_{\text{edge}})");
    if (!n.problem.has_loads()) {
        n.say(R"(There are no loads, so $@f = \mathbf{0}$ (`f`).)");
        return;
    }
    if (n.has(points)) {
        n.say(n.wording.nouns.point_loads + " belong to no element, and go straight into the rows of their nodes:");
        n.result(points, R"(@f_{\text{point}})");
    }
    const auto shares = [&](const Narrator& k, int dof) {
        std::vector<std::pair<std::string, std::string>> found;
        for (const auto& [e, i, j] : to_entry(n, dof, dof)) {
            if (n.solved[{Step::e_f, e}](i, 0) != 0) {
                found.emplace_back(fill_in("@{f}^{(#)}_{#}", e + 1, i + 1), k.entry({Step::e_f, e}, i));
            }
        }
        if (n.has(points) && n.solved[points](dof, 0) != 0) {
            found.emplace_back(R"(@{f}_{\text{point}})", k.entry(points, dof));
        }
        return found;
    };
    const int row = busiest(n, {}, [&](int dof) { return shares(n, dof).size() > 1; });
    if (n.is_full() && shares(n, row).size() > 1) {
        n.say(fill_in(R"(The elements' loads are added into the same rows of the global load vector $@f$. Row #, and
                      then the whole:)",
                      row + 1));
        const auto sum = [&](const Narrator& k, bool in_numbers) {
            std::vector<std::string> terms;
            for (const auto& [symbol, number] : shares(k, row)) {
                terms.push_back(in_numbers ? number : symbol);
            }
            return Terms() + sum_of(terms);
        };
        n.formula(Terms{fill_in("@{f}_{#} =", row + 1)} + sum(n, false) +
                  n.worked_out(f, {row, 0}, [&](const Narrator& k) { return sum(k, true); }));
    } else {
        n.say("The global load vector $@f$ has each load in the row of its degree of freedom:");
    }
    n.result(f, "@f");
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
    if (n.is_full() && n.mesh.element_count() > 1) {
        n.figure("pattern",
                 fill_in("The pattern of $@K$. Only the shaded entries, whose row and column share an element, can "
                         "differ from zero.##",
                         n.problem.constraints.empty()
                             ? ""
                             : " The subscript $F$ marks free values, and $E$ prescribed ones.",
                         n.problem.dofs.size() > 100 ? " Each small square stands for a block of entries." : ""),
                 [&problem = n.problem] { return draw_pattern(problem); });
    }
    if (n.has({Step::K}) && n.has({Step::f})) {
        tell_load_assembly(n);
    }
}

} // namespace longhand
