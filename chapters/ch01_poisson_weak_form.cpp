/// \file
/// Chapter 1: from Poisson's equation to its weak form, and from there to sixteen linear equations.
///
///     build/bin/ch01_poisson_weak_form -o lesson --format pdf

#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/figures/figures.hpp"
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

void the_problem(Chapter& c, const Example& plate) {
    c.say(R"(This chapter follows one equation all the way to numbers. We rewrite Poisson's equation so that it asks
          less of its solution, build that solution from sixteen simple pieces, and compare it with the true one.)");
    plate.tell(Part::given);
    plate.tell(Part::answers);

    c.section("The strong form");
    c.say(R"(Think of $u$ as the temperature of a plate $\Omega$ with a heat source $s$. On one part of the boundary,
          $\Gamma_D$, the value of $u$ is known: a *Dirichlet* condition. On the rest, $\Gamma_N$, the inflow $g$ is
          known: a *Neumann* condition. With a conductivity and a thickness of 1:)");
    c.formula({R"(-\nabla^2 u = s \ \text{ in } \Omega)", R"(\qquad u = \bar u \ \text{ on } \Gamma_D)",
               R"(\qquad \nabla u \cdot @n = g \ \text{ on } \Gamma_N)"});
    c.say(R"(Here $\Gamma_D$ is the left and the bottom side, where $\bar u = 0$. So that we can judge the result, the
          data are *manufactured*: we chose $u = xy(12 - x - 2y)$, and differentiated it to get $s$ and $g$.)");
    plate.tell(Part::conventions);
}

void the_weak_form(Chapter& c) {
    c.section("The weak form");
    c.say(R"(The strong form needs second derivatives, which a function glued together from flat pieces lacks. So we
          ask only that it hold on average. Multiply by a *test function* $w$, and integrate. Any smooth enough $w$ will
          do, provided that it vanishes on $\Gamma_D$, where there is nothing left to find out:)");
    c.formula({R"(-\int_\Omega w \, \nabla^2 u \, dA = \int_\Omega w \, s \, dA)"});
    c.say(R"(Now integrate by parts. The product rule says $\nabla \cdot (w \nabla u) = \nabla w \cdot \nabla u +
          w \nabla^2 u$, and the divergence theorem turns the integral of its left side into one over the boundary:)");
    c.formula({R"(\int_\Omega \nabla w \cdot \nabla u \, dA - \int_\Gamma w \, \nabla u \cdot @n \, d\ell)",
               R"(= \int_\Omega w \, s \, dA)"});
    c.say(R"(On $\Gamma_D$ the boundary term dies with $w$, and on $\Gamma_N$ we know it. That leaves the **weak form**:
          find $u$, equal to $\bar u$ on $\Gamma_D$, such that for every test function)");
    c.formula({R"(\int_\Omega \nabla w \cdot \nabla u \, dA)",
               R"(= \int_\Omega w \, s \, dA + \int_{\Gamma_N} w \, g \, d\ell)"});
    c.say(R"(Only first derivatives remain. The Neumann condition has become a load, and is met of its own accord; the
          Dirichlet condition must still be imposed. That is why they are also called *natural* and *essential*.)");
}

void the_basis(Chapter& c, const Example& plate) {
    c.section("Sixteen basis functions");
    c.say(R"(Cut the plate into $3 \times 3$ rectangles.)");
    plate.tell(Part::mesh);
    c.say(R"(Give each node $i$ a basis function $\phi_i$ that is 1 there, is 0 at every other node, and is bilinear on
          each element. Both the solution and the test function are sums of these:)");
    c.formula({R"(u^h = \sum_{j=1}^{16} u_j \, \phi_j(x, y))", R"(\qquad w = \sum_{i=1}^{16} w_i \, \phi_i(x, y))"});
    const Narrator& n = narrator_of(plate);
    n.figure("basis-function", R"(The basis function $\phi_6$. It differs from zero only on the patch of four elements
                               around node 6.)",
             [&mesh = n.mesh] { return draw_basis_function(mesh, 5); });
    c.say(
        R"(At the nodes of $\Gamma_D$, $w_i = 0$. The other $w_i$ are arbitrary, so the weak form must hold for each of
          their $\phi_i$ alone: one equation for every node off $\Gamma_D$. Split each integral into a sum over the
          elements $e$, and the $i$-th equation reads:)");
    c.formula({R"(\sum_j \left[ \sum_e \int_{A^e} \nabla \phi_i \cdot \nabla \phi_j \, dA \right] u_j)",
               R"(= \sum_e \int_{A^e} \phi_i \, s \, dA + \sum_e \int_{\Gamma_N^e} \phi_i \, g \, d\ell)"});
    c.say(
        R"(The bracket is $K_{ij}$, and the right side is $f_i$. Only the elements in the patch of node $i$ contribute.
          It is easier to turn the sums inside out: visit each element once, work out all its integrals as a
          $4 \times 4$ matrix $@K^e$ and a vector $@f^e$ (some courses write $@F^e$), and add them into place.)");
}

