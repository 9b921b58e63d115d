// The prescribed values, the three ways to impose them, and the solution of the equations.

#include "longhand/narrate/closed_form_style.hpp"
#include "longhand/narrate/names.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/symbols/amounts.hpp"
#include "longhand/narrate/system/rollers.hpp"
#include "longhand/narrate/system/system_grids.hpp"

namespace longhand {
namespace {

/// That no value is prescribed, and what holds the body instead.
Prose without_prescribed_values(const Narrator& n) {
    const Problem& problem = n.problem;
    if (n.solved.failure) {
        return "No value is prescribed.";
    }
    if (!problem.springs.empty()) {
        return "No value is prescribed; the springs to the ground alone hold the body.";
    }
    return !problem.has_reaction_term() ? "No value is prescribed; convection alone fixes the level of $u$."
           : problem.has_convection()   ? "No value is prescribed; convection and the term $c u$ fix the level of $u$."
                                        : "No value is prescribed; the term $c u$ alone fixes the level of $u$.";
}

/// Why some rotations are neither prescribed nor unknown.
Prose idle_rotations(const Narrator& n) {
    std::vector<Prose> names;
    for (const int dof : n.problem.idle_dofs) {
        names.push_back(math(n.dof(dof)));
    }
    return names.empty() ? ""
                         : fill_in(R"( Only pinned ends meet at the node of ##, so nothing resists that rotation, and
                                   its row and its column of $@K$ are zero. It is set to 0 and left out.)",
                                   names.size() > 1 ? "each of " : "", listed(names));
}

void tell_known_and_unknown(const Narrator& n) {
    const std::vector<int> free = n.problem.free_dofs();
    if (!is_small(n.problem)) {
        const std::size_t idle = n.problem.idle_dofs.size();
        n.say(fill_in("The supports prescribe # of the # nodal values#, which leaves # unknown (`free`).",
                      n.problem.constraints.size(), n.problem.dofs.size(),
                      idle == 0 ? ""
                                : fill_in(", and # at pinned joints can be left out",
                                          counted(static_cast<long long>(idle), "rotation")),
                      free.size()));
        return;
    }
    std::vector<Prose> known;
    for (const auto& [dof, value] : n.problem.constraints) {
        known.push_back(fill_in("$# = #$", rotated_dof(n, dof), n.given(n.held(value, {Working::prescribed}, dof))));
    }
    std::vector<Prose> unknown;
    std::vector<Prose> numbers;
    for (const int dof : free) {
        unknown.push_back(math(rotated_dof(n, dof)));
        numbers.push_back(n.shown({Step::free}, dof + 1, Cell(count(numbers), 0)));
    }
    const Prose first = (known.empty() ? without_prescribed_values(n)
                                       : fill_in("The prescribed #.", known.size() > 1 || !n.physics.is_of_lines()
                                                                          ? "values are " + listed(known, "and", 200)
                                                                          : "value is " + known[0])) +
                        idle_rotations(n);
    if (free.empty()) {
        n.say(first + " That is all of them, so there is nothing to solve.");
    } else if (n.blanks.touches({Step::free})) {
        n.say(fill_in("# That leaves the unknowns in rows $#$ (`free`).", first,
                      n.blanks.covers({Step::free}) ? empty_box : join(numbers, "$, $")));
    } else {
        n.say(fill_in("# That leaves #: #, in row# # (`free`).", first, counted(count(free), "unknown"),
                      listed(unknown, "and", 200), free.size() > 1 ? "s" : "", listed(numbers, "and", 200)));
    }
}

void tell_right_hand_side(const Narrator& n) {
    const std::vector<int> free = n.problem.free_dofs();
    std::vector<int> moved;
    Amounts values;
    for (const auto& [dof, value] : n.problem.constraints) {
        if (const Amount held = n.held(value, {Working::prescribed}, dof); !is_always_zero(n, held)) {
            moved.push_back(dof);
            values.push_back({held});
        }
    }
    const std::string symbol = "@f_F - @K_{FE} @d_E";
    if (moved.empty()) {
        n.why(n.problem.constraints.empty()
                  ? "The right-hand side is the load vector:"
                  : R"(Every prescribed value is zero, so $@K_{FE} @d_E = \mathbf{0}$ and only the loads remain on the
                  right:)");
        n.result({Step::rhs_F}, symbol);
        return;
    }
    Terms steps;
    if (count(free) <= 16 && count(moved) <= 8) {
        n.why(
            R"(A prescribed value that is not zero pulls on its neighbours through its column of $@K_{FE}$. The
            columns of the zero values drop out, and are not written:)");
        steps = n.substituted(Id{Step::rhs_F}, [&](const Narrator& k) -> Terms {
            const Id K = in_support_axes(k, Step::K);
            const Id f = in_support_axes(k, Step::f);
            Grid columns = k.grid(K, submatrix(k.solved[K], free, moved),
                                  [&](Index i, Index j) { return Cell(free[i], moved[j]); });
            for (const int dof : moved) {
                columns.column_labels.push_back(rotated_dof(k, dof));
            }
            const Grid loads =
                k.grid(f, entries_at(k.solved[f], free), [&](Index i, Index j) { return Cell(free[i], j); });
            return {loads, "-", columns, k.grid(values)};
        });
    }
    n.result({Step::rhs_F}, symbol, steps);
}

void tell_K_F(const Narrator& n) {
    const Index size = n.solved.trace[{Step::K_F}].rows();
    if (n.physics.is_of_lines() && size > largest_unbroken_system && can_show_stiffness(n) &&
        !n.problem.constraints.empty() && !n.blanks.touches({Step::K_F})) {
        n.say("$@K_F$ is what is left of $@K$ without the prescribed rows and columns: its bold entries above.");
    } else if (size <= largest_printed_system) {
        n.why(fill_in("To get $@K_F$, strike the prescribed #rows and columns out of $@K$:",
                      n.problem.idle_dofs.empty() ? "" : "and the empty "));
        n.result({Step::K_F}, "@K_F");
    } else {
        n.say(n.solved.failure ? "What is left of $@K$ without the prescribed rows and columns, $@K_F$, is too large "
                                 "for the page."
                               : fill_in("$@K_F$ is too large for the page; # prints it as `K_F`.", n.viewer()));
    }
}

/// Whether every nodal value is unknown, and no box asks for the reduced system.
bool needs_no_partition(const Narrator& n) {
    const Problem& problem = n.problem;
    return (n.physics.is_of_lines() || !problem.has_convection()) &&
           count(problem.free_dofs()) == problem.dofs.size() && !n.blanks.touches_any({Step::K_F, Step::rhs_F});
}

void tell_partition(const Narrator& n) {
    if (needs_no_partition(n)) {
        n.say(fill_in(
            R"(So no row or column has to be struck out. The subscript $#$ marks what is free, and here $@K_F = @K$
              (`K_F`), with $@f$ as the right-hand side (`rhs_F`).)",
            guarded("F")));
        return;
    }
    n.why(fill_in(
        R"(Now *partition* the equations. The subscript $#$, for essential, marks those of the prescribed values,
          and $#$, for free, those of the unknowns. The reactions $@r$ act only in the prescribed rows, so the free
          rows can be solved alone:)",
        guarded("E"), guarded("F")));
    n.law("partition", {formula_grid({{"@K_E", "@K_{EF}"}, {"@K_{FE}", "@K_F"}}), formula_grid({{"@d_E"}, {"@d_F"}}),
                        "=", formula_grid({{"@f_E + @r_E"}, {"@f_F"}}),
                        R"(\qquad \Longrightarrow \qquad @K_F @d_F = @f_F - @K_{FE} @d_E)"});
    if (n.has({Step::K_F})) {
        tell_K_F(n);
        tell_right_hand_side(n);
    }
}

