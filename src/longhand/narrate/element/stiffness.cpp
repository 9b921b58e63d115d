// The stiffness of an element, as the sum over its Gauss points, and its checks.

#include "longhand/element/mapping.hpp"
#include "longhand/math/dense.hpp"
#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/element/terms.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

/// The motions of an element that strain nothing, one in each column.
Matrix unstrained_motions(const Narrator& n, int e) {
    const Coordinates xy = n.mesh.xy(e);
    const Index per_node = n.problem.dofs.per_node();
    Matrix motions(per_node * xy.rows(), n.physics.rigid_motions(Point::Zero()).cols());
    for (Index i = 0; i < xy.rows(); ++i) {
        motions.middleRows(per_node * i, per_node) =
            n.physics.rigid_motions((xy.row(i) - xy.row(0)) / element_size(xy));
    }
    return motions;
}

void check_area(const Narrator& n, int e) {
    Amount sum;
    for (int p = 0; p < n.solved.point_count(e); ++p) {
        sum += n.amount({Step::gp_w, e, p}) * n.amount({Step::gp_detJ, e, p});
    }
    const Id area{Step::e_area, e};
    if (std::abs(sum.value() / n.solved.number(area) - 1) < 1e-9) {
        n.check(true,
                fill_in(R"(The points share out the whole area: $\sum_p w_p \det @J_p = # = A$.)", n.shown(area, sum)));
    } else {
        n.why(fill_in(
            R"(Here $\sum_p w_p \det @J_p = #$, while $A = #$: the rule is too coarse to integrate this element's
                   $\det @J$ exactly.)",
            n.number(sum), n.entry(area)));
    }
}

/// An element's ∫ t BᵀDB dA, and its symbol.
std::pair<Id, std::string> integral_of(const Narrator& n, int e) {
    return !added_terms(n, e).empty()
               ? std::pair(Id{Step::e_K_conduction, e}, fill_in(R"(@K^{(#)}_{\text{conduction}})", e + 1))
               : std::pair(Id{Step::e_K, e}, fill_in("@K^{(#)}", e + 1));
}

/// Whether the first entry of the term at each Gauss point is printed in closed form.
bool has_short_terms(const Narrator& n, int e) {
    bool all_short = has_short_rule(n, e);
    for (int p = 0; all_short && p < n.solved.point_count(e); ++p) {
        all_short = n.closed_form(n.amount({Step::gp_K, e, p})).has_value();
    }
    return all_short;
}

void remark_on_long_stiffness(const Narrator& n, const Id& K) {
    if (n.uses_symbols() && loses_its_symbols(n, n.amounts(K))) {
        n.say("The whole matrix is too long in the symbols, so it is printed at the given values.");
    }
}

/// The matrices of the term c u and of convection, and their sum with the conduction matrix.
void tell_added_terms(const Narrator& n, int e, bool explained) {
    if (added_terms(n, e).empty()) {
        return;
    }
    std::string sum = fill_in(R"(@K^{(#)} = @K^{(#)}_{\text{conduction}})", e + 1, e + 1);
    if (has_reaction_matrix(n, e)) {
        tell_reaction_matrix(n, e, explained);
        sum += fill_in(R"( + @K^{(#)}_{\text{reaction}})", e + 1);
    }
    if (convects(n, e)) {
        n.why(R"(Through a side with convection, $h (u - u_\infty)$ leaves each unit of area. The part $h u_\infty$ is
              known, and will be a load. The part $h u$ holds the unknowns, so it joins the conduction matrix, as a
              matrix $@H$ for each such side.)");
    }
    for (int side = 0; side < count(n.mesh.master(e).sides); ++side) {
        if (n.has({Step::edge_K, e, side})) {
            tell_convection_matrix(n, e, side);
            sum += fill_in(" + @H_#", side + 1);
        }
    }
    n.result({Step::e_K, e}, sum);
}

} // namespace

Prose added_terms(const Narrator& n, int e) {
    if (has_reaction_matrix(n, e)) {
        return convects(n, e) ? "the term $c u$ or convection" : "the term $c u$";
    }
    return convects(n, e) ? "convection" : "";
}

std::string volume_of(const Narrator& n, int e) {
    return product_of({measure_at(n, e, 0), n.entry({Step::e_area, e})});
}

void tell_stiffness(const Narrator& n, int e) {
    const int points = n.solved.point_count(e);
    const auto [K, symbol] = integral_of(n, e);
    if (points > 1) {
        n.why(fill_in("Add the terms#, entry by entry. The first entry, and then the whole:",
                      n.cite(" of #", "gauss-sum")));
        const Narrator summing = has_short_terms(n, e) ? n : n.in_decimals();
        n.working(Terms{fill_in("(#)_{1,1}", symbol)} + summing.worked_out(K, {0, 0}, [&](const Narrator& k) {
            std::vector<std::string> terms(points);
            for (int p = 0; p < points; ++p) {
                terms[p] = k.entry({Step::gp_K, e, p});
            }
            return Terms() + sum_of(terms);
        }));
        if (summing.exact == nullptr && prints_in_closed_form(n, n.amounts(K))) {
            n.why("The terms have long closed forms, but their exact sum is short:");
        }
    }
    remark_on_long_stiffness(n, K);
    n.result(K, symbol + R"( = \sum_p \Delta @K_p)");
    tell_added_terms(n, e, true);
    check_area(n, e);
    check_stiffness(n, e);
}

void tell_triangle_stiffness(const Narrator& n, int e, bool explained) {
    const auto [K, symbol] = integral_of(n, e);
    if (explained) {
        n.wording.explain_triangle(n, K);
    }
    remark_on_long_stiffness(n, K);
    n.result(K, symbol + in_body(n, R"( = &t A \, @B@T @D @B)"), {fill_in(R"(= # \cdot @B@T @D @B)", volume_of(n, e))});
    tell_added_terms(n, e, explained);
    if (explained) {
        check_stiffness(n, e);
    }
}

void check_stiffness(const Narrator& n, int e) {
    Matrix K = n.solved.trace[{Step::gp_K, e, 0}];
    for (int p = 1; p < n.solved.point_count(e); ++p) {
        K += n.solved.trace[{Step::gp_K, e, p}];
    }
    const Matrix motions = unstrained_motions(n, e);
    n.check(largest(K - K.transpose()) <= 1e-9 * largest(K) && largest(K * motions) <= 1e-7 * largest(K),
            n.wording.stiffness_check(added_terms(n, e)));
    const int spurious = zero_energy_modes(K) - static_cast<int>(motions.cols());
    if (spurious > 0 && n.problem.rule_size(n.mesh.master(e)) < n.mesh.master(e).default_rule) {
        n.aside(Aside::Kind::note, "Reduced integration",
                {fill_in(
                    R"(With so few Gauss points the element has # besides: a deformation that the points do not see, and
                that costs no energy. Only its neighbours and the supports can restrain it.)",
                    counted(spurious, "hourglass mode"))});
    } else if (spurious > 0 && is_ring(n) && is_one_point_triangle(n, e)) {
        n.aside(Aside::Kind::note, "One point for a ring",
                {R"(A small rotation of the section about its centroid stretches the ring on one side of that point and
                 shortens it on the other. The point itself feels nothing, so this matrix does not resist the rotation;
                 the neighbours or the supports must. With `triangle = 3` under `[quadrature]`, the element does.)"});
    }
}

} // namespace longhand
