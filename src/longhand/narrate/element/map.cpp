// Where an element lies, and its map from the master element as a formula.

#include "longhand/document/layout.hpp"
#include "longhand/figures/figures.hpp"
#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

/// The coefficients of the polynomials of an element's map.
struct MapCoefficients {
    std::array<Amounts, 2> x;
    std::array<Amounts, 4> J; ///< Row by row.
    Amounts detJ;
};

MapCoefficients recorded_map(const Narrator& n, int e) {
    MapCoefficients map;
    for (int k = 0; k < 4; ++k) {
        map.J[k] = n.working_amounts({Working::map_J, e, k});
    }
    map.x = {n.working_amounts({Working::map_position, e, 0}), n.working_amounts({Working::map_position, e, 1})};
    map.detJ = n.working_amounts({Working::map_detJ, e});
    return map;
}

Amounts with_opposite_signs(Amounts coefficients) {
    for (std::vector<Amount>& row : coefficients) {
        std::ranges::transform(row, row.begin(), [](const Amount& coefficient) { return -coefficient; });
    }
    return coefficients;
}

/// x(ξ, η) = Σ Nᵢ xᵢ, and likewise y.
void tell_position(const Narrator& n, int e, const MapCoefficients& map) {
    for (int c = 0; c < 2; ++c) {
        std::vector<std::string> terms;
        for (int i = 0; i < n.mesh.master(e).node_count(); ++i) {
            const std::string x = node_coordinate(n, e, i, c);
            terms.push_back(fill_in(R"(#\, N_#)", is_sum(x) ? bracketed(x) : x, i + 1));
        }
        const std::string name = in_body(n, c == 0 ? "&x" : "&y");
        n.formula(Terms{fill_in(R"(#(\xi, \eta) = \sum_i N_i #_i)", name, name), "="} + signed_terms(terms) +
                  Terms{"="} + polynomial_terms(n, map.x[c]));
    }
}

} // namespace

void tell_coordinates(const Narrator& n, int e, bool explained) {
    const MasterElement& master = n.mesh.master(e);
    n.say(
        fill_in("This # joins nodes #, in that local order.# Their coordinates make the rows of $@X$:", master.name,
                listed(n.mesh.tags_of(n.mesh.nodes_of(e))),
                n.problem.materials.size() > 1 ? fill_in(" It is of material #.", n.problem.material_of[e] + 1) : ""));
    n.result({Step::e_xy, e}, "@X");
    if (n.is_full() && (explained || master.kind != Kind::T3)) {
        n.figure(fill_in("element-#", e + 1),
                 fill_in(R"(The master element, and element #. Nodes carry their local numbers, with the global ones in
                      brackets. #)",
                         e + 1,
                         is_one_point_triangle(n, e)
                             ? "Red marks its Gauss point, which is where its results are reported."
                             : "Red crosses are the Gauss points, where its integrals are sampled."),
                 [&problem = n.problem, e] { return draw_mapping(problem, e); });
    }
}

void tell_map(const Narrator& n, int e) {
    const MapCoefficients map = recorded_map(n, e);
    const bool transposed = n.problem.notation.jacobian_transposed;
    const auto J = [&](int i, int j) -> const Amounts& { return map.J[transposed ? 2 * j + i : 2 * i + j]; };
    const auto partial = [&](int i, int j) {
        return fill_in(R"(\partial # / \partial #)", in_body(n, (transposed ? i : j) == 0 ? "&x" : "&y"),
                       (transposed ? j : i) == 0 ? R"(\xi)" : R"(\eta)");
    };
    const auto tex = [&](const Amounts& p) { return join(polynomial_terms(n, p), " "); };

    n.why(in_body(
        n, R"(The element is *isoparametric*: the shape functions that interpolate the solution also place each point of
          the master element between the nodes $(&x_i, &y_i)$:)"));
    if (n.is_full()) {
        tell_position(n, e, map);
    }
    n.why(in_body(
        n, R"(The Jacobian matrix $@J$ holds the derivatives of this map. Its determinant is the ratio of real area to
          master area, and its inverse will turn derivatives in $\xi$ and $\eta$ into derivatives in $&x$ and $&y$:)"));
    const Terms definition{"@J =", formula_grid({{partial(0, 0), partial(0, 1)}, {partial(1, 0), partial(1, 1)}}),
                           transposed ? R"(= @X@T @N_{,\xi}@T)" : R"(= @N_{,\xi} @X)"};
    const std::string determinant = R"(\det @J = J_{11} J_{22} - J_{12} J_{21})";
    const std::string inverse = R"(@J^{-1} = \frac{1}{\det @J})";
    const Grid swapped = formula_grid({{"J_{22}", "-J_{12}"}, {"-J_{21}", "J_{11}"}});
    if (tex_width(tex(J(0, 0)) + tex(J(0, 1)) + tex(J(1, 0)) + tex(J(1, 1))) > 44) { // Too long to stand in a matrix.
        n.formula(definition);
        for (int k = 0; k < 4; ++k) {
            n.formula(Terms{fill_in("J_{##} =", k / 2 + 1, k % 2 + 1)} + polynomial_terms(n, J(k / 2, k % 2)));
        }
        n.formula(Terms{determinant, "="} + polynomial_terms(n, map.detJ));
        n.formula({inverse, swapped});
    } else {
        n.formula(definition + Terms{"=", formula_grid({{tex(J(0, 0)), tex(J(0, 1))}, {tex(J(1, 0)), tex(J(1, 1))}})});
        const auto cross_product = [&](const Narrator& k) -> Terms {
            const auto entry = [&](int i, int j) { return join(polynomial_terms(k, J(i, j)), " "); };
            return {fill_in("(#)(#)", entry(0, 0), entry(1, 1)), fill_in("- (#)(#)", entry(0, 1), entry(1, 0))};
        };
        const Terms in_numbers = have_closed_forms(n, map.detJ)
                                     ? Terms{"="} + cross_product(n)
                                     : n.substituted(Matrix::Constant(1, 1, map.detJ[0][0].value()), cross_product);
        n.formula(Terms{determinant} + in_numbers + Terms{"="} + polynomial_terms(n, map.detJ));
        const std::string below = tex_width(tex(map.detJ)) > 18 ? R"(\det @J)" : tex(map.detJ);
        n.formula({inverse, swapped, "= " + reciprocal_of(below),
                   formula_grid({{tex(J(1, 1)), tex(with_opposite_signs(J(0, 1)))},
                                 {tex(with_opposite_signs(J(1, 0))), tex(J(0, 0))}})});
    }
    n.why("The element's area $A$ is the integral of $\\det @J$ over the master element:");
    n.result({Step::e_area, e}, R"(A = \iint \det @J \, d\xi \, d\eta)");
}

} // namespace longhand
