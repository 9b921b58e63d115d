/// \file
/// Chapter 1: from Poisson's equation to its weak form, and from there to sixteen linear equations.
///
///     build/bin/ch01_poisson_weak_form -o lesson --format pdf

#include "course.hpp"
#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/figures/figures.hpp"
#include "longhand/figures/sketches/sketches.hpp"
#include "longhand/narrate/steps.hpp"

namespace {

using namespace longhand;
using Part = Example::Part;

// The data are manufactured: we chose u first, and differentiated it to get the source and the fluxes.
constexpr const char* problem = R"toml(
title = "Poisson's equation on 16 nodes"
analysis = "poisson"

[mesh]
corners = [[0, 0], [3, 0], [3, 1.5], [0, 1.5]]
divisions = [3, 3]
element = "Q4"

[[body]]
source = "4*x + 2*y"

[[fixed]]
group = "left"
u = 0

[[fixed]]
group = "bottom"
u = 0

[[flux]]
group = "right"
g = "y*(6 - 2*y)"

[[flux]]
group = "top"
g = "x*(6 - x)"

[exact]
u = "x*y*(12 - x - 2*y)"
)toml";

void the_strong_form(Chapter& c, const Narrator& n) {
    c.section("The problem and its strong form");
    c.say(R"(A thin rectangular plate fills the region $\Omega$, where $0 \le x \le 3$ and $0 \le y \le 1.5$. We want
          its steady temperature $u(x, y)$. Heat flows from hot to cold, so the *flux* $@q$, which is the heat that
          crosses a unit of area in a unit of time, points against the *gradient* $\nabla u$. The factor $k$ between
          the two is the *conductivity*:)");
    c.equation("fourier",
               {R"(@q = -k \nabla u)",
                R"(\qquad \nabla u = \left( \frac{\partial u}{\partial x},\ \frac{\partial u}{\partial y} \right))"});
    c.say(R"(A *source* supplies the heat $s$ to each unit of volume. In a steady state all of it must flow away. The
          net outflow from a unit of volume is the *divergence* of the flux, $\nabla \cdot @q = \partial q_x /
          \partial x + \partial q_y / \partial y$, so $\nabla \cdot @q = s$. We take $k = 1$ and the thickness $t =
          1$, and use no units. Putting {eq:fourier} into this balance gives **Poisson's equation**:)");
    c.equation("poisson",
               {R"(-\nabla^2 u = s \ \text{ in } \Omega)",
                R"(\qquad \nabla^2 u = \frac{\partial^2 u}{\partial x^2} + \frac{\partial^2 u}{\partial y^2})"});
    c.say(R"(Every point of the boundary $\Gamma$ needs one condition. On the part $\Gamma_D$, the temperature has a
          known value $\bar u$; that is a *Dirichlet* condition. On the rest, $\Gamma_N$, the heat that flows in has
          a known value $g$; that is a *Neumann* condition. Figure {fig:boundary} shows both parts, and the unit
          vector $@n$ that is normal to the boundary and points out of the plate. The inflow is $-@q \cdot @n$, so
          the conditions are:)");
    c.equation("conditions",
               {R"(u = \bar u \ \text{ on } \Gamma_D)", R"(\qquad \nabla u \cdot @n = g \ \text{ on } \Gamma_N)"});
    n.figure("boundary",
             R"(The plate $\Omega$. The temperature is prescribed on $\Gamma_D$, in green, and the inflow on
             $\Gamma_N$, in red. The black arrow is the outward normal $@n$.)",
             [size = n.mesh.bounds()[1]] { return sketch_dirichlet_and_neumann(size); });
    c.say(R"(Equations {eq:poisson} and {eq:conditions} are the **strong form** of the problem, which must hold at
          every point. So that we can judge our result, the data are *manufactured*: we choose the solution first,
          and differentiate it to find the data that it needs:)");
    c.equation("exact", {"u = xy(12 - x - 2y)", R"(\qquad s = -\nabla^2 u = 4x + 2y)"});
    c.say(R"(This $u$ is zero on the left and the bottom side, so $\bar u = 0$. On the right side $@n = (1, 0)$, and
          on the top $@n = (0, 1)$, so the inflows there are:)");
    c.formula({R"(g = \frac{\partial u}{\partial x} = y(6 - 2y) \ \text{ at } x = 3)",
               R"(\qquad g = \frac{\partial u}{\partial y} = x(6 - x) \ \text{ at } y = 1.5)"});
    c.say("From here on we use only $s$, $\\bar u$ and $g$, as if we did not know the solution.");
}

