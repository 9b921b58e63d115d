/// \file
/// Chapter 2: a problem in four questions, on four three-node triangles and half a plate.
///
///     build/bin/ch02_t3_symmetry -o lesson --format pdf

#include "course.hpp"
#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/figures/figures.hpp"
#include "longhand/figures/sketches/sketches.hpp"
#include "longhand/narrate/steps.hpp"

#include <fmt/format.h>

namespace {

using namespace longhand;
using Part = Example::Part;

constexpr const char* opening = R"toml(
title = "Triangular plate pressed at its apex, left half"
symbols = [] # No letters, but exact fractions.)toml";

constexpr const char* common = R"toml(
analysis = "plane-stress"

[parameters]
delta = 0.01
weight = 1e3

[material]
E = 10e9
nu = 0.2

[[body]]
by = "-weight"

[[fixed]]
on = "y = 0"
ux = 0
uy = 0

[[fixed]]
on = "y = 3"
uy = "-delta"

[notation]
length_unit = "m"
force_unit = "N"
)toml";

constexpr const char* left_half = R"toml(
[mesh]
nodes = [[-3, 0], [-1.5, 0], [0, 0], [-1.5, 1.5], [0, 1.5], [0, 3]]
elements = [[2, 4, 1], [4, 2, 5], [3, 5, 2], [5, 6, 4]]

[[fixed]]
on = "x = 0"
ux = 0
)toml";

// The same six nodes and four elements, and their mirror images. Nothing holds the centre line.
constexpr const char* both_halves = R"toml(
[mesh]
nodes = [[-3, 0], [-1.5, 0], [0, 0], [-1.5, 1.5], [0, 1.5], [0, 3], [3, 0], [1.5, 0], [1.5, 1.5]]
elements = [[2, 4, 1], [4, 2, 5], [3, 5, 2], [5, 6, 4], [8, 7, 9], [9, 5, 8], [3, 8, 5], [5, 9, 6]]
)toml";

// Element 1 alone, with short sides of any length h.
constexpr const char* one_triangle = R"toml(
analysis = "plane-stress"
symbols = ["E", "nu", "t", "h"]
thickness = "t"
parameters = {E = 10e9, nu = 0.2, t = 1, h = 1.5}
material = {E = "E", nu = "nu"}
mesh = {nodes = [[0, 0], [0, "h"], ["-h", 0]], elements = [[1, 2, 3]]}
)toml";

/// The left half with each side cut into n parts. With n = 2 these are the four triangles above.
std::string refined_half(int n) {
    const auto node = [](int column, int row) { return column * (column + 1) / 2 + row + 1; };
    std::vector<std::string> nodes;
    std::vector<std::string> elements;
    for (int i = 0; i <= n; ++i) {
        for (int j = 0; j <= i; ++j) {
            nodes.push_back(fmt::format("[{}, {}]", 3.0 * i / n - 3, 3.0 * j / n));
            if (i < n) {
                elements.push_back(fill_in("[#, #, #]", node(i + 1, j), node(i + 1, j + 1), node(i, j)));
            }
            if (i < n && j < i) {
                elements.push_back(fill_in("[#, #, #]", node(i, j + 1), node(i, j), node(i + 1, j + 1)));
            }
        }
    }
    return fill_in("[mesh]\nnodes = [#]\nelements = [#]\n[[fixed]]\non = \"x = 0\"\nux = 0\n", join(nodes, ", "),
                   join(elements, ", "));
}

