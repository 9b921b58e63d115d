// The matrix of the term c u.

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/element/terms.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

/// The columns of Working::reaction_points.
namespace reaction_column {
enum : Index { xi, eta, w, x, y, detJ, measure, c };
}

void tell_triangle_reaction(const Narrator& n, int e) {
    const Grid weights = formula_grid({{"2", "1", "1"}, {"1", "2", "1"}, {"1", "1", "2"}});
    n.say(R"(On a triangle $\int N_i N_j \, dA$ is $A/6$ for $i = j$ and $A/12$ otherwise, so with a constant $c$:)");
    n.formula(
        Terms{R"(@K_{\text{reaction}} = \frac{t A c}{12})", weights} +
        n.substituted(Id{Step::e_K_reaction, e}, [&](const Narrator& k) -> Terms {
            return {fill_in(R"(\frac{# \cdot #}{12})", volume_of(k, e), bracketed(k.given(k.problem.material_in(e).c))),
                    weights};
        }));
}

/// The entries of Working::reaction_points, without their round-off.
Amounts reaction_points_of(const Narrator& n, int e) {
    const Matrix values = n.solved.working({Working::reaction_points, e});
    Amounts points = n.working_amounts({Working::reaction_points, e});
    for (Index j = 0; j < values.cols(); ++j) {
        for (Index p = 0; p < values.rows(); ++p) {
            if (std::abs(values(p, j)) <= 1e-14 * largest(values.col(j))) {
                points[p][j] = Amount(0.0, points[p][j].formula());
            }
        }
    }
    return points;
}

Table reaction_point_table(const Narrator& n, const Amounts& points, const Amounts& N) {
    using namespace reaction_column;
    Table table{{index_letter("p"), R"($\xi$)", R"($\eta$)", "$w_p$", in_body(n, "$&x$"), in_body(n, "$&y$"),
                 R"($\det @J$)", in_body(n, "$&t$"), "$c$", "$N_1$"},
                {},
                ""};
    for (int p = 0; p < count(points); ++p) {
        std::vector<Prose> row{std::to_string(p + 1)};
        for (Index j = 0; j < count(points[p]); ++j) {
            row.push_back(math(j == x || j == y ? worked_coordinate(n, points[p][j])
                               : j < w          ? master_coordinate(n, points[p][j])
                                                : n.number(points[p][j])));
        }
        row.push_back(math(n.number(N[p][0])));
        table.rows.push_back(row);
    }
    return table;
}

void tell_reaction_points(const Narrator& n, int e) {
    using namespace reaction_column;
    const Amounts points = reaction_points_of(n, e);
    const Amounts N = n.working_amounts({Working::reaction_N, e});
    n.say(fill_in(in_body(n, R"(Entry $(i, j)$ is the Gauss sum $\sum_p &t\, w_p \det @J \, c \, N_i N_j$. #:)"),
                  count(points) == n.solved.point_count(e)
                      ? "It has the same points as the conduction matrix"
                      : fill_in("Its integrand has a higher degree than that of conduction, so it takes # points",
                                points.size())));
    const Narrator summing = tell_gauss_table(n, [&](const Narrator& k) { return reaction_point_table(k, points, N); });
    n.say("Each row gives one term. The first entry, and then the whole:");
    n.formula(Terms{R"((@K_{\text{reaction}})_{1,1})"} +
              summing.worked_out({Step::e_K_reaction, e}, {0, 0}, [&](const Narrator& k) {
                  std::vector<std::string> terms;
                  for (int p = 0; p < count(points); ++p) {
                      const auto cell = [&](Index j) { return k.number(points[p][j]); };
                      terms.push_back(product_of({cell(measure), cell(w), cell(detJ), cell(c)}) + R"( \cdot )" +
                                      raised(k.number(N[p][0]), 2));
                  }
                  return Terms() + sum_of(terms);
              }));
}

} // namespace

void tell_reaction_matrix(const Narrator& n, int e, bool explained) {
    if (explained && n.is_full()) {
        n.say(R"(The term $c u$ holds the unknowns, through $u = @N @d^e$. Weighted with the shape functions, it gives a
              matrix that joins the conduction matrix.)");
        const bool has_closed_form =
            n.mesh.kind(e) == Kind::T3 && !measure_varies(n, e) && n.problem.material_in(e).c.is_constant();
        has_closed_form ? tell_triangle_reaction(n, e) : tell_reaction_points(n, e);
    }
    n.result({Step::e_K_reaction, e},
             fill_in(in_body(n, R"(@K^{(#)}_{\text{reaction}} = \int_A &t\, c\, @N@T @N \, dA)"), e + 1));
}

} // namespace longhand
