/// \file
/// Chapter 3: one four-node quadrilateral in six steps. It uses nothing but the public interface.
///
///     build/bin/ch03_q4_panel -o lesson --format pdf

#include "course.hpp"
#include "longhand/chapter.hpp"

#include <cmath>

namespace {

using namespace longhand;
using Part = Example::Part;
using ElementPart = Example::ElementPart;

// The data are those of example 9.2 in Fish and Belytschko, A First Course in Finite Elements. The yield stress is
// ours.
constexpr const char* problem = R"toml(
title = "Trapezoidal panel, one Q4 element"
analysis = "plane-stress"
symbols = [] # No letters, but exact fractions and roots.

[material]
E = 3e7
nu = 0.3
yield = 250

[mesh]
nodes = [[0, 1], [0, 0], [2, 0.5], [2, 1]]
elements = [[1, 2, 3, 4]]

[[fixed]]
nodes = [1, 2]
ux = 0
uy = 0

[[traction]]
edges = [[1, 4]]
ty = -20

[notation]
length_unit = "m"
force_unit = "N"
)toml";

/// The same panel, cut into n × n elements.
std::string refined_panel(int n) {
    const std::string parts = std::to_string(n);
    return R"toml(
        analysis = "plane-stress"
        material = {E = 3e7, nu = 0.3, yield = 250}
        fixed = [{group = "left", ux = 0, uy = 0}]
        traction = [{group = "top", ty = -20}]
        probe = [{at = [2, 1]}, {at = [0.5, 1]}]
        [mesh]
        element = "Q4"
        corners = [[0, 0], [2, 0.5], [2, 1], [0, 1]]
        divisions = [)toml" +
           parts + ", " + parts + "]";
}

void the_problem(Chapter& c, const Example& panel) {
    c.section("The problem");
    c.say(R"(A trapezoidal panel is 2 m long, 1 m deep at its left end and 0.5 m deep at its right. It is clamped
          along the left edge, so both components $u_x$ and $u_y$ of the displacement are zero there. Its top edge
          carries a downward *traction*, or force per unit area, $\bar t_y = -20$ N/m²; the bar marks a given value.
          The panel is thin, but we take its thickness as $t = 1$ m, so that our forces are those on each metre of
          thickness. The load is then 20 N on each metre of the edge. We want the displacements, the reactions and
          the stresses, and to know whether the material *yields*, that is, deforms for good.)");
    c.say(R"(The data below are those of example 9.2 in Fish and Belytschko, *A First Course in Finite Elements*. The
          yield stress is ours, and is chosen to suit that small load. It and the modulus are in N/m². We use a
          single four-node quadrilateral, or Q4, as in Figure {fig:mesh}.)");
    panel.tell(Part::given);
    panel.tell(Part::conventions);
    c.say(R"(Chapter {ch:2} turned equilibrium into a weak form, and Galerkin's method turned that into linear
          equations. They relate the nodal displacements $@d$ to the loads $@f$ and the reactions $@r$ through the
          stiffness matrix $@K$:)");
    c.equation("system", {"@K @d = @f + @r"});
    c.say(R"(Nothing in that argument depended on the element's shape. But a triangle's strain was constant, and a
          quadrilateral's is not. So we now need the master element and the Gauss quadrature of chapter {ch:1}. The
          work takes six steps.)");
    if (panel.is_exact()) {
        c.say(R"(The first four steps keep their fractions and roots, so that you can follow them without rounding.
              Where those grow too long to help, and from step 5 on, we print decimals.)");
    }
}

void the_jacobian(Chapter& c, const Example& panel) {
    c.section("Step 2: shape functions and the Jacobian");
    c.subsection("The master element");
    panel.tell(Part::shape_functions);
    c.subsection("The map of this element");
    panel.tell(ElementPart::coordinates, 1);
    c.say(R"(In Figure {fig:element-1}, local node 1 is the top left corner of the panel. So $\xi$ runs down the
          panel, and $\eta$ runs to the right.)");
    panel.tell(ElementPart::map, 1);
    c.say(R"(The inverse is needed because $@B$ holds derivatives in $x$ and $y$, while the shape functions are
          written in $\xi$ and $\eta$. The chain rule gives the derivatives in $\xi$ and $\eta$ from those in $x$
          and $y$. Its factors are the entries of $@J$, so $@J^{-1}$ leads back the other way:)");
    c.equation("chain-rule", {R"(\frac{\partial N_i}{\partial \xi} = J_{11} \frac{\partial N_i}{\partial x} + J_{12}
                              \frac{\partial N_i}{\partial y})",
                              R"(\qquad \frac{\partial N_i}{\partial \eta} = J_{21} \frac{\partial N_i}{\partial x} +
                              J_{22} \frac{\partial N_i}{\partial y})"});
    c.say(R"(The determinant is positive over the whole square, so the map does not fold. It falls as $\eta$ grows,
          because the panel narrows. Since $@J^{-1}$ divides by it, $@B$ is no polynomial, and the Gauss rule is
          only approximate here.)");
    common_mistake(c, R"(Some books give $@J$ the first row $(\partial x / \partial \xi,\ \partial x / \partial
                      \eta)$. Their $@J$ is the transpose of ours, and with the transposed chain rule it leads to
                      the same $@B$. Mixing the two conventions leaves $\det @J$ right and $@B$ wrong. To see a
                      problem worked their way, put `jacobian = "transposed"` under `[notation]` in its file.)");
}

