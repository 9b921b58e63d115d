/// \file
/// Chapter 4: the five elements side by side, the Gauss rules, shapes to avoid, and the patch test.
///
///     build/bin/ch04_element_families -o lesson --format pdf

#include "course.hpp"
#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/figures/figures.hpp"
#include "longhand/math/dense.hpp"
#include "longhand/narrate/steps.hpp"

#include <fmt/format.h>

namespace {

using namespace longhand;
using Part = Example::Part;

constexpr std::array families{Kind::T3, Kind::T6, Kind::Q4, Kind::Q8, Kind::Q9};

/// MacNeal and Harder's patch of five crooked quadrilaterals. Triangles halve each one.
std::string patch_problem(Kind kind) {
    std::vector<Point> nodes{{0, 0},       {0.24, 0},    {0.24, 0.12}, {0, 0.12},
                             {0.04, 0.02}, {0.18, 0.03}, {0.16, 0.08}, {0.08, 0.08}};
    std::vector<std::vector<int>> cells{{0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}, {4, 5, 6, 7}};
    const MasterElement& master = master_element(kind);
    for (int k = 0; master.is_triangle() && k < 5; ++k) {
        cells.push_back({cells[k][0], cells[k][2], cells[k][3]});
        cells[k].pop_back();
    }
    std::vector<std::string> elements;
    for (const std::vector<int>& corners : cells) {
        std::vector<std::string> numbers;
        for (const Point& xi : master.nodes) { // The linear element on the same corners places every node.
            const ShapeValues N = master_element(master.is_triangle() ? Kind::T3 : Kind::Q4).values(xi);
            Point at = Point::Zero();
            for (int i = 0; i < count(corners); ++i) {
                at += N[i] * nodes[corners[i]];
            }
            const auto index =
                std::ranges::find_if(nodes, [&](const Point& node) { return (node - at).norm() < 1e-9; }) -
                nodes.begin();
            nodes.resize(std::max<std::size_t>(nodes.size(), index + 1), at);
            numbers.push_back(std::to_string(index + 1));
        }
        elements.push_back("[" + join(numbers, ", ") + "]");
    }
    std::vector<std::string> points(nodes.size());
    std::ranges::transform(nodes, points.begin(),
                           [](const Point& at) { return fmt::format("[{:.12g}, {:.12g}]", at.x(), at.y()); });
    std::string text = fill_in("title = \"The patch test\"\nanalysis = \"plane-stress\"\nthickness = 0.001\n\n"
                               "[material]\nE = 1e6\nnu = 0.25\n\n[mesh]\nnodes = [#]\nelements = [#]\n",
                               join(points, ", "), join(elements, ", "));
    for (const char* side : {"x = 0", "x = 0.24", "y = 0", "y = 0.12"}) {
        text += fill_in("\n[[fixed]]\non = \"#\"\nux = \"0.001*(x + y/2)\"\nuy = \"0.001*(y + x/2)\"\n", side);
    }
    return text;
}

/// One element on a unit cell, with neither supports nor loads: its work ends after K.
std::string lone_element(Kind kind, int rule) {
    const MasterElement& master = master_element(kind);
    std::vector<std::string> points;
    std::vector<std::string> numbers;
    for (const Point& at : master.nodes) {
        points.push_back(fmt::format("[{}, {}]", at.x(), at.y()));
        numbers.push_back(std::to_string(points.size()));
    }
    return fill_in("analysis = \"plane-stress\"\n[material]\nE = 1\nnu = 0.3\n[mesh]\nnodes = [#]\nelements = "
                   "[[#]]\n[quadrature]\n# = #\n",
                   join(points, ", "), join(numbers, ", "), master.is_triangle() ? "triangle" : "quad", rule);
}

bool has_term(Kind kind, int i, int j) {
    return std::ranges::any_of(master_element(kind).N, [&](const Polynomial& N) {
        return std::ranges::any_of(N.terms(), [&](const Polynomial::Term& term) { return term.i == i && term.j == j; });
    });
}

Drawing pascals_triangle(Kind kind) {
    Drawing drawing{142, 104, {}, {}, {}, {{{4, 94}, master_element(kind).name, Caption::left, colour::ink, 9}}};
    const auto power = [](const char* letter, int n) {
        return n == 0 ? "" : n == 1 ? letter : fill_in("#^{#}", letter, n);
    };
    for (int degree = 0; degree <= 4; ++degree) {
        for (int j = 0; j <= degree; ++j) {
            const Point at(70 + 26 * j - 13 * degree, 88 - 18 * degree);
            const bool held = has_term(kind, degree - j, j);
            if (held) {
                drawing.patches.push_back(
                    {rectangle(at - Point(12, 8), at + Point(12, 8)), blend(colour::white, colour::sky, 0.5), {}});
            }
            drawing.captions.push_back({at, degree == 0 ? "1" : power("ξ", degree - j) + power("η", j), Caption::centre,
                                        held ? colour::ink : colour::grey, 7.5});
        }
    }
    return drawing;
}

void polynomials(Chapter& c, const Narrator& n) {
    c.section("What an element can represent");
    c.say(R"(An element is named by its shape, T for a triangle and Q for a quadrilateral, and by its number of
          nodes. Each is a stretched copy of a *master element*, which has the coordinates $\xi$ and $\eta$. Its
          *shape function* $N_i(\xi, \eta)$ is a polynomial that is 1 at node $i$ and 0 at the other nodes. All five
          elements are **isoparametric**: the same functions interpolate the solution $u$ from its nodal values
          $u_i$, and the position from the nodes' coordinates $(x_i, y_i)$:)");
    c.equation("isoparametric",
               {R"(u = \sum_i N_i u_i)", R"(\qquad x = \sum_i N_i x_i)", R"(\qquad y = \sum_i N_i y_i)"});
    c.say("So an element with nodes in the middles of its sides can have curved sides. For its results to approach the "
          "truth "
          "as the mesh is refined, an element needs two properties:");
    c.list({R"(**Continuity.** Neighbours must agree along the side that they share, because the weak form allows
            kinks but no jumps. A side with two nodes carries a straight line, and one with three a parabola. Either
            is fixed by the side's own nodes, so neighbours that share those nodes agree all along it.)",
            R"(**Completeness.** The element must hold any linear field $u = a + bx + cy$ exactly, with any constants
            $a$, $b$ and $c$, since a smooth solution is nearly linear within a small element. Put that field's
            nodal values into {eq:isoparametric}. The result is $a \sum_i N_i + bx + cy$, so it is enough that
            $\sum_i N_i = 1$.)"});
    c.say(R"(An element with $n$ nodes can hold a polynomial of $n$ terms. *Pascal's triangle*, in Figure
          {fig:pascal}, lays out the candidates, with one degree in each row. An element is *complete* to a degree
          if it holds every term down to that row. Chapter {ch:7} shows that this degree sets how fast the error
          falls, and that the terms beyond it do not:)");
    Rows rows;
    for (const Kind kind : families) {
        int complete = 0;
        std::vector<std::string> beyond;
        for (int degree = 1; degree <= 4; ++degree) {
            std::vector<std::string> held;
            for (int j = 0; j <= degree; ++j) {
                if (has_term(kind, degree - j, j)) {
                    held.push_back(math(tex_polynomial(Polynomial({{1, degree - j, j}}), {})));
                }
            }
            count(held) == degree + 1 ? void(complete = degree)
                                      : void(beyond.insert(beyond.end(), held.begin(), held.end()));
        }
        const MasterElement& master = master_element(kind);
        rows.push_back({master.name, replaced(master.description, "serendipity ", ""), std::to_string(complete),
                        beyond.empty() ? "none" : join(beyond, ", ")});
    }
    c.table({"element", "in words", "complete to degree", "terms beyond"}, rows);
    c.say(R"(These degrees are in $\xi$ and $\eta$. A Q8 that is no parallelogram, or any element with curved sides,
          is complete in $x$ and $y$ only to degree 1.)");
    n.figure("pascal", "Pascal's triangle, with the terms of each element shaded blue.", [] {
        std::vector<Drawing> panels(families.size());
        std::ranges::transform(families, panels.begin(), pascals_triangle);
        return in_rows(panels, 3);
    });
}

void shape_functions(Chapter& c, const Narrator& n) {
    const auto show_nodes = [&](const std::string& name, const char* caption,
                                const std::vector<const MasterElement*>& masters) {
        n.figure(name, caption, [masters] {
            std::vector<Drawing> panels(masters.size());
            std::ranges::transform(masters, panels.begin(),
                                   [](const MasterElement* master) { return draw_master(*master, {}, 72); });
            return in_rows(panels, count(panels));
        });
    };
    c.section("Triangles");
    c.say(R"(One recipe gives every shape function. A straight line has an equation such as $1 - \xi - \eta = 0$,
          whose left side is zero all along it. Find lines that together pass through all the *other* nodes, and
          multiply their left sides. Then choose the constant factor that makes the product 1 at the function's own
          node. For the T3 of Figure {fig:triangles}, one line is enough: the opposite side.)");
    show_nodes("triangles", "The local nodes of the T3 and the T6.",
               {&master_element(Kind::T3), &master_element(Kind::T6)});
    tell_shape_functions(n, Kind::T3, false);
    c.say(R"(The T6 takes two lines. For a corner they are the opposite side and its parallel through two mid-side
          nodes. For a mid-side node they are the two other sides. Node 4, for one, takes $1 - \xi - \eta$ and
          $\xi$. At that node their product is $\tfrac{1}{2} \cdot \tfrac{1}{2}$, so the constant is 4. Figures
          {fig:shape-functions-T3} and {fig:shape-functions-T6} show the functions of both triangles.)");
    tell_shape_functions(n, Kind::T6, false);

    c.section("Quadrilaterals");
    c.say(R"(Figure {fig:quadrilaterals} shows the three quadrilaterals. Each has its corners first, and then any
          other nodes. Figures {fig:shape-functions-Q4}, {fig:shape-functions-Q9} and {fig:shape-functions-Q8} show
          their shape functions.)");
    show_nodes("quadrilaterals", "The local nodes of the Q4, the Q8 and the Q9.",
               {&master_element(Kind::Q4), &master_element(Kind::Q8), &master_element(Kind::Q9)});
    c.subsection("Tensor products: Q4 and Q9");
    c.say(R"(Where the nodes form a full grid, a shape function is one function of $\xi$ times one of $\eta$, which
          is called a *tensor product*. With two nodes each way these are the lines $\tfrac{1}{2}(1 - \xi)$ and
          $\tfrac{1}{2}(1 + \xi)$.)");
    tell_shape_functions(n, Kind::Q4, false);
    c.say(R"(The Q9 has three nodes each way, so its factors are parabolas. Each is 1 at one of $\xi = -1$, $0$ and
          $1$, and 0 at the other two:)");
    c.formula({R"(-\tfrac{1}{2}\xi(1 - \xi))", R"(\qquad (1 - \xi)(1 + \xi))", R"(\qquad \tfrac{1}{2}\xi(1 + \xi))"});
    tell_shape_functions(n, Kind::Q9, false);
    common_mistake(c, R"(Some books number the Q9 around its perimeter, as at the right of Figure {fig:numberings}.
                      The functions are the same, in another order. A list of nodes in one order, used with shape
                      functions in the other, gives a tangled element. To use their order in Longhand, put
                      `numbering = "perimeter"` under `[notation]`.)");
    show_nodes("numberings", "The Q9 numbered corners first, and around the perimeter.",
               {&master_element(Kind::Q9), &master_element(Kind::Q9, Numbering::perimeter)});

    c.subsection("A product of lines: Q8");
    const MasterElement& Q8 = master_element(Kind::Q8);
    double product = 1;
    for (const Polynomial& line : Q8.factored[0].lines) {
        product *= line(Q8.nodes[0].x(), Q8.nodes[0].y());
    }
    c.say(R"(The Q8 has no centre node, and is called a *serendipity* element. Its nodes form no full grid, so we go
          back to the recipe. For corner 1, the far sides $1 - \xi = 0$ and $1 - \eta = 0$ cover five of the other
          nodes, and the line $1 + \xi + \eta = 0$ covers nodes 5 and 8. At the corner itself, $(-1, -1)$, the
          product of the three is:)");
    c.formula({R"((1 - \xi)(1 - \eta)(1 + \xi + \eta) = 2 \cdot 2 \cdot (-1) =)" + n.number(product)});
    c.say("So the constant is #. A mid-side node takes the three sides that it does not lie on.",
          {math(tex_fraction(1 / product, 4))});
    tell_shape_functions(n, Kind::Q8, false);
}

/// ∫ Nᵢ dA over the master element, as a share of its area.
double share_of_area(const MasterElement& master, int i) {
    double integral = 0;
    double area = 0;
    for (const GaussPoint& point : master.is_triangle() ? triangle_rule(7) : rule_for(master, 3, {})) {
        integral += point.w * master.N[i](point.xi, point.eta);
        area += point.w;
    }
    return std::abs(integral) < 1e-12 ? 0 : integral / area;
}

void uniform_loads(Chapter& c) {
    c.section("Where an element's weight goes");
    c.say(R"(A uniform load, such as weight, gives node $i$ the share $\int N_i \, dA / A$ of its total, where $A$ is
          the element's area. On a straight-sided triangle or a parallelogram, with any mid-side nodes at the
          middles, the shares are:)");
    Rows rows;
    for (const Kind kind : families) {
        const MasterElement& master = master_element(kind);
        rows.push_back({master.name});
        for (const int i : {0, count(master.sides), 8}) {
            rows.back().push_back(i < master.node_count() ? math(tex_fraction(share_of_area(master, i), 4)) : "–");
        }
    }
    c.table({"element", "each corner", "each mid-side node", "the centre"}, rows);
    c.say(R"(Take the Q8's $N_1$. Multiplied out, it is $\tfrac{1}{4}(\xi^2 + \eta^2 - 1)$ plus terms that are odd in
          $\xi$ or in $\eta$. Over the square, those have the mean 0, and $\xi^2$ and $\eta^2$ each have the mean
          $\tfrac{1}{3}$. That leaves:)");
    c.formula({R"(\frac{1}{A} \int N_1 \, dA = \tfrac{1}{4} \left( \tfrac{1}{3} + \tfrac{1}{3} - 1 \right) =
               -\tfrac{1}{12})"});
    c.say(R"(So under gravity the corners of a Q8 are loaded *upwards*. Figure {fig:shape-functions-Q8} shows why: a
          corner's function is negative over most of the element. Lift a corner alone, and most of the element
          sinks, so its weight does positive work. A nodal force that does the same work must point up. The shares
          still add up to the whole weight, since $4 \cdot (-\tfrac{1}{12}) + 4 \cdot \tfrac{1}{3} = 1$.)");
}

void gauss_rules(Chapter& c, const Narrator& n) {
    c.section("Gauss rules");
    c.say(R"(A *Gauss rule* replaces the integral of a function $F$ by a sum over a few *Gauss points* $\xi_p$, each
          with a factor $w_p$ that is called its *weight*:)");
    c.equation("rule", {R"(\int_{-1}^{1} F(\xi) \, d\xi \approx \sum_p w_p \, F(\xi_p))"});
    c.say(R"(Take two points $\pm \xi_p$, with the same weight $w_p$. By symmetry the rule is exact for every odd
          power of $\xi$, for which both sides are zero. To make it exact for $F = 1$ and $F = \xi^2$ too, we need:)");
    c.formula(
        {R"(2 w_p = 2)", R"(\qquad 2 w_p \xi_p^2 = \tfrac{2}{3})",
         R"(\qquad \Longrightarrow \qquad w_p = 1 \qquad \xi_p = 1 / \sqrt{3} =)" + n.number(line_rule(2)[1].xi)});
    c.say(R"(So two points integrate any cubic exactly. They fail for $\xi^4$, whose integral is $\tfrac{2}{5}$, but
          three points succeed:)");
    for (const int size : {2, 3}) {
        double sum = 0;
        for (const GaussPoint& point : line_rule(size)) {
            sum += point.w * std::pow(point.xi, 4);
        }
        n.formula(Terms{fill_in(R"(\text{# points:} \quad \sum_p w_p \, \xi_p^4)", size)} +
                  n.worked_out(sum, [&](const Narrator& k) {
                      std::vector<std::string> terms;
                      for (const GaussPoint& point : line_rule(size)) {
                          terms.push_back(
                              fill_in(R"(# \cdot #^4)", tex_fraction(point.w, 4), bracketed(k.number(point.xi))));
                      }
                      return Terms() + sum_of(terms);
                  }));
    }
    c.say(R"(In general, let $n$ now count the points. The $n$ points and $n$ weights are $2n$ numbers to choose, so
          {eq:rule} can be made exact for the $2n$ powers from $\xi^0$ to $\xi^{2n-1}$. The last five columns apply
          each rule to $F = \xi^k$, whose integral is $2 / (k + 1)$ for even $k$. Exact results are in bold:)");
    const auto judged = [&](double sum, double exact) {
        return std::abs(sum - exact) < 1e-12 ? math(R"(\mathbf{)" + n.number(sum) + "}") : c.text(sum);
    };
    Rows rows;
    for (int size = 1; size <= 4; ++size) {
        std::vector<std::string> points;
        std::vector<std::string> weights;
        for (const GaussPoint& point : line_rule(size)) {
            if (point.xi >= 0) {
                points.push_back(math((point.xi > 0 ? R"(\pm )" : "") + n.number(point.xi)));
                weights.push_back(math(tex_fraction(point.w, n.style.digits)));
            }
        }
        rows.push_back({std::to_string(size), join(points, ", "), join(weights, ", ")});
        for (int k = 0; k <= 8; k += 2) {
            double sum = 0;
            for (const GaussPoint& point : line_rule(size)) {
                sum += point.w * std::pow(point.xi, k);
            }
            rows.back().push_back(judged(sum, 2.0 / (k + 1)));
        }
    }
    c.table({"$n$", "points", "weights", "$k = 0$", "$k = 2$", "$k = 4$", "$k = 6$", "$k = 8$"}, rows);
    c.say(
        R"(On the square, the rule is used in $\xi$ and again in $\eta$, and the weights are multiplied. These $n
        \times n$ points are exact to degree $2n - 1$ in each of $\xi$ and $\eta$. The triangle has rules of its
        own, which are exact up to a total degree. Their weights, which need not all be positive, add up to its
        area, $\tfrac{1}{2}$. The small ones, as $(\xi, \eta;\ w_p)$, are:)");
    std::vector<std::string> rules;
    for (const int size : {1, 3, 4}) {
        std::vector<std::string> points;
        for (const auto& [xi, eta, w] : triangle_rule(size)) {
            points.push_back(fill_in(R"($(#, #;\ #)$)", tex_fraction(xi, 4), tex_fraction(eta, 4), tex_fraction(w, 4)));
        }
        rules.push_back(counted(size, "point") + ": " + listed(points));
    }
    c.list(rules);
    c.say(R"(Longhand also has rules of 6 and 7 points. Here all five are applied to $\xi^k$, whose integral over the
          triangle is $1 / ((k + 1)(k + 2))$:)");
    rows.clear();
    for (const int size : {1, 3, 4, 6, 7}) {
        rows.push_back({std::to_string(size), std::to_string(triangle_rule_degree(size))});
        for (int k = 0; k <= 6; ++k) {
            double sum = 0;
            for (const GaussPoint& point : triangle_rule(size)) {
                sum += point.w * std::pow(point.xi, k);
            }
            rows.back().push_back(judged(sum, 1.0 / ((k + 1) * (k + 2))));
        }
    }
    c.table({"points", "exact to degree", "$k = 0$", "$k = 1$", "$k = 2$", "$k = 3$", "$k = 4$", "$k = 5$", "$k = 6$"},
            rows);
    c.say(R"(Which rule does an element need? Recall its stiffness matrix $@K^e$ from chapter {ch:3}. It holds the
          thickness $t$, the material's matrix $@D$, the matrix $@B$ that gives the strains from the nodal
          displacements $@d^e$, and the Jacobian matrix $@J$ of the map {eq:isoparametric}:)");
    c.equation("stiffness", {R"(@K^e = \iint t \, @B@T @D @B \, \det @J \, d\xi \, d\eta)"});
    c.say(R"(On a straight-sided triangle or a parallelogram, with any mid-side nodes at the middles, $@J$ is
          constant and the integrand is a polynomial. **Full integration** is the least rule that is then exact. For
          the Q4, $@B$ is linear, so the integrand is quadratic and takes $2 \times 2$ points. For the Q8 and the Q9
          it has degree 4 and takes $3 \times 3$; the T3 takes 1, and the T6 takes 3. These are Longhand's defaults.
          Anything less is **reduced integration**, which is quicker and makes an element less stiff.)");
}

void shapes_to_avoid(Chapter& c, const Narrator& n) {
    c.section("Shapes to avoid");
    c.say(R"(The determinant of $@J$ is the ratio of real area to master area, and $@B$ divides by it. So it must be
          positive all over the element. Take a Q4 with the nodes $(0, 0)$, $(2, 0)$, $(s, s)$ and $(0, 2)$, and
          push its third node inwards by making $s$ smaller. Its map {eq:isoparametric} is $x = 2 N_2 + s N_3$ and
          $y = s N_3 + 2 N_4$, and differentiating gives:)");
    c.equation("determinant", {R"(\det @J = \frac{\partial x}{\partial \xi} \frac{\partial y}{\partial \eta} -
                               \frac{\partial y}{\partial \xi} \frac{\partial x}{\partial \eta})",
                               R"(= \frac{s}{2} + \frac{s - 2}{4} (\xi + \eta))"});
    c.say(R"(Node 3 is at $\xi = \eta = 1$, and the nearest of the $2 \times 2$ Gauss points at $\xi = \eta = 1 /
          \sqrt{3}$. Figure {fig:determinants} shows three cases. In the last, the corner is *re-entrant*, or bent
          inwards:)");
    const MasterElement& Q4 = master_element(Kind::Q4);
    std::vector<Coordinates> shapes;
    Rows rows;
    for (const auto& [name, reach] : {std::pair("good", 1.8), {"flat corner", 1.0}, {"re-entrant", 0.8}}) {
        Coordinates& xy = shapes.emplace_back(4, 2);
        xy << 0, 0, 2, 0, reach, reach, 0, 2;
        const Polynomial detJ = symbolic_map(Q4, xy).detJ;
        rows.push_back({name, math(n.point({reach, reach})), math(tex_polynomial(detJ, {.digits = n.style.digits})),
                        c.text(detJ(1, 1)), c.text(detJ(line_rule(2)[1].xi, line_rule(2)[1].xi))});
    }
    c.table({"shape", "node 3", R"($\det @J$)", "at node 3", "at the nearest Gauss point"}, rows);
    n.figure("determinants",
             R"(The three shapes, and below each its $\det @J$ over the master element, on one scale from dark
             purple, which is negative, to yellow. At the right, a white line rings the part where it is negative.)",
             [shapes, &Q4] {
                 const auto panel = [&](int k) { return draw_determinant(Q4, shapes[k], {-0.2, 1}); };
                 return in_rows({panel(0), panel(1), panel(2)}, 3);
             });
    c.say(R"(At a flat corner $\det @J$ touches zero, and the strain there can be infinite; Longhand warns. Past that
          it is negative: the map folds over itself, and Longhand refuses the element. The Gauss points alone would
          not have noticed.)");
    c.say(R"(A mid-side node can do the same harm. Let a side run from $x = 0$ to $x = 1$, with that node at $x = m$.
          Along it $x = m (1 - \xi^2) + \tfrac{1}{2} \xi (1 + \xi)$, whose slope at the corner $\xi = -1$ is $2m -
          \tfrac{1}{2}$. So $\det @J$ reaches zero there once the node strays to a quarter of the way along.)");
}

void zero_energy(Chapter& c, const Narrator& n) {
    c.section("Zero-energy modes");
    c.say(R"(A *zero-energy mode* is a motion $@d^e$ that takes no force: $@K^e @d^e = \mathbf{0}$. In the language
          of matrices, it belongs to a zero *eigenvalue* of $@K^e$. A sound element has exactly three, the *rigid
          motions*: two shifts and a rotation. Any more are *spurious*.)");
    c.say(R"(A Gauss rule sees only the three strains at each of its points. If the element has more nodal values, or
          *degrees of freedom*, than those strains and the rigid motions account for, some real deformation goes
          unseen. The Q4 has 8. Take away its 3 rigid motions and the 3 strains of a single point, and at least $8 -
          3 - 3 = 2$ spurious modes are left. The table counts the zero eigenvalues of one unsupported element:)");
    Rows rows;
    for (const Kind kind : families) {
        const MasterElement& master = master_element(kind);
        for (const int rule : std::set{master.is_triangle() ? 1 : master.default_rule - 1, master.default_rule}) {
            const Example element = c.work(lone_element(kind, rule));
            const int modes = zero_energy_modes(narrator_of(element).solved.trace[{Step::K}]);
            rows.push_back({master.name,
                            master.is_triangle() ? std::to_string(rule) : fill_in(R"($# \times #$)", rule, rule),
                            rule == master.default_rule ? "full" : "reduced", std::to_string(2 * master.node_count()),
                            std::to_string(modes), std::to_string(modes - 3)});
        }
    }
    c.table({"element", "points", "integration", "degrees of freedom", "zero eigenvalues", "spurious"}, rows);

    // Each mode is a formula in the master coordinates, taken at the nodes.
    std::vector<std::pair<const Problem*, Vector>> modes;
    double most_force = 0;
    for (const int which : {0, 1, 2}) {
        const SolvedProblem& solved =
            narrator_of(c.work(which < 2 ? lone_element(Kind::Q4, 1) : lone_element(Kind::Q8, 2))).solved;
        Vector d(solved.problem.dofs.size());
        for (Index i = 0; i < d.size() / 2; ++i) {
            const double xi = solved.problem.mesh.nodes[i].x();
            const double eta = solved.problem.mesh.nodes[i].y();
            d.segment<2>(2 * i) = which < 2 ? Point(xi * eta * Point::Unit(which))
                                            : Point(xi * (3 * eta * eta - 1) / 2, eta * (1 - 3 * xi * xi) / 2);
        }
        most_force = std::max(most_force, largest(solved.trace[{Step::K}] * d));
        modes.emplace_back(&solved.problem, d);
    }
    c.say(R"(From their look in Figure {fig:hourglass}, the spurious modes are called *hourglass modes*. In the
          first, $u_x = \xi\eta$, the strains are proportional to $\eta$ and to $\xi$. Both are zero at the centre,
          where the one Gauss point lies.)");
    n.figure("hourglass",
             R"(Hourglass modes in blue, over the undeformed element in dashed grey. Left and middle: the Q4 with one
             point, with the displacement $u_x = \xi\eta$ or $u_y = \xi\eta$. Right: the Q8 with $2 \times 2$
             points, with $u_x = \xi(3\eta^2 - 1)$ and $u_y = \eta(1 - 3\xi^2)$.)",
             [modes] {
                 std::vector<Drawing> panels(modes.size());
                 std::ranges::transform(modes, panels.begin(), [](const auto& mode) {
                     return draw_deformed(*mode.first, mode.second, 0.25, {84, 84});
                 });
                 return in_rows(panels, 3);
             });
    n.check(most_force < 1e-12, "For each of these three deformations, $@K^e @d^e$ is zero.");
    const auto spurious_in_mesh = [&](const char* element, int rule) {
        const Example block = c.work(fill_in(R"toml(
            analysis = "plane-stress"
            material = {E = 1, nu = 0.3}
            mesh = {element = "#", divisions = [3, 3], corners = [[0, 0], [1, 0], [1, 1], [0, 1]]}
            quadrature = {quad = #}
        )toml",
                                             element, rule));
        return std::to_string(zero_energy_modes(narrator_of(block).solved.trace[{Step::K}]) - 3);
    };
    c.say(R"(What matters is whether a mode can pass from one element to the next. An unsupported mesh of $3 \times
          3$ Q4s with one point each has # spurious modes, which can wreck its solution. The same mesh of Q8s with
          $2 \times 2$ points has #, because neighbours restrain one another. That is why this reduced rule is
          popular for the Q8.)",
          {spurious_in_mesh("Q4", 1), spurious_in_mesh("Q8", 2)});
}