void the_problem(Chapter& c, const Narrator& n) {
    c.section("The problem");
    c.say(R"(A triangular plate stands on its base, which runs from $(-3, 0)$ to $(3, 0)$ and is fixed. Lengths are
          in metres. The plate is in *plane stress*, which means that it is thin and no stress acts across its
          thickness. We take that thickness as $t = 1$ m, so that our forces are those on each metre of it. The
          material has Young's modulus $E = 10^{10}$ N/m², Poisson's ratio $\nu = 0.2$, and the weight $\rho g =
          1000$ N/m³, where $\rho$ is its density and $g$ the acceleration of gravity. Besides carrying that weight,
          the plate has its apex $(0, 3)$ pushed down by $\delta = 0.01$ m. We want the *displacement* $@u = (u_x,
          u_y)$ of each point, and the forces at the supports. The questions are:)");
    c.list(
        {"Using symmetry, state the strong form on the left half, with the conditions on every edge.",
         "Cut that half into four equal triangles. Write down the array $@X$ of the nodes' coordinates and the array "
         "$\\mathbf{T}$ of each element's nodes, with local node 1 at the right angle.",
         "Derive the weak form, and from it, by Galerkin's method, the linear system. Give its matrix first in symbols "
         "and then in numbers. How many of its nodal values are unknown?",
         "Solve the system. Find the reactions, and the displacement throughout each element."},
        true);
    n.figure("plate",
             R"(The plate, and its left half. The green base is fixed, the orange arrow is the push at the apex, and
             the grey one is the weight. Section {sec:Question 1: the strong form} explains the conditions on the
             dashed blue cut.)",
             [] { return sketch_symmetric_plate(3); });
}

void question_1(Chapter& c, const Narrator& n) {
    c.section("Question 1: the strong form");
    c.say(R"(Three sets of equations hold inside the plate; chapter {ch:5} derives each. First, the *strains* $@eps$
          follow from the displacement. Two of them measure stretching along the axes, and the *shear strain*
          $\gamma_{xy}$ measures the change of a right angle. Second, the *stresses* $@sigma$, which are forces per
          unit area, are proportional to the strains, through a $3 \times 3$ matrix $@D$ that holds $E$ and $\nu$:)");
    n.law("strain",
          {"@eps =", formula_grid({{R"(\varepsilon_{xx})"}, {R"(\varepsilon_{yy})"}, {R"(\gamma_{xy})"}}), "=",
           formula_grid({{R"(\partial u_x / \partial x)"},
                         {R"(\partial u_y / \partial y)"},
                         {R"(\partial u_x / \partial y + \partial u_y / \partial x)"}}),
           R"(\qquad @sigma =)", formula_grid({{R"(\sigma_{xx})"}, {R"(\sigma_{yy})"}, {R"(\sigma_{xy})"}}),
           "= @D @eps"});
    c.say(R"(Third, each small piece is in *equilibrium* along $x$ and along $y$. Its stresses balance the *body
          force*, the force on each unit of volume, which here is the weight: $b_x = 0$ and $b_y = -\rho g$.)");
    c.equation(
        "equilibrium",
        {R"(\frac{\partial \sigma_{xx}}{\partial x} + \frac{\partial \sigma_{xy}}{\partial y} + b_x = 0)",
         R"(\qquad \frac{\partial \sigma_{xy}}{\partial x} + \frac{\partial \sigma_{yy}}{\partial y} + b_y = 0)"});
    c.say(R"(On an edge whose outward unit normal is $(n_x, n_y)$, the force on each unit of area is the *traction*
          $(t_x, t_y)$. A plain $t$ is still the thickness.)");
    c.equation("traction",
               {R"(t_x = \sigma_{xx} n_x + \sigma_{xy} n_y)", R"(\qquad t_y = \sigma_{xy} n_x + \sigma_{yy} n_y)"});
    c.say(R"(The plate, its supports and its loads are all their own mirror images in the line $x = 0$. So the
          solution is too, and the left half in Figure {fig:plate} will do. A point on the cut cannot move sideways
          without choosing a side, so $u_x = 0$ there. Nor can either half drag the other up or down: such forces
          would be opposite, as action and reaction, and also equal, as mirror images, so they are zero. Every point
          of the boundary needs one condition in each direction, on either the displacement or the traction:)");
    c.table({"where", "along $x$", "along $y$", "why"},
            {{"the base, $y = 0$", "$u_x = 0$", "$u_y = 0$", "it is fixed"},
             {"the slope, $y = x + 3$", "$t_x = 0$", "$t_y = 0$", "nothing touches it"},
             {"the cut, $x = 0$", "$u_x = 0$", R"($t_y = \sigma_{xy} = 0$)", "symmetry"},
             {"the apex, $(0, 3)$", "$u_x = 0$", R"($u_y = -\delta$)", "it is pushed down"}});
    c.say("These conditions, with {eq:strain} and {eq:equilibrium}, are the strong form.");
    common_mistake(c, R"(The *normal* traction on a line of symmetry is not zero. It is the unknown push of the other
                      half, which keeps $u_x = 0$. It is the *shear* traction that vanishes.)");
}

