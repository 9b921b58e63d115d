// Point loads that lie within an element.

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/element/terms.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

/// Where one load lies, and the shape functions there.
void locate_inner_load(const Narrator& n, const InnerLoad& load, const Matrix& N) {
    const Components value = load.value.at(load.at);
    std::vector<Prose> parts;
    for (int c = 0; c < count(value); ++c) {
        if (value[c] != 0 || largest(value) == 0) {
            parts.push_back(fill_in("$# = #$", n.physics.unknowns[c].component_of(n.wording.symbols.point_load),
                                    n.given(value[c])));
        }
    }
    const Matrix xi = zeroed_below(load.xi, 1e-11);
    n.say(fill_in(
        R"(The # # acts at $#$, which is $(\xi, \eta) = (#, #)$ in this element. There the shape functions are:)",
        n.wording.nouns.point_load, join(parts, ", "), n.point(load.at), n.number(xi(0)), n.number(xi(1))));
    Grid row = number_grid(N.transpose(), n.style.digits);
    for (Index i = 0; i < N.rows(); ++i) {
        row.column_labels.push_back(fill_in("N_#", i + 1));
    }
    n.formula({"@N =", row});
}

void explain_inner_loads(const Narrator& n, int e) {
    std::vector<Components> values;
    const auto N = [&](int load) { return n.solved.working({Working::point_N, e, load}); };
    for (const InnerLoad& load : n.problem.inner_loads) {
        if (load.elements.front() == e) {
            locate_inner_load(n, load, N(count(values)));
            values.push_back(load.value.at(load.at));
        }
    }
    const Id f{Step::e_f_point, e};
    Index row = 0;
    n.solved[f].col(0).cwiseAbs().maxCoeff(&row);
    const int i = static_cast<int>(row) / n.problem.dofs.per_node();
    const int c = static_cast<int>(row) % n.problem.dofs.per_node();
    n.say(fill_in(
        "Node $i$ takes the share $N_i$ of a load at a point, so that the shares do the same work as the load.# "
        "The largest share, and then all of them:",
        is_ring(n) ? " The load is already the total along its circle, so it takes no factor $r$." : ""));
    n.formula(Terms{fill_in(R"(@{f}^{\text{point}}_{##})", n.physics.unknowns[c].subscript,
                            n.mesh.tag(n.mesh.nodes_of(e)[i]))} +
              n.worked_out(f, {row, 0}, [&](const Narrator& k) {
                  std::vector<std::string> terms(values.size());
                  for (int load = 0; load < count(values); ++load) {
                      terms[load] = product_of({k.number(N(load)(i)), k.given(values[load][c])});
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
