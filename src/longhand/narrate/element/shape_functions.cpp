// What all the elements of one kind share: shape functions, their derivatives, and the Gauss rule.

#include "longhand/figures/figures.hpp"
#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/steps.hpp"

#include <algorithm>

namespace longhand {
namespace {

const PolynomialStyle exact_coefficients{.digits = 4, .fractions = true};

/// "¼(1 − ξ)(1 + η)", with the bare factors ξ and η in front.
std::string factored_tex(const ShapeFunction& N) {
    std::string bare;
    std::string brackets;
    for (const Polynomial& line : N.lines) {
        const std::string tex = tex_polynomial(line, exact_coefficients);
        if (line.terms().size() == 1 || (N.lines.size() == 1 && N.constant == 1)) {
            bare += tex + " ";
        } else {
            brackets += "(" + tex + ")";
        }
    }
    const std::string constant = N.constant == 1 ? "" : N.constant == -1 ? "-" : tex_fraction(N.constant, 4);
    return trimmed(constant + bare + brackets);
}

/// An element of this kind whose Gauss points have closed forms, if the report prints those.
std::optional<int> element_with_exact_rule(const Narrator& n, Kind kind) {
    for (const int e : n.exact == nullptr ? std::vector<int>() : elements_in_full(n)) {
        if (n.mesh.kind(e) == kind && has_short_rule(n, e)) {
            return e;
        }
    }
    return {};
}

/// Where the points of a rule on the square lie, if they have a well-known form.
Prose places_of_points(const Narrator& n, int size) {
    const std::string outermost = n.number(line_rule(size).back().xi);
    if (n.exact == nullptr) {
        return size == 2 ? R"(, at $\pm 1/\sqrt{3}$)" : "";
    }
    return size == 2   ? fill_in(R"(, at $\pm 1/\sqrt{3} \approx \pm #$)", outermost)
           : size == 3 ? fill_in(R"(, at 0 and $\pm \sqrt{3/5} \approx \pm #$)", outermost)
                       : "";
}

Table rule_table(const Narrator& n, const MasterElement& master) {
    const std::optional<int> e = element_with_exact_rule(n, master.kind);
    Table table{{index_letter("p"), R"($\xi$)", R"($\eta$)", "$w_p$"}, {}, ""};
    for (const GaussPoint& point : rule_for(master, n.problem.rule_size(master), n.problem.notation.gauss_order)) {
        const int p = count(table.rows);
        const auto xi = [&](int c) {
            return e ? master_coordinate(n, n.amount({Step::gp_xi, *e, p}, c))
                     : tex_fraction(c == 0 ? point.xi : point.eta, n.style.digits);
        };
        table.rows.push_back(
            {fill_in("**#**", p + 1), math(xi(0)), math(xi(1)),
             math(e ? n.number(n.amount({Step::gp_w, *e, p})) : tex_fraction(point.w, n.style.digits))});
    }
    return table;
}

} // namespace

void tell_shape_functions(const Narrator& n, Kind kind, bool explained) {
    const MasterElement& master = master_element(kind, n.mesh.numbering);
    n.say(!explained
              ? fill_in("These are the shape functions of the #, each beside the position of its node:", master.name)
              : fill_in(R"(Every
                #, or #, is a stretched copy of one *master element*, which has coordinates $\xi$ and $\eta$ of its
                own: #. Its *shape function* $N_i$ is 1 at local node $i$ and 0 at the other nodes:)",
                        master.name, master.description,
                        master.is_triangle() ? R"(the triangle with the corners $(0, 0)$, $(1, 0)$ and $(0, 1)$)"
                                             : R"(the square $-1 \le \xi, \eta \le 1$)"));
    Table table{{"$i$", R"($(\xi_i, \eta_i)$)", R"($N_i(\xi, \eta)$)"}, {}, "rll"};
    Polynomial sum;
    for (int i = 0; i < master.node_count(); ++i) {
        const Point& at = master.nodes[i];
        table.rows.push_back({std::to_string(i + 1),
                              fill_in("$(#, #)$", tex_fraction(at.x(), 4), tex_fraction(at.y(), 4)),
                              math(factored_tex(master.factored[i]))});
        sum = sum + master.N[i];
    }
    n.table(side_by_side(table, kind == Kind::T3 ? 1 : 2));
    const std::string total = tex_polynomial(sum, exact_coefficients);
    n.check(total == "1",
            fill_in(R"(Multiplied out and added, $\sum_i N_i = #$ for every $\xi$ and $\eta$, so the element can
                               hold a constant exactly.)",
                    total));
    n.figure(
        "shape-functions-" + master.name,
        fill_in(R"(The shape functions of the # over the master element, with $\xi$ to the right and $\eta$ into the
                  page. The black dot marks the value 1.#)",
                master.name, master.is_quadratic() ? " Blue parts are positive, and orange parts negative." : ""),
        [&master] { return draw_shape_functions(master); });
}

