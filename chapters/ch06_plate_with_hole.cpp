/// \file
/// Chapter 6: a plate with a hole. Why it needs supports though nothing holds it, and how near we come to Kirsch.
///
///     build/bin/ch06_plate_with_hole -o lesson --format pdf

#include "course.hpp"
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

/// Kirsch's stresses, as the tractions on the outer sides of a quarter.
std::string kirschs_tractions() {
    const auto in_x_and_y = [](std::string formula) {
        for (const auto& [letter, meaning] : {std::pair("Q", "(x^2 + y^2)"), {"T", "atan2(y, x)"}}) {
            formula = replaced(formula, letter, meaning);
        }
        return formula;
    };
    const std::string xx = in_x_and_y("1 - (1.5*cos(2*T) + cos(4*T))/Q + 1.5*cos(4*T)/Q^2");
    const std::string yy = in_x_and_y("-(0.5*cos(2*T) - cos(4*T))/Q - 1.5*cos(4*T)/Q^2");
    const std::string xy = in_x_and_y("-(0.5*sin(2*T) + sin(4*T))/Q + 1.5*sin(4*T)/Q^2");
    return fill_in(R"toml([[traction]]
on = "x = 4"
tx = "#"
ty = "#"

[[traction]]
on = "y = 4"
tx = "#"
ty = "#")toml",
                   xx, xy, xy, yy);
}

constexpr const char* uniform_pull = "[[traction]]\non = \"x = 4\"\ntx = 1";

/// A quarter, in n × n Q9 elements that shrink towards the hole.
std::string quarter_plate(int n, const std::string& tractions) {
    return fill_in(R"toml(
title = "A quarter of a plate with a hole"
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

#

[[probe]]
at = [0, 1]

[[probe]]
at = [1, 0]
)toml",
                   n, n, tractions);
}

/// With the digits that it takes to tell two fine meshes apart.
std::string closely(double stress) { return fmt::format("${:.5f}$", stress); }

std::string per_cent(double share) { return fmt::format("${:.2f}$%", 100 * std::abs(share)); }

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

void the_problem(Chapter& c) {
    c.section("The problem");
    c.say(R"(A square plate reaches from $-4$ to $4$ in $x$ and in $y$, and has a central hole of radius $a = 1$. Its
          left and right sides are pulled along $x$ by a uniform tensile stress $p = 1$. It is in plane stress, with
          the thickness 1, Young's modulus $E = 1000$ and Poisson's ratio $\nu = 0.3$, in any consistent units. The
          displacements $u_x$ and $u_y$ are positive along the axes. The normal stresses $\sigma_{xx}$ and
          $\sigma_{yy}$ are positive in tension, and $\sigma_{xy}$ is the shear stress.)");
    c.say(R"(The load must flow round the hole, and crowds together at its top and bottom. We want the greatest
          stress there. Its ratio to $p$ is the *stress concentration factor*; some handbooks divide by the mean
          stress below instead. Statics gives only the mean over the narrowest section, where 6 of the plate's 8
          units of width are left:)");
    c.formula({R"(\text{mean } \sigma_{xx} = \frac{8}{6} \, p =)" + tex_number(reach / (reach - 1), 4) + R"(\, p)"});
}