void the_weak_form(Chapter& c) {
    c.section("The weak form");
    c.say(R"(We shall build the solution from simple pieces that meet in kinks. Such a function has no second
          derivative at a kink, so it cannot satisfy {eq:poisson} there. The way out is to ask only that the
          equation hold as a weighted average. Multiply it by a *test function* $w(x, y)$, and integrate over the
          area of the plate:)");
    c.equation("weighted", {R"(-\int_\Omega w \, \nabla^2 u \, dA = \int_\Omega w \, s \, dA)"});
    c.say(R"(Nothing is lost, provided that this holds for *every* $w$. If the two sides of {eq:poisson} differed in
          some small region, a $w$ that is positive there and zero elsewhere would show it. We require only that $w
          = 0$ on $\Gamma_D$, where there is nothing left to find out.)");
    c.say(R"(Now *integrate by parts*, to move one derivative from $u$ to $w$. This takes two facts. The first is the
          product rule. The second is the *divergence theorem*: the integral of a vector's divergence over a region
          equals the vector's flow out through the boundary, along which $\ell$ measures length:)");
    c.equation("by-parts",
               {R"(\nabla \cdot (w \nabla u) = \nabla w \cdot \nabla u + w \nabla^2 u)",
                R"(\qquad \int_\Omega \nabla \cdot (w \nabla u) \, dA = \int_\Gamma w \, \nabla u \cdot @n \, d\ell)"});
    c.say(R"(Solve the first of {eq:by-parts} for $w \nabla^2 u$, put that into {eq:weighted}, and use the second:)");
    c.formula({R"(\int_\Omega \nabla w \cdot \nabla u \, dA - \int_\Gamma w \, \nabla u \cdot @n \, d\ell)",
               R"(= \int_\Omega w \, s \, dA)"});
    c.say(R"(On $\Gamma_D$ the boundary term vanishes, because $w = 0$. On $\Gamma_N$ it is known, because $\nabla u
          \cdot @n = g$. That leaves the **weak form**: find $u$, equal to $\bar u$ on $\Gamma_D$, such that for
          every test function $w$)");
    c.equation("weak", {R"(\int_\Omega \nabla w \cdot \nabla u \, dA)",
                        R"(= \int_\Omega w \, s \, dA + \int_{\Gamma_N} w \, g \, d\ell)"});
    c.say(R"(Only first derivatives remain. So $u$ and $w$ may have kinks, though they may not jump, since a jump has
          an infinite slope. This is called $C^0$ *continuity*. The Neumann condition has become a term of the
          equation and needs no further care, so it is also called *natural*. The Dirichlet condition must still be
          imposed on $u$, so it is called *essential*.)");
}

void galerkins_method(Chapter& c, const Example& plate) {
    const Narrator& n = narrator_of(plate);
    c.section("Galerkin's method");
    c.say(R"(Cut the plate into $3 \times 3$ rectangles, as in Figure {fig:mesh}. The rectangles are the *elements*,
          their 16 corners are the *nodes*, and together they are the *mesh*. An element with four sides and four
          nodes is called a Q4. Each element also numbers its own nodes from 1 to 4; those are their *local*
          numbers.)");
    show_problem(n, "The mesh.");
    plate.tell(Part::mesh);
    c.say(R"(Give each node $i$ a *basis function* $\phi_i(x, y)$ that is 1 there and 0 at every other node. On each
          rectangle it is *bilinear*, which means linear along every line parallel to a side. Along a side it
          therefore depends only on the two nodes at the ends. Neighbouring elements share those nodes, so $\phi_i$
          is continuous, as the weak form demands. Figure {fig:basis-function} shows one.)");
    n.figure("basis-function",
             R"(The basis function $\phi_6$. It differs from zero only on its *patch*, the four elements around node
             6, which are shaded darker blue.)",
             [&mesh = n.mesh] { return draw_basis_function(mesh, 5); });
    c.say(R"(The approximate solution $u^h$ is a sum of these functions, in which the factor $u_j$ is the temperature
          at node $j$. The superscript $h$ is the customary mark of a result that depends on the size of the
          elements. We build the test functions from the *same* basis functions, with any factors $w_i$. This choice
          is **Galerkin's method**:)");
    c.equation("galerkin",
               {R"(u^h = \sum_{j=1}^{16} u_j \, \phi_j(x, y))", R"(\qquad w = \sum_{i=1}^{16} w_i \, \phi_i(x, y))"});
    c.say(R"(At the 7 nodes of $\Gamma_D$ we know $u_j$, and $w_i$ must be 0. For each of the other 9 nodes we may
          take its $w_i = 1$ and all the rest 0, so that $w = \phi_i$. That gives 9 equations for the 9 unknowns.
          Put $w = \phi_i$ and $u^h$ into {eq:weak}, and split each integral into a sum over the elements $e$.
          Element $e$ covers the area $A^e$, and $\Gamma_N^e$ is its part of $\Gamma_N$, if it has any. The $i$-th
          equation is then:)");
    c.equation("row", {R"(\sum_j \left[ \sum_e \int_{A^e} \nabla \phi_i \cdot \nabla \phi_j \, dA \right] u_j)",
                       R"(= \sum_e \int_{A^e} \phi_i \, s \, dA + \sum_e \int_{\Gamma_N^e} \phi_i \, g \, d\ell)"});
    c.say(R"(Call the bracket $K_{ij}$ and the right side $f_i$. They make the *stiffness matrix* $@K$ and the *load
          vector* $@f$, whose names come from structures. Galerkin's choice makes $@K$ symmetric, since $i$ and $j$
          can change places.)");
    c.say(R"(It is convenient to write {eq:row} for the nodes of $\Gamma_D$ too. Their $\phi_i$ is not zero on
          $\Gamma_D$, so the boundary term there remains. It is the unknown heat that must flow in to hold the
          temperature, and is called the *reaction*, $r_i = \int_{\Gamma_D} \phi_i \, \nabla u \cdot @n \, d\ell$.
          At all other nodes $r_i = 0$. With the sixteen $u_j$ in a column $@d$, and the $r_i$ in a column $@r$, the
          whole problem is:)");
    c.equation("system", {"@K @d = @f + @r"});
    c.say(R"(Only the elements in the patch of node $i$ add to row $i$. So the practical way is to visit each element
          once, work out its integrals as a $4 \times 4$ matrix $@K^e$ and a vector $@f^e$, and add those into
          place. Some books write $@F^e$ for that vector.)");
    plate.tell(Part::conventions);
}

void the_master_element(Chapter& c, const Narrator& n) {
    c.section("The master element");
    c.subsection("Shape functions");
    c.say(R"(On one element, only the basis functions of its four nodes differ from zero. Their pieces there are its
          *shape functions*, $N_1$ to $N_4$. To avoid finding them anew for each element, we write them once, on a
          square with the coordinates $\xi$ and $\eta$. On a line from $-1$ to $1$, two linear functions are 1 at
          one end and 0 at the other:)");
    c.formula({R"(L_1(\xi) = \tfrac{1}{2}(1 - \xi))", R"(\qquad L_2(\xi) = \tfrac{1}{2}(1 + \xi))"});
    c.say("The product of one in $\\xi$ and one in $\\eta$ is then 1 at one corner of the square and 0 at the other "
          "three:");
    c.formula({R"(N_1 = L_1(\xi) L_1(\eta))", R"(\qquad N_2 = L_2(\xi) L_1(\eta))",
               R"(\qquad N_3 = L_2(\xi) L_2(\eta))", R"(\qquad N_4 = L_1(\xi) L_2(\eta))"});
    tell_shape_functions(n, Kind::Q4);
    c.say("Figure {fig:shape-functions-Q4} shows the four functions as surfaces.");
    tell_derivatives(n, Kind::Q4);

    c.subsection("The isoparametric map");
    c.say(R"(The same functions carry the square onto a real element, whose local node $i$ is at $(x_i, y_i)$. An
          element whose shape and whose solution use the same functions is called **isoparametric**. Multiplied out,
          each sum has four constant coefficients, $a_0$ to $a_3$ and $b_0$ to $b_3$:)");
    c.equation("map", {R"(x = \sum_i N_i x_i = a_0 + a_1 \xi + a_2 \eta + a_3 \xi \eta)",
                       R"(\qquad y = \sum_i N_i y_i = b_0 + b_1 \xi + b_2 \eta + b_3 \xi \eta)"});
    common_mistake(c, R"(It is tempting to write the map as a product, $(\alpha + \beta \xi)(\gamma + \delta \eta)$
                      with four constants, because each shape function is such a product. But a sum of products is
                      no product. That form has only three free coefficients, since a factor can move from one
                      bracket to the other, and four corners need four.)");
    c.say(R"(The integrals in {eq:row} need derivatives in $x$ and $y$, but we have them in $\xi$ and $\eta$. The
          chain rule, $\partial N_i / \partial \xi = (\partial N_i / \partial x)(\partial x / \partial \xi) +
          (\partial N_i / \partial y) (\partial y / \partial \xi)$ and the same for $\eta$, connects the two. Its $2
          \times 2$ matrix is the *Jacobian matrix* $@J$ of the map {eq:map}:)");
    const auto gradient = [](const char* a, const char* b) {
        return formula_grid(
            {{fill_in(R"(\partial N_i / \partial #)", a)}, {fill_in(R"(\partial N_i / \partial #)", b)}});
    };
    n.law("chain-rule", {gradient(R"(\xi)", R"(\eta)"), "=",
                         formula_grid({{R"(\partial x / \partial \xi)", R"(\partial y / \partial \xi)"},
                                       {R"(\partial x / \partial \eta)", R"(\partial y / \partial \eta)"}}),
                         gradient("x", "y"), R"(\qquad \Longrightarrow \qquad)", gradient("x", "y"), "= @J^{-1}",
                         gradient(R"(\xi)", R"(\eta)")});
    c.say(R"(The rows of $@J$ also give areas. The map turns a small rectangle $d\xi$ by $d\eta$ into a
          parallelogram, whose sides are the first row times $d\xi$ and the second times $d\eta$. Its area is $dA =
          \det @J \, d\xi \, d\eta$.)");
    common_mistake(c, R"(Some books define $@J$ with the first row $(\partial x / \partial \xi,\ \partial x /
                      \partial \eta)$. That is the transpose of ours. It is just as valid and has the same
                      determinant, but the chain rule then needs the transpose of its inverse. The mistake is to
                      take $@J$ from one book and {eq:chain-rule} from another.)");
}