void question_2(Chapter& c, const Example& half) {
    const Narrator& n = narrator_of(half);
    c.section("Question 2: the mesh");
    c.say(R"(Joining the middles of the three sides makes the four elements of Figure {fig:mesh}. A triangle with a
          node at each corner is called a T3.)");
    show_problem(n, "The mesh of the left half.");
    c.say(R"(The array $@X$ has the coordinates of one node in each row. The *connectivity* $\mathbf{T}$ has the
          nodes of one element in each row, counter-clockwise. We start each element at its right angle, which will
          make all four stiffness matrices come out the same:)");
    Grid T;
    for (int e = 0; e < n.mesh.element_count(); ++e) {
        T.cells.push_back(n.mesh.tags_of(n.mesh.nodes_of(e)));
        T.row_labels.push_back(fill_in(R"(\text{element #})", e + 1));
    }
    n.formula({"@X =", n.labelled({Step::nodes}), R"(\qquad \mathbf{T} =)", T}, Id{Step::nodes});
    c.say("From here on, $@X$ within an element means its own three rows, and $u_{x4}$ means $u_x$ at node 4.");
    half.tell(Part::conventions);
}

void the_weak_form(Chapter& c) {
    c.subsection("The weak form");
    c.say(R"(As in chapter {ch:1}, we multiply by a test function and integrate over the body $\Omega$. There are now
          two equations, so the test function $@w = (w_x, w_y)$ has two components. Each is zero wherever the same
          component of the displacement is prescribed. Multiply the first of {eq:equilibrium} by $w_x$:)");
    c.formula({R"(\int_\Omega w_x \left( \frac{\partial \sigma_{xx}}{\partial x} + \frac{\partial
               \sigma_{xy}}{\partial y} + b_x \right) dA = 0)"});
    c.say(R"(Integrate both stress terms by parts, by applying the divergence theorem of chapter {ch:1} to the vector
          $(w_x \sigma_{xx},\ w_x \sigma_{xy})$. Each derivative moves onto $w_x$ with a change of sign, and leaves
          a term on the boundary $\Gamma$, along which $\ell$ measures length. By {eq:traction} the two boundary
          terms make $w_x t_x$. The second equation, multiplied by $w_y$, goes the same way:)");
    c.equation("weak-x", {R"(\int_\Omega \left( \frac{\partial w_x}{\partial x} \sigma_{xx} + \frac{\partial
                          w_x}{\partial y} \sigma_{xy} \right) dA)",
                          R"(= \int_\Omega w_x b_x \, dA + \int_\Gamma w_x t_x \, d\ell)"});
    c.equation("weak-y", {R"(\int_\Omega \left( \frac{\partial w_y}{\partial x} \sigma_{xy} + \frac{\partial
                          w_y}{\partial y} \sigma_{yy} \right) dA)",
                          R"(= \int_\Omega w_y b_y \, dA + \int_\Gamma w_y t_y \, d\ell)"});
    c.say(R"(Now look down the table of conditions. In each direction, on each edge, either the traction is zero, or
          the displacement is prescribed and so the test function is zero. Both boundary integrals therefore vanish.
          Add {eq:weak-x} and {eq:weak-y}. The factors of the three stresses are just the strains {eq:strain} with
          $@w$ in place of $@u$, which we write $@eps(@w)$. Multiply by the thickness, so that the loads will be
          forces. The **weak form** is: find $@u$, with the prescribed values, such that for every $@w$)");
    c.equation("weak",
               {R"(\int_\Omega t \, @eps(@w)@T @D \, @eps(@u) \, dA = \int_\Omega t \, (w_x b_x + w_y b_y) \, dA)"});
}