void tractions_alone(Chapter& c) {
    c.section("Tractions alone are not enough");
    const Example loose = c.work(whole_plate());
    const Narrator& n = narrator_of(loose);
    c.say(R"(The two pulls balance, so the real plate needs no support. Let us try that, on the # eight-node
          quadrilaterals, or Q8s, of Figure {fig:mesh}. They are isoparametric, so their sides can curve to follow
          the hole.)",
          {std::to_string(n.mesh.element_count())});
    show_problem(n, "The whole plate, with no support.");
    const Matrix& K = n.solved.trace[{Step::K}];
    const Vector pivots = n.solved.working({Working::pivots});
    c.say(R"(The equations are $@K @d = @f$, with the stiffness matrix $@K$, the # nodal displacements $@d$ and the
          loads $@f$. Gaussian elimination subtracts multiples of each row from the rows below it. It leaves a
          *pivot* on the diagonal of each row, by which it must divide. The last six pivots, under the displacements
          to which they belong, are:)",
          {std::to_string(K.rows())});
    Grid last = number_grid(pivots.tail(6).transpose(), n.style.digits);
    for (int dof = count(pivots) - 6; dof < count(pivots); ++dof) {
        last.column_labels.push_back(n.dof(dof));
    }
    n.formula({last});
    c.say(R"(In all, # pivots are zero, apart from round-off. So $@K$ is *singular*, and Longhand refuses the
          problem. The cause is the *rigid motions* of Figure {fig:rigid-motions}: a shift by any $c_x$, a shift by
          any $c_y$, and a rotation by any small angle $\omega$:)",
          {std::to_string((pivots.array() == 0).count())});
    c.equation("rigid", {R"(u_x = c_x - \omega y)", R"(\qquad u_y = c_y + \omega x)"});
    c.say(R"(They strain nothing: $\partial u_x / \partial x$ and $\partial u_y / \partial y$ are zero, and the shear
          strain is $\partial u_x / \partial y + \partial u_y / \partial x = -\omega + \omega = 0$. So they take no
          force, and any of them can be added to a solution. The loads settle the stresses, but they do not settle
          where the plate *is*.)");

    Matrix motions(K.rows(), 3);
    for (Index node = 0; node < n.mesh.node_count(); ++node) {
        const Point at = n.mesh.nodes[node] / reach;
        motions.middleRows(2 * node, 2) << 1, 0, -at.y(), 0, 1, at.x();
    }
    n.figure("rigid-motions",
             "The three rigid motions in blue, over the plate at rest in dashed grey: a shift along $x$, a shift along "
             "$y$, and a rotation.",
             [&problem = n.problem, motions] {
                 const auto panel = [&](int k) { return draw_deformed(problem, motions.col(k), 0.7, {92, 92}); };
                 return in_rows({panel(0), panel(1), panel(2)}, 3);
             });
    n.check(largest(K * motions) < 1e-10 * largest(K), "For each of the three, $@K @d$ is zero.");
}

/// Returns the coarse mesh's stress at the top of the hole.
double three_restraints(Chapter& c) {
    c.section("Three restraints");
    c.say(R"(The three constants in {eq:rigid} need three restraints, and no more. In Figure {fig:mesh-2}, a *pin* at
          the bottom left corner holds both $u_x$ and $u_y$, and stops the shifts. A *roller* at the bottom right
          corner holds $u_y$ alone, and stops the rotation about the pin. The plate can still stretch as it likes.)");
    const Example held = c.work(whole_plate() + R"toml(
        fixed = [{on = "x = -4 and y = -4", ux = 0, uy = 0}, {on = "x = 4 and y = -4", uy = 0}]
    )toml");
    const Narrator& n = narrator_of(held);
    show_problem(n, "The plate on a pin and a roller.");
    c.say(R"(Three reactions follow from the three equations of statics. The loads balance by themselves, so the
          moments about the pin make the roller's reaction zero, and the forces along $x$ and $y$ then make the
          pin's zero too. Apart from round-off, the largest computed reaction is #. So these supports disturb
          nothing.)",
          {c.text(largest(n.solved[{Step::r}]))});
    common_mistake(c, R"(A second pin in place of the roller looks harmless, but it is a fourth restraint. It stops
                      the bottom edge from stretching, so it carries a force and changes the stresses. A roller that
                      holds $u_x$ at that corner is no better, since it does not stop the rotation.)");
    c.say(R"(At the top of the hole, this coarse mesh gives a first estimate of $\sigma_{xx} / p$ = #. We need finer
          meshes to know what that is worth.)",
          {held.text("p1.stress")});
    return held.value("p1.stress");
}

