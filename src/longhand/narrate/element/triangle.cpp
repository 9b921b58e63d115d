// A T3 the way courses do it: straight from its coordinates, with no master element.

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/element/terms.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

void tell_constants(const Narrator& n, int e) {
    Table table{{index_letter("i, j, k"),
                 fill_in(in_body(n, "$a_i = &x_j &y_k - &x_k &y_j$ (#)"), n.id_text({Step::e_a, e})),
                 fill_in(in_body(n, "$b_i = &y_j - &y_k$ (#)"), n.id_text({Step::e_b, e})),
                 fill_in(in_body(n, "$c_i = &x_k - &x_j$ (#)"), n.id_text({Step::e_c, e}))},
                {},
                "llll"};
    for (int i = 0; i < 3; ++i) {
        const int j = (i + 1) % 3;
        const int k = (i + 2) % 3;
        const auto cell = [&](Step step, const std::function<std::string(const Narrator&)>& sum) {
            const Terms line = n.worked_out({step, e}, {i, 0}, [&](const Narrator& m) { return Terms{sum(m)}; });
            const bool is_worked = n.is_full() && line.size() > 1;
            return is_worked ? math(Terms(line.begin() + 1, line.end())) : math(n.entry({step, e}, i));
        };
        const auto a = [&](const Narrator& m) {
            return product_of({node_coordinate(m, e, j, 0), node_coordinate(m, e, k, 1)}) + " - " +
                   product_of({node_coordinate(m, e, k, 0), node_coordinate(m, e, j, 1)});
        };
        const auto b = [&](const Narrator& m) {
            return node_coordinate(m, e, j, 1) + " - " + bracketed(node_coordinate(m, e, k, 1));
        };
        const auto c = [&](const Narrator& m) {
            return node_coordinate(m, e, k, 0) + " - " + bracketed(node_coordinate(m, e, j, 0));
        };
        table.rows.push_back(
            {fill_in("#, #, #", i + 1, j + 1, k + 1), cell(Step::e_a, a), cell(Step::e_b, b), cell(Step::e_c, c)});
    }
    n.table(table);
}

void tell_planes(const Narrator& n, int e) {
    const Amount twice_area = 2 * n.amount({Step::e_area, e});
    Terms planes;
    for (int i = 0; i < 3; ++i) {
        const auto constant = [&](Step step) { return n.amount({step, e}, i) / twice_area; };
        const Amounts N{{constant(Step::e_a), constant(Step::e_c)}, {constant(Step::e_b)}};
        planes.emplace_back(fill_in("#N_# = #", i == 0 ? "" : R"(\qquad )", i + 1,
                                    join(polynomial_terms(n, N, {in_body(n, "&x"), in_body(n, "&y")}), " ")));
    }
    n.working(planes);
}

/// The mean of the nodes' coordinates.
void tell_centroid(const Narrator& n, int e) {
    const Id centroid{Step::gp_xy, e, 0};
    Terms means;
    for (int c = 0; c < 2; ++c) {
        means.emplace_back(in_body(n, c == 0 ? "&x" : R"(\qquad &y)"));
        means = means + n.worked_out(centroid, {c, 0}, [&](const Narrator& k) {
            return times_sum(R"(\tfrac{1}{3})",
                             {node_coordinate(k, e, 0, c), node_coordinate(k, e, 1, c), node_coordinate(k, e, 2, c)});
        });
    }
    n.formula(means, centroid);
}