void the_integrals(Chapter& c, const Example& plate) {
    const Narrator& n = narrator_of(plate);
    c.subsection("The integrals as matrices");
    c.say(R"(The formulas from here on serve any plate. Had we kept the conductivity, it would stand between the two
          gradients in {eq:weak}, and the thickness $t$ would multiply every integral.)");
    plate.tell(Part::material);
    tell_stiffness_formula(n);
    c.say(R"(The superscript $\mathsf{T}$ marks a transpose. With our $t = 1$ and $k = 1$, entry $(i, j)$ of $@B@T @D
          @B$ is $\nabla N_i \cdot \nabla N_j$, so {eq:stiffness} is just one element's part of the bracket in
          {eq:row}.)");

    c.subsection("Gauss quadrature");
    tell_rule(n, Kind::Q4);
    c.say(R"(The weights $w_p$ have nothing to do with the test function. On the line from $-1$ to $1$, the two
          points $\pm 1/\sqrt{3}$ with weights of 1 integrate any cubic exactly, as chapter {ch:4} shows. The rule
          above is the *tensor product* of that rule with itself: it uses those points in $\xi$, and again in
          $\eta$. On a rectangle $@B@T @D @B$ is at most quadratic in each, so our $@K^e$ will be exact.)");
    c.say(R"(The loads take other rules, because their integrands hold $s$ or $g$. Wherever a source varies, Longhand
          uses $3 \times 3$ points, at $0$ and $\pm\sqrt{0.6}$ with the weights $\tfrac{8}{9}$ and $\tfrac{5}{9}$ in
          each direction. The weights of the two directions are multiplied, so a corner point has $\tfrac{5}{9}
          \cdot \tfrac{5}{9}$. Longhand also takes more points for an inflow that varies along a side. Our data are
          such simple polynomials that two points each way would be exact too, so by hand you may keep to those.)");
}

