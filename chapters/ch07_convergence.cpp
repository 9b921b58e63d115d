/// \file
/// Chapter 7: how fast the error falls as the mesh is refined, with an exact solution and without one.
///
///     build/bin/ch07_convergence -o lesson --format pdf

#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/graphics/axes.hpp"
#include "longhand/input/problem/refinement.hpp"
#include "longhand/narrate/convergence.hpp"
#include "longhand/narrate/steps.hpp"

#include <fmt/format.h>

namespace {

using namespace longhand;
using Part = Example::Part;

constexpr const char* cooks_membrane = R"toml(
title = "Cook's membrane"
analysis = "plane-stress"

[material]
E = 1
nu = "1/3"

[mesh]
element = "Q4"
divisions = [2, 2]
corners = [[0, 0], [48, 44], [48, 60], [0, 44]]

[[fixed]]
group = "left"
ux = 0
uy = 0

[[traction]]
group = "right"
ty = "1/16"

[[probe]]
at = [48, 52]
)toml";

constexpr const char* manufactured = R"toml(
analysis = "poisson"
mesh = {element = "Q4", divisions = [2, 2], corners = [[0, 0], [1, 0], [1.2, 1], [0, 0.8]]}
body = [{source = "3*exp(x)*sin(2*y)"}]
exact = {u = "exp(x)*sin(2*y)"}
fixed = [{group = "left", u = "exp(x)*sin(2*y)"}, {group = "right", u = "exp(x)*sin(2*y)"},
         {group = "top", u = "exp(x)*sin(2*y)"}, {group = "bottom", u = "exp(x)*sin(2*y)"}]
)toml";

// The panel of chapter 3, as a block that can be divided.
constexpr const char* panel = R"toml(
analysis = "plane-stress"
material = {E = 3e7, nu = 0.3}
mesh = {element = "Q4", divisions = [1, 1], corners = [[0, 0], [2, 0.5], [2, 1], [0, 1]]}
fixed = [{group = "left", ux = 0, uy = 0}]
traction = [{group = "top", ty = -20}]
probe = [{at = [2, 1]}, {at = [0, 1]}]
)toml";

/// What `longhand converge` does, with this kind of element.
Study study_of(const char* problem, const std::string& element, int levels) {
    const Entry file = parse_toml(replaced(problem, "Q4", element), "problem");
    return refine(file, {}, SolvedProblem(read_problem(file)), levels);
}

const Sequence& result_of(const Study& study, const Id& id, int component) {
    return *std::ranges::find_if(study.results,
                                 [&](const Sequence& s) { return s.id == id && s.component == component; });
}

std::string per_cent(double share) { return fmt::format("${:.1f}$%", 100 * share); }

void orders(Chapter& c) {
    c.section("Orders of convergence");
    c.say(
        R"(Let $h$ be the size of the elements, and $p$ the degree to which they are complete: 1 for the T3 and the Q4, and 2
          for the T6, the Q8 and the Q9. If the exact solution is smooth, theory says how two norms of the error fall,
          with a constant $C$ that does not depend on $h$:)");
    c.formula({R"(\lVert e \rVert_{L^2} = \sqrt{\int (u^h - u)^2 \, dA} \le C h^{p+1})",
               R"(\qquad \lVert e \rVert_E = \sqrt{\int \lvert \nabla u^h - \nabla u \rvert^2 \, dA} \le C h^p)"});
    c.say(
        R"(The first measures the solution, and the second, the *energy norm*, its derivatives, which lose one order. To see
          it, manufacture a problem: choose $u = e^x \sin 2y$, take the source that it needs, and prescribe its values all
          round a skewed block. Halving $h$ should divide an error of order $m$ by $2^m$, so the *observed* order is
          $\log_2$ of the ratio of two errors.)");
    const Example first = c.work(manufactured);
    const Narrator& n = narrator_of(first);
    first.tell(Part::given);
    std::array charts{Chart{"cells each way", "L^{2} error", true, {}, false},
                      Chart{"cells each way", "energy error", true, {}, false}};
    for (const std::string element : {"T3", "Q4", "T6", "Q8", "Q9"}) {
        const Study study = study_of(manufactured, element, 5);
        n.heading(3, element);
        n.table(error_table(n, study));
        for (int norm = 0; norm < 2; ++norm) {
            Series& series = charts[norm].series.emplace_back(Series{element, {}});
            for (int level = 0; level < study.size(); ++level) {
                series.points.emplace_back(study.divisions[level][0], study.errors[norm].values[level]);
            }
        }
    }
    n.figure("orders",
             "The errors on logarithmic axes, where the steepness of a line is its order. The Q9 hides the Q8.",
             [charts] {
                 return in_rows({draw_chart(charts[0], {130, 150}), draw_chart(charts[1], {130, 150})}, 2);
             });
    c.say(
        R"(The lines fall into two bundles, by $p$ alone. The extra terms of the quadrilaterals lower a line but do not tilt it.
          The last pair of columns follows the largest error at a node, which can fall faster than the norms do.)");
}