void the_triangle(Chapter& c, const Narrator& n) {
    c.subsection("The shape functions of a triangle");
    c.say(R"(Take an element of area $A$, with its local node $i$ at $(x_i, y_i)$. Its shape function $N_1$ must be
          linear, be 1 at node 1, and be 0 at nodes 2 and 3. The triangle that a point $(x, y)$ makes with nodes 2
          and 3 has just such an area: $A$ when the point is at node 1, and 0 when it is at either of the others.
          Twice that area is a cross product of two sides, so:)");
    c.formula({R"(N_1 = \frac{(x_2 - x)(y_3 - y) - (x_3 - x)(y_2 - y)}{2A})",
               R"(= \frac{(x_2 y_3 - x_3 y_2) + (y_2 - y_3)\, x + (x_3 - x_2)\, y}{2A})"});
    c.say(R"(The other two follow by turning the numbers round. With $i$, $j$, $k$ standing for 1, 2, 3 or 2, 3, 1 or
          3, 1, 2, the three brackets are called $a_i$, $b_i$ and $c_i$. This $b_i$ has nothing to do with the body
          force:)");
    c.equation("planes", {R"(N_i = \frac{a_i + b_i x + c_i y}{2A})", R"(\qquad a_i = x_j y_k - x_k y_j)",
                          R"(\qquad b_i = y_j - y_k)", R"(\qquad c_i = x_k - x_j)"});
    c.say(R"(Setting $N_1 = 1$ at node 1 gives the area itself: $2A = (x_2 - x_1)(y_3 - y_1) - (x_3 - x_1)(y_2 -
          y_1)$, which multiplies out to the same as $b_1 c_2 - b_2 c_1$.)");
    c.say(R"(Along a side, the interpolated displacement depends only on the two nodes of that side. So neighbouring
          elements neither part nor overlap, and the displacement has the $C^0$ continuity that the weak form needs.)");

    c.subsection("Galerkin's method");
    c.say(R"(Within an element, the approximate displacement $@u^h$ is interpolated from its values $@u_j$ at the
          nodes. The test function is interpolated in the same way from any values $@w_i$; this is **Galerkin's
          method**. By {eq:planes}, $\partial N_i / \partial x = b_i / 2A$ and $\partial N_i / \partial y = c_i /
          2A$. So the strains {eq:strain} are a sum with one $3 \times 2$ matrix $@B_i$ for each node:)");
    n.law("B", {R"(@u^h = \sum_j N_j @u_j)", R"(\qquad @eps(@u^h) = \sum_j @B_j @u_j)",
                R"(\qquad @eps(@w) = \sum_i @B_i @w_i)", R"(\qquad @B_i = \frac{1}{2A})",
                formula_grid({{"b_i", "0"}, {"0", "c_i"}, {"c_i", "b_i"}})});
    c.say(R"(Put {eq:B} into {eq:weak}. The element's part of the left side becomes $\sum_i \sum_j @w_i@T @K^e_{ij}
          @u_j$, and its part of the right side $\sum_i @w_i@T @f^e_i$. The $@B_i$ are constant, so their integral
          is only a factor $A$. Each $N_i$ is a pyramid of height 1 over the triangle, whose volume is $A/3$. With
          $D_{11}$ and so on for the entries of $@D$, in which $D_{13} = D_{23} = 0$ and likewise below the
          diagonal:)");
    n.law("blocks", {R"(@K^e_{ij} = t A \, @B_i@T @D @B_j = \frac{t}{4A})",
                     formula_grid({{"D_{11} b_i b_j + D_{33} c_i c_j", "D_{12} b_i c_j + D_{33} c_i b_j"},
                                   {"D_{21} c_i b_j + D_{33} b_i c_j", "D_{22} c_i c_j + D_{33} b_i b_j"}}),
                     R"(\qquad @f^e_i = \frac{t A}{3})", formula_grid({{"b_x"}, {"b_y"}})});
    c.say(R"(The nine blocks make the element's $6 \times 6$ *stiffness matrix* $@K^e = t A \, @B@T @D @B$, where
          $@B$ is $@B_1$, $@B_2$ and $@B_3$ side by side. The three $@f^e_i$ make its *load vector* $@f^e$. Adding
          up the elements gives the global $@K$ and $@f$. The weak form must hold whatever the free components of
          the $@w_i$ are, so each of those gives one equation. The row of a prescribed value gains an unknown
          *reaction*, the force of the support. With all the nodal displacements in a column $@d$ and the reactions
          in $@r$:)");
    c.equation("system", {"@K @d = @f + @r"});
}

