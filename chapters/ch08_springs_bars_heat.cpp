/// \file
/// Chapter 8: the method in one dimension, from a set of springs to a cooling fin. A course begins here.
///
///     build/bin/ch08_springs_bars_heat -o lesson --format pdf

#include "course.hpp"
#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/figures/line/figures.hpp"
#include "longhand/figures/sketches/bar_slice.hpp"
#include "longhand/narrate/line/steps.hpp"
#include "longhand/narrate/steps.hpp"

#include <fmt/format.h>

namespace {

using namespace longhand;
using Part = Example::Part;

constexpr const char* four_springs = R"toml(
title = "Four springs between two walls"
analysis = "bar"

[parameters]
P = 1500

[mesh]
nodes = [0, 100, 200, 300]
elements = [[1, 2], [2, 3], [3, 4], [2, 4]]

[[material]]
elements = [1]
stiffness = 200

[[material]]
elements = [2, 4]
stiffness = 100

[[material]]
elements = [3]
stiffness = 300

[[fixed]]
nodes = [1, 4]
ux = 0

[[force]]
nodes = [3]
fx = "P"

[notation]
length_unit = "mm"
force_unit = "N"
)toml";

constexpr const char* tapered_bar = R"toml(
analysis = "bar"
material = {E = 200e3, A = "200 - 0.1*x"}
fixed = [{group = "left", ux = 0}]
force = [{group = "right", fx = 20e3}]
exact = {ux = "ln(200/(200 - 0.1*x))"}
notation = {length_unit = "mm", force_unit = "N"}
)toml";

constexpr const char* tapered_bar_in_letters = R"toml(
analysis = "bar"
symbols = ["E", "A0", "ell", "P"]
parameters = {E = 200e3, A0 = 200, ell = 1000, P = 20e3}
material = {E = "E", A = "A0*(1 - x/(2*ell))"}
fixed = [{group = "left", ux = 0}]
force = [{group = "right", fx = "P"}]
)toml";

constexpr const char* pulled_bar = R"toml(
analysis = "bar"
symbols = ["E", "A", "ell", "q"]
parameters = {E = 200e3, A = 100, ell = 1000, q = 20}
material = {E = "E", A = "A"}
fixed = [{group = "left", ux = 0}]
distributed = [{qx = "q"}]
exact = {ux = "q*(ell*x - x^2/2)/(E*A)"}
notation = {length_unit = "mm", force_unit = "N"}
)toml";

constexpr const char* layered_wall = R"toml(
analysis = "poisson"
mesh = {nodes = [0, 0.2, 0.25], elements = [[1, 2], [2, 3]]}
material = [{elements = [1], k = 0.8}, {elements = [2], k = 0.05}]
fixed = [{nodes = [1], u = 20}]
convection = [{nodes = [3], h = 20, ambient = -6}]
notation = {length_unit = "m"}
)toml";

// m = √(hP/kA) = 20 per metre.
constexpr const char* cooling_fin = R"toml(
analysis = "poisson"
material = {k = 200, A = 25e-6}
fixed = [{group = "left", u = 100}]
convection = [{h = 100, perimeter = 0.02, ambient = 20}]
exact = {u = "20 + 80*cosh(20*(0.1 - x))/cosh(2)"}
notation = {length_unit = "m"}
)toml";

/// The problem on so many equal elements of one kind, from 0 to `length`, which is a number or a formula.
template <typename Length>
Example on_mesh(Chapter& c, const std::string& problem, std::string_view kind, int elements, Length length) {
    return c.work(fmt::format("{}mesh = {{element = \"{}\", divisions = [{}], ends = [0, \"{}\"]}}\n", problem, kind,
                              elements, length));
}

/// By what factor an error has fallen since the mesh before; the first has none.
std::string fall_of(const std::vector<double>& errors) {
    return errors.size() < 2 ? "–" : fmt::format("${:.2f}$", errors.rbegin()[1] / errors.back());
}

Grid column_of(const std::vector<std::string>& entries) {
    std::vector<std::vector<std::string>> rows;
    for (const std::string& entry : entries) {
        rows.push_back({entry});
    }
    return formula_grid(rows);
}

Grid spring_pattern() { return formula_grid({{"1", "-1"}, {"-1", "1"}}); }

void one_spring(Chapter& c, const Narrator& n) {
    c.section("Springs and the direct stiffness method");
    c.subsection("One spring");
    c.say(R"(A spring lies along the $x$ axis. Its two ends are its **nodes**. Node 1, on the left, moves by $u_1$,
          and node 2 by $u_2$, both positive to the right. The spring grows longer by $u_2 - u_1$, and the tension
          $N$ in it is its **stiffness** $k$ times that:)");
    c.equation("hooke", {"N = k (u_2 - u_1)"});
    c.say(R"(Let $F_1$ and $F_2$ be the forces that act on the spring at its nodes, also positive to the right. To
          keep it in tension, we must pull node 2 to the right and node 1 to the left. So $F_2 = N$ and $F_1 = -N$,
          and with {eq:hooke}:)");
    n.law("spring", {column_of({"F_1", "F_2"}), "= k", spring_pattern(), column_of({"u_1", "u_2"}),
                     R"(\qquad \text{or} \qquad @F^e = @K^e @d^e)"});
    c.say(R"(The spring is our first **element**, and the superscript $e$ marks what belongs to one element. $@K^e$
          is its **stiffness matrix**. Column $j$ of that matrix holds the forces that it takes to move node $j$ by
          1 while the other stays still. Each row adds up to zero, because moving both nodes alike stretches
          nothing.)");
}

