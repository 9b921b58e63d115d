// The stiffness of an element, one Gauss point at a time.

#include "longhand/element/mapping.hpp"
#include "longhand/math/dense.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

/// From (ξ, η) to the inverse of J.
void tell_jacobian_at(const Narrator& n, int e, int p, bool explained) {
    const auto id = [&](Step step) { return Id{step, e, p}; };
    const Id J = id(Step::gp_J);
    const bool transposed = n.problem.notation.jacobian_transposed;

    n.say(fill_in(
        R"(Here $(\xi, \eta) = (#, #)$ and $w = #$ (#, #), and the point lies at $(\sum N_i x_i, \sum N_i y_i) =
               (#, #)$ (#).#)",
        n.entry(id(Step::gp_xi), 0), n.entry(id(Step::gp_xi), 1), n.entry(id(Step::gp_w)), n.id_text(id(Step::gp_xi)),
        n.id_text(id(Step::gp_w)), n.entry(id(Step::gp_xy), 0), n.entry(id(Step::gp_xy), 1), n.id_text(id(Step::gp_xy)),
        explained ? R"( Put $\xi$ and $\eta$ into the shape functions and their derivatives:)" : ""));
    if (n.is_full()) {
        Grid N = n.transposed_grid(id(Step::gp_N));
        for (int i = 0; i < count(N.cells[0]); ++i) {
            N.column_labels.push_back(fill_in("N_#", i + 1));
        }
        n.formula({"@N =", N}, id(Step::gp_N));
        n.result(id(Step::gp_dNdxi), R"(@N_{,\xi})");
    }
    Terms product;
    if (explained) {
        n.why("Multiply by the coordinates for $@J$, then invert it:");
        const Id xy{Step::e_xy, e};
        const Id dN = id(Step::gp_dNdxi);
        product =
            transposed ? Terms{"=", n.transposed_grid(xy), n.transposed_grid(dN)} : Terms{"=", n.grid(dN), n.grid(xy)};
    }
    n.result(J, transposed ? R"(@J = @X@T @N_{,\xi}@T)" : R"(@J = @N_{,\xi} @X)", product);
    n.result(id(Step::gp_detJ), R"(\det @J)",
             {fill_in("= # - #", product_of({n.entry(J, 0, 0), n.entry(J, 1, 1)}),
                      product_of({n.entry(J, 0, 1), n.entry(J, 1, 0)}))});
    if (n.is_full()) {
        const std::string over = fill_in(R"(= \frac{1}{#})", n.entry(id(Step::gp_detJ)));
        const auto swapped = [](Index i, Index j) { return Cell(1 - j, 1 - i); }; // Only the diagonal changes places.
        n.result(id(Step::gp_invJ), "@J^{-1}", {over, n.grid(J, adjugate(Matrix2(n.solved[J])), swapped)});
    }
}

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
    double sum = 0;
    for (int p = 0; p < n.solved.point_count(e); ++p) {
        sum += n.solved.number({Step::gp_w, e, p}) * n.solved.number({Step::gp_detJ, e, p});
    }
    const Id area{Step::e_area, e};
    if (std::abs(sum / n.solved.number(area) - 1) < 1e-9) {
        n.check(true,
                fill_in(R"(The points share out the whole area: $\sum_p w_p \det @J_p = # = A$.)", n.shown(area, sum)));
    } else {
        n.why(fill_in(
            R"(Here $\sum_p w_p \det @J_p = #$, while $A = #$: the rule is too coarse to integrate this element's
                   $\det @J$ exactly.)",
            n.number(sum), n.entry(area)));
    }
}

void tell_gauss_point(const Narrator& n, int e, int p, bool explained) {
    const auto id = [&](Step step) { return Id{step, e, p}; };
    tell_jacobian_at(n, e, p, explained);
    const bool transposed = n.problem.notation.jacobian_transposed;
    Terms product;
    Prose why;
    if (explained) {
        why = fill_in(R"(By the chain rule, # turns the master derivatives into $@N_{,x}$, which has
                   $\partial N_i / \partial x$ above $\partial N_i / \partial y$)",
                      transposed ? "the transpose of $@J^{-1}$" : "$@J^{-1}$");
        const Id inverse = id(Step::gp_invJ);
        product = {"=", transposed ? n.transposed_grid(inverse) : n.grid(inverse), n.grid(id(Step::gp_dNdxi))};
    }
    const std::string chain_rule = transposed ? R"(@N_{,x} = (@J^{-1})@T @N_{,\xi})" : R"(@N_{,x} = @J^{-1} @N_{,\xi})";
    n.wording.tell_B(n, e, p, chain_rule, product, why);
    if (!n.is_full()) {
        return;
    }
    const std::string factor = product_of({n.t(), n.entry(id(Step::gp_w)), n.entry(id(Step::gp_detJ))});
    if (explained) {
        n.say(
            R"(Now this point's term of the stiffness. Entry $(i, j)$ of $@B@T @D @B$ is column $i$ of $@B$, times $@D$,
              times column $j$. The first entry in full, and then the whole:)");
        n.formula(Terms{fill_in(R"((\Delta K_#)_{1,1} =)", fill_in("{#}", p + 1)), factor + R"( \cdot)"} +
                  first_entry_terms(n, e, p) + Terms{"= " + n.entry(id(Step::gp_K))});
    }
    n.result(id(Step::gp_K), fill_in(R"(\Delta @K_{#} = t\, w \det @J \, @B@T @D @B)", p + 1),
             {fill_in(R"(= # \cdot @B@T @D @B)", factor)});
}

} // namespace