/// Repeats a result in decimals, if the step before has given it in closed form.
void repeat_in_decimals(Chapter& c, const Example& panel, const char* words, const char* symbol, const char* id) {
    if (panel.is_exact()) {
        c.say(words);
        panel.in_decimals().show(symbol, id);
    }
}

void the_stiffness(Chapter& c, const Example& panel) {
    c.section("Step 3: the stiffness, point by point");
    panel.tell(ElementPart::gauss_points, 1);
    repeat_in_decimals(c, panel, "To compare with a calculator, here is $@B$ at point 1 in decimals:", "@B",
                       "e1.gp1.B");
    c.say("The four terms add up to the element's matrix $@K^{(1)}$, where the number in brackets names the element.");
    panel.tell(ElementPart::stiffness, 1);
    if (panel.is_exact()) {
        c.say(R"(No root is left, because the Gauss points come in pairs that differ only in the sign of $\sqrt{3}$.
              These fractions are exactly the Gauss sum, which is itself only near the integral. Step 5 has the same
              matrix in decimals.)");
    }
}

void stresses(Chapter& c, const Example& panel) {
    c.section("Step 6: strains, stresses and yield");
    c.subsection("At the Gauss points");
    c.say("Each Gauss point already has its $@B$, so that is where we find the strains.");
    panel.tell(Part::stresses);
    common_mistake(c, R"(A power of ten in front of a matrix is easily lost, or copied with the wrong sign. At point
                      1, $\varepsilon_{xx}$ is #, with a negative exponent. A strain is a change of length over a
                      length, so in a stiff body it is far below 1.)",
                   {panel.text("e1.gp1.strain", 1)});
    common_mistake(c, R"(Books number the Gauss points in different orders, so results are easily put at the wrong
                      point. The stresses (#, #, #) N/m² belong to our point 3, where $\xi$ is positive and $\eta$
                      negative, and not to point 1, where both are negative. Compare points by their positions, and
                      not by their numbers.)",
                   {panel.text("e1.gp3.stress", 1), panel.text("e1.gp3.stress", 2), panel.text("e1.gp3.stress", 3)});
    const double difference = std::abs(panel.value("e1.gp1.principal", 1) - panel.value("e1.gp1.principal", 2));
    common_mistake(c, R"(The last term under the root of the von Mises stress has no factor 2. With that factor, the
                      root would be just $\sigma_1 - \sigma_2$, which is # N/m² at point 1. The right value is #
                      N/m².)",
                   {c.text(difference), panel.text("e1.gp1.von_mises")});

    c.subsection("At the nodes");
    panel.tell(Part::nodal_stresses);
    c.say(R"(The entries of $@P$ are shape functions again. The four Gauss points are the corners of a smaller
          square, and on the scale of that square the nodes lie at $\pm\sqrt{3}$. So the nearest point counts
          $\tfrac{1}{4}(1 + \sqrt{3})^2$, the farthest $\tfrac{1}{4}(1 - \sqrt{3})^2$, and each of the others
          $\tfrac{1}{4}(1 + \sqrt{3})(1 - \sqrt{3})$.)");
    c.say("Figure {fig:stresses} interpolates the nodal values. Its greatest von Mises stress is well above that of "
          "any Gauss point.");
    panel.tell(Part::stress_plots);
}