void several_springs(Chapter& c, const Example& springs) {
    const Narrator& n = narrator_of(springs);
    c.subsection("Several springs");
    c.say(R"(Figure {fig:mesh} shows four springs between two walls. Their stiffnesses are $k_1 = 200$, $k_2 = 100$,
          $k_3 = 300$ and $k_4 = 100$ N/mm, and a force $P = 1500$ N pulls node 3 to the right. Statics alone cannot
          say how the two walls share it. We write $u_{x2}$ for the displacement of node 2 along $x$.)");
    show_problem(n, "Four springs.");
    c.say(R"(Two facts join the springs. First, all the springs that end at a node share its displacement. Second,
          each node is in equilibrium, so the forces $F$ that it exerts on its springs add up to the force on it
          from outside. Node 2 is the second node of spring 1, and the first of springs 2 and 4, and it has no load.
          Take the matching row of {eq:spring} for each, and collect the terms:)");
    c.formula({"k_1 (u_{x2} - u_{x1}) + k_2 (u_{x2} - u_{x3}) + k_4 (u_{x2} - u_{x4}) = 0"});
    c.equation("node-2", {"-k_1 u_{x1} + (k_1 + k_2 + k_4) u_{x2} - k_2 u_{x3} - k_4 u_{x4} = 0"});
    c.say(R"(Every node gives one such equation. Put all the displacements into a column $@d$, the given **loads**
          into a column $@f$, and the unknown forces of the walls, the **reactions**, into $@r$. The equations are
          then:)");
    c.equation("system", {"@K @d = @f + @r"});
    c.say(R"(Equation {eq:node-2} is row 2, and it shows how to get the matrix $@K$ without drawing any more nodes:
          each entry of a spring's matrix is simply added to the row and the column of its nodes. This is the
          **direct stiffness method**. Its steps are the same in every chapter that follows: the elements' matrices,
          their assembly, the supports, the solution, and the forces.)");
    springs.tell(Part::conventions);
    c.subsection("The elements' matrices");
    c.say("A number in brackets names the element. The labels say which displacement each row and column belongs to:");
    for (int e = 1; e <= n.mesh.element_count(); ++e) {
        springs.show(fill_in("@K^{(#)}", e), fill_in("e#.K", e));
    }
    c.subsection("Assembly");
    c.say(R"(An element's first and second nodes are its *local* nodes 1 and 2. Their numbers in the whole structure
          are the *global* ones.)");
    springs.tell(Part::assembly);
    common_mistake(c, R"(Spring 4 joins nodes 2 and 4, so its four entries do not stand side by side in $@K$. Go by
                      the labels of the rows and columns, and never by the number of the element.)");
    c.subsection("Supports and solution");
    c.say(R"($@K$ is *singular*: it has no inverse, because without the walls all four nodes could slide along
          together. At each wall we know the displacement but not the reaction, and at each free node it is the
          other way round.)");
    springs.tell(Part::supports);
    springs.tell(Part::solution);
    c.subsection("Reactions and forces");
    springs.tell(Part::reactions);
    c.say("Last, {eq:hooke} gives the force in each spring from the displacements of its own two nodes. For spring 3:");
    n.formula(Terms{"N = k_3 (u_{x4} - u_{x3})"} +
                  n.worked_out({Step::e_axial, 2}, {0, 0},
                               [](const Narrator& k) {
                                   return Terms{fill_in(R"(# \cdot (# - #))", k.entry({Step::e_axial_stiffness, 2}),
                                                        k.entry({Step::d}, 3), k.entry({Step::d}, 2))};
                               }),
              Id{Step::e_axial, 2});
    c.say(R"(The sign says that it is in compression. Springs 1, 2 and 4 carry #, # and # N. As a check, node 3 is
          pulled back by spring 2 and pushed back by spring 3, and these two add up to $P$.)",
          {springs.text("e1.axial"), springs.text("e2.axial"), springs.text("e4.axial")});
}

