// One Gauss point after another, from the shape functions to its term of the stiffness.

#include "longhand/document/layout.hpp"
#include "longhand/element/mapping.hpp"
#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/element/terms.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

/// Where B is just ∂N/∂x, that matrix is printed only once.
bool is_B_plain(const Narrator& n, int e, int p) {
    return n.solved.trace[{Step::gp_B, e, p}].size() == n.solved.trace[{Step::gp_dNdx, e, p}].size();
}

void tell_position_and_shapes(const Narrator& n, int e, int p, bool explained) {
    const auto id = [&](Step step) { return Id{step, e, p}; };
    n.say(fill_in(
        in_body(n,
                R"(Here $(\xi, \eta) = (#, #)$ and $w_p = #$ (#, #), and the point lies at $(&x, &y) = (#, #)$ (#).#)"),
        n.entry(id(Step::gp_xi), 0), n.entry(id(Step::gp_xi), 1), n.entry(id(Step::gp_w)), n.id_text(id(Step::gp_xi)),
        n.id_text(id(Step::gp_w)), n.entry(id(Step::gp_xy), 0), n.entry(id(Step::gp_xy), 1), n.id_text(id(Step::gp_xy)),
        explained && n.is_full()
            ? R"( Put $\xi$ and $\eta$ into the shape functions, which make the row $@N$, and into their derivatives:)"
            : ""));
    if (n.is_full()) {
        Grid N = n.transposed_grid(id(Step::gp_N));
        for (int i = 0; i < count(N.cells[0]); ++i) {
            N.column_labels.push_back(fill_in("N_#", i + 1));
        }
        n.formula({"@N =", N}, id(Step::gp_N));
        n.result(id(Step::gp_dNdxi), R"(@N_{,\xi})");
    }
}

/// J, its determinant and its inverse.
void tell_jacobian_at(const Narrator& n, int e, int p, bool explained) {
    const auto id = [&](Step step) { return Id{step, e, p}; };
    const Id J = id(Step::gp_J);
    const bool transposed = n.problem.notation.jacobian_transposed;
    Terms product;
    if (explained) {
        n.why("Multiply by the coordinates for $@J$, then invert it:");
        product = n.substituted(J, [&](const Narrator& k) {
            const Id xy{Step::e_xy, e};
            const Id dN = id(Step::gp_dNdxi);
            return transposed ? Terms{k.transposed_grid(xy), k.transposed_grid(dN)} : Terms{k.grid(dN), k.grid(xy)};
        });
    }
    n.result(J, transposed ? R"(@J = @X@T @N_{,\xi}@T)" : R"(@J = @N_{,\xi} @X)", product);
    n.result(id(Step::gp_detJ), R"(\det @J)", n.substituted(id(Step::gp_detJ), [&](const Narrator& k) -> Terms {
        return {product_of({k.entry(J, 0, 0), k.entry(J, 1, 1)}) + " - " +
                product_of({k.entry(J, 0, 1), k.entry(J, 1, 0)})};
    }));
    if (n.is_full()) {
        n.result(id(Step::gp_invJ), "@J^{-1}", n.substituted(id(Step::gp_invJ), [&](const Narrator& k) -> Terms {
            const auto swapped = [](Index i, Index j) { return Cell(1 - j, 1 - i); }; // The diagonal changes places.
            const Grid others = k.grid(J, adjugate(Matrix2(k.solved[J])), swapped);
            return {reciprocal_of(k.entry(id(Step::gp_detJ))) +
                        (k.exact == nullptr || others.factor.empty() ? "" : R"( \cdot)"),
                    others};
        }));
    }
}