void patch_test(Chapter& c, const Example& patch) {
    c.section("The patch test");
    c.say(R"(The *patch test* checks continuity and completeness together, though it can miss spurious modes. It
          takes a few crooked elements, prescribes a linear displacement $(u_x, u_y)$ on their outer boundary, and
          leaves the inner nodes free. A constant stress is in equilibrium, so the same linear displacement is the
          exact solution inside too. A sound element must reproduce it to the last digit. The patch of Figure
          {fig:mesh} and its data are MacNeal and Harder's, in any consistent units.)");
    patch.tell(Part::given);
    patch.tell(Part::material);
    c.say(R"(The strains are the derivatives of that displacement: $\varepsilon_{xx} = \partial u_x / \partial x$,
          $\varepsilon_{yy} = \partial u_y / \partial y$ and $\gamma_{xy} = \partial u_x / \partial y + \partial u_y
          / \partial x$. Each is $0.001$. So the exact stresses $\sigma_{xx}$, $\sigma_{yy}$ and $\sigma_{xy}$ are
          everywhere:)");
    const Narrator& n = narrator_of(patch);
    const Vector strain = Vector::Constant(3, 1e-3);
    const Vector exact = n.solved[{Step::D}] * strain;
    const auto product = [&](const Narrator& k) {
        return Terms{k.grid({Step::D}), number_grid(strain, k.style.digits)};
    };
    n.formula(Terms{"@sigma = @D @eps"} + n.substituted(exact, product) +
              Terms{"=", number_grid(exact, n.style.digits)});
    c.say(R"(Solving the patch of Q4s gives the free node 5, at $(0.04, 0.02)$, the displacement (#, #). The
          prescribed formulas would give it the same:)",
          {patch.text("d", 9), patch.text("d", 10)});
    c.formula({R"(u_x = 0.001 \cdot (0.04 + 0.02 / 2) = 5 \times 10^{-5})",
               R"(\qquad u_y = 0.001 \cdot (0.02 + 0.04 / 2) = 4 \times 10^{-5})"});
    c.say(R"(We solve the patch with each kind of element; for the triangles, each quadrilateral is cut in two. The
          table has the stresses at the first Gauss point, and the largest error at any Gauss point, with round-off
          printed as 0:)");
    Rows rows;
    for (const Kind kind : families) {
        const Example test = c.work(patch_problem(kind));
        const SolvedProblem& solved = narrator_of(test).solved;
        Matrix departures(3, 0);
        for (const Trace::Entry& entry : solved.trace.entries()) {
            if (entry.id.step == Step::gp_stress) {
                departures.conservativeResize(3, departures.cols() + 1);
                departures.rightCols(1) = entry.value - exact;
            }
        }
        rows.push_back({master_element(kind).name, std::to_string(solved.problem.mesh.element_count()),
                        std::to_string(departures.cols()), test.text("e1.gp1.stress", 1), test.text("e1.gp1.stress", 2),
                        test.text("e1.gp1.stress", 3),
                        c.text(largest(zeroed_below(departures, 1e-10 * test.value("e1.gp1.stress"))))});
    }
    c.table({"element", "elements", "Gauss points", R"($\sigma_{xx}$)", R"($\sigma_{yy}$)", R"($\sigma_{xy}$)",
             "largest error"},
            rows);
}