void strong_form(Chapter& c, const Narrator& n) {
    c.section("A bar");
    c.subsection("The strong form");
    c.say(R"(A **bar** is a straight member that carries force along its axis. Ours runs from $x = 0$, where it is
          held, to $x = \ell$, where a force $P$ pulls it. Its section has the area $A(x)$, and a load $q(x)$ acts
          on each unit of its length. Now every point has a displacement, so the unknown is a function $u(x)$.)");
    n.figure("slice", "A bar, and the forces on a short slice of it.", [] { return sketch_bar_slice(); });
    c.say(R"(A slice of length $dx$ grows by $du$. The growth of each unit of length is the **strain** $\varepsilon$.
          The force on each unit of area is the **stress** $\sigma$, and it is the strain times a constant of the
          material, **Young's modulus** $E$. So the tension $N$ is:)");
    c.equation("tension", {R"(\varepsilon = \frac{du}{dx})", R"(\qquad \sigma = E \varepsilon)",
                           R"(\qquad N = \sigma A = EA \frac{du}{dx})"});
    c.say(R"(The slice in Figure {fig:slice} is in equilibrium, so $(N + dN) - N + q \, dx = 0$. Divide by $dx$, put
          in {eq:tension}, and add what we know at the two ends:)");
    c.equation("strong", {R"(\frac{d}{dx} \left( EA \frac{du}{dx} \right) + q = 0)", R"(\qquad u(0) = 0)",
                          R"(\qquad N(\ell) = P)"});
    c.say(R"(This differential equation with its **boundary conditions** is the **strong form**. It demands
          equilibrium at every single point. We mean to approximate $u$ by straight pieces, and those cannot meet
          that demand: they have no second derivative where they join.)");
}

void weak_form(Chapter& c) {
    c.subsection("The weak form");
    c.say(R"(So we ask for equilibrium on average instead. Multiply the equation by a **test function** $w(x)$, which
          may be any continuous function that is 0 where $u$ is prescribed, and integrate along the bar. Then
          integrate the first term by parts:)");
    c.formula({R"(0 = \int_0^\ell w \left( \frac{dN}{dx} + q \right) dx)",
               R"(= w(\ell) N(\ell) - w(0) N(0) - \int_0^\ell \frac{dw}{dx} N \, dx + \int_0^\ell w q \, dx)"});
    c.say(R"(We know that $N(\ell) = P$. We do not know $N(0)$, but $w(0) = 0$ removes it. What is left is the **weak
          form**: find $u$, with $u(0) = 0$, such that for every $w$)");
    c.equation("weak", {R"(\int_0^\ell \frac{dw}{dx} EA \frac{du}{dx} \, dx = \int_0^\ell w q \, dx + w(\ell) P)"});
    c.say(R"(Nothing has been lost. If the equation failed near some point, a $w$ that is a small bump there would
          show it. But only first derivatives remain, so straight pieces will now do. If you think of $w$ as an
          imagined displacement, {eq:weak} says that the stresses and the loads do the same work in it: it is the
          principle of *virtual work*. The condition on $u$ must still be imposed, and is called **essential**. The
          condition on the force has become part of the equation, and is called **natural**.)");
}

void linear_element(Chapter& c, const Narrator& n) {
    c.subsection("The linear element");
    c.say(R"(Cut the bar into elements; together they are the **mesh**. Take one of length $L$, and let $s$ be the
          distance from its first node. Within it, let the approximate displacement $u^h$ be the straight line
          between the two nodal values. The superscript $h$ is only a label. This element is called the L2, for a
          line with two nodes:)");
    c.equation("linear", {"u^h = N_1 u_1 + N_2 u_2", R"(\qquad N_1 = 1 - \frac{s}{L})", R"(\qquad N_2 = \frac{s}{L})"});
    n.figure("L2", "The two shape functions of the L2.",
             [] { return draw_line_shape_functions(master_element(Kind::L2), false); });
    c.say(R"($N_1$ and $N_2$, in Figure {fig:L2}, are the **shape functions**; with a subscript, $N$ is no force.
          Each is 1 at its own node and 0 at the other. Write them as a row $@N$, and their slopes as a row $@B$.
          Take the test function to be of the same kind, with any nodal values $@w^e$. That choice is **Galerkin's
          method**:)");
    n.law("rows", {"u^h = @N @d^e", R"(\qquad \frac{du^h}{dx} = @B @d^e)", R"(\qquad w = @N @w^e)",
                   R"(\qquad \frac{dw}{dx} = @B @w^e)", R"(\qquad @B = \frac{1}{L})", formula_grid({{"-1", "1"}})});
    c.say(R"(The integrals of {eq:weak} are sums over the elements. A single number equals its own transpose, so
          $dw/dx = (@w^e)@T @B@T$. The nodal values are constants, and come out of the integrals. One element thus
          adds $(@w^e)@T @K^e @d^e$ to the left side and $(@w^e)@T @f^e$ to the right, where:)");
    c.equation("integrals", {R"(@K^e = \int_0^L @B@T EA \, @B \, ds)", R"(\qquad @f^e = \int_0^L @N@T q \, ds)"});
    c.say(R"(The weak form must hold for every $w$, so let $w$ be 1 at one free node and 0 at all the others. That
          picks out this node's row from each element that ends there, and adds those rows up. It is just the
          assembly of the springs, and leads to {eq:system} again, with $P$ in the last row of $@f$. If $EA$ and $q$
          are constant, $@B@T EA \, @B$ is constant too, and each shape function is a triangle of area $L/2$:)");
    n.law("L2", {R"(@K^e = \frac{EA}{L})", spring_pattern(), R"(\qquad @f^e = \frac{qL}{2})", column_of({"1", "1"})});
    c.say(R"(Compare this with {eq:spring}. Such an element is a spring of stiffness $EA/L$, and each of its nodes
          takes half of its load.)");
}

/// The figures of u and of the stress, each beside the exact one.
void show_against_exact(const Narrator& n, const std::string& name, std::string_view caption) {
    n.figure(name, caption, [&solved = n.solved] {
        const std::vector<Profile> profiles = profiles_of(solved);
        return in_rows({draw_line_solution(solved.problem, profiles), draw_line_stress(solved.problem, profiles)}, 1);
    });
}

/// The reduced system and its solution, without the words that the first example had.
void show_solve(const Narrator& n) {
    std::vector<std::string> unknowns;
    for (const int dof : n.problem.free_dofs()) {
        unknowns.push_back(n.dof(dof));
    }
    const bool is_in_fractions = n.exact != nullptr && !n.uses_symbols();
    n.formula(Terms{n.grid({Step::K_F}), column_of(unknowns), "=", n.grid({Step::rhs_F}),
                    R"(\qquad \Longrightarrow \qquad)", column_of(unknowns), "=", n.grid({Step::d_F})} +
              (is_in_fractions ? Terms{R"(\approx)", n.in_decimals().grid({Step::d_F})} : Terms()));
}

void a_tapered_bar(Chapter& c) {
    const Example bar = on_mesh(c, tapered_bar, "L2", 2, 1000);
    const Narrator& n = narrator_of(bar);
    c.section("A tapered bar");
    c.say(R"(A steel bar, with $E = 200\,000$ N/mm², is $\ell = 1000$ mm long. Its area falls from 200 mm² to 100
          mm², so $A = 200 - 0.1x$. It is held at its thick end and pulled by $P = 20\,000$ N. With $q = 0$ the
          tension is $P$ everywhere, so we can integrate {eq:tension} and have an exact solution to compare with:)");
    c.equation("taper", {R"(\sigma = \frac{P}{A(x)})",
                         R"(\qquad u = \int_0^x \frac{P}{EA} \, dx = \frac{P}{0.1 E} \ln \frac{200}{200 - 0.1x})"});
    c.subsection("Two linear elements");
    show_problem(n, "The tapered bar, in two L2 elements.");
    c.say(R"($@B$ is constant, so {eq:integrals} needs only the integral of $A$. That is $L$ times the mean area,
          which for a linear taper is the area $A_m$ at the element's middle. So {eq:L2} holds with $A_m$ for $A$:)");
    for (int e = 0; e < 2; ++e) {
        const Material& steel = n.problem.material_in(e);
        const Coordinates x = n.mesh.xy(e);
        n.formula(Terms{fill_in(R"(\text{element #:} \quad \frac{E A_m}{L})", e + 1)} +
                  n.worked_out({Step::e_K, e}, {0, 0}, [&](const Narrator& k) {
                      return Terms{fill_in(R"(\frac{#}{#})",
                                           product_of({k.given(steel.E()), k.given(steel.A(x.col(0).mean()))}),
                                           k.entry({Step::e_length, e}))};
                  }));
    }
    c.say("Assemble them, strike out the row and the column of the held node, and solve:");
    bar.show("@K", "K");
    show_solve(n);
    c.say(R"(The end moves by # mm, where {eq:taper} gives # mm. The stress in an element is $E \, @B @d^e$:)",
          {bar.text("d", 3), c.text(n.problem.exact.value()[0](1000))});
    for (int e = 0; e < 2; ++e) {
        n.formula(Terms{fill_in(R"(\sigma^{(#)} = E \, \frac{# - #}{L})", e + 1, n.dof(e + 1), n.dof(e))} +
                  n.worked_out({Step::e_stress, e}, {0, 0}, [&](const Narrator& k) {
                      return Terms{fill_in(R"(# \cdot \frac{# - #}{#})", k.given(k.problem.material_in(e).E()),
                                           k.entry({Step::d}, e + 1), k.entry({Step::d}, e),
                                           k.entry({Step::e_length, e}))};
                  }));
    }
    show_against_exact(n, "taper",
                       "The displacement and the stress of two L2 elements, in blue. The exact ones are dashed.");
    c.say(R"(Figure {fig:taper} shows what is typical of the method. The displacement is close. The stress comes from
          its slope, and is much rougher: it is constant in each element, and **jumps** at node 2, where the true
          stress is smooth. It is best at the middle of an element, and here it is exact there. At node 2 the mean
          of the two sides, # N/mm², is nearer to the true # than either is.)",
          {bar.text("n2.stress"), c.text(20e3 / n.problem.material_in(0).A(500))});
    common_mistake(c, R"(The largest stress that a mesh prints need not be the largest in the body. These elements
                      give # N/mm², but the thin end carries # N/mm². A large jump between neighbours is the sign
                      that the mesh is too coarse there, unless the section or the load really does jump.)",
                   {bar.text("e2.stress"), c.text(20e3 / n.problem.material_in(0).A(1000))});
}

void quadratic_element(Chapter& c) {
    const Example bar = on_mesh(c, tapered_bar, "L3", 1, 1000);
    const Narrator& n = narrator_of(bar);
    c.subsection("The quadratic element");
    c.say(R"(With a third node, at its middle, an element can follow a parabola. This is the L3. We list its ends
          first and its middle last. It is handy to use a **master coordinate** $\xi = 2s/L - 1$, so that the nodes
          lie at $\xi = -1$, $1$ and $0$. $N_1$ must vanish at $\xi = 1$ and at $\xi = 0$, so it is a multiple of
          $\xi (\xi - 1)$. That product is 2 at $\xi = -1$, so we halve it. The other two follow in the same way:)");
    c.equation("quadratic", {R"(N_1 = \tfrac{1}{2} \xi (\xi - 1))", R"(\qquad N_2 = \tfrac{1}{2} \xi (\xi + 1))",
                             R"(\qquad N_3 = 1 - \xi^2)"});
    n.figure("L3", "The three shape functions of the L3. Each is 1 at its own node and 0 at the other two.",
             [] { return draw_line_shape_functions(master_element(Kind::L3), false); });
    c.say(R"(Figure {fig:L3} shows them. Since $ds = (L/2) \, d\xi$, the chain rule gives the slopes, and
          {eq:integrals} becomes an integral over $\xi$:)");
    n.law("L3-B",
          {R"(@B = \frac{2}{L})", formula_grid({{R"(\xi - \tfrac{1}{2})", R"(\xi + \tfrac{1}{2})", R"(-2\xi)"}}),
           R"(\qquad @K^e = \int_{-1}^{1} @B@T EA \, @B \, \frac{L}{2} \, d\xi)"});
    c.say(R"(For a constant $EA$, the first entry is $(2EA/L) \int_{-1}^{1} (\xi - \tfrac{1}{2})^2 \, d\xi = (2EA/L)
          (\tfrac{2}{3} + \tfrac{1}{2}) = 7EA/3L$. With the others, and for a constant $q$:)");
    n.law("L3", {R"(@K^e = \frac{EA}{3L})", formula_grid({{"7", "1", "-8"}, {"1", "7", "-8"}, {"-8", "-8", "16"}}),
                 R"(\qquad @f^e = \frac{qL}{6})", column_of({"1", "1", "4"})});
    common_mistake(c, R"(The three nodes of an L3 do not take a third of the load each. By {eq:L3} the middle one
                      takes two thirds. Many books list the nodes as end, middle, end, which moves the rows and
                      columns: go by the labels.)");
    c.say(R"(Now take the whole tapered bar as one L3, so that $L = 1000$ mm and $A = 150 - 50\xi$. The area stays
          inside the integral. Odd powers of $\xi$ integrate to zero, so the first entry is:)");
    n.formula(Terms{R"(K^e_{11} = \frac{2E}{L} \int_{-1}^{1} (\xi^2 - \xi + \tfrac{1}{4}) (150 - 50\xi) \, d\xi)"} +
              n.worked_out({Step::e_K, 0}, {0, 0}, [](const Narrator&) {
                  return Terms{R"(400 \cdot (150 \cdot \frac{7}{6} + 50 \cdot \frac{2}{3}))"};
              }));
    c.say(
        "The mesh numbers its nodes from left to right, so the middle one is node 2. The matrix and the solution are:");
    bar.show("@K^e", "e1.K");
    show_solve(n);
    c.say(R"(With the same two unknowns as before, the end is now off by only # mm.)",
          {c.text(-bar.value("error_nodal", 3))});
}

void taper_in_letters(Chapter& c) {
    const Example linear = on_mesh(c, tapered_bar_in_letters, "L2", 2, "ell");
    const Example quadratic = on_mesh(c, tapered_bar_in_letters, "L3", 1, "ell");
    c.subsection("The same bar in letters");
    c.say(R"(An exam often gives no numbers. Let the thick end have the area $A_0$, so that $A = A_0 (1 - x / 2\ell)$.
          The steps stay the same. Take the factor that all the entries share out of the matrix, and only small whole
          numbers are left to solve with.)");
    linear.tell_missing_forms();
    c.say(R"(The two L2 elements have $L = \ell/2$, and mean areas of $\tfrac{7}{8} A_0$ and $\tfrac{5}{8} A_0$. So
          their stiffnesses are # and #, and:)",
          {linear.exact_text("e1.K"), linear.exact_text("e2.K")});
    show_solve(narrator_of(linear));
    c.say("The one L3 gives:");
    show_solve(narrator_of(quadratic));
    const auto in_units = [&](const Example& bar) { // Of Pℓ/EA₀.
        const Parameters& given = narrator_of(bar).problem.parameters;
        return c.text(bar.value("d", 3) * given.at("E") * given.at("A0") / (given.at("P") * given.at("ell")));
    };
    c.say(R"(So the end moves by # or by # times $P \ell / EA_0$, where {eq:taper} gives $2 \ln 2$ = # times that. The
          letters show what one set of numbers cannot: the relative error of each mesh is the same for every material,
          size and load.)",
          {in_units(linear), in_units(quadratic), c.text(2 * std::log(2.0))});
}

