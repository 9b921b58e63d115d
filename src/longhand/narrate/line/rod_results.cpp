// The gradient, the flux and the flows of an element that conducts heat.

#include "longhand/narrate/line/results.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// An element's matrix or load vector, without the terms of its loaded ends.
Amounts without_end_terms(const Narrator& n, const LineData& line, Step whole, Step of_end, double round_off) {
    Amounts rest = n.amounts(line.id(whole));
    const double floor = round_off * largest(n.solved[line.id(whole)]);
    for (int i = 0; i < count(rest); ++i) {
        for (int j = 0; j < count(rest[i]); ++j) {
            for (int end = 0; end < 2; ++end) {
                rest[i][j] -= n.has(line.id(of_end, end)) ? n.amount(line.id(of_end, end), i, j) : 0;
            }
            rest[i][j] = line.settled(rest[i][j], floor);
        }
    }
    return rest;
}

} // namespace

void tell_rod_results(const Narrator& n, const LineData& line, bool explained) {
    const Id gradient = line.id(Step::e_grad);
    const Id flux = line.id(Step::e_flux);
    const Id xy = line.id(Step::e_xy);
    if (explained) {
        n.why(fill_in(R"(The gradient# is the rise of $u$ over the run. By Fourier's law the flux $q_x$, which is the
                      heat that crosses a unit of area, runs against it. The whole section carries $A q_x$:)",
                      line.node_count() == 3 ? " at the middle node" : ""));
    }
    tell_worked(n, gradient,
                fill_in(R"(\frac{du}{dx} = \frac{#}{#})", stretch_symbols(n, line, "u"), stretch_symbols(n, line, "x")),
                [&](const Narrator& k) {
                    return fill_in(R"(\frac{#}{# - #})", stretch_numbers(k, line), k.entry(xy, line.end_node(1)),
                                   bracketed(k.entry(xy, 0)));
                });
    const Amount middle = line.distance_at(0);
    tell_worked(n, flux, R"(q_x = -k \frac{du}{dx})", [&](const Narrator& k) {
        return "-" + product_of({k.given(line.amount(line.material.k, middle)), k.entry(gradient)});
    });
    const Amount A = line.amount(line.material.A, middle);
    if (A.value() != 1 || n.given(A) != "1") {
        const Amount flow = A * n.amount(flux);
        const std::string decimal = n.is_box(flux) ? "" : n.decimal_after(flow);
        n.working(Terms{"A q_x"} +
                  worked_terms(n, {flux}, flow,
                               [&](const Narrator& k) {
                                   return product_of({k.given(A), k.entry(flux)});
                               }) +
                  (decimal.empty() ? Terms() : Terms{decimal}));
    }
    const bool has_ends = n.has(line.id(Step::edge_f, 0)) || n.has(line.id(Step::edge_f, 1));
    if (explained || has_ends) {
        n.why(fill_in(R"(The element's own equations give the heat $@Q$ that flows into it at each node.# These flows
                      keep its balance exactly, and are more accurate than the gradient:)",
                      has_ends ? " The terms of its loaded end are left out of them here, since they are such a flow."
                               : ""));
    }
    const Amounts K = without_end_terms(n, line, Step::e_K, Step::edge_K, 0);
    const Amounts f = without_end_terms(n, line, Step::e_f, Step::edge_f, 1e-12);
    const auto numbers = [&](const Narrator& k) {
        const Terms product{grid_unless_blank(k, {line.id(Step::e_K), line.id(Step::e_K_conduction)}, K),
                            k.grid(line.id(Step::e_d))};
        return std::ranges::all_of(f, [](const std::vector<Amount>& row) { return vanishes(row[0]); })
                   ? product
                   : product + Terms{"-", grid_unless_blank(k, {line.id(Step::e_f), line.id(Step::e_f_body)}, f)};
    };
    const Id Q = line.id(Step::e_end_forces);
    n.result(Q, fill_in("@Q = # # - #", line.global("@K"), line.global("@d"), line.global("@f")),
             n.substituted(Q, numbers));
}

} // namespace longhand