std::vector<std::string> first_entry_terms(const Narrator& n, int e, int p) {
    const Id B{Step::gp_B, e, p};
    const Id D{Step::e_D, e};
    std::vector<std::string> terms;
    const Matrix b = n.solved[B];
    const Matrix d = n.solved[D];
    for (Index i = 0; i < d.rows(); ++i) {
        for (Index j = 0; j < d.cols(); ++j) {
            if (b(i, 0) != 0 && d(i, j) != 0 && b(j, 0) != 0) {
                terms.push_back(product_of({n.entry(B, i, 0), n.entry(D, i, j), n.entry(B, j, 0)}));
            }
        }
    }
    terms = sum_of(terms);
    terms.front() = "[" + terms.front();
    terms.back() += "]";
    return terms;
}

void tell_gauss_points(const Narrator& n, int e, bool explained) {
    for (int p = 0; p < n.solved.point_count(e); ++p) {
        n.fold(fill_in("Gauss point #", p + 1), fill_in("e#.gp#", e + 1, p + 1), p == 0,
               [&] { tell_gauss_point(n, e, p, explained && p == 0); });
    }
}

void tell_stiffness(const Narrator& n, int e) {
    const int points = n.solved.point_count(e);
    const std::string convection = tell_convection(n, e);
    if (points > 1 && convection.empty()) {
        n.why("Add the terms, entry by entry. The first entry, and then the whole:");
        std::vector<std::string> terms(points);
        for (int p = 0; p < points; ++p) {
            terms[p] = n.entry({Step::gp_K, e, p});
        }
        n.working(Terms{fill_in("K^{(#)}_{1,1} =", e + 1)} + sum_of(terms) + Terms{"= " + n.entry({Step::e_K, e})});
    }
    n.result({Step::e_K, e}, fill_in(R"(@K^{(#)} = \sum_p \Delta @K_p#)", e + 1, convection));
    check_area(n, e);
    check_stiffness(n, e);
}

void tell_triangle_stiffness(const Narrator& n, int e, bool explained) {
    const std::string convection = tell_convection(n, e);
    const std::string factor = product_of({n.t(), n.entry({Step::e_area, e})});
    if (explained) {
        n.wording.explain_triangle(n, e, factor, !convection.empty());
    }
    n.result({Step::e_K, e}, fill_in(R"(@K^{(#)} = t A \, @B@T @D @B#)", e + 1, convection),
             {fill_in(R"(= # \cdot @B@T @D @B#)", factor, convection)});
    if (explained) {
        check_stiffness(n, e);
    }
}

void check_stiffness(const Narrator& n, int e) {
    Matrix K = n.solved.trace[{Step::gp_K, e, 0}];
    for (int p = 1; p < n.solved.point_count(e); ++p) {
        K += n.solved.trace[{Step::gp_K, e, p}];
    }
    const bool convects = largest(K - n.solved.trace[{Step::e_K, e}]) > 1e-12 * largest(K);
    const Matrix motions = unstrained_motions(n, e);
    n.check(largest(K - K.transpose()) <= 1e-9 * largest(K) && largest(K * motions) <= 1e-7 * largest(K),
            n.wording.stiffness_check(convects));
    const int spurious = zero_energy_modes(K) - static_cast<int>(motions.cols());
    if (spurious > 0 && n.problem.rule_size(n.mesh.master(e)) < n.mesh.master(e).default_rule) {
        n.aside(
            Aside::Kind::note, "Reduced integration",
            {fill_in(
                R"(With so few Gauss points the element has # besides: a deformation that the points do not see, and that
                      costs no energy. Only its neighbours and the supports can restrain it.)",
                counted(spurious, "hourglass mode"))});
    }
}

} // namespace longhand