void finer_meshes(Chapter& c) {
    c.subsection("Finer meshes");
    c.say(R"(To judge a whole solution, and not one point of it, we measure its error $u^h - u$ in two ways. The
          first measures the displacement. The second, the **energy norm**, measures its slope, and so the stress:)");
    c.equation("norms", {R"(e_u = \sqrt{\int_0^\ell (u^h - u)^2 \, dx})",
                         R"(\qquad e_E = \sqrt{\int_0^\ell EA \left( \frac{du^h}{dx} - \frac{du}{dx} \right)^2 dx})"});
    c.say("The table halves the elements of the steel bar again and again. A ratio is the error in the row above, "
          "divided by this one:");
    Rows rows;
    for (const char* kind : {"L2", "L3"}) {
        std::vector<double> of_u;
        std::vector<double> of_slope;
        for (int elements = 1; elements <= 16; elements *= 2) {
            const Example bar = on_mesh(c, tapered_bar, kind, elements, 1000);
            of_u.push_back(bar.value("error_L2"));
            of_slope.push_back(bar.value("error_energy"));
            const int last = narrator_of(bar).mesh.node_count();
            rows.push_back({elements == 1 ? kind : "", std::to_string(elements),
                            fmt::format("${:.6f}$", bar.value("d", last)), c.text(of_u.back()), fall_of(of_u),
                            c.text(of_slope.back()), fall_of(of_slope)});
        }
    }
    c.table({"kind", "elements", R"($u^h(\ell)$ (mm))", "$e_u$", "ratio", "$e_E$", "ratio"}, rows);
    c.say(R"(For the L2 the ratios approach 4 and 2, so the errors are proportional to $L^2$ and to $L$. These powers
          are the **orders of convergence**. For the L3 the ratios approach 8 and 4, which means the orders 3 and 2.
          Taylor's series tells why. A straight line misses a smooth curve by a term in $L^2$, a parabola by one in
          $L^3$, and taking the slope costs one power. Notice too that the end never moves more than the exact $\ln
          2$ = # mm. A mesh allows the bar only certain shapes, and that makes it a little too stiff.)",
          {fmt::format("${:.6f}$", std::log(2.0))});
}