/// Whether the triangular system can be printed. Between two steps in symbols, one in decimals would explain nothing.
bool can_tell_elimination(const Narrator& n) {
    return n.is_full() && n.solved.trace.has_working({Working::eliminated_K}) && n.blanks.empty() &&
           ((n.has({Step::K_F}) && loses_its_symbols(n, n.amounts({Step::K_F}))) ||
            !(loses_its_symbols(n, n.working_amounts({Working::eliminated_K})) ||
              loses_its_symbols(n, n.working_amounts({Working::eliminated_rhs}))));
}

/// Gaussian elimination, as far as a student would do it by hand.
void tell_elimination(const Narrator& n) {
    const Amounts U = n.working_amounts({Working::eliminated_K});
    const Amounts c = n.working_amounts({Working::eliminated_rhs});
    const int last = count(U) - 1;
    std::vector<std::vector<std::string>> unknowns;
    for (const int dof : n.problem.free_dofs()) {
        unknowns.push_back({rotated_dof(n, dof)});
    }
    if (last > 0) {
        const bool is_closed = prints_in_closed_form(n, U);
        const Narrator both = is_closed ? n : n.in_decimals();
        n.say(fill_in(
            "Subtract multiples of each row from the rows below it, until only zeros stand under the diagonal#:",
            is_closed ? "" : R"(. Subtraction loses digits, so if you start from the rounded entries above, expect
                                  your last digit or two to differ)"));
        const Formulas* K_F = is_closed ? n.exact->of(Id{Step::K_F}) : nullptr; // The rows keep its factor.
        n.formula({both.grid(U, Amount(1, K_F == nullptr ? "" : factor_in_front(*n.exact, *K_F))),
                   formula_grid(unknowns), "=", both.grid(c)});
    }
    const Terms quotient = n.worked_out({Step::d_F}, {last, 0}, [&](const Narrator& k) -> Terms {
        const auto operand = [&](const Amount& amount) { // Only a plain number is safe beside a slash.
            const std::string tex = k.number(amount);
            return k.closed_form(amount) && tex.size() > 1 && !std::ranges::all_of(tex, is_digit) ? "(" + tex + ")"
                                                                                                  : bracketed(tex);
        };
        return {operand(c[last][0]) + " / " + operand(U[last][last])};
    });
    n.say(fill_in("The #row gives ##:", last > 0 ? "last " : "", math(Terms{unknowns.back()[0]} + quotient),
                  last > 0 ? ", and each row above it gives one more unknown" : ""));
}

} // namespace