void the_matrix_in_letters(Chapter& c) {
    const Example triangle = c.work(one_triangle);
    if (!triangle.is_exact()) {
        return;
    }
    const Narrator& n = narrator_of(triangle);
    c.subsection("The matrix of a right triangle");
    c.say(R"(Before we turn to the mesh, take a triangle like element 1 whose short sides have any length $h$. With
          its nodes at $(0, 0)$, $(0, h)$ and $(-h, 0)$, its area is $A$ = #, and {eq:planes} and {eq:B} give:)",
          {triangle.exact_text("e1.area")});
    n.formula({"@B =", n.grid({Step::gp_B, 0, 0})});
    c.say("Put this and the plane stress $@D$ into {eq:blocks}:");
    n.law("right-triangle", {R"(@K^e = t A \, @B@T @D @B =)", n.grid({Step::e_K, 0})});
    c.say(R"(The size $h$ has cancelled: the area grows as $h^2$, and each of the two factors $@B$ falls as $1 / h$.
          So the stiffness of a plane element depends on its shape, its material and its thickness, but not on its
          size.)");
}

void question_3(Chapter& c, const Example& half) {
    c.section("Question 3: the weak form and the linear system");
    the_weak_form(c);
    the_triangle(c, narrator_of(half));
    c.subsection("The material");
    half.tell_missing_forms();
    half.tell(Part::material);
    the_matrix_in_letters(c);
    c.say("Now we put each element's numbers into {eq:planes} and {eq:blocks}. A number in brackets, as in $@K^{(1)}$, "
          "names the element. Element 2 is element 1 turned through half a circle, which changes the sign of $@B$ and "
          "so leaves $@B@T @D @B$ as it is.");
    half.tell(Part::elements);
    common_mistake(c, R"(A node does not take $-\rho g$ itself, which is a force per unit volume. It takes a third of
                      the weight of each of its elements, $-\rho g \, t A / 3$, which here is # N.)",
                   {half.text("e1.f_body", 2)});

    const Example rounded = half.in_decimals();
    if (half.is_exact()) {
        c.say(R"(The matrix that all four elements share is {eq:right-triangle} with our $E$, $\nu$ and $t$. From
              here on we work in decimals, in which it reads:)");
        rounded.show("@K^{(1)}", "e1.K");
    }

    c.subsection("Assembly");
    rounded.tell(Part::assembly);

    c.subsection("Twelve equations, three unknowns");
    rounded.tell(Part::supports);
    common_mistake(c, R"(When a column of $@K$ moves to the right-hand side, it is easy to leave the matrix's power
                      of ten behind. The column that multiplies $u_{y6}$ is (#, #, #) N/m. With its factor kept, the
                      push far outweighs the weight; without it, the push would seem to do almost nothing.)",
                   {half.text("K", 7, 12), half.text("K", 8, 12), half.text("K", 10, 12)});
}

