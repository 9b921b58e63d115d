// Point loads that lie within an element.

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/element/terms.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

/// Component c of a load.
Amount inner_load_amount(const Narrator& n, const InnerLoad& load, int c) {
    return n.amount(load.value[c], n.place_of(load.typed_at));
}

/// Where one of the problem's inner loads lies, and the shape functions there.
void locate_inner_load(const Narrator& n, int number, const std::vector<Amount>& N) {
    const InnerLoad& load = n.problem.inner_loads[number];
    const Components value = load.value.at(load.at);
    std::vector<Prose> parts;
    for (int c = 0; c < count(value); ++c) {
        if (value[c] != 0 || largest(value) == 0) {
            parts.push_back(fill_in("$# = #$", n.physics.unknowns[c].component_of(n.wording.symbols.point_load),
                                    n.given(inner_load_amount(n, load, c))));
        }
    }
    const Matrix xi = zeroed_below(load.xi, 1e-11);
    const auto master = [&](int c) { return n.number(n.held(xi(c), {Working::load_xi, -1, number}, c)); };
    n.say(fill_in(
        R"(The # # acts at $#$, which is $(\xi, \eta) = (#, #)$ in this element. There the shape functions are:)",
        n.wording.nouns.point_load, join(parts, ", "), n.point_at(n.place_of(load.typed_at)), master(0), master(1)));
    Grid row = n.grid(Amounts{N});
    for (int i = 0; i < count(N); ++i) {
        row.column_labels.push_back(fill_in("N_#", i + 1));
    }
    n.formula({"@N =", row});
}

void explain_inner_loads(const Narrator& n, int e) {
    std::vector<int> own;
    Amounts N; // A row for each of these loads.
    for (int number = 0; number < count(n.problem.inner_loads); ++number) {
        if (n.problem.inner_loads[number].elements.front() == e) {
            N.emplace_back();
            for (const std::vector<Amount>& entry : n.working_amounts({Working::point_N, e, count(own)})) {
                N.back().push_back(entry[0]);
            }
            own.push_back(number);
            locate_inner_load(n, number, N.back());
        }
    }
    const Id f{Step::e_f_point, e};
    Index row = 0;
    n.solved[f].col(0).cwiseAbs().maxCoeff(&row);
    const int i = static_cast<int>(row) / n.problem.dofs.per_node();
    const int c = static_cast<int>(row) % n.problem.dofs.per_node();
    n.say(fill_in(
        "Node $i$ takes the share $N_i$ of a load at a point, so that the shares do the same work as the load.# "
        "#, and then all of them:",
        is_ring(n) ? " The load is already the total along its circle, so it takes no factor $r$." : "",
        n.uses_symbols() ? "One share" : "The largest share"));
    n.formula(Terms{fill_in(R"(@{f}^{\text{point}}_{##})", n.physics.unknowns[c].subscript,
                            n.mesh.tag(n.mesh.nodes_of(e)[i]))} +
              n.worked_out(f, {row, 0}, [&](const Narrator& k) {
                  std::vector<std::string> terms(own.size());
                  for (int load = 0; load < count(own); ++load) {
                      terms[load] = product_of(
                          {k.number(N[load][i]), k.given(inner_load_amount(k, k.problem.inner_loads[own[load]], c))});
                  }
                  return Terms() + sum_of(terms);
              }));
}

} // namespace

void tell_plane_inner_loads(const Narrator& n, int e) {
    if (n.is_full()) {
        explain_inner_loads(n, e);
    }
    n.result({Step::e_f_point, e}, R"(@f_{\text{point}})");
}

} // namespace longhand