/// The chain rule, and B.
void tell_B_at(const Narrator& n, int e, int p, bool explained) {
    const auto id = [&](Step step) { return Id{step, e, p}; };
    const bool transposed = n.problem.notation.jacobian_transposed;
    const std::string chain_rule =
        in_body(n, transposed ? R"(@N_{,&x} = (@J^{-1})@T @N_{,\xi})" : R"(@N_{,&x} = @J^{-1} @N_{,\xi})");
    const bool is_plain = is_B_plain(n, e, p);
    Terms product;
    if (explained) {
        n.why(fill_in(in_body(n, R"(By the chain rule#, # turns the master derivatives into $@N_{,&x}$, which has
                      $\partial N_i / \partial &x$ above $\partial N_i / \partial &y$#:)"),
                      n.cite(" #", "chain-rule"), transposed ? "the transpose of $@J^{-1}$" : "$@J^{-1}$",
                      is_plain
                          ? fill_in(". For this equation that matrix (#) is already $@B$", n.id_text(id(Step::gp_dNdx)))
                          : ""));
        product = n.substituted(id(Step::gp_dNdx), [&](const Narrator& k) -> Terms {
            const Id inverse = id(Step::gp_invJ);
            return {transposed ? k.transposed_grid(inverse) : k.grid(inverse), k.grid(id(Step::gp_dNdxi))};
        });
    }
    if (is_plain) {
        n.result(id(Step::gp_B), "@B = " + chain_rule, product);
        return;
    }
    if (n.is_full()) {
        n.result(id(Step::gp_dNdx), chain_rule, product);
    }
    if (explained) {
        n.why(fill_in(
            "Place these derivatives in the columns of each node##:", n.cite(", as in #", "stiffness"),
            is_ring(n) ? ". The last row, that of the hoop strain, takes $N_i / r$. Its first entry, and then the whole"
                       : ""));
    }
    if (explained && is_ring(n)) {
        n.working(Terms{"N_1 / r"} + n.worked_out(id(Step::gp_B), {3, 0}, [&](const Narrator& k) -> Terms {
            return {one_over_another(k, k.entry(id(Step::gp_N), 0), k.entry(id(Step::gp_xy), 0))};
        }));
    }
    n.result(id(Step::gp_B), "@B");
}

/// The narrator of the terms of an element's stiffness. Without letters, roots help only while a term fits the page.
Narrator narrator_of_terms(const Narrator& n, int e) {
    for (int p = 0; n.exact != nullptr && !n.uses_symbols() && p < n.solved.point_count(e); ++p) {
        if (width_of(n.grid({Step::gp_K, e, p})) > line_width) {
            return n.in_decimals();
        }
    }
    return n;
}

void tell_term_at(const Narrator& n, int e, int p, bool explained) {
    const Id term{Step::gp_K, e, p};
    const auto factor = [&](const Narrator& k) {
        return product_of({measure_at(k, e, p), k.entry({Step::gp_w, e, p}), k.entry({Step::gp_detJ, e, p})});
    };
    const Narrator whole = narrator_of_terms(n, e);
    const bool is_closed = prints_in_closed_form(whole, n.amounts(term));
    if (explained) {
        const std::string decimal = n.decimal_after(n.amount(term));
        n.say(fill_in(R"(Now comes this point's term of the stiffness#. Entry $(i, j)$ of $@B@T @D @B$ is column $i$ of
                      $@B$, times $@D$, times column $j$. The first entry in full, and then the whole:)",
                      n.cite(" #", "gauss-sum")));
        n.formula(Terms{fill_in(R"((\Delta @K_{#})_{1,1})", p + 1)} +
                  n.worked_out(term, {0, 0}, [&](const Narrator& k) { return first_entry_terms(k, e, p, factor(k)); }) +
                  (is_closed || n.is_box(term) || decimal.empty() ? Terms() : Terms{decimal}));
        if (n.uses_symbols() && loses_its_symbols(n, n.amounts(term))) {
            n.say("The whole term is too long in the symbols, so it is printed at the given values.");
        }
    }
    const std::string symbol = fill_in(R"(\Delta @K_{#})", p + 1);
    const Terms steps{in_body(n, R"(= &t\, w_p \det @J \, @B@T @D @B)"),
                      fill_in(R"(= # \cdot @B@T @D @B)", factor(is_closed ? n : n.in_decimals()))};
    if (n.solved.trace[term].cols() > 12 && !n.blanks.touches(term)) {
        n.formula(Terms{symbol} + steps);
        whole.compact(term, symbol);
    } else {
        whole.result(term, symbol, steps);
    }
}

/// A later point repeats the steps of the first, so it gives only their results.
void tell_point_compactly(const Narrator& n, int e, int p) {
    using enum Step;
    const std::vector<std::pair<Step, std::string>> results{{gp_xi, R"((\xi, \eta))"},
                                                            {gp_w, "w_p"},
                                                            {gp_xy, in_body(n, "(&x, &y)")},
                                                            {gp_N, "@N"},
                                                            {gp_dNdxi, R"(@N_{,\xi})"},
                                                            {gp_J, "@J"},
                                                            {gp_detJ, R"(\det @J)"},
                                                            {gp_invJ, "@J^{-1}"},
                                                            {gp_dNdx, in_body(n, "@N_{,&x}")},
                                                            {gp_B, "@B"},
                                                            {gp_D, "@D"},
                                                            {gp_measure, in_body(n, "&t")},
                                                            {gp_K, fill_in(R"(\Delta @K_{#})", p + 1)}};
    for (const auto& [step, symbol] : results) {
        const bool is_working = step == gp_N || step == gp_dNdxi || step == gp_invJ || step == gp_dNdx || step == gp_K;
        if (n.has({step, e, p}) && (n.is_full() || !is_working) && !(step == gp_dNdx && is_B_plain(n, e, p))) {
            (step == gp_K ? narrator_of_terms(n, e) : n).compact({step, e, p}, symbol);
        }
    }
}

} // namespace

Terms first_entry_terms(const Narrator& n, int e, int p, const std::string& factor) {
    const Id B{Step::gp_B, e, p};
    const Id D = D_at(n, e, p);
    std::vector<std::string> terms;
    const Amounts b = n.amounts(B);
    const Amounts d = n.amounts(D);
    for (int i = 0; i < count(d); ++i) {
        for (int j = 0; j < count(d); ++j) {
            if (!is_always_zero(n, b[i][0]) && !is_always_zero(n, d[i][j]) && !is_always_zero(n, b[j][0])) {
                terms.push_back(product_of({n.entry(B, i, 0), n.entry(D, i, j), n.entry(B, j, 0)}));
            }
        }
    }
    return times_sum(factor, terms);
}

void tell_gauss_points(const Narrator& n, int e, bool explained) {
    const Narrator k = has_short_rule(n, e) ? n : n.in_decimals();
    if (n.uses_symbols() && !k.uses_symbols()) {
        n.say("The points of this rule have long closed forms, so the work at them is at the given values.");
    }
    for (int p = 0; p < n.solved.point_count(e); ++p) {
        if (p == 1 && explained) {
            n.why(
                "The other points take the same steps. Every result follows, in the same order, without the working.");
        }
        n.fold(fill_in("Gauss point #", p + 1), fill_in("e#.gp#", e + 1, p + 1), p == 0, [&] {
            if (p > 0 && !n.blanks.touches_point(e, p)) {
                return tell_point_compactly(k, e, p);
            }
            tell_position_and_shapes(k, e, p, explained && p == 0);
            tell_jacobian_at(k, e, p, explained && p == 0);
            tell_B_at(k, e, p, explained && p == 0);
            tell_varying_data(k, e, p, explained && p == 0);
            if (n.is_full()) {
                tell_term_at(k, e, p, explained && p == 0);
            }
        });
    }
}

} // namespace longhand