/// The unknowns of the same half in letters, as the part from the push plus the part from the weight.
void the_solution_in_letters(Chapter& c) {
    const std::string parameters = replaced(common, "weight = 1e3", "E = 10e9\nrho = 100\ng = 10");
    const std::string data = replaced(replaced(parameters, "-weight", "-rho*g"), "E = 10e9\nnu", "E = \"E\"\nnu");
    const Example half = c.work(R"(symbols = ["E", "delta", "rho", "g"])" + data + left_half);
    if (!half.is_exact()) {
        return;
    }
    const Narrator& n = narrator_of(half);
    Amounts push;
    Amounts weight;
    for (const std::vector<Amount>& row : n.amounts({Step::d_F})) {
        const Amount weightless =
            n.amount(Expression(replaced(row[0].formula(), "rho", "0"), n.problem.parameters, {}, {}));
        push.push_back({weightless});
        weight.push_back({row[0] - weightless});
    }
    c.say(R"(The equations are linear, so each displacement is one part from the push plus one from the weight. The
          same steps show the two, if $\delta$, $\rho g$ and $E$ are kept as letters and lengths are in metres:)");
    const auto factor = [&](const char* letters) {
        return n.amount(Expression(letters, n.problem.parameters, {}, {}));
    };
    n.formula({"@d_F =", n.grid(push, factor("delta")), "+", n.grid(weight, factor("rho*g/E"))});
    c.say(R"(The push moves the nodes by the same amounts whatever $E$ is, because it prescribes a displacement and
          not a force. The weight's part falls as $E$ grows, and here it is tiny.)");
}

void question_4(Chapter& c, const Example& half) {
    c.section("Question 4: the solution");
    c.subsection("Nodal displacements");
    half.tell(Part::solution);
    the_solution_in_letters(c);

    c.subsection("Reactions");
    half.tell(Part::reactions);
    const Narrator& n = narrator_of(half);
    c.say("The weight is tiny beside the push, so it takes more digits to see the vertical reactions carry it:");
    n.formula(Terms{"r_{y1} + r_{y2} + r_{y3} + r_{y6}"} +
              n.worked_out(-n.solved[{Step::f}].sum(), [](const Narrator& k) {
                  return Terms() + sum_of({k.entry({Step::r}, 1), k.entry({Step::r}, 3), k.entry({Step::r}, 5),
                                           k.entry({Step::r}, 11)});
              }));
    c.say(R"(The reaction at the apex, $r_{y6}$ = # N, is the force that pushes this half down. The whole plate takes
          twice that. Section {sec:Why the force at the apex never settles} shows how little this number means.)",
          {half.text("r", 12)});

    c.subsection("The displacement throughout");
    c.say(R"(The nodal values are only part of the answer. Within each element, $@u^h = \sum_j N_j @u_j$ is a plane
          in each component. Figures {fig:deformed} and {fig:solution} show it. With $x$ and $y$ in metres:)");
    Rows rows;
    for (int e = 0; e < n.mesh.element_count(); ++e) {
        const auto constants = [&](Step step) {
            return Vector(n.solved[{step, e}] / (2 * n.solved.number({Step::e_area, e})));
        };
        rows.push_back({std::to_string(e + 1)});
        for (int direction = 0; direction < 2; ++direction) {
            const Vector u = entries_at(n.solved[{Step::e_d, e}], std::array{direction, direction + 2, direction + 4});
            const Polynomial plane =
                Polynomial::line(constants(Step::e_a).dot(u), constants(Step::e_b).dot(u), constants(Step::e_c).dot(u));
            rows.back().push_back(math(tex_polynomial(plane.without_terms_below(1e-12 * largest(u)),
                                                      {.digits = n.style.digits, .variables = {"x", "y"}})));
        }
    }
    c.table({"element", "$u_x^h$ (m)", "$u_y^h$ (m)"}, rows);
    half.tell(Part::solution_plots);

    c.subsection("Strains and stresses");
    c.say("The displacement is linear in each T3, so its strain and stress are constant there, and jump at its sides. "
          "They meet the conditions on the tractions only on average, so do not expect the traction on the slope to be "
          "zero.");
    half.tell(Part::stresses);
}