void exact_at_the_nodes(Chapter& c) {
    const Example bar = on_mesh(c, pulled_bar, "L2", 2, "ell");
    const Narrator& n = narrator_of(bar);
    c.section("When the nodes are exact");
    c.say(R"(Give the bar a constant area $A$, take $P$ away, and load it with a uniform $q$. Where we need numbers,
          $A = 100$ mm² and $q = 20$ N/mm. The tension at $x$ is all the load beyond that point, $N = q (\ell - x)$, so
          $u = q (\ell x - x^2/2) / EA$. That is a parabola, which two L2 elements cannot follow. By {eq:L2} each has
          the stiffness #, and gives the load # to each of its nodes:)",
          {bar.exact_text("e1.axial_stiffness"), bar.exact_text("e1.f", 1)});
    show_solve(n);
    bar.tell_missing_forms();
    Table table{{"node", "$x$", "$u^h$", "exact $u$", "both, in mm"}, {}, ""};
    for (int node = 0; node < n.mesh.node_count(); ++node) {
        const std::array<Amount, 3> place = n.place_of(node);
        table.rows.push_back({std::to_string(node + 1), math(n.number(place[0])), math(n.entry({Step::d}, node)),
                              math(n.number(n.amount(n.problem.exact.value()[0], place))), bar.text("d", node + 1)});
    }
    c.say("Yet at the nodes they make no error at all:");
    n.table(table);
    show_against_exact(n, "exact-nodes",
                       "A uniform bar under a uniform load. The blue displacement meets the dashed exact one "
                       "at the nodes, and the blue stress meets it at the middles of the elements.");
    c.say(R"(This is no luck. Both $u$ and $u^h$ satisfy {eq:weak} for every $w$ that is straight within each
          element. Subtract the two equations, and the loads drop out. Now choose the $w$ that rises as $w = x$ up
          to some node, at $x = a$, and is constant beyond it. Its slope is 1 before that node and 0 after it, so
          for a constant $EA$:)");
    c.formula({R"(0 = \int_0^\ell \frac{dw}{dx} EA \, \frac{d(u^h - u)}{dx} \, dx)",
               R"(= EA \int_0^a \frac{d(u^h - u)}{dx} \, dx)", R"(= EA \, [u^h(a) - u(a)])"});
    c.say(R"(So the error at that node is 0, whatever the load, provided that $@f^e$ is integrated exactly. The proof
          needs to take $EA$ out of the integral, and that is why the tapered bar was not exact. Between the nodes
          the error remains, as Figure {fig:exact-nodes} shows.)");
    common_mistake(c, R"(The reaction is not just the first row of $@K @d$, which here is #. Node 1 has a load of
                      its own, which goes straight into the wall. Only $@r = @K @d - @f$ gives the # that balances
                      all of $q \ell$.)",
                   {math(n.number(n.amount({Step::r}) + n.amount({Step::f}))), bar.exact_text("r", 1)});
}

