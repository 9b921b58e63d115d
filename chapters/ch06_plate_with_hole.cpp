/// \file
/// Chapter 6: a plate with a hole. Why it needs supports though nothing holds it, and how near we come to Kirsch.
///
///     build/bin/ch06_plate_with_hole -o lesson --format pdf

#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/figures/figures.hpp"
#include "longhand/graphics/axes.hpp"
#include "longhand/math/dense.hpp"
#include "longhand/narrate/steps.hpp"

#include <fmt/format.h>
#include <numbers>

namespace {

using namespace longhand;
using Part = Example::Part;
using Rows = std::vector<std::vector<std::string>>;

// In all that follows the hole's radius is 1, the plate reaches to 4, and the far stress p is 1.
constexpr double reach = 4;

/// The whole plate as two rings of eight Q8 elements, pulled at both ends and held nowhere.
std::string whole_plate() {
    std::map<std::pair<int, int>, int> numbers; // (ring, spoke) → node
    std::vector<std::string> points;
    const auto node = [&](int ring, int spoke) {
        const auto [known, is_new] = numbers.try_emplace({ring, spoke % 16}, count(points) + 1);
        if (is_new) {
            const Point inner(std::cos(spoke * std::numbers::pi / 8), std::sin(spoke * std::numbers::pi / 8));
            const Point outer = (2 * inner / largest(inner)).array().round() * reach / 2;
            const Point at = zeroed_below(inner + std::array{0.0, 0.15, 0.3, 0.65, 1.0}[ring] * (outer - inner), 1e-12);
            points.push_back(fmt::format("[{:.12g}, {:.12g}]", at.x(), at.y()));
        }
        return std::to_string(known->second);
    };
    std::vector<std::string> elements;
    for (int r = 0; r < 4; r += 2) {
        for (int s = 0; s < 16; s += 2) {
            elements.push_back("[" +
                               join({node(r, s), node(r + 2, s), node(r + 2, s + 2), node(r, s + 2), node(r + 1, s),
                                     node(r + 2, s + 1), node(r + 1, s + 2), node(r, s + 1)},
                                    ", ") +
                               "]");
        }
    }
    return fill_in(R"toml(
        analysis = "plane-stress"
        material = {E = 1000, nu = 0.3}
        traction = [{on = "x = -4", tx = -1}, {on = "x = 4", tx = 1}]
        probe = [{at = [0, 1]}]
        mesh = {nodes = [#], elements = [#]}
    )toml",
                   join(points, ", "), join(elements, ", "));
}

/// A quarter, in n × n Q9 elements that shrink towards the hole, loaded by Kirsch's stresses on its outer sides.
std::string quarter_plate(int n) {
    const auto in_x_and_y = [](std::string formula) {
        for (const auto& [letter, meaning] : {std::pair("Q", "(x^2 + y^2)"), {"T", "atan2(y, x)"}}) {
            formula = replaced(formula, letter, meaning);
        }
        return formula;
    };
    const std::string xx = in_x_and_y("1 - (1.5*cos(2*T) + cos(4*T))/Q + 1.5*cos(4*T)/Q^2");
    const std::string yy = in_x_and_y("-(0.5*cos(2*T) - cos(4*T))/Q - 1.5*cos(4*T)/Q^2");
    const std::string xy = in_x_and_y("-(0.5*sin(2*T) + sin(4*T))/Q + 1.5*sin(4*T)/Q^2");
    return fill_in(R"toml(
title = "A quarter of a plate with a hole, under Kirsch's tractions"
analysis = "plane-stress"

[material]
E = 1000
nu = 0.3

[mesh]
element = "Q9"
divisions = [#, #]
map = ["cos(pi*t/2) + (16^s - 1)/15*(4*min(1, 2 - 2*t) - cos(pi*t/2))",
       "sin(pi*t/2) + (16^s - 1)/15*(4*min(1, 2*t) - sin(pi*t/2))"]

[[fixed]]
on = "x = 0"
ux = 0

[[fixed]]
on = "y = 0"
uy = 0

[[traction]]
on = "x = 4"
tx = "#"
ty = "#"

[[traction]]
on = "y = 4"
tx = "#"
ty = "#"

[[probe]]
at = [0, 1]

[[probe]]
at = [1, 0]
)toml",
                   n, n, xx, xy, xy, yy);
}

/// The averaged stresses at the nodes of one side of the block.
std::vector<std::pair<Point, Vector>> stresses_along(const Example& quarter, const char* group) {
    const SolvedProblem& solved = narrator_of(quarter).solved;
    std::vector<std::pair<Point, Vector>> found;
    for (const int node : solved.problem.mesh.groups.at(group).nodes) {
        found.emplace_back(solved.problem.mesh.nodes[node], solved.solution.averages->values.row(node));
    }
    return found;
}

/// The size of t = σn around the hole, against the angle in degrees.
Outline traction_on_hole(const Example& quarter) {
    Outline curve;
    for (const auto& [n, s] : stresses_along(quarter, "left")) { // On the unit circle, the position is the normal.
        curve.emplace_back(std::atan2(n.y(), n.x()) * 180 / std::numbers::pi,
                           std::hypot(s[0] * n.x() + s[2] * n.y(), s[2] * n.x() + s[1] * n.y()));
    }
    return curve;
}

void tractions_alone(Chapter& c) {
    c.section("Tractions alone are not enough");
    const Example loose = c.work(whole_plate());
    const Narrator& n = narrator_of(loose);
    c.say("The two pulls balance, so the real plate needs no support. Let us try that, on a coarse mesh of the whole "
          "plate.");
    show_problem(n, "The whole plate, with no support.");
    const Matrix& K = n.solved.trace[{Step::K}];
    c.say(R"(Longhand refuses it. $@K$ has # rows, and # of its eigenvalues are zero; the smallest five are:)",
          {std::to_string(K.rows()), std::to_string(zero_energy_modes(K))});
    n.formula({R"(\lambda =)",
               number_grid(zeroed_below(spectrum(K).values.head(5).transpose(), 1e-10 * largest(K)), n.style.digits)});

    Matrix motions(K.rows(), 3);
    for (Index node = 0; node < n.mesh.node_count(); ++node) {
        const Point at = n.mesh.nodes[node] / reach;
        motions.middleRows(2 * node, 2) << 1, 0, -at.y(), 0, 1, at.x();
    }
    c.say(
        R"(The zeros belong to the three rigid motions. These strain nothing, so any amount of them can be added to a solution.
          The stresses are settled, but where the plate *is* is not, and elimination ends by dividing by zero.)");
    n.figure("rigid-motions", "The rigid motions: a shift along $x$, a shift along $y$, and a small rotation.",
             [&problem = n.problem, motions] {
                 const auto panel = [&](int k) { return draw_deformed(problem, motions.col(k), 0.7, {92, 92}); };
                 return in_rows({panel(0), panel(1), panel(2)}, 3);
             });
    n.check(largest(K * motions) < 1e-10 * largest(K), "For each of the three, $@K @d$ is zero.");
}

void three_restraints(Chapter& c) {
    c.section("Three restraints");
    c.say(
        R"(Three motions need three restraints, and no more. A pin at one node stops both shifts. A roller at a second node,
          set across the line between the two, stops the rotation. The plate can still stretch as it likes:)");
    const Example held = c.work(whole_plate() + R"toml(
        fixed = [{on = "x = -4 and y = -4", ux = 0, uy = 0}, {on = "x = 4 and y = -4", uy = 0}]
    )toml");
    const Narrator& n = narrator_of(held);
    show_problem(n, "The plate on a pin and a roller.");
    c.say(
        R"(Statics alone gives the three reactions, and as the loads balance they must vanish. The largest comes out as #.
          So the supports disturb nothing. A fourth restraint could carry a force, and would change the stresses. This coarse
          mesh gives a first estimate of $\sigma_{xx}$ at the top of the hole: #.)",
        {c.text(largest(n.solved[{Step::r}])), held.text("p1.stress")});
}

void quarter_model(Chapter& c, const Example& quarter) {
    c.section("A quarter will do");
    c.say(
        R"(The plate and its load are symmetric about both axes. A point on an axis can slide along it but not leave it, and
          feels no shear there. These rollers stop the rigid motions too:)");
    c.table({"side", "prescribed", "left to the weak form"}, {{"the axis $x = 0$", "$u_x = 0$", R"($\bar t_y = 0$)"},
                                                              {"the axis $y = 0$", "$u_y = 0$", R"($\bar t_x = 0$)"},
                                                              {"the hole", "nothing", R"($\bar t_x = \bar t_y = 0$)"},
                                                              {"the outer sides", "nothing", "the given tractions"}});
    c.say(
        R"(Kirsch solved this problem exactly for an *infinite* plate. At the distance $r$ from the centre of a hole of radius
          $a$, and at the angle $\theta$ from the $x$ axis:)");
    c.formula(
        {R"(\sigma_{xx} / p = 1 - \frac{a^2}{r^2} \left( \tfrac{3}{2} \cos 2\theta + \cos 4\theta \right) + \frac{3a^4}{2r^4} \cos 4\theta)"});
    c.formula(
        {R"(\sigma_{yy} / p = -\frac{a^2}{r^2} \left( \tfrac{1}{2} \cos 2\theta - \cos 4\theta \right) - \frac{3a^4}{2r^4} \cos 4\theta)"});
    c.formula(
        {R"(\sigma_{xy} / p = -\frac{a^2}{r^2} \left( \tfrac{1}{2} \sin 2\theta + \sin 4\theta \right) + \frac{3a^4}{2r^4} \sin 4\theta)"});
    c.say(
        R"(Our plate is finite, and under a uniform pull its peak stress is truly higher than his. To compare like with like,
          we load its outer sides with the tractions $@sigma @n$ of these very formulas. Any difference that remains is the
          mesh's. The # Q9 elements have curved sides, and shrink towards the hole, where the stress changes fastest.)",
        {std::to_string(narrator_of(quarter).mesh.element_count())});
    show_problem(narrator_of(quarter), "The quarter model. The tractions on its top side are too small to see.");
    quarter.tell(Part::answers);
    quarter.tell(Part::solution_plots);
    quarter.tell(Part::stress_plots);
}

void against_kirsch(Chapter& c, const std::map<int, Example>& meshes) {
    const Example& finest = meshes.rbegin()->second;
    const Narrator& n = narrator_of(finest);
    c.section("Against Kirsch");
    c.say(
        R"(On the hole his formulas give $\sigma_{xx} = 3p$ at the top, whatever the radius, and $\sigma_{yy} = -p$ at the side:
          a plate in tension is squeezed there. At these two points, $@D @B @d^e$ in the element gives:)");
    Rows rows;
    for (const auto& [cells, mesh] : meshes) {
        const auto off = [](double ratio) { return fmt::format("${:.2f}$%", 100 * std::abs(ratio - 1)); };
        rows.push_back({fill_in(R"($# \times #$)", cells, cells), mesh.text("p1.stress", 1),
                        off(mesh.value("p1.stress", 1) / 3), mesh.text("p2.stress", 2),
                        off(-mesh.value("p2.stress", 2))});
    }
    c.table({"elements", R"($\sigma_{xx} / p$ at the top)", "off by", R"($\sigma_{yy} / p$ at the side)", "off by"},
            rows);
    Chart decay{"y", "σ_{xx} / p", false, {{"Kirsch", {}}, {"4 × 4 elements", {}}}, true};
    for (int k = 0; k <= 60; ++k) {
        const double y = 1 + (reach - 1) * k / 60;
        decay.series[0].points.emplace_back(y, 1 + 0.5 / std::pow(y, 2) + 1.5 / std::pow(y, 4));
    }
    for (const auto& [at, stress] : stresses_along(meshes.at(4), "top")) {
        decay.series[1].points.emplace_back(at.y(), stress[0]);
    }
    n.figure("decay",
             "The stress along the axis $x = 0$, from the top of the hole outwards. The dots are extrapolated to the "
             "nodes, so the first differs a little from the table. The peak dies away within a radius or two.",
             [decay] { return draw_chart(decay); });

    c.section("Is the hole free?");
    c.say(
        R"(Nothing pushes on the hole, so $@t = @sigma @n$ should vanish there. We never imposed that. We only left the hole
          out of the load vector, and the weak form does the rest, on average. A prescribed displacement is met exactly; a
          prescribed traction is met only in the limit. What is left of it is an error that you can measure without knowing
          the answer:)");
    rows.clear();
    Chart residue{"angle from the x axis, in degrees", "|t| / p", false, {}, false};
    for (const auto& [cells, mesh] : meshes) {
        const Outline curve = traction_on_hole(mesh);
        rows.push_back({fill_in(R"($# \times #$)", cells, cells),
                        c.text(std::ranges::max(curve, {}, [](const Point& point) { return point.y(); }).y())});
        residue.series.push_back({fill_in("# × # elements", cells, cells), curve});
    }
    c.table({"elements", R"(largest $\lvert @t \rvert / p$ at a node of the hole)"}, rows);
    n.figure("traction", "The traction that the averaged nodal stresses leave on the hole. It should be zero.",
             [residue] { return draw_chart(residue); });
}

void lesson(Chapter& c) {
    const Example quarter = c.work(quarter_plate(16));
    c.say(
        R"(A square plate, from $-4$ to $4$ each way, has a hole of radius $a = 1$. It is pulled along $x$ by a stress $p = 1$,
          in plane stress, with $E = 1000$ and $\nu = 0.3$. Displacements are positive along $x$ and $y$, and tension is
          positive. In an infinite plate the hole makes the stress $3p$ at its top and $-p$ at its side. Loaded so as to
          imitate that, ours will give # and #. But first the plate must be held, though nothing seems to hold it.)",
        {quarter.text("p1.stress", 1), quarter.text("p2.stress", 2)});
    tractions_alone(c);
    three_restraints(c);
    quarter_model(c, quarter);
    against_kirsch(c, {{4, c.work(quarter_plate(4))}, {8, c.work(quarter_plate(8))}, {16, quarter}});

    c.section("Things to try");
    c.say("The quarter model is saved beside this report as `problem.toml`.");
    c.list(
        {"Run `longhand solve problem.toml` to see the curved element 1 worked in full.",
         R"(Change `element` to `"T3"`. How few divisions still come within 5% of $3p$? Keep them even, so that a node
            stands on the outer corner.)",
         "Replace the tractions by a uniform `tx = 1` on the right side. How much higher is the peak in this finite "
         "plate?",
         "Change `E` and `nu`. The stresses hardly move: why? Then delete one `[[fixed]]`, and read what Longhand "
         "says."},
        true);
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch06_plate_with_hole", "Chapter 6. A plate with a hole", lesson);
}