void the_mirrored_whole(Chapter& c, const Example& half) {
    c.section("The mirrored whole");
    const Example whole = c.work(std::string(common) + both_halves);
    c.say(R"(Was half enough? Solve the whole plate, on the mesh and its mirror image, with no condition on the
          centre line. Node 5 stays on that line without being held, as Figure {fig:deformed-2} shows, and the
          displacements are the same:)");
    const auto row = [&](const char* name, const char* id, int entry) {
        return std::vector<std::string>{name, half.text(id, entry), whole.text(id, entry)};
    };
    c.table({"quantity", "half", "whole"},
            {row("node 4, $u_x$ (m)", "d", 7), row("node 4, $u_y$ (m)", "d", 8), row("node 5, $u_x$ (m)", "d", 9),
             row("node 5, $u_y$ (m)", "d", 10), row("apex, $r_y$ (N)", "r", 12)});
    const SolvedProblem& solved = narrator_of(whole).solved;
    const double scale = deformation_scale(narrator_of(half).mesh, narrator_of(half).solved.solution.d);
    narrator_of(whole).figure("deformed",
                              fill_in("The whole plate deformed, in blue, at the same # times the true displacements. "
                                      "The grey outline is the plate before loading.",
                                      c.text(scale)),
                              [&solved, scale] { return draw_deformed(solved.problem, solved.solution.d, scale); });
}

/// The force that pushes the nodes from this height upwards down by δ, on the half with n parts along each side.
double push_on(Chapter& c, int n, double height) {
    const Example fine = c.work(replaced(common, "y = 3", fmt::format("y >= {}", height)) + refined_half(n));
    const SolvedProblem& solved = narrator_of(fine).solved;
    double force = 0;
    for (int node = 0; node < solved.problem.mesh.node_count(); ++node) {
        force -= solved.problem.mesh.nodes[node].y() >= height ? solved.solution.r[solved.problem.dofs.at(node, 1)] : 0;
    }
    return force;
}