void the_master_element(Chapter& c, const Example& plate) {
    c.section("The master element");
    c.say(R"(On one element, four basis functions are not zero. Their pieces there are the element's *shape functions*.
          We write them once, on a square, as products of the two straight lines that are 1 at one end of
          $[-1, 1]$ and 0 at the other:)");
    c.formula({R"(L_1(\xi) = \tfrac{1}{2}(1 - \xi))", R"(\qquad L_2(\xi) = \tfrac{1}{2}(1 + \xi))"});
    c.formula({R"(N_1 = L_1(\xi) L_1(\eta))", R"(\qquad N_2 = L_2(\xi) L_1(\eta))",
               R"(\qquad N_3 = L_2(\xi) L_2(\eta))", R"(\qquad N_4 = L_1(\xi) L_2(\eta))"});
    const Narrator& n = narrator_of(plate);
    tell_shape_functions(n, Kind::Q4);
    tell_derivatives(n, Kind::Q4);

    c.subsection("The bilinear map");
    c.say("The same functions carry the square onto any real element, corner to corner:");
    c.formula({R"(x = \sum_i N_i x_i = a_0 + a_1 \xi + a_2 \eta + a_3 \xi \eta)",
               R"(\qquad y = \sum_i N_i y_i = b_0 + b_1 \xi + b_2 \eta + b_3 \xi \eta)"});
    c.box("If your notes differ",
          R"(Some notes write the map as a product, $(a_1 + a_2 \xi)(b_1 + b_2 \eta)$. That seems to have four
          coefficients, but has only three, since a factor can move from one bracket to the other. Each shape function is
          such a product, but in general $\sum_i N_i x_i$ is not. Four corners need four free coefficients, of $1$,
          $\xi$, $\eta$ and $\xi\eta$.)");
    c.say(
        R"(The integrals need derivatives in $x$ and $y$, but we have them in $\xi$ and $\eta$. The chain rule connects
          the two through the Jacobian matrix $@J$:)");
    const auto gradient = [](const char* a, const char* b) {
        return formula_grid(
            {{fill_in(R"(\partial N_i / \partial #)", a)}, {fill_in(R"(\partial N_i / \partial #)", b)}});
    };
    n.formula({gradient(R"(\xi)", R"(\eta)"), "=",
               formula_grid({{R"(\partial x / \partial \xi)", R"(\partial y / \partial \xi)"},
                             {R"(\partial x / \partial \eta)", R"(\partial y / \partial \eta)"}}),
               gradient("x", "y"), R"(\qquad \Longrightarrow \qquad)", gradient("x", "y"), "= @J^{-1}",
               gradient(R"(\xi)", R"(\eta)")});
    c.box("If your notes differ",
          R"(Other courses give $@J$ the rows $(\partial x / \partial \xi,\ \partial x / \partial \eta)$ and
          $(\partial y / \partial \xi,\ \partial y / \partial \eta)$. That is the transpose of ours, and just as valid:
          $\det @J$ is the same, and the chain rule then takes $(@J^{-1})@T$. Put `jacobian = "transposed"` under
          `[notation]` to see a problem worked that way.)");

    c.subsection("The integrals");
    plate.tell(Part::material);
    tell_stiffness_formula(n);
    tell_rule(n, Kind::Q4);
    c.say(
        R"(This rule is a *tensor product*. On a line, the two points $\pm 1/\sqrt{3}$, each of weight 1, integrate any
          cubic exactly; we use them in $\xi$ and again in $\eta$. The test function has done its work, and from here on
          $w$ is a weight.)");
}

void lesson(Chapter& c) {
    const Example plate = c.work(problem);
    the_problem(c, plate);
    the_weak_form(c);
    the_basis(c, plate);
    the_master_element(c, plate);

    c.section("The elements");
    plate.tell(Part::elements);

    c.section("Assembly");
    plate.tell(Part::assembly);

    c.section("Boundary conditions and solution");
    c.say(R"(We assembled a row for every node, even those on $\Gamma_D$, whose $\phi_i$ is no test function. Such a row
          lacks the unknown inflow through $\Gamma_D$. Calling that $r_i$, all sixteen read $@K @d = @f + @r$, where $@d$
          lists the nodal values.)");
    plate.tell(Part::supports);
    plate.tell(Part::solution);
    plate.tell(Part::solution_plots);
    plate.tell(Part::reactions);

    c.section("Error against the exact solution");
    plate.tell(Part::errors);
    c.say(
        R"(At the far corner we found # where the truth is #. The exact solution has the terms $x^2 y$ and $x y^2$, and
          no bilinear element can follow those.)",
        {plate.text("d", 16), c.text(plate.value("d", 16) - plate.value("error_nodal", 16))});

    c.section("Things to try");
    c.say("The problem is saved beside this report as `problem.toml`.");
    c.list(
        {"Work out `e5.f_body` by hand, and compare with `longhand show problem.toml e5.f_body`.",
         R"(Run `longhand converge problem.toml`. By what factor does the $L^2$ error fall when the cells are halved?)",
         R"(Change `element` to `"Q8"`. What happens to the error, and why?)",
         "Remove both `[[fixed]]` tables. Why is $@K$ then singular, and where could the heat go?"},
        true);
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch01_poisson_weak_form",
                                 "Chapter 1. Poisson's equation and its weak form", lesson);
}