void tell_derivatives(const Narrator& n, Kind kind) {
    const MasterElement& master = master_element(kind, n.mesh.numbering);
    const auto derivative = [&](int c, int i, double factor) {
        return tex_polynomial(factor * master.dN[c][i], exact_coefficients);
    };
    n.say(R"(Their derivatives make the matrix $@N_{,\xi}$, with $\partial N_i / \partial \xi$ above
          $\partial N_i / \partial \eta$ in column $i$:)");
    if (master.is_quadratic()) {
        Table table{{"$i$", R"($\partial N_i / \partial \xi$)", R"($\partial N_i / \partial \eta$)"}, {}, "rll"};
        for (int i = 0; i < master.node_count(); ++i) {
            table.rows.push_back({std::to_string(i + 1), math(derivative(0, i, 1)), math(derivative(1, i, 1))});
        }
        n.table(table);
        return;
    }
    Grid grid = formula_grid({{}, {}});
    grid.factor = kind == Kind::Q4 ? R"(\frac{1}{4})" : "";
    for (int c = 0; c < 2; ++c) {
        for (int i = 0; i < master.node_count(); ++i) {
            grid.cells[c].push_back(derivative(c, i, kind == Kind::Q4 ? 4 : 1));
        }
    }
    n.formula({R"(@N_{,\xi} =)", grid});
}

void tell_stiffness_formula(const Narrator& n) {
    const std::string dx = in_body(n, R"(\partial N_i / \partial &x)");
    const std::string dy = in_body(n, R"(\partial N_i / \partial &y)");
    n.say(n.wording.sentences.B);
    const Grid block = formula_grid(n.wording.B_block(dx, dy, "N_i / r"));
    n.law("stiffness", {"@B =", formula_grid({{"@B_1", "@B_2", R"(\cdots)"}}), R"(\qquad @B_i =)", block,
                        in_body(n, R"(\qquad @K^e = \int_{A} &t\, @B@T @D @B \, dA)")});
}

void tell_rule(const Narrator& n, Kind kind) {
    const MasterElement& master = master_element(kind, n.mesh.numbering);
    const int size = n.problem.rule_size(master);
    n.say(fill_in(R"(On the master element $dA = \det @J \, d\xi \, d\eta$, where $@J$ is the Jacobian matrix of the
                map to the real element. *Gauss quadrature* replaces the integral by a sum over a few *Gauss points*
                #. Each has a weight $w_p$, and gives one term $\Delta @K_p$. This rule has #, and is exact for
                polynomials up to degree #:)",
                  index_letter("p"),
                  master.is_triangle() ? counted(size, "point")
                                       : fill_in(R"($# \times #$ points#)", size, size, places_of_points(n, size)),
                  master.is_triangle() ? std::to_string(triangle_rule_degree(size))
                                       : fill_in(R"(# in each of $\xi$ and $\eta$)", 2 * size - 1)));
    n.law("gauss-sum",
          {R"(@K^e \approx \sum_p \Delta @K_p)", in_body(n, R"(\qquad \Delta @K_p = &t\, w_p \det @J_p \, @B_p@T @D
                @B_p)")});
    const Table table = rule_table(n, master);
    n.table(side_by_side(table, count(table.rows) >= 9 ? 3 : count(table.rows) > 3 ? 2 : 1));
}

void tell_master_elements(const Narrator& n) {
    const std::vector<Kind> kinds = n.mesh.kinds();
    for (const Kind kind : kinds) {
        tell_shape_functions(n, kind);
        tell_derivatives(n, kind);
    }
    tell_stiffness_formula(n);
    const bool sums_over_triangles = std::ranges::any_of(
        elements_in_full(n), [&](int e) { return n.mesh.kind(e) == Kind::T3 && !is_one_point_triangle(n, e); });
    for (const Kind kind : kinds) {
        if (kind != Kind::T3 || sums_over_triangles) {
            tell_rule(n, kind);
        }
    }
}

} // namespace longhand
