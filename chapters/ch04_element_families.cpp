/// \file
/// Chapter 4: the five elements side by side, the Gauss rules, shapes to avoid, and the patch test.
///
///     build/bin/ch04_element_families -o lesson --format pdf

#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/figures/figures.hpp"
#include "longhand/math/dense.hpp"
#include "longhand/narrate/steps.hpp"

#include <fmt/format.h>

namespace {

using namespace longhand;
using Part = Example::Part;
using Rows = std::vector<std::vector<std::string>>;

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
    c.say(
        R"(An element with $n$ nodes can hold a polynomial of $n$ terms. Pascal's triangle lays out the candidates, with
          one degree in each row. An element is *complete* to a degree if it holds every term down to that row, and that
          degree sets how fast it converges. Terms beyond it help a little, but do not raise the order:)");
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
        rows.push_back(
            {master.name, master.description, std::to_string(complete), beyond.empty() ? "none" : join(beyond, ", ")});
    }
    c.table({"element", "in words", "complete to degree", "terms beyond"}, rows);
    n.figure("pascal", "Pascal's triangle, with the terms of each element shaded.", [] {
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
    c.say(R"(One recipe gives every shape function. Multiply together straight lines that pass through all the *other*
          nodes; then choose the constant that makes the product 1 at the function's own node. For the T3 one line is
          enough: the opposite side.)");
    show_nodes("triangles", "The local nodes of the T3 and the T6.",
               {&master_element(Kind::T3), &master_element(Kind::T6)});
    tell_shape_functions(n, Kind::T3);
    c.say(
        R"(The T6 takes two lines. For a corner they are the opposite side and its parallel through the mid-sides; for a
          mid-side node they are the two other sides.)");
    tell_shape_functions(n, Kind::T6);

    c.section("Quadrilaterals");
    show_nodes("quadrilaterals", "The local nodes of the Q4, the Q8 and the Q9.",
               {&master_element(Kind::Q4), &master_element(Kind::Q8), &master_element(Kind::Q9)});
    c.subsection("Tensor products: Q4 and Q9");
    c.say(R"(Where the nodes form a full grid, a shape function is one function of $\xi$ times one of $\eta$. With two
          nodes each way these are the lines $\tfrac{1}{2}(1 - \xi)$ and $\tfrac{1}{2}(1 + \xi)$.)");
    tell_shape_functions(n, Kind::Q4);
    c.say("With three nodes each way they are the parabolas that are 1 at $-1$, at $0$ and at $1$:");
    c.formula({R"(-\tfrac{1}{2}\xi(1 - \xi))", R"(\qquad (1 - \xi)(1 + \xi))", R"(\qquad \tfrac{1}{2}\xi(1 + \xi))"});
    tell_shape_functions(n, Kind::Q9);
    c.box(
        "If your notes differ",
        R"(One course numbers the Q9 around its perimeter: corner, mid-side, corner and so on, with the centre last. The
          functions are the same, in another order. Put `numbering = "perimeter"` under `[notation]`, and list each
          element's nodes that way.)");
    show_nodes("numberings", "The Q9 numbered corners first, and around the perimeter.",
               {&master_element(Kind::Q9), &master_element(Kind::Q9, Numbering::perimeter)});

    c.subsection("A product of lines: Q8");
    const MasterElement& Q8 = master_element(Kind::Q8);
    double product = 1;
    for (const Polynomial& line : Q8.factored[0].lines) {
        product *= line(Q8.nodes[0].x(), Q8.nodes[0].y());
    }
    c.say(R"(Without the centre node there is no grid, so we go back to the recipe. For corner 1, the far sides
          $1 - \xi = 0$ and $1 - \eta = 0$ cover five of the other nodes, and the line $1 + \xi + \eta = 0$ covers nodes 5
          and 8. At $(-1, -1)$ the product of the three is #, so the constant is #. A mid-side node takes the three other
          sides.)",
          {c.text(product), math(tex_fraction(1 / product, 4))});
    tell_shape_functions(n, Kind::Q8);
}

void gauss_rules(Chapter& c, const Narrator& n) {
    c.section("Gauss rules");
    c.say(R"(A rule of $n$ points on a line has $2n$ numbers to choose, so it can integrate the $2n$ powers
          $1, \xi, \dots, \xi^{2n-1}$ exactly. The last columns apply each rule to $\int_{-1}^{1} \xi^k \, d\xi$; exact
          results are in bold. Odd powers give zero by symmetry:)");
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
    c.table({"$n$", "points", "weights", "$k = 0$", "$2$", "$4$", "$6$", "$8$"}, rows);
    c.say(
        R"(On the square, $n \times n$ points are exact to degree $2n - 1$ in each of $\xi$ and $\eta$. The triangle has
          rules of its own, whose weights add up to its area, $\tfrac{1}{2}$. The small ones, as $(\xi, \eta;\ w)$, are:)");
    std::vector<std::string> rules;
    for (const int size : {1, 3, 4}) {
        std::vector<std::string> points;
        for (const auto& [xi, eta, w] : triangle_rule(size)) {
            points.push_back(fill_in(R"($(#, #;\ #)$)", tex_fraction(xi, 4), tex_fraction(eta, 4), tex_fraction(w, 4)));
        }
        rules.push_back(counted(size, "point") + ": " + listed(points));
    }
    c.list(rules);
    c.say(R"(Here all five are applied to $\iint \xi^k \, d\xi \, d\eta = 1 / ((k + 1)(k + 2))$:)");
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
    c.table({"points", "exact to degree", "$k = 0$", "$1$", "$2$", "$3$", "$4$", "$5$", "$6$"}, rows);
    c.say(
        R"(On a straight-sided triangle or a parallelogram, with any mid-side nodes at the middles, $@J$ is constant and
          $@B@T @D @B$ is a polynomial. *Full integration* is the least rule that is then exact: 1 point for the T3, 3 for the T6, $2 \times 2$ for the Q4,
          and $3 \times 3$ for the Q8 and the Q9. These are Longhand's defaults; anything less is *reduced* integration.)");
}

void shapes_to_avoid(Chapter& c, const Narrator& n) {
    c.section("Shapes to avoid");
    c.say(R"($\det @J$ is the ratio of real area to master area, and $@B$ divides by it. Take a Q4 with three corners at
          $(0, 0)$, $(2, 0)$ and $(0, 2)$, and push its third node inwards:)");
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
    n.figure(
        "determinants",
        R"(The three shapes, and below each its $\det @J$ over the master element. The white line rings where it is negative.)",
        [shapes, &Q4] {
            const auto panel = [&](int k) { return draw_determinant(Q4, shapes[k], {-0.2, 1}); };
            return in_rows({panel(0), panel(1), panel(2)}, 3);
        });
    c.say(R"(At a flat corner $\det @J$ touches zero, and the strain there is infinite; Longhand warns. Past that it is
          negative: the map folds over itself, and Longhand refuses the element. The Gauss points alone would not have
          noticed. A mid-side node does the same harm once it strays to a quarter of the way along its side.)");
}

void zero_energy(Chapter& c, const Narrator& n) {
    c.section("Zero-energy modes");
    c.say(R"(A sound element has exactly three motions that cost no energy: two shifts and a rotation. They show as zero
          eigenvalues of $@K^e$. Each Gauss point measures only three strains, so too few points leave real deformations
          unseen. The table counts the zero eigenvalues of one free element:)");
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
    n.figure(
        "hourglass",
        R"(Hourglass modes. Left and middle: the Q4 with one point, $u_x = \xi\eta$ and $u_y = \xi\eta$. Right: the Q8
                          with $2 \times 2$ points, $u_x = \xi(3\eta^2 - 1)$ with $u_y = \eta(1 - 3\xi^2)$.)",
        [modes] {
            std::vector<Drawing> panels(modes.size());
            std::ranges::transform(modes, panels.begin(), [](const auto& mode) {
                return draw_deformed(*mode.first, mode.second, 0.25, {84, 84});
            });
            return in_rows(panels, 3);
        });
    n.check(most_force < 1e-12, "For each of these three deformations, $@K^e @d^e$ is zero.");
    c.say(R"(The Q4's modes repeat from element to element, and can wreck a whole mesh. The Q8's cannot pass to a
          neighbour, so in a mesh its $2 \times 2$ rule is safe, and popular.)");
}

void patch_test(Chapter& c, const Example& patch) {
    c.section("The patch test");
    c.say(
        R"(As a mesh is refined, the strain in each element becomes nearly constant. So an element can converge only if
          a patch of them, however crooked, gets a constant strain exactly right. The test prescribes a linear
          displacement on the boundary, and leaves the inner nodes free. The data are MacNeal and Harder's.)");
    patch.tell(Part::given);
    c.say(
        R"(The displacement means $\varepsilon_{xx} = \varepsilon_{yy} = \gamma_{xy} = 10^{-3}$, where
          $\gamma_{xy} = 2\varepsilon_{xy}$. So the exact stress, with tension positive, is everywhere:)");
    const Narrator& n = narrator_of(patch);
    const Vector strain = Vector::Constant(3, 1e-3);
    const Vector exact = n.solved[{Step::D}] * strain;
    n.formula({"@sigma = @D @eps =", n.grid({Step::D}), number_grid(strain, n.style.digits), "=",
               number_grid(exact, n.style.digits)});
    c.say(
        "For each kind of element, here are the stress at the first Gauss point and the largest error at any of them:");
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
    c.say(
        R"(Chapters 2 and 3 used the two simplest elements. This one sets all five side by side: how their shape functions
          are made, how to integrate them, how they can go wrong, and the test that each must pass.)");
    polynomials(c, n);
    shape_functions(c, n);
    gauss_rules(c, n);
    shapes_to_avoid(c, n);
    zero_energy(c, n);
    patch_test(c, patch);

    c.section("Things to try");
    c.say("The patch of Q4 elements is saved beside this report as `problem.toml`.");
    c.list(
        {R"(Build the Q8's $N_5$ from the recipe. Then show that it is the Q9's $N_5 + \tfrac{1}{2} N_9$.)",
         "Move an inner node of the patch, and solve again. How far can it go before Longhand objects, and why there?",
         R"(Write `ux = "0.01*x*y"` in all four `[[fixed]]` tables. Is the stress still uniform?)",
         "Type one T6 with a curved side, with no supports and no loads. `longhand solve` works out its matrix in "
         "full."},
        true);
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch04_element_families", "Chapter 4. The families of elements", lesson);
}