void the_apex(Chapter& c, const Narrator& n) {
    c.section("Why the force at the apex never settles");
    c.say(R"(A finer mesh should bring a result nearer to the truth. Let us halve the size $h$ of the elements, which
          is the length of their short sides, again and again. The table follows the size $P$ of the force that
          pushes the half's apex down, and $\delta / P$, which says how far the apex gives for each newton. The last
          column is explained below:)");
    constexpr double delta = 0.01;
    Rows rows;
    std::vector<double> give;
    std::vector<double> on_cap;
    for (int parts = 2; parts <= 64; parts *= 2) {
        const double P = push_on(c, parts, 3);
        give.push_back(delta / P);
        if (parts > 2) {
            on_cap.push_back(push_on(c, parts, 2.25));
        }
        rows.push_back({std::to_string(parts * parts), c.text(3.0 / parts), c.text(P / 1e6), c.text(1e9 * give.back()),
                        parts > 2 ? c.text(1e9 * (give.back() - give[give.size() - 2])) : "–",
                        parts > 2 ? c.text(on_cap.back() / 1e6) : "–"});
    }
    c.table({"elements", "$h$ (m)", "$P$ (MN)", R"($\delta / P$ (nm/N))", "its growth (nm/N)", "force on a cap (MN)"},
            rows);
    const auto last_step = [](const std::vector<double>& v, int back) {
        return v.rbegin()[back] - v.rbegin()[back + 1];
    };
    n.check(std::abs(last_step(give, 0) / last_step(give, 1) - 1) < 0.02,
            R"(The last two halvings add the same amount to $\delta / P$, to within 2%. It does not level off.)");
    c.say(R"(The cause is the problem, and not the method. At the distance $R$ from the apex, the force is spread
          over an arc whose length is proportional to $R$. So the stress there is proportional to $P / (t R)$, and
          the strain to $P / (E t R)$. For any force but zero, both are infinite at the apex itself. Such a point is
          called a **singularity**. The push $\delta$ is the strain added up from the apex to the base, a distance
          $H = 3$ m. A mesh can follow the strain only down to about $R = h$, and the elements at the tip add about
          the same amount whatever their size. So with two constants $C$ and $C_0$:)");
    c.equation("logarithm", {R"(\delta \approx \int_h^H \frac{C P}{E t R} \, dR + \frac{C_0 P}{E t} = \frac{P}{E t}
                             \left( C \ln \frac{H}{h} + C_0 \right))"});
    c.say(R"(By {eq:logarithm}, each halving of $h$ adds the same $C \ln 2 / (E t)$ to $\delta / P$, as the table
          shows. So $\delta / P$ grows without limit, and $P$ falls towards zero: a true point would sink in under
          no force at all. Our answer to question 4 is right for its four elements, but it is no property of the
          plate.)");
    c.say(R"(A real press touches an area. For the last column, the whole tip above $y = 2.25$ m is moved down by
          $\delta$, as if under a cap. That force does settle: its last change is # of the one before. Chapter
          {ch:7} returns to singularities.)",
          {fmt::format("${:.2f}$", last_step(on_cap, 0) / last_step(on_cap, 1))});
}

void lesson(Chapter& c) {
    const Example exact = c.work(std::string(opening) + common + left_half);
    const Example half = exact.in_decimals();
    c.say(R"(This chapter carries the method from heat to elasticity, where each node has two unknowns. It states a
          problem of the kind that is set as homework, and answers it with the simplest element, the three-node
          triangle.)");
    open_lesson(c,
                R"(the weak form, Galerkin's method and assembly from chapter {ch:1}, and a first acquaintance with
                stress, strain and Hooke's law.)",
                {"use symmetry to halve a model, and state the conditions on the cut;",
                 "derive the weak form of plane elasticity from the two equations of equilibrium;",
                 "find a triangle's shape functions, stiffness matrix and loads from its coordinates;",
                 "impose a displacement that is not zero, and find the reactions;",
                 "recognise a result that belongs to the mesh and not to the body."});
    the_problem(c, narrator_of(half));
    question_1(c, narrator_of(half));
    question_2(c, half);
    question_3(c, exact);
    question_4(c, half);
    the_mirrored_whole(c, half);
    the_apex(c, narrator_of(half));

    c.section("Summary");
    c.say(R"(On a line of symmetry, the displacement across the line and the traction along it are zero. The weak
          form {eq:weak} and the shape functions {eq:planes} give a triangle's matrix and loads {eq:blocks} with no
          quadrature. A prescribed displacement moves to the right-hand side with its column of $@K$. These are the
          results for the left half, on four elements. Like the force at the apex, the stresses belong to this mesh.)");
    half.tell(Part::answers);

    close_lesson(
        c,
        {{"2a-measured-triangle", "Find the strains and stresses in one triangle from measured displacements."},
         {"2b-half-a-pier", "Solve half of a pier under its weight and a rigid cap, and find the reactions."}},
        "The left half",
        {"Run `longhand show problem.toml d r --digits 7`, and again with `--set weight=0`. Which digits change?",
         "Start element 1 at another corner. Which of `e1.K`, `K` and `d` change?",
         "Delete the condition on the cut. The result describes another real problem: which?",
         "Run `longhand sheet problem.toml -o answers.toml`, and fill that file in by hand. Then run `longhand check "
         "problem.toml answers.toml`."});
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch02_t3_symmetry", "Chapter 2. Triangles and symmetry", lesson);
}