void heat_equation(Chapter& c, const Narrator& n) {
    c.section("Heat");
    c.subsection("The same equation");
    c.say(R"(Let $u(x)$ now be the temperature of a rod or a wall, whose section has the area $A$. Heat runs from hot
          to cold. What crosses a unit of area in a unit of time is the **flux** $q_x$, and by *Fourier's law* it is
          $q_x = -k \, du/dx$. From here on $k$ is the **conductivity** of the material. Let a source supply $q$ to
          each unit of length. In a steady state a slice passes on all that it gains, so $d(A q_x) = q \, dx$:)");
    c.equation("heat", {R"(\frac{d}{dx} \left( kA \frac{du}{dx} \right) + q = 0)"});
    c.say("This is {eq:strong} in other letters, so everything that we derived for the bar holds for heat:");
    c.table({"in the equations", "a bar", "heat"},
            {{"nodal value in $@d$", "displacement", "temperature"},
             {"factor of the matrix", "stiffness $EA/L$", "conductance $kA/L$"},
             {"load in $@f$", "force along $x$", "heat that flows in"},
             {"reaction in $@r$", "force of a support", "heat that must flow in to keep a temperature"},
             {"end with no condition", "free", "insulated"}});
    c.say(R"(One kind of end is new. A surface in a fluid loses heat by **convection**, in proportion to how much
          warmer it is than the fluid's *ambient* temperature $u_\infty$. With the *heat transfer coefficient* $h$,
          the heat that flows in at $x = \ell$ is $h A \, [u_\infty - u(\ell)]$. This takes the place of $P$ in
          {eq:weak}. But it holds the unknown $u(\ell)$, and that part moves to the left:)");
    c.equation("weak-heat", {R"(\int_0^\ell \frac{dw}{dx} kA \frac{du}{dx} \, dx + w(\ell) \, hA \, u(\ell))",
                             R"(= \int_0^\ell w q \, dx + w(\ell) \, hA \, u_\infty)"});
    n.say(R"(So convection adds $hA$ to the diagonal entry of $@K$ for that node, and $hA \, u_\infty$ to its entry
          of $@f$.)");
}