void is_it_safe(Chapter& c, const Example& panel) {
    c.section("Is the panel safe?");
    c.say(R"(One element gave a safety factor of #. Before we believe that, we solve the same panel on finer meshes.
          The table has the deflection of the top right corner, the stress $\sigma_{xx}$ on the top edge at $x =
          0.5$ m, and the largest von Mises stress at any Gauss point:)",
          {panel.text("safety_factor")});
    Rows rows;
    std::vector<Example> meshes;
    for (int n = 1; n <= 32; n *= 2) {
        const Example& mesh = meshes.emplace_back(c.work(refined_panel(n)));
        rows.push_back({"$" + std::to_string(n) + R"( \times )" + std::to_string(n) + "$",
                        c.text(1e6 * mesh.value("p1.u", 2)), mesh.text("p2.stress"), mesh.text("max_von_mises"),
                        mesh.text("safety_factor")});
    }
    c.table({"elements", R"($u_y$ of the corner ($10^{-6}$ m))", R"($\sigma_{xx}$ at 0.5 m (N/m²))",
             R"(largest $\sigma_{\mathrm{vM}}$ (N/m²))", "safety factor"},
            rows);
    c.say(R"(The deflection settles, at # times what one element gave, and so does the stress at 0.5 m. The safety
          factor does not. It is # on $8 \times 8$ elements, and the last refinement still raises the stress by a
          factor of #. So our first answer described one element, and was no verdict on the panel.)",
          {c.text(meshes.back().value("p1.u", 2) / meshes.front().value("p1.u", 2)), meshes[3].text("safety_factor"),
           c.text(meshes[5].value("max_von_mises") / meshes[4].value("max_von_mises"))});
    c.say(R"(Two things went wrong. First, one Q4 is too stiff in bending: its sides stay straight, so it shears
          where it should curve. Its Gauss points also lie far from the edges, where bending stress is greatest.
          Refinement cures that. Second, the top left corner is a **singularity**. The material there is pulled
          along $x$ and tries to contract along $y$, but the clamp forbids it, right up to the edge. The theory of
          elasticity shows that the exact stress at such a corner is infinite, and each finer mesh only puts a Gauss
          point nearer to it.)");
    c.say(R"(No refinement cures that, because the fault is in the model. A real clamp gives a little, a real corner
          is rounded, and a ductile material yields in a tiny region without harm. To judge the part, model that
          detail, or use the stress a stated distance away, which does settle. Chapter {ch:7} follows the corner
          onto finer meshes still.)");
    c.say(R"(A check by hand is worth more than one element. As a beam, the panel carries the moment $M = 40$ N m at
          the clamp, where its depth is $H = 1$ m. The elementary bending stress there is nearly the whole yield
          stress of 250 N/m², so the panel has next to no margin:)");
    c.formula({R"(\sigma_{xx} = \frac{6 M}{t H^2} = \frac{6 \cdot 40}{1 \cdot 1^2} = 240 \ \text{N/m}^2)"});
}

void lesson(Chapter& c) {
    const Example exact = c.work(problem);
    const Example panel = exact.in_decimals();
    c.say(R"(This chapter works one elastic quadrilateral from its coordinates to its stresses, with every number
          shown. One element is far too few for the panel that it models, and at the end we measure by how much.)");
    open_lesson(c,
                R"(the master element and Gauss quadrature from chapter {ch:1}, and the equations of plane elasticity
                and their weak form from chapter {ch:2}.)",
                {"map a quadrilateral from the master square, and find its Jacobian matrix;",
                 "sum its stiffness matrix over the Gauss points, and turn a load on its edge into nodal forces;",
                 "find displacements, reactions, and principal and von Mises stresses;",
                 "tell what a safety factor from a coarse mesh is worth."});
    the_problem(c, exact);

    c.section("Step 1: the material");
    exact.tell(Part::material);
    repeat_in_decimals(c, exact, "In decimals:", "@D", "D");
    the_jacobian(c, exact);
    the_stiffness(c, exact);

    c.section("Step 4: the load on the edge");
    c.say(R"(The boundary term of the weak form is the traction times the test function, integrated along the edge.
          With a shape function as the test function, it gives the force at that function's node.)");
    exact.tell(ElementPart::loads, 1);

    c.section("Step 5: partition and solve");
    panel.tell(Part::assembly);
    panel.tell(Part::supports);
    panel.tell(Part::solution);
    common_mistake(c, R"(Round a number, and do not cut it off. To three digits, # rounds to a last digit of 8, and
                      cutting it off would leave a 7. Some books do cut, so their last digit can be one less than
                      yours.)",
                   {panel.text("d_F", 1)});
    c.say("Figures {fig:deformed} and {fig:solution} show the displacement throughout the panel.");
    panel.tell(Part::solution_plots);
    c.subsection("Reactions");
    panel.tell(Part::reactions);
    stresses(c, panel);
    is_it_safe(c, panel);

    c.section("Summary");
    c.say(R"(At each Gauss point, the coordinates give $@J$, the chain rule {eq:chain-rule} gives $@B$, and $@B$
          gives one term of the sum {eq:gauss-sum}. After {eq:system} is solved, the same $@B$ gives the strain.
          These are the results on one element.)");
    panel.tell(Part::answers);

    close_lesson(
        c,
        {{"3a-one-gauss-point", "Find one term of a stiffness matrix, where the Jacobian varies."},
         {"3b-bracket", "Take a bracket under pressure through all six steps."}},
        "The panel",
        {R"(Change `analysis` to `"plane-strain"`, which forbids any change of thickness. Predict first whether the
         tip moves more or less.)",
         "Add `[quadrature]` with `quad = 3`, for $3 \\times 3$ points. How much does the answer change? Then try "
         "`quad = 1`.",
         "List the element as `[2, 3, 4, 1]`. Which of `e1.gp1.J`, `e1.K`, `K` and `d` change?",
         "The right end carries no load. Which two stresses should vanish there, and what are they at nodes 3 and 4?"});
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch03_q4_panel", "Chapter 3. A panel of one quadrilateral", lesson);
}
