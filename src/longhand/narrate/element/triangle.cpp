// A T3 the way courses do it: straight from its coordinates, with no master element.

#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

void tell_constants(const Narrator& n, int e) {
    const Id xy{Step::e_xy, e};
    const auto x = [&](int i) { return n.entry(xy, i % 3, 0); };
    const auto y = [&](int i) { return n.entry(xy, i % 3, 1); };
    Table table{{"$i, j, k$", fill_in("$a_i = x_j y_k - x_k y_j$ (#)", n.id_text({Step::e_a, e})),
                 fill_in("$b_i = y_j - y_k$ (#)", n.id_text({Step::e_b, e})),
                 fill_in("$c_i = x_k - x_j$ (#)", n.id_text({Step::e_c, e}))},
                {},
                "llll"};
    for (int i = 0; i < 3; ++i) {
        const auto cell = [&](const std::string& sum, Step step) {
            return math((n.is_full() ? sum + " = " : "") + n.entry({step, e}, i));
        };
        table.rows.push_back(
            {fill_in("#, #, #", i + 1, (i + 1) % 3 + 1, (i + 2) % 3 + 1),
             cell(product_of({x(i + 1), y(i + 2)}) + " - " + product_of({x(i + 2), y(i + 1)}), Step::e_a),
             cell(y(i + 1) + " - " + bracketed(y(i + 2)), Step::e_b),
             cell(x(i + 2) + " - " + bracketed(x(i + 1)), Step::e_c)});
    }
    n.table(table);
}

void tell_planes(const Narrator& n, int e) {
    const double twice_area = 2 * n.solved.number({Step::e_area, e});
    Terms planes;
    for (int i = 0; i < 3; ++i) {
        const auto constant = [&](Step step) { return n.solved[{step, e}](i, 0) / twice_area; };
        const Polynomial N = Polynomial::line(constant(Step::e_a), constant(Step::e_b), constant(Step::e_c));
        planes.emplace_back(fill_in("#N_# = #", i == 0 ? "" : R"(\qquad )", i + 1,
                                    tex_polynomial(N, {.digits = n.style.digits, .variables = {"x", "y"}})));
    }
    n.working(planes);
}

} // namespace

void tell_triangle(const Narrator& n, int e, bool explained) {
    const Id b{Step::e_b, e};
    const Id c{Step::e_c, e};
    const Id area{Step::e_area, e};
    if (explained) {
        n.why(
            R"(On a three-node triangle each shape function is a plane, $N_i = (a_i + b_i x + c_i y) / 2A$, where $A$ is
              the area. Its constants come from the other two nodes, $j$ and $k$, taken in counter-clockwise order:)");
    }
    tell_constants(n, e);
    const std::string twice_area = n.shown(area, 2 * n.solved.number(area));
    n.formula(
        {"2A = b_1 c_2 - b_2 c_1",
         fill_in("= # - #", product_of({n.entry(b, 0), n.entry(c, 1)}), product_of({n.entry(b, 1), n.entry(c, 0)})),
         "= " + twice_area, R"(\qquad A = )" + n.entry(area)},
        area);
    if (!n.blanks.touches(b) && !n.blanks.touches(c) && !n.blanks.touches(area) && !n.blanks.touches({Step::e_a, e})) {
        tell_planes(n, e);
    }
    if (explained) {
        const double scale = largest(n.solved[b]) + largest(n.solved[c]);
        n.check(
            std::abs(n.solved[b].sum()) + std::abs(n.solved[c].sum()) <= 1e-6 * scale,
            R"(The $b_i$ add up to 0, and so do the $c_i$. The area is positive, so the nodes do run counter-clockwise.)");
        n.why(R"(The derivatives are constants, $\partial N_i / \partial x = b_i / 2A$ and
              $\partial N_i / \partial y = c_i / 2A$, so $@B$ is the same all over the element. Its id calls
              that place Gauss point 1:)");
    }
    const auto pattern = [&](const auto& b_of, const auto& c_of) {
        std::vector<std::vector<std::string>> rows(n.physics.labels.strain.size());
        for (int i = 0; i < 3; ++i) {
            const std::vector<std::vector<std::string>> block = n.wording.B_block(b_of(i), c_of(i));
            for (int row = 0; row < count(rows); ++row) {
                rows[row].insert(rows[row].end(), block[row].begin(), block[row].end());
            }
        }
        return formula_grid(rows);
    };
    Terms steps;
    if (explained) {
        steps = {R"(= \frac{1}{2A})",
                 pattern([](int i) { return fill_in("b_#", i + 1); }, [](int i) { return fill_in("c_#", i + 1); })};
    }
    steps = steps + Terms{fill_in(R"(= \frac{1}{#})", twice_area),
                          pattern([&](int i) { return n.entry(b, i); }, [&](int i) { return n.entry(c, i); })};
    n.result({Step::gp_B, e, 0}, "@B", steps);
    if (explained) {
        const Id J{Step::gp_J, e, 0};
        n.why("A course that maps the master triangle gets the same $@B$ from a constant Jacobian matrix:");
        if (n.is_full()) {
            n.formula({n.problem.notation.jacobian_transposed ? R"(@J = @X@T @N_{,\xi}@T =)" : R"(@J = @N_{,\xi} @X =)",
                       n.grid(J), R"(\qquad \det @J = 2A = )" + twice_area, R"(\qquad @J^{-1} =)",
                       n.grid({Step::gp_invJ, e, 0})},
                      J);
        }
    }
}

} // namespace longhand