void lesson(Chapter& c) {
    const Example patch = c.work(patch_problem(Kind::Q4));
    const Narrator& n = narrator_of(patch);
    c.say(R"(Chapters {ch:2} and {ch:3} used the two simplest elements. This chapter sets five elements side by side:
          how their shape functions are made, how to integrate them, how they can go wrong, and the test that each
          must pass.)");
    open_lesson(c,
                "the master element from chapter {ch:1}, and the stiffness matrix of an elastic quadrilateral from "
                "chapter {ch:3}.",
                {"say what an element needs in order to converge, and build its shape functions;",
                 "derive a Gauss rule, and choose one for an element;",
                 "recognise shapes that fold and deformations that cost no energy;", "carry out the patch test."});
    polynomials(c, n);
    shape_functions(c, n);
    uniform_loads(c);
    gauss_rules(c, n);
    shapes_to_avoid(c, n);
    zero_energy(c, n);
    patch_test(c, patch);

    c.section("Summary");
    c.say(R"(Shape functions are products of lines through the other nodes. Used as in {eq:isoparametric}, they make
          an element continuous and complete. Its shape must keep $\det @J$ positive, and its Gauss rule must leave
          the mesh no spurious mode. All five elements pass the patch test.)");

    close_lesson(
        c,
        {{"4a-six-node-triangle", "Solve for the temperatures in one T6 that is cooled along a side."},
         {"4b-curved-side", "Work a Q8 whose curved side is under pressure."}},
        "The patch of Q4 elements",
        {R"(Build the Q8's $N_5$ from the recipe. Then show that it is the Q9's $N_5 + \tfrac{1}{2} N_9$.)",
         "Move an inner node of the patch, and solve again. How far can it go before Longhand objects, and why there?",
         R"(Write `ux = "0.01*x*y"` in all four `[[fixed]]` tables. Is the stress still uniform?)",
         "Type one T6 with a curved side, with no supports and no loads. `longhand solve` works out its matrix in "
         "full."});
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch04_element_families", "Chapter 4. The families of elements", lesson);
}