void tell_modification(const Narrator& n) {
    if (n.problem.method == Method::penalty) {
        n.say(fill_in(
            R"(The penalty method keeps all the equations. It ties each prescribed value $\bar{@{d}}_i$ to its node
            with a very stiff spring: $\beta$ is added to $K_{ii}$, and $\beta \bar{@{d}}_i$ to $@{f}_i$. The value
            is then met nearly, not exactly. #)",
            n.problem.penalty ? R"(Here $\beta$ is given:)"
                              : R"(Here $\beta$ is $10^8$ times the largest diagonal entry of $@K$:)"));
        n.result({Step::penalty}, R"(\beta)");
    } else {
        n.say(
            R"(Row replacement keeps all the equations, but overwrites the one of each prescribed value
            $\bar{@{d}}_i$ by $1 \cdot @{d}_i = \bar{@{d}}_i$. The other rows stay as they are, so the matrix is no
            longer symmetric.)");
    }
    if (!n.has({Step::K_mod})) {
        return;
    }
    if (can_show_stiffness(n)) {
        n.say(R"(The changed entries of the system $\tilde{@K} @d = \tilde{@f}$ are in **bold**:)");
        show_stiffness(n, {Step::K_mod}, R"(\tilde{@K})", modified_system(n, Step::K_mod));
    } else {
        n.say(fill_in("The changed matrix is too large for the page; # prints it as `K_mod`. The right-hand side is:",
                      n.viewer()));
    }
    n.formula({R"(\tilde{@f} =)", modified_system(n, Step::rhs_mod)}, Id{Step::rhs_mod});
}