void a_wall(Chapter& c) {
    const Example wall = c.work(layered_wall);
    const Narrator& n = narrator_of(wall);
    heat_equation(c, n);
    c.subsection("A wall");
    c.say(R"(A wall has 0.2 m of brick, with $k = 0.8$ W/(m K), and then 0.05 m of insulation, with $k = 0.05$ W/(m
          K). Its inner face is at 20 °C. Outside, $u_\infty = -6$ °C and $h = 20$ W/(m² K). We take $A = 1$ m² of
          it, and one L2 for each layer. Their conductances are # and # W/K, and the last diagonal entry gains $hA$:)",
          {wall.text("e1.conductance"), wall.text("e2.conductance")});
    n.formula({"@K =", n.labelled({Step::K}), R"(\qquad @f =)", n.labelled({Step::f})});
    show_problem(n, "The wall, with the room on the left.");
    c.say(R"(The prescribed $u_1 = 20$ is not zero, so its column does not drop out. It moves to the right-hand side,
          where row 2 gains:)");
    n.formula(Terms{"-K_{2,1} u_1"} + n.worked_out({Step::rhs_F}, {0, 0}, [](const Narrator& k) {
        return Terms{"-" + product_of({k.entry({Step::K}, 1, 0), k.entry({Step::d}, 0)})};
    }));
    show_solve(n);
    c.say(R"(Most of the drop is in the insulation. The reaction $r_1$ = # W is the heat that the room loses. To
          check it, treat the two layers and the outer surface as resistances in series, each the inverse of a
          conductance:)",
          {wall.text("r", 1)});
    n.formula(Terms{R"(\frac{u_1 - u_\infty}{L_1 / k_1 A + L_2 / k_2 A + 1 / hA})"} +
              n.worked_out({Step::r}, {0, 0},
                           [](const Narrator&) { return Terms{R"(\frac{20 + 6}{0.2/0.8 + 0.05/0.05 + 1/20})"}; }));
    common_mistake(c, R"(Convection enters twice. With $hA \, u_\infty$ in $@f$ but no $hA$ in $@K$, the surface
                      would exchange the same heat whatever its temperature.)");
}

void a_fin(Chapter& c) {
    const Example fin = on_mesh(c, std::string("symbols = []") + cooling_fin, "L2", 2, 0.1);
    const Narrator& n = narrator_of(fin);
    c.subsection("A fin");
    c.say(R"(A **fin** is a rod that sticks out into a fluid, and loses heat all along its side. From here on $P$ is
          the perimeter of its section. A slice has the surface $P \, dx$, so the source in {eq:heat} is $q = hP
          (u_\infty - u)$. Again the part with $u$ moves to the left of the weak form, as $\int w \, hP u \, dx$.
          With $w = @N @w^e$ and $u^h = @N @d^e$, it gives each element a second matrix, made of the shape functions
          and not of their slopes:)");
    c.equation("fin", {R"(@K^e = \int_0^L @B@T kA \, @B \, ds + \int_0^L @N@T hP \, @N \, ds)",
                       R"(\qquad @f^e = \int_0^L @N@T hP u_\infty \, ds)"});
    c.say(R"(For the L2, $\int_0^L N_2^2 \, ds = \int_0^L (s/L)^2 \, ds = L/3$, and the same holds for $N_1$. The
          mixed term is $\int_0^L N_1 N_2 \, ds = L/2 - L/3 = L/6$. So:)");
    n.law("fin-L2",
          {R"(@K^e = \frac{kA}{L})", spring_pattern(), R"(+ \frac{hPL}{6})", formula_grid({{"2", "1"}, {"1", "2"}}),
           R"(\qquad @f^e = \frac{hPL u_\infty}{2})", column_of({"1", "1"})});
    c.say(R"(Any loss that is proportional to $u$ gives such a matrix. Books often write the equation as $-d(kA \,
          du/dx)/dx + A c u = q$, and the matrix as $\int A c \, @N@T @N \, ds$; a fin has $A c = hP$. Its rows do
          not add up to zero, since a uniformly warm fin does lose heat.)");
    c.say(R"(Take an aluminium pin, 0.1 m long and 5 mm square, so that $A = 25 \times 10^{-6}$ m² and $P = 0.02$ m.
          It has $k = 200$ W/(m K) and its root is at 100 °C. The fluid has $u_\infty = 20$ °C and $h = 100$ W/(m²
          K), and we neglect the little that leaves through the tip. Each of two L2 elements has $kA/L$ = # W/K,
          and:)",
          {fin.text("e1.conductance")});
    n.formula(Terms{R"(\frac{hPL}{6})"} + n.worked_out({Step::e_K_fin, 0}, {0, 1}, [](const Narrator& k) {
        const Fin& side = k.problem.fins.front();
        return Terms{fill_in(R"(\frac{#}{6})", product_of({k.given(side.h), k.given(side.perimeter),
                                                           k.given(k.amount({Step::e_length, 0}))}))};
    }));
    n.formula({"@K^e =", n.grid({Step::e_K_conduction, 0}), "+", n.grid({Step::e_K_fin, 0}), "=",
               n.grid({Step::e_K, 0}), R"(\qquad @f^e =)", n.grid({Step::e_f, 0})});
    show_problem(n, "The fin.");
    c.say("Assemble the two, move the column of $u_1 = 100$ to the right-hand side, and solve:");
    n.formula({"@K =", n.labelled({Step::K}), R"(\qquad @f =)", n.labelled({Step::f})});
    show_solve(n);
    c.say(R"(The heat that the fin carries off is the reaction at its root, $r_1$ = # W. With $m = \sqrt{hP / kA} =
          20$ per metre, you can check by differentiating twice that the exact solution, and the heat that it gives,
          are:)",
          {fin.text("r", 1)});
    c.equation("fin-exact", {R"(u = u_\infty + (u_1 - u_\infty) \frac{\cosh m (\ell - x)}{\cosh m \ell})",
                             R"(\qquad -kA \frac{du}{dx}(0) = kA m \, (u_1 - u_\infty) \tanh m \ell)"});
    n.figure("fin", "The temperature along the fin, from two L2 elements in blue. The exact one is dashed.",
             [&solved = n.solved] { return draw_line_solution(solved.problem, profiles_of(solved)); });
}