void the_error(Chapter& c, const Example& plate) {
    c.section("The error");
    c.say("In this section the letter $e$ stands for an error, and no longer for an element.");
    plate.tell(Part::errors);
    c.say(R"(At the far corner, node 16, we found # where {eq:exact} gives #. The exact solution has the terms $x^2
          y$ and $x y^2$, and a bilinear element cannot follow those. Chapter {ch:7} measures how the error falls on
          finer meshes.)",
          {plate.text("d", 16), c.text(plate.value("d", 16) - plate.value("error_nodal", 16))});
}

void lesson(Chapter& c) {
    const Example plate = c.work(problem);
    c.say(R"(This chapter follows one differential equation all the way to numbers. We rewrite it so that it asks
          less of its solution, build that solution from sixteen simple pieces, and compare it with the true one.
          Every later chapter takes the same steps. The program Longhand, which comes with these chapters, computed
          every result in them, and can work a problem of your own in the same way.)");
    open_lesson(c,
                R"(partial derivatives, double integrals, and how to multiply matrices and solve linear equations. It
                assumes nothing about finite elements.)",
                {"turn a differential equation and its boundary conditions into a weak form;",
                 "turn the weak form into linear equations by Galerkin's method;",
                 "work out an element's matrix and loads on the master element, by Gauss quadrature;",
                 "assemble the equations, impose the known values, solve, and measure the error."});
    the_strong_form(c, narrator_of(plate));
    the_weak_form(c);
    galerkins_method(c, plate);
    the_master_element(c, narrator_of(plate));
    the_integrals(c, plate);

    c.section("The elements");
    c.say(R"(We work element 1, which Figure {fig:element-1} shows, in full. A number in brackets, as in $@K^{(1)}$,
          says to which element a result belongs. The source gives the load $@f_{\text{body}}$, and the inflow gives
          a load on each side that lies on $\Gamma_N$.)");
    plate.tell(Part::elements);

    c.section("Assembly");
    c.say("Now we add the elements up. Most entries of the result are zero, as Figure {fig:pattern} shows.");
    plate.tell(Part::assembly);

    c.section("Boundary conditions and solution");
    c.say(R"(In each row of {eq:system} either the nodal value or the reaction is unknown, and never both.)");
    plate.tell(Part::supports);
    plate.tell(Part::solution);
    c.say("Figure {fig:solution} shows the approximate temperature $u^h$ that these values give.");
    plate.tell(Part::solution_plots);
    c.subsection("Reactions");
    plate.tell(Part::reactions);
    the_error(c, plate);

    c.section("Summary");
    c.say(R"(Integration by parts turned the strong form into the weak form {eq:weak}, which needs only first
          derivatives. Galerkin's choice {eq:galerkin} turned that into the linear equations {eq:system}. Their
          entries were integrated element by element with {eq:gauss-sum}, assembled, and solved by the partition
          {eq:partition}.)");
    plate.tell(Part::answers);

    close_lesson(
        c,
        {{"1a-conduction-matrix", "Find the conduction matrix of a parallelogram."},
         {"1b-heated-fin", "Find the temperatures in a tapered fin of two elements, with a source and an inflow."}},
        "The plate",
        {"Work out the source's load on element 5 by hand, and compare with `longhand show problem.toml e5.f_body`.",
         R"(Run `longhand converge problem.toml`. By what factor does the $L^2$ error fall when the elements are
         halved?)",
         R"(Change `element` to `"Q8"`, an eight-node element that also holds $x^2 y$ and $x y^2$. What happens to
         the error, and why?)",
         "Remove both `[[fixed]]` tables. Why is there then no solution, and where could the heat go?"});
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch01_poisson_weak_form",
                                 "Chapter 1. Poisson's equation and its weak form", lesson);
}