void the_panel(Chapter& c) {
    c.section("How far off was one element?");
    const Study study = study_of(panel, "Q4", 7);
    const Sequence& tip = result_of(study, {Step::p_u, 0}, 1);
    const Sequence& corner = result_of(study, {Step::p_stress, 1}, 0);
    const Narrator& n = narrator_of(c.work(panel));
    c.say(
        R"(The panel of chapter 3 has no exact solution, so we watch its results settle. If the steps between the last three
          values $a$, $b$ and $c$ shrink by the ratio $\rho = (b - a)/(c - b)$, and go on doing so, they add up to the limit
          $c + (c - b)/(\rho - 1)$, with the order $\log_2 \rho$. This is *Richardson's extrapolation*. Here are the energy,
          the deflection $u_y$ of the upper right corner, and the stress $\sigma_{xx}$ in the upper left one. That stress
          comes from $@B$ at the corner itself, so it differs a little from the extrapolated one of chapter 3:)");
    n.table(result_table(n, study, {study.results.front(), tip, corner}));
    c.say(
        R"(One element gave # of the true deflection. A Q4 cannot bend without shearing, so it is too stiff. Under given loads
          the method always errs that way: the energy climbs to its limit from below.)",
        {per_cent(tip.values.front() / extrapolated(tip).value().value)});
    c.say(
        R"(The stress does not settle at all. Where a clamped edge meets a free one, the exact stress is infinite, and a finer
          mesh only reports a larger number. Such corners also slow the other two columns, whose order would be $2p = 2$ in a
          smooth problem: the error in the energy is half the *square* of the energy norm.)");
}

void cook(Chapter& c, const Example& membrane) {
    c.section("Cook's membrane");
    c.say(
        R"(This tapered cantilever, under a total shear load of 1, is the usual test of skewed elements in bending. The figure of
          merit is $u_y$ at the middle of the loaded edge.)");
    membrane.tell(Part::given);
    const Narrator& n = narrator_of(membrane);
    c.say("Here it is for each kind of element. For the triangles, every cell is cut in two:");
    std::vector<std::string> header{"cells"};
    std::vector<std::vector<std::string>> rows(6, {"**limit**"});
    Chart chart{"unknowns", "distance from the limit", true, {}, false};
    const double limit = extrapolated(result_of(study_of(cooks_membrane, "Q9", 5), {Step::p_u, 0}, 1)).value().value;
    for (const std::string element : {"T3", "Q4", "T6", "Q8", "Q9"}) {
        const Study study = study_of(cooks_membrane, element, 5);
        const Sequence& tip = result_of(study, {Step::p_u, 0}, 1);
        header.push_back(element);
        chart.series.push_back({element, {}});
        for (int level = 0; level < study.size(); ++level) {
            rows[level][0] = fill_in(R"($# \times #$)", study.divisions[level][0], study.divisions[level][1]);
            rows[level].push_back(fmt::format("${:.3f}$", tip.values[level]));
            chart.series.back().points.emplace_back(study.unknowns[level], std::abs(tip.values[level] - limit));
        }
        const std::optional<Limit> own = extrapolated(tip);
        rows.back().push_back(own ? fmt::format("${:.2f}$", own->value) : "–");
    }
    c.table(header, rows);
    n.figure(
        "cook",
        fill_in("How far each mesh is from the limit of the Q9, #, against the work that it takes.", c.text(limit)),
        [chart] { return draw_chart(chart); });
    c.say(
        R"(All five head for the same place, but for the same number of unknowns the quadratic elements are far nearer. An
          extrapolation can be trusted only once the values have nearly settled, which those of the T3 have not.)");
}

void lesson(Chapter& c) {
    const Example membrane = c.work(cooks_membrane);
    c.say(
        R"(Every finite element answer is wrong by some amount. This chapter measures that amount: first where the exact
          solution is known, and then, as in practice, where it is not. Displacements are positive along $x$ and $y$, and
          tension is positive.)");
    orders(c);
    the_panel(c);
    cook(c, membrane);

    c.section("Things to try");
    c.say("Cook's membrane is saved beside this report as `problem.toml`.");
    c.list(
        {"Run `longhand converge problem.toml --levels 7`. How much does the extrapolated limit still move?",
         R"(Change `analysis` to `"plane-strain"` and `nu` to `0.499`. The material can hardly change its volume, and
            the Q4 *locks*: it becomes far too stiff. Does the Q9?)",
         R"(Replace the traction by a `[[force]]` with `on = "x = 48 and y = 52"`. Run six levels. Why is there no limit?)",
         "On the loaded edge $\\sigma_{xx}$ should vanish. In the report of `converge`, how fast does it, and how fast "
         "does $u_y$ settle?"},
        true);
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch07_convergence", "Chapter 7. Convergence", lesson);
}