void finer_fins(Chapter& c) {
    c.say(R"(In Figure {fig:fin} the nodes are no longer exact, because the term in $u$ spoils the proof of section
          {sec:When the nodes are exact}. The table refines the mesh. It finds the heat in two ways: as the
          reaction, and as $A q_x$ from the slope of the first element:)");
    constexpr double area = 25e-6;
    const double heat = 200 * area * 20 * 80 * std::tanh(2.0);
    Rows rows;
    std::vector<double> of_reaction;
    std::vector<double> of_slope;
    for (int elements = 2; elements <= 32; elements *= 2) {
        const Example fin = on_mesh(c, cooling_fin, "L2", elements, 0.1);
        const double by_slope = area * fin.value("e1.flux");
        of_reaction.push_back(fin.value("r", 1) - heat);
        of_slope.push_back(by_slope - heat);
        rows.push_back({std::to_string(elements), fin.text("d", elements + 1), fin.text("r", 1), fall_of(of_reaction),
                        c.text(by_slope), fall_of(of_slope)});
    }
    rows.push_back({"exact", c.text(20 + 80 / std::cosh(2.0)), c.text(heat), "", c.text(heat), ""});
    c.table(
        {"elements", "tip (°C)", "reaction (W)", "ratio of its errors", "from the slope (W)", "ratio of its errors"},
        rows);
    c.say(R"(The error of the reaction is of order 2, and that of the slope only of order 1. So take a force at a
          support, or a flow of heat there, from $@r$.)");
}

void lesson(Chapter& c) {
    const Example springs = c.work(four_springs);
    c.say(R"(The finite element method cuts a body into simple pieces, describes each by a small matrix, and adds
          these up into one set of linear equations. This chapter shows all of that in one dimension, where every
          step can be done by hand. A first course begins here, goes on to chapters {ch:9} and {ch:10}, and then
          takes up plane bodies in chapter {ch:1}.)");
    open_lesson(c, "only integration by parts, the product of matrices, and the equilibrium of forces.",
                {"assemble and solve a set of springs, and find its reactions and forces;",
                 "turn a differential equation into its weak form, and that into an element's matrix and loads;",
                 "use linear and quadratic elements, and tell how fast their errors fall;",
                 "say when nodal values are exact, and why stresses jump;",
                 "solve a wall and a fin with the same matrices."});
    one_spring(c, narrator_of(springs));
    several_springs(c, springs);
    strong_form(c, narrator_of(springs));
    weak_form(c);
    linear_element(c, narrator_of(springs));
    a_tapered_bar(c);
    quadratic_element(c);
    taper_in_letters(c);
    finer_meshes(c);
    exact_at_the_nodes(c);
    a_wall(c);
    a_fin(c);
    finer_fins(c);

    c.section("Summary");
    c.list({R"(Every problem takes the same steps: find each $@K^e$ and $@f^e$, add them by their labels, solve the
            free rows of {eq:system}, and then find the reactions $@r = @K @d - @f$ and what happens within the
            elements.)",
            R"(The weak form {eq:weak} and Galerkin's method give an element's matrix and loads as the integrals
            {eq:integrals}. For constant data they are {eq:L2} for the L2, and {eq:L3} for the L3.)",
            R"(Halving L2 elements divides the error of the displacement by about 4, and that of the stress by about
            2. For the L3 the factors are 8 and 4. The stress jumps at the nodes, even where the nodal displacements
            are exact.)",
            R"(Heat obeys the same equation. Convection adds to both $@K$ and $@f$: at an end by {eq:weak-heat}, and
            along a fin by {eq:fin-L2}.)"});
    close_lesson(
        c,
        {{"8a-stepped-bar", "Solve a stepped bar that is held by a wall at one end and by a spring at the other."},
         {"8b-spoon-handle", "Find the temperatures along a handle that loses heat from its side and from its tip."}},
        "The problem of the four springs",
        {"Run `longhand solve problem.toml --set P=3000 -o doubled`. Which results double, and which one does more?",
         "List spring 4 as `[4, 2]`. Which of `e4.K`, `K` and `e4.axial` change?",
         "Hold only node 1. Predict the reaction before you solve. Then hold no node, and read why there is no "
         "solution.",
         R"(Add the line `symbols = ["P"]` at the top, and solve. What part of $P$ does each wall take?)",
         "Run `longhand sheet problem.toml -o answers.toml`, and fill that file in by hand. Then run `longhand check "
         "problem.toml answers.toml`."});
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch08_springs_bars_heat", "Chapter 8. Springs, bars and heat", lesson);
}