void tell_supports(const Narrator& n) {
    tell_roller_axes(n);
    tell_known_and_unknown(n);
    if (n.problem.method != Method::partition) {
        tell_modification(n);
    } else if (!n.problem.free_dofs().empty()) {
        tell_partition(n);
    }
}

void tell_singular_system(const Narrator& n) {
    tell_roller_axes(n);
    if (n.problem.free_dofs().size() <= largest_printed_system) {
        tell_known_and_unknown(n);
    }
    tell_K_F(n);
    const std::vector<int> free = n.problem.free_dofs();
    const Vector pivots = n.solved.working({Working::pivots});
    std::vector<std::string> rows;
    std::vector<Prose> unknowns;
    for (int i = 0; i < count(pivots); ++i) {
        if (pivots[i] == 0) {
            rows.push_back(std::to_string(i + 1));
            unknowns.push_back(math(rotated_dof(n, free[i])));
        }
    }
    const int shown = std::min(count(pivots), 8);
    const bool is_whole = shown == count(pivots);
    const Amounts left = is_whole ? n.working_amounts({Working::eliminated_K}) : Amounts();
    n.say(fill_in(R"(Gaussian elimination subtracts multiples of each row from the rows below it. The entries that it
                  leaves on the diagonal are the *pivots*, and each unknown is found by dividing by its own. ##:)",
                  is_whole ? "Here it leaves" : fill_in("The last # pivots are", shown),
                  n.uses_symbols() && (!is_whole || loses_its_symbols(n, left)) ? ", at the given values" : ""));
    Grid grid = is_whole ? n.grid(left) : number_grid(pivots.tail(shown).transpose(), n.style.digits);
    for (int i = count(pivots) - shown; i < count(pivots); ++i) {
        grid.column_labels.push_back(rotated_dof(n, free[i]));
    }
    n.formula({grid});
    if (!rows.empty()) {
        n.say(fill_in(R"(The # zero in #, of #. Such a row has vanished altogether, so it leaves its unknown free to
                      take any value. Each zero pivot stands for one change of the nodal values that nothing
                      resists.)",
                      rows.size() > 1 ? "pivots are" : "pivot is", named("row", rows), listed(unknowns)));
    }
}

void tell_solution(const Narrator& n) {
    if (!is_small(n.problem)) {
        n.say(fill_in(R"(The equations are solved by a sparse #factorisation. The nodal values are in `d`, and the
            first page gives their extremes.)",
                      n.problem.has_negative_coefficient ? "" : "Cholesky "));
        return;
    }
    const Id d_F{Step::d_F};
    const Id K_F{Step::K_F};
    const Index unknowns = n.solved.trace[d_F].size();
    if (unknowns > 0) {
        if (can_tell_elimination(n)) {
            tell_elimination(n);
        } else {
            n.say("Gaussian elimination gives the unknowns:");
        }
        n.result(d_F, "@d_F");
    }
    if (unknowns > 0 && n.has(K_F)) {
        const Matrix terms = n.solved.trace[K_F] * n.solved.trace[d_F].col(0).asDiagonal();
        n.check(largest(terms.rowwise().sum() - n.solved.trace[{Step::rhs_F}]) <= 1e-9 * largest(terms),
                fill_in("Multiplying $@K_F$ by $@d_F$ gives the right-hand side back.#",
                        n.exact != nullptr && prints_in_closed_form(n, n.amounts(d_F))
                            ? ""
                            : " By hand, expect the rounded numbers to miss it a little."));
    }
    tell_way_back(n);
    if (n.has({Step::d_rotated})) {
        n.say("The column $@d$ of all the nodal values, in the global axes, is:");
    } else if (unknowns > 0) {
        n.why("With the prescribed values in their places, the column $@d$ of all the nodal values is:");
    }
    n.result({Step::d}, "@d");
}

} // namespace longhand