/// B, from the constants. A ring's has a row for the hoop strain, which is taken at the centroid.
void tell_triangle_B(const Narrator& n, int e, bool explained) {
    const Id area{Step::e_area, e};
    const Id centroid{Step::gp_xy, e, 0};
    const bool has_hoop = has_hoop_row(n);
    if (explained) {
        n.why(in_body(n,
                      R"(The derivatives are constants, $\partial N_i / \partial &x = b_i / 2A$ and $\partial N_i /
                \partial &y = c_i / 2A$)") +
              (has_hoop ? R"(. The hoop row $N_i / r$ is not, so $@B$ is taken at the centroid, where each $N_i$ is
                          $\tfrac{1}{3}$. In an id, `gp1` stands for that point:)"
                        : ", so $@B$ is the same all over the element. In an id, `gp1` stands for that one value:"));
    }
    if (has_hoop) {
        tell_centroid(n, e);
    }
    const auto pattern = [&](const auto& b_of, const auto& c_of, const std::string& hoop) {
        std::vector<std::vector<std::string>> rows(n.physics.labels.strain.size());
        for (int i = 0; i < 3; ++i) {
            const std::vector<std::vector<std::string>> block = n.wording.B_block(b_of(i), c_of(i), hoop);
            for (int row = 0; row < count(rows); ++row) {
                rows[row].insert(rows[row].end(), block[row].begin(), block[row].end());
            }
        }
        return formula_grid(rows);
    };
    Terms steps;
    if (explained) {
        steps = {R"(= \frac{1}{2A})", pattern([](int i) { return fill_in("b_#", i + 1); },
                                              [](int i) { return fill_in("c_#", i + 1); }, R"(\tfrac{2A}{3r})")};
    }
    steps = steps + n.substituted(Id{Step::gp_B, e, 0}, [&](const Narrator& k) -> Terms {
        const Amount twice_area = 2 * k.amount(area);
        const std::string hoop = has_hoop ? k.shown(area, twice_area / (3 * k.amount(centroid))) : "";
        const auto b = [&](int i) { return k.entry({Step::e_b, e}, i); };
        const auto c = [&](int i) { return k.entry({Step::e_c, e}, i); };
        return {reciprocal_of(k.shown(area, twice_area)), pattern(b, c, hoop)};
    });
    n.result({Step::gp_B, e, 0}, "@B", steps);
}

} // namespace

void tell_triangle(const Narrator& n, int e, bool explained) {
    const Id b{Step::e_b, e};
    const Id c{Step::e_c, e};
    const Id area{Step::e_area, e};
    if (explained) {
        n.why(fill_in(
            in_body(
                n,
                R"(On a three-node triangle each shape function is a plane, $N_i = (a_i + b_i &x + c_i &y) / 2A$, where
            $A$ is the area. Its constants come from the other two nodes, $j$ and #, taken in counter-clockwise
            order:)"),
            index_letter("k")));
    }
    tell_constants(n, e);
    const std::string twice_area = n.shown(area, 2 * n.amount(area));
    const auto cross_product = [&](const Narrator& k) -> Terms {
        return {product_of({k.entry(b, 0), k.entry(c, 1)}) + " - " + product_of({k.entry(b, 1), k.entry(c, 0)})};
    };
    n.formula(Terms{"2A = b_1 c_2 - b_2 c_1"} + n.substituted(Amounts{{2 * n.amount(area)}}, cross_product) +
                  Terms{"= " + twice_area, R"(\qquad A = )" + n.entry(area)},
              area);
    if (!n.blanks.touches(b) && !n.blanks.touches(c) && !n.blanks.touches(area) && !n.blanks.touches({Step::e_a, e})) {
        tell_planes(n, e);
    }
    if (explained) {
        const double scale = largest(n.solved[b]) + largest(n.solved[c]);
        n.check(std::abs(n.solved[b].sum()) + std::abs(n.solved[c].sum()) <= 1e-6 * scale,
                R"(The $b_i$ add up to 0, and so do the $c_i$. The area is positive, so the nodes do run
            counter-clockwise.)");
    }
    tell_triangle_B(n, e, explained);
    if (explained && n.is_full()) {
        n.say(fill_in(R"(Some courses get the same $@B$ by mapping a master triangle. The Jacobian matrix $@J$ of
                      that map is constant, and its # are the sides from local node 1 to local nodes 2 and 3:)",
                      n.problem.notation.jacobian_transposed ? "columns" : "rows"));
        n.compact({Step::gp_J, e, 0}, "@J");
        n.compact({Step::gp_detJ, e, 0}, R"(\det @J = 2A)");
        n.compact({Step::gp_invJ, e, 0}, "@J^{-1}");
    }
    if (!has_hoop_row(n) && (measure_varies(n, e) || n.problem.material_in(e).varies())) {
        n.say("What varies over the triangle is taken at its one Gauss point, the centroid:");
        tell_centroid(n, e);
    }
    tell_varying_data(n, e, 0, explained);
}

} // namespace longhand