/// Returns the finest mesh's stress at the top of the hole.
double quarter_model(Chapter& c, double first_estimate) {
    c.section("A quarter will do");
    c.say(R"(The plate and its load are symmetric about both axes, so we can spend all our elements on one quarter.
          As in chapter {ch:2}, a point on an axis can slide along it but not leave it, and feels no shear there.
          These rollers stop the rigid motions too. With $t_x$ and $t_y$ for the *traction*, the force on each unit
          of the boundary's area, the conditions are:)");
    c.table({"side", "along $x$", "along $y$"}, {{"the axis $x = 0$", "$u_x = 0$", "$t_y = 0$"},
                                                 {"the axis $y = 0$", "$t_x = 0$", "$u_y = 0$"},
                                                 {"the right side", "$t_x = p$", "$t_y = 0$"},
                                                 {"the top side, and the hole", "$t_x = 0$", "$t_y = 0$"}});
    c.say(R"(We use nine-node quadrilaterals, or Q9s, which shrink towards the hole, where the stress changes
          fastest. Figure {fig:mesh-3} shows the $8 \times 8$ mesh, which has 8 elements round the hole and 8
          outwards. At a *probe*, which is any point where results are wanted, the stress comes from the derivatives
          of the displacement at that very point.)");
    Rows rows;
    std::vector<double> peaks;
    for (const int cells : {4, 8, 16, 32}) {
        const Example mesh = c.work(quarter_plate(cells, uniform_pull));
        if (cells == 8) {
            show_problem(narrator_of(mesh), R"(The quarter model, with $8 \times 8$ elements.)");
        }
        peaks.push_back(mesh.value("p1.stress"));
        rows.push_back({fill_in(R"($# \times #$)", cells, cells), closely(peaks.back()),
                        cells == 4 ? "–" : per_cent(peaks.back() / peaks.rbegin()[1] - 1)});
    }
    c.say("Each mesh has elements of half the size of those before:");
    c.table({"elements", R"($\sigma_{xx} / p$ at the top of the hole)", "change"}, rows);
    const std::string settled = fmt::format("${:.2f}$", peaks.back());
    c.say("The stress concentration factor of this plate settles near #. So the first estimate, #, was # too *low*.",
          {settled, c.text(first_estimate), fmt::format("${:.0f}$%", 100 * (1 - first_estimate / peaks.back()))});
    return peaks.back();
}

void kirschs_solution(Chapter& c, const Narrator& n, double finite_peak) {
    c.section("Against an exact solution");
    c.subsection("Kirsch's formulas");
    c.say(R"(Values that settle are good evidence, but an exact solution is better. Kirsch found one for an
          *infinite* plate, and we quote it. At the distance $r$ from the centre of the hole, and at the angle
          $\theta$ from the $x$ axis:)");
    c.equation("xx", {R"(\sigma_{xx} / p = 1 - \frac{a^2}{r^2} \left( \tfrac{3}{2} \cos 2\theta + \cos 4\theta
                      \right) + \frac{3a^4}{2r^4} \cos 4\theta)"});
    c.equation("yy", {R"(\sigma_{yy} / p = -\frac{a^2}{r^2} \left( \tfrac{1}{2} \cos 2\theta - \cos 4\theta \right) -
                      \frac{3a^4}{2r^4} \cos 4\theta)"});
    c.formula({R"(\sigma_{xy} / p = -\frac{a^2}{r^2} \left( \tfrac{1}{2} \sin 2\theta + \sin 4\theta \right) +
               \frac{3a^4}{2r^4} \sin 4\theta)"});
    c.say(R"(At the top of the hole, $r = a$ and $\theta = 90^\circ$. At its side, $r = a$ and $\theta = 0$. There
          {eq:xx} and {eq:yy} give, whatever the radius:)");
    c.formula({R"(\text{top:} \quad \sigma_{xx} / p = 1 - (-1.5 + 1) + 1.5 = 3)",
               R"(\qquad \text{side:} \quad \sigma_{yy} / p = -(0.5 - 1) - 1.5 = -1)"});
    c.say("So a plate in tension is squeezed at the side of its hole.");
    common_mistake(c, R"(Our # is not Kirsch's 3 with an error. It belongs to another problem: a plate only four
                      times as wide and as long as its hole, which has less material round the hole to carry the
                      load. Measured against 3, the coarse mesh would seem too high, when in truth it is too low.)",
                   {fmt::format("${:.2f}$", finite_peak)});
    c.say(R"(To compare like with like, we treat our quarter as a piece cut out of the infinite plate. Its outer
          sides must then carry the tractions that the rest would put on them. On a side with the outward unit
          normal $(n_x, n_y)$, chapter {ch:5} gives:)");
    c.equation("traction",
               {R"(t_x = \sigma_{xx} n_x + \sigma_{xy} n_y)", R"(\qquad t_y = \sigma_{xy} n_x + \sigma_{yy} n_y)"});
    c.say(R"(At the point $(4, 0)$ of the right side, for one, the normal is $(1, 0)$, and the pull is well below
          $p$:)");
    n.formula(Terms{R"(t_x / p = \sigma_{xx} / p)"} +
              n.worked_out(1 - 2.5 / std::pow(reach, 2) + 1.5 / std::pow(reach, 4),
                           [](const Narrator&) { return Terms{R"(1 - \frac{1.5 + 1}{4^2} + \frac{1.5}{4^4})"}; }));
}

void against_kirsch(Chapter& c, const std::map<int, Example>& meshes) {
    const Example& finest = meshes.rbegin()->second;
    const Narrator& n = narrator_of(finest);
    c.subsection("The quarter under Kirsch's tractions");
    c.say("Under those tractions, any difference from Kirsch's stresses is the error of the mesh. At the two probes:");
    Rows rows;
    for (const auto& [cells, mesh] : meshes) {
        rows.push_back({fill_in(R"($# \times #$)", cells, cells), closely(mesh.value("p1.stress", 1)),
                        per_cent(mesh.value("p1.stress", 1) / 3 - 1), closely(mesh.value("p2.stress", 2)),
                        per_cent(mesh.value("p2.stress", 2) + 1)});
    }
    c.table({"elements", R"($\sigma_{xx} / p$ at the top)", "off by", R"($\sigma_{yy} / p$ at the side)", "off by"},
            rows);
    c.say(R"(Figures {fig:deformed} to {fig:stresses} show the finest of these meshes, under Kirsch's tractions. A
          plot of stress needs one value at each node. As in chapter {ch:3}, each element's stresses are
          extrapolated from its Gauss points to its nodes, and the elements that meet at a node are averaged. The
          last plot is of the von Mises stress $\sigma_{\mathrm{vM}}$, which decides where the material would yield
          first.)");
    finest.tell(Part::solution_plots);
    finest.tell(Part::stress_plots);

    Chart decay{"y", "σ_{xx} / p", false, {{"Kirsch", {}}, {"4 × 4 elements", {}}}, true};
    const auto on_axis = [](double y) { return 1 + 0.5 / std::pow(y, 2) + 1.5 / std::pow(y, 4); };
    for (int k = 0; k <= 60; ++k) {
        const double y = 1 + (reach - 1) * k / 60;
        decay.series[0].points.emplace_back(y, on_axis(y));
    }
    for (const auto& [at, stress] : stresses_along(meshes.at(4), "top")) {
        decay.series[1].points.emplace_back(at.y(), stress[0]);
    }
    c.say("The peak is very local, as Figure {fig:decay} shows. One radius above the hole, at $r = 2a$, {eq:xx} has "
          "already fallen to:");
    n.formula(Terms{R"(\sigma_{xx} / p)"} + n.worked_out(on_axis(2), [](const Narrator&) {
        return Terms{R"(1 - \frac{-1.5 + 1}{2^2} + \frac{1.5}{2^4})"};
    }));
    n.figure("decay",
             R"(The stress along the axis $x = 0$, from the top of the hole outwards. The dashed black line is exact.
             The blue dots are averages at the nodes, so the first differs a little from the probe in the table.)",
             [decay] { return draw_chart(decay); });
}

void is_the_hole_free(Chapter& c, const std::map<int, Example>& meshes) {
    const Example& coarsest = meshes.begin()->second;
    const Narrator& n = narrator_of(coarsest);
    c.section("Is the hole free?");
    c.say(R"(Nothing pushes on the hole, so the traction {eq:traction} should vanish there. No equation enforces that
          point by point. We only gave the hole no load, which sets the boundary term of the weak form to zero
          there. That makes the traction vanish as a weighted average. A prescribed displacement is met exactly at
          the nodes, but a prescribed traction is met only as the mesh is refined. What is left of it is an error
          that you can measure without knowing the answer.)");
    const auto hole = stresses_along(coarsest, "left");
    const Vector s = hole[hole.size() / 2].second;
    c.say(R"(Take the $4 \times 4$ mesh under Kirsch's tractions, and its node that lies on the hole at $\theta =
          45^\circ$. Its averaged stresses are $\sigma_{xx}$ = #, $\sigma_{yy}$ = # and $\sigma_{xy}$ = #. The
          normal points out of the material, towards the centre, so $n_x = n_y = -1 / \sqrt{2}$:)",
          {c.text(s[0]), c.text(s[1]), c.text(s[2])});
    for (const int i : {0, 1}) {
        n.formula(Terms{i == 0 ? "t_x" : "t_y"} +
                  n.worked_out(-(s[i] + s[2]) / std::numbers::sqrt2, [&](const Narrator& k) {
                      return times_sum(R"(-\frac{1}{\sqrt{2}})",
                                       {k.number(i == 0 ? s[0] : s[2]), k.number(i == 0 ? s[2] : s[1])});
                  }));
    }
    c.say(R"(Figure {fig:traction} has the size of this traction, $\lvert @t \rvert = \sqrt{t_x^2 + t_y^2}$, along
          the quarter of the hole. Its greatest values are:)");
    Rows rows;
    Chart residue{"θ, in degrees", "|t| / p", false, {}, false};
    for (const auto& [cells, mesh] : meshes) {
        const Outline curve = traction_on_hole(mesh);
        rows.push_back({fill_in(R"($# \times #$)", cells, cells),
                        c.text(std::ranges::max(curve, {}, [](const Point& point) { return point.y(); }).y())});
        residue.series.push_back({fill_in("# × # elements", cells, cells), curve});
    }
    c.table({"elements", R"(largest $\lvert @t \rvert / p$ at a node of the hole)"}, rows);
    n.figure("traction",
             "The traction that is left on the hole, which should be zero. The coarsest mesh is blue, the next red, "
             "and the finest green.",
             [residue] { return draw_chart(residue); });
}

