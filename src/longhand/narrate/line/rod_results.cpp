// The gradient, the flux and the flows of an element that conducts heat.

#include "longhand/narrate/line/parts.hpp"

namespace longhand {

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
    const double middle = line.map.s(0);
    tell_worked(n, flux, R"(q_x = -k \frac{du}{dx})", [&](const Narrator& k) {
        return "-" + product_of({k.given(line.value(line.material.k, middle)), k.entry(gradient)});
    });
    const double A = line.value(line.material.A, middle);
    if (A != 1) {
        n.working(Terms{"A q_x"} + worked_terms(n, {flux}, A * n.solved.number(flux), [&](const Narrator& k) {
                      return product_of({k.given(A), k.entry(flux)});
                  }));
    }
    const bool has_ends = n.has(line.id(Step::edge_f, 0)) || n.has(line.id(Step::edge_f, 1));
    if (explained || has_ends) {
        n.why(fill_in(R"(The element's own equations give the heat $@Q$ that flows into it at each node.# These flows
                      keep its balance exactly, and are more accurate than the gradient:)",
                      has_ends ? " The terms of its loaded end are left out of them here, since they are such a flow."
                               : ""));
    }
    Matrix K = n.solved[line.id(Step::e_K)];
    Matrix f = n.solved[line.id(Step::e_f)];
    for (int end = 0; end < 2; ++end) {
        K -= n.has(line.id(Step::edge_K, end)) ? n.solved[line.id(Step::edge_K, end)] : Matrix(0 * K);
        f -= n.has(line.id(Step::edge_f, end)) ? n.solved[line.id(Step::edge_f, end)] : Matrix(0 * f);
    }
    f = zeroed_below(f, 1e-12 * largest(n.solved[line.id(Step::e_f)]));
    const auto numbers = [&](const Narrator& k) {
        const Terms product{grid_unless_blank(k, {line.id(Step::e_K), line.id(Step::e_K_conduction)}, K),
                            k.grid(line.id(Step::e_d))};
        return largest(f) == 0
                   ? product
                   : product + Terms{"-", grid_unless_blank(k, {line.id(Step::e_f), line.id(Step::e_f_body)}, f)};
    };
    const Id Q = line.id(Step::e_end_forces);
    n.result(Q, fill_in("@Q = # # - #", line.global("@K"), line.global("@d"), line.global("@f")),
             n.substituted(Q, numbers));
}

} // namespace longhand
