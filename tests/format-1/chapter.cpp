/// \file
/// Chapter 3: one four-node quadrilateral in six steps. It uses nothing but the public interface.
///
///     build/bin/ch03_q4_panel -o lesson --format pdf

#include "longhand/chapter.hpp"

#include <cmath>

namespace {

using longhand::Chapter;
using longhand::Example;
using Part = Example::Part;
using ElementPart = Example::ElementPart;

// The data are those of example 9.2 in Fish and Belytschko, A First Course in Finite Elements. The yield stress is
// ours.
constexpr const char* problem = R"toml(
title = "Trapezoidal panel, one Q4 element"
analysis = "plane-stress"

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
)toml";

void stresses(Chapter& c, const Example& panel) {
    c.section("Strains, stresses and yield");
    c.say(R"(Each Gauss point already has its $@B$, so that is where we find the strains.)");
    panel.tell(Part::stresses);
    c.box(
        "If your notes differ",
        R"(Some notes print the strains with a factor $10^{7}$. It is $10^{-7}$: at point 1, $\varepsilon_{xx}$ is #.)",
        {panel.text("e1.gp1.strain", 1)});
    c.box("If your notes differ",
          R"(Some notes give the stresses $(-12.5, -5.64, -45.5)$ for the point $(\xi, \eta) = (-, -)$. They belong to
          $(+, -)$, our point 3; at $(-, -)$ the stresses are (#, #, #). The four sets in those notes are, in order, our
          points 3, 1, 4 and 2. When in doubt, go by a point's position, not by its number.)",
          {panel.text("e1.gp1.stress", 1), panel.text("e1.gp1.stress", 2), panel.text("e1.gp1.stress", 3)});
    const double difference = std::abs(panel.value("e1.gp1.principal", 1) - panel.value("e1.gp1.principal", 2));
    c.box("If your notes differ",
          R"(Some notes have $\sigma_{\mathrm{vM}}^2 = \sigma_1^2 + \sigma_2^2 - 2\sigma_1\sigma_2$. That is just
          $(\sigma_1 - \sigma_2)^2$, and would give # at point 1. The last term has no factor 2, and the right value is #.)",
          {c.text(difference), panel.text("e1.gp1.von_mises")});

    c.subsection("Values at the nodes");
    panel.tell(Part::nodal_stresses);
    panel.tell(Part::stress_plots);
}

void lesson(Chapter& c) {
    const Example panel = c.work(problem);
    c.say(
        R"(A trapezoidal panel is fixed along its left edge and loaded along its top. One element is far too few for it,
          but shows all six steps of the method. The data are those of example 9.2 in Fish and Belytschko, *A First Course
          in Finite Elements*; the yield stress is ours.)");
    panel.tell(Part::given);
    panel.tell(Part::answers);

    c.section("The material and the coordinates");
    panel.tell(Part::conventions);
    panel.tell(Part::material);
    panel.tell(ElementPart::coordinates, 1);
    c.say(R"(Local node 1 is the top left corner. So $\xi$ runs down the panel, and $\eta$ runs to the right.)");

    c.section("Shape functions and the Jacobian");
    panel.tell(Part::shape_functions);
    c.subsection("The map of this element");
    panel.tell(ElementPart::map, 1);
    c.say(
        R"($\det @J$ is positive over the whole square, so the map does not fold. It falls as $\eta$ grows, because the
          panel narrows. Since $@J^{-1}$ divides by it, $@B$ is no polynomial, and the Gauss rule is only approximate.)");
    c.box(
        "If your notes differ",
        R"(Some courses give $@J$ the first row $(\partial x / \partial \xi,\ \partial x / \partial \eta)$. Theirs is the
          transpose of ours, and leads to the same $\det @J$ and the same $@B$. Put `jacobian = "transposed"` under
          `[notation]` to see it worked that way.)");

    c.section("The stiffness, point by point");
    panel.tell(ElementPart::gauss_points, 1);
    c.subsection("The sum");
    panel.tell(ElementPart::stiffness, 1);

    c.section("The load on the edge");
    panel.tell(ElementPart::loads, 1);

    c.section("Partition and solve");
    panel.tell(Part::assembly);
    panel.tell(Part::supports);
    panel.tell(Part::solution);
    c.box("If your notes differ",
          R"(The book has $10^{-6} (-1.17, -9.67, 2.67, -9.94)$. Its first number is cut off, not rounded: ours is #.)",
          {panel.text("d_F", 1)});
    panel.tell(Part::solution_plots);
    c.subsection("Reactions");
    panel.tell(Part::reactions);

    stresses(c, panel);

    c.section("Things to try");
    c.say("The problem is saved beside this report as `problem.toml`.");
    c.list({R"(Change `analysis` to `"plane-strain"`. Predict first whether the tip moves more or less.)",
            "Add `[quadrature]` with `quad = 3`. How much of the answer was the Gauss rule's? Then try `quad = 1`.",
            "List the element as `[2, 3, 4, 1]`. Which of `e1.gp1.J`, `e1.K`, `K` and `d` change?",
            "The right end carries no load. Which two stresses should vanish there, and what are they at nodes 3 and "
            "4? Chapter 7 shows how far off one element is."},
           true);
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch03_q4_panel", "Chapter 3. A panel of one quadrilateral", lesson);
}