void lesson(Chapter& c) {
    const Example quarter = c.work(quarter_plate(16, kirschs_tractions()));
    c.say(R"(The earlier chapters worked small meshes by hand. This one uses the method as an engineer does, to find
          the stress at the edge of a hole. The computer does the arithmetic, and our work is to hold the model
          properly and to judge its answer.)");
    open_lesson(c,
                R"(symmetry from chapter {ch:2}, stresses at Gauss points and at nodes from chapter {ch:3}, the
                quadratic elements of chapter {ch:4}, and tractions from chapter {ch:5}.)",
                {"explain why a body with no supports has no single solution, and hold it without disturbing it;",
                 "model a quarter of a body that has two lines of symmetry;",
                 "judge a stress by refining the mesh, by an exact solution, and by the traction on a free edge."});
    the_problem(c);
    tractions_alone(c);
    const double first_estimate = three_restraints(c);
    const double peak = quarter_model(c, first_estimate);
    kirschs_solution(c, narrator_of(quarter), peak);
    const std::map<int, Example> meshes{{4, c.work(quarter_plate(4, kirschs_tractions()))},
                                        {8, c.work(quarter_plate(8, kirschs_tractions()))},
                                        {16, quarter}};
    against_kirsch(c, meshes);
    is_the_hole_free(c, meshes);

    c.section("Summary");
    c.say(R"(A plane body has three rigid motions {eq:rigid}, and its supports must stop all three even when its
          loads balance. Under a uniform pull, our plate's stress concentration factor is #. Loaded as a piece of an
          infinite plate, the same model gives #, against Kirsch's 3. Before you compare a result with a formula,
          make sure that both belong to the same problem.)",
          {fmt::format("${:.2f}$", peak), quarter.text("p1.stress")});

    close_lesson(c,
                 {{"6a-three-restraints", "Hold a plate that is only pulled, and find its displacements."},
                  {"6b-quarter-ring", "Extrapolate the stresses of a quarter model to the edge of its hole."}},
                 "The quarter under Kirsch's tractions",
                 {"Run `longhand solve problem.toml` to see the curved element 1 worked in full.",
                  R"(Change `element` to `"T3"`. How few divisions still come within 5% of $3p$? Keep them even, so
                  that a node stands on the outer corner.)",
                  "Change `E` and `nu`. The stresses hardly move. What in Kirsch's formulas foretells that?",
                  "Delete one `[[fixed]]` table. Which rigid motion is then free? Compare with what Longhand says."});
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch06_plate_with_hole", "Chapter 6. A plate with a hole", lesson);
}
