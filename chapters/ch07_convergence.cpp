/// \file
/// Chapter 7: how fast the error falls as the mesh is refined, with an exact solution and without one.
///
///     build/bin/ch07_convergence -o lesson --format pdf

#include "course.hpp"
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
material = {E = 3e7, nu = 0.3, yield = 250}
mesh = {element = "Q4", divisions = [1, 1], corners = [[0, 0], [2, 0.5], [2, 1], [0, 1]]}
fixed = [{group = "left", ux = 0, uy = 0}]
traction = [{group = "top", ty = -20}]
probe = [{at = [2, 1]}, {at = [0, 1]}, {at = [0.5, 1]}]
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

std::string cells_of(const Study& study, int level) {
    return fill_in(R"($# \times #$)", study.divisions[level][0], study.divisions[level][1]);
}

void the_theory(Chapter& c) {
    c.section("What to expect");
    c.say(R"(Let $u$ be the exact solution and $u^h$ the computed one, on elements of size $h$; the superscript is a
          label, and no power. The *error* $e = u^h - u$ differs from point to point. A *norm* sums it up in one
          number, by an integral over the body. The $L^2$ **norm** measures the error of the solution itself, and
          the **energy norm**, marked $E$, that of its gradient $\nabla u$. For Poisson's equation with a
          conductivity and a thickness of 1, they are:)");
    c.equation("norms", {R"(\lVert e \rVert_{L^2} = \sqrt{\int e^2 \, dA})",
                         R"(\qquad \lVert e \rVert_E = \sqrt{\int \nabla e \cdot \nabla e \, dA})"});
    c.say(R"(An element that is complete to degree $p$ holds every polynomial of that degree. Here $p = 1$ for the T3
          and the Q4, and $p = 2$ for the T6, the Q8 and the Q9. Expand a smooth $u$ in a Taylor series within one
          element. The element can match every term up to degree $p$, so the first that it misses is proportional to
          $h^{p+1}$. Differentiating that term loses one power of $h$. It can be proved that Galerkin's method does
          as well as this best match, apart from a constant factor. So, with constants $C_1$ and $C_2$ that do not
          depend on $h$:)");
    c.equation("orders", {R"(\lVert e \rVert_{L^2} \le C_1 h^{p+1})", R"(\qquad \lVert e \rVert_E \le C_2 h^p)"});
    c.say(R"(The exponent is the **order of convergence**. Halving $h$ divides an error of order $m$ by $2^m$. So two
          meshes, one with half the $h$ of the other, give the *observed order*:)");
    c.equation("observed", {R"(m = \log_2 \frac{\text{error before}}{\text{error after}})"});
}

void orders(Chapter& c) {
    c.section("Measuring the order");
    c.say(R"(To test {eq:orders} we manufacture a problem, as in chapter {ch:1}. Choose $u = \exp(x) \sin 2y$, take
          the source $s$ that it needs, and prescribe its values all round the skewed block of Figure {fig:mesh}.
          The block is divided into *cells*. A cell is one quadrilateral, or two triangles.)");
    const Narrator& n = narrator_of(c.work(manufactured));
    c.formula({R"(-\nabla^2 u = s = 3 \exp(x) \sin 2y)"});
    show_problem(n, R"(The block, in $2 \times 2$ cells.)");
    std::array charts{Chart{"cells each way", "L^{2} norm", true, {}, false},
                      Chart{"cells each way", "energy norm", true, {}, false}};
    Table table{
        {"element", "cells", "unknowns", R"($\lVert e \rVert_{L^2}$)", "order", R"($\lVert e \rVert_E$)", "order"},
        {},
        "l"};
    std::map<std::string, Study> studies;
    bool agrees = true;
    for (const std::string element : {"T3", "Q4", "T6", "Q8", "Q9"}) {
        const Study& study = studies[element] = study_of(manufactured, element, 5);
        const int p = element == "T3" || element == "Q4" ? 1 : 2;
        for (int level = 1; level < study.size(); ++level) {
            table.rows.push_back({level == 1 ? "**" + element + "**" : "", cells_of(study, level),
                                  std::to_string(study.unknowns[level])});
            for (int norm = 0; norm < 2; ++norm) {
                const double order = study.errors[norm].order_at(level).value();
                table.rows.back().push_back(c.text(study.errors[norm].values[level]));
                table.rows.back().push_back(level == 1 ? "–" : fmt::format("${:.2f}$", order));
                agrees = agrees && (level + 1 < study.size() || std::abs(order - (p + 1 - norm)) < 0.05);
            }
        }
        for (int norm = 0; norm < 2; ++norm) {
            Series& series = charts[norm].series.emplace_back(Series{element, {}});
            for (int level = 1; level < study.size(); ++level) {
                series.points.emplace_back(study.divisions[level][0], study.errors[norm].values[level]);
            }
        }
    }
    c.say("We halve the cells again and again, for each kind of element, and integrate the norms {eq:norms}:");
    n.table(table);
    c.say("Each order comes from its own row and the row above, by {eq:observed}. For the last row of the Q4:");
    for (int norm = 0; norm < 2; ++norm) {
        const std::vector<double>& errors = studies["Q4"].errors[norm].values;
        n.formula(Terms{norm == 0 ? R"(L^2 \text{ norm:} \quad 2^m)" : R"(\text{energy norm:} \quad 2^m)"} +
                  n.worked_out(errors[3] / errors[4],
                               [&](const Narrator& k) {
                                   return Terms{bracketed(k.number(errors[3])) + " / " +
                                                bracketed(k.number(errors[4]))};
                               }) +
                  Terms{fmt::format(R"(\qquad m = {:.2f})", std::log2(errors[3] / errors[4]))});
    }
    n.check(agrees, "On the finest mesh, all ten observed orders are within 0.05 of those in {eq:orders}.");
    n.figure("orders",
             "The errors on logarithmic axes, where the steepness of a line is its order. The T3 is blue, the Q4 red "
             "and the T6 "
             "green. The orange Q9 hides the purple Q8.",
             [charts] {
                 return in_rows({draw_chart(charts[0], {130, 150}), draw_chart(charts[1], {130, 150})}, 2);
             });
    c.say(R"(In Figure {fig:orders} the lines fall into two bundles, by $p$ alone. The extra terms of the
          quadrilaterals lower a line but do not tilt it.)");
}

void richardson(Chapter& c, const Narrator& n, const Study& study) {
    const Sequence& tip = result_of(study, {Step::p_u, 0}, 1);
    c.section("Without an exact solution");
    c.say(R"(For a real problem no formula is known, so we watch its results settle. Take the panel of chapter
          {ch:3}, which is clamped at the left and loaded along its top. The table follows two results as the size
          of its Q4 elements is halved. One is the *strain energy* $U$, which is half the work of the loads, in N m.
          The other is the deflection $u_y$ of the top right corner, in m. The last two rows are explained below:)");
    n.table(result_table(n, study, {study.results.front(), tip}));
    c.say(R"(Call the last three values of a result $a$, $b$ and $c$. Its steps shrink by the ratio $\rho$. If they
          go on doing so, the steps still to come are $(c - b)/\rho$, $(c - b)/\rho^2$ and so on, a geometric series
          whose sum is $(c - b)/(\rho - 1)$. This is **Richardson's extrapolation**:)");
    c.equation("richardson", {R"(\rho = \frac{b - a}{c - b})", R"(\qquad \text{limit} = c + \frac{c - b}{\rho - 1})",
                              R"(\qquad \text{order} = \log_2 \rho)"});
    c.say("Differences of nearly equal numbers lose digits, so this needs more digits than usual. For the deflection, "
          "in units of $10^{-6}$ m:");
    const auto value = [&](int back) { return 1e6 * tip.values.rbegin()[back]; };
    const auto shown = [&](const Narrator& k, int back) { return bracketed(k.number(value(back))); };
    const double rho = (value(1) - value(2)) / (value(0) - value(1));
    const double limit = 1e6 * extrapolated(tip).value().value;
    n.formula(Terms{R"(\rho)"} + n.worked_out(rho, [&](const Narrator& k) {
        return Terms{fill_in(R"(\frac{# - #}{# - #})", shown(k, 1), shown(k, 2), shown(k, 0), shown(k, 1))};
    }));
    n.formula(Terms{R"(\text{limit})"} + n.worked_out(limit, [&](const Narrator& k) {
        return Terms{fill_in(R"(# + \frac{# - #}{# - 1})", tex_number(value(0), 6), bracketed(tex_number(value(0), 6)),
                             bracketed(tex_number(value(1), 6)), k.number(rho))};
    }));
    c.say(R"(So the one element of chapter {ch:3} gave only # of the true deflection. A bent beam has $u_x$
          proportional to $xy$, and a curved $u_y$ that cancels its shear strain. A Q4 can take that $u_x$, but its
          straight sides cannot curve, so a shear strain $\partial u_x / \partial y$ is left. This false shear takes
          energy, and makes the element too stiff.)",
          {per_cent(1e6 * tip.values.front() / limit)});
}

void singularities(Chapter& c, const Narrator& n, const Study& study) {
    c.section("Singularities");
    const std::vector<double>& corner = result_of(study, {Step::p_stress, 1}, 0).values;
    const std::vector<double>& nearby = result_of(study, {Step::p_stress, 2}, 0).values;
    c.say(R"(Not every result has a limit. Here is the stress $\sigma_{xx}$ on the top edge of the same panel, in
          N/m², both in the clamped corner and 0.5 m away from it. The last column is the safety factor of chapter
          {ch:3}, which is the yield stress of 250 N/m² over the largest von Mises stress at any Gauss point:)");
    Rows rows;
    for (int level = 0; level < study.size(); ++level) {
        const int cells = study.divisions[level][0];
        const Example mesh = c.work(replaced(panel, "[1, 1]", fill_in("[#, #]", cells, cells)));
        rows.push_back({cells_of(study, level), c.text(corner[level]),
                        level == 0 ? "–" : c.text(corner[level] / corner[level - 1]), c.text(nearby[level]),
                        mesh.text("safety_factor")});
    }
    c.table({"cells", R"($\sigma_{xx}$ in the corner)", "ratio to the mesh before", R"($\sigma_{xx}$ 0.5 m away)",
             "safety factor"},
            rows);
    c.say(R"(Away from the corner, the stress settles. In the corner, from $16 \times 16$ on, it grows by nearly the
          same ratio with each halving, and the safety factor goes on falling. The corner is a **singularity**, a
          point where the exact stress is infinite. At a small distance $R$ from it, the stress is proportional to
          $R^{-\alpha}$, for some positive exponent $\alpha$. A mesh can follow that only down to about $R = h$, so
          each halving multiplies its peak by $2^\alpha$. From the last two rows:)");
    const double growth = corner.back() / corner.rbegin()[1];
    n.formula(Terms{R"(2^\alpha)"} + n.worked_out(growth, [&](const Narrator& k) {
        return Terms{k.number(corner.back()) + " / " + k.number(corner.rbegin()[1])};
    }) + Terms{fmt::format(R"(\qquad \alpha \approx {:.2f})", std::log2(growth))});
    c.say(R"(Expect a singularity where a clamped edge meets a free one, at a sharp inner corner, at the tip of a
          crack, and under a force or a support that acts at a point. The last kind is stronger, with $\alpha = 1$,
          so that even the displacement there has no limit. That is why the force at the apex in chapter {ch:2} fell
          towards zero. A singular solution is not smooth, so {eq:orders} does not hold for it, and even results far
          from the point converge more slowly.)");
    const Sequence early{{}, 0, {corner.begin() + 1, corner.begin() + 4}};
    common_mistake(c, R"(The largest stress that a program reports is often at a singularity. It then says how fine
                      the mesh is, and nothing about the part. Three coarse meshes can hide this: from $2 \times 2$
                      to $8 \times 8$ the corner's steps shrink, and {eq:richardson} gives the false limit #. Go on
                      refining until $\rho$ is steady and two limits in a row agree.)",
                   {c.text(extrapolated(early).value().value)});
}

void too_stiff(Chapter& c, const Narrator& n, const Study& full) {
    c.section("Is the mesh always too stiff?");
    c.say(R"(The panel's energy rose towards its limit from below, and there is a reason. Write $S(w, u)$ for the
          left side of the weak form, the work that the stresses of $u$ do on the strains of a test function $w$.
          Then $U = \tfrac{1}{2} S(u, u)$, and in any problem the energy norm is given by $\lVert e \rVert_E^2 =
          S(e, e)$.)");
    c.say(R"(Suppose that every prescribed displacement is zero, so that $u^h$ is itself a test function. Both $u$
          and $u^h$ satisfy the weak form for it, with the same loads on the right side. So $S(u^h, u) = S(u^h,
          u^h)$. The material's matrix is symmetric, so the two arguments of $S$ may change places. With $U^h$ for
          the computed energy:)");
    c.equation("bound", {R"(\lVert e \rVert_E^2 = S(u, u) - 2 S(u^h, u) + S(u^h, u^h))",
                         R"(= S(u, u) - S(u^h, u^h) = 2 (U - U^h))"});
    c.say(R"(A square cannot be negative, so $U^h \le U$. Under given loads the mesh gives way too little, as
          measured by the work of those loads; a single displacement can still err either way. By {eq:bound} and
          {eq:orders}, the error of the energy has the order $2p$ in a smooth problem. The panel's is below 2,
          because of its singularities.)");
    c.say(R"(The argument needs the integrals to be exact, so **it holds only with full integration**, which is exact
          or very nearly so. A reduced rule overlooks some of the strain, which softens the elements, and may soften
          them too much. Here is the panel's energy, in N m, with the Q4's full rule and with a single Gauss point:)");
    const double limit = extrapolated(full.results.front()).value().value;
    const std::string one_point = replaced(panel, "[1, 1]", "[2, 2]") + "quadrature = {quad = 1}";
    const Study reduced = study_of(one_point.c_str(), "Q4", 4);
    Rows rows;
    bool brackets = true;
    for (int level = 0; level < reduced.size(); ++level) {
        const double below = full.results.front().values[level + 1];
        const double above = reduced.results.front().values[level];
        rows.push_back(
            {cells_of(reduced, level), c.text(below), per_cent(below / limit), c.text(above), per_cent(above / limit)});
        brackets = brackets && below < limit && above > limit;
    }
    c.table({"cells", R"($2 \times 2$ points)", "of the limit", "one point", "of the limit"}, rows);
    n.check(brackets, "On each of these meshes, the full rule gives too little energy and the reduced rule too much.");
}

void cook(Chapter& c, const Example& membrane) {
    c.section("Which element? Cook's membrane");
    c.say(R"(The tapered cantilever of Figure {fig:mesh-2} is the usual test of skewed elements in bending. Its left
          edge is clamped. Its right edge is 16 long, and carries a total shear load of 1. The result to compare is
          the deflection $u_y$ at the middle of that edge. The table calls these two edges *group left* and *group
          right*.)");
    membrane.tell(Part::given);
    const Narrator& n = narrator_of(membrane);
    c.say("Here is that deflection for each kind of element, with its limit by {eq:richardson}:");
    std::vector<std::string> header{"cells"};
    Rows rows(5, {""});
    std::vector<std::string> limits{"**limit**"};
    std::vector<std::string> observed{"order"};
    Chart chart{"unknowns", "distance from the limit", true, {}, false};
    const double limit = extrapolated(result_of(study_of(cooks_membrane, "Q9", 5), {Step::p_u, 0}, 1)).value().value;
    for (const std::string element : {"T3", "Q4", "T6", "Q8", "Q9"}) {
        const Study study = study_of(cooks_membrane, element, 5);
        const Sequence& tip = result_of(study, {Step::p_u, 0}, 1);
        header.push_back(element);
        chart.series.push_back({element, {}});
        for (int level = 0; level < study.size(); ++level) {
            rows[level][0] = cells_of(study, level);
            rows[level].push_back(fmt::format("${:.3f}$", tip.values[level]));
            chart.series.back().points.emplace_back(study.unknowns[level], std::abs(tip.values[level] - limit));
        }
        const std::optional<Limit> own = extrapolated(tip);
        limits.push_back(own ? fmt::format("${:.2f}$", own->value) : "–");
        observed.push_back(own && own->order ? fmt::format("${:.1f}$", *own->order) : "–");
    }
    rows.insert(rows.end(), {limits, observed});
    c.table(header, rows);
    n.figure(
        "cook",
        fill_in(
            "How far each mesh is from the limit of the Q9, #, against its number of unknowns. The T3 is blue, the Q4 "
            "red, the T6 green, the Q8 purple and the Q9 orange.",
            c.text(limit)),
        [chart] { return draw_chart(chart); });
    c.say(R"(The T3's values have not yet settled, so its extrapolation cannot be trusted. The other four agree on
          the limit. Figure {fig:cook} shows that for the same number of unknowns, and so for about the same work,
          the quadratic elements are far nearer to it. Yet their orders are nowhere near the $2p = 4$ of a smooth
          problem. This body has a singular clamped corner too, and once the smooth part of the error is gone, that
          corner sets the pace for every element.)");
}

void lesson(Chapter& c) {
    const Example membrane = c.work(cooks_membrane);
    c.say(R"(Nearly every finite element answer is wrong by some amount. This chapter measures that amount: first
          where the exact solution is known, and then, as in practice, where it is not.)");
    open_lesson(c,
                R"(Taylor series and logarithms, the weak form from chapters {ch:1} and {ch:5}, the panel of chapter
                {ch:3}, and the five elements and their Gauss rules from chapter {ch:4}.)",
                {"predict how fast the error falls as a mesh is refined, and measure it;",
                 "estimate the exact value from three meshes;",
                 "recognise a singularity, where no mesh is fine enough;",
                 "say when a mesh must be too stiff, and choose between elements."});
    the_theory(c);
    orders(c);
    const Study study = study_of(panel, "Q4", 7);
    const Narrator& n = narrator_of(c.work(panel));
    richardson(c, n, study);
    singularities(c, n, study);
    too_stiff(c, n, study);
    cook(c, membrane);

    c.section("Summary");
    c.say(R"(For a smooth solution the errors fall as in {eq:orders}, so quadratic elements repay their cost. Without
          an exact solution, refine until the ratio $\rho$ in {eq:richardson} is steady and two limits in a row
          agree. If the steps of a result do not shrink even on fine meshes, look for a singularity. With full
          integration, given loads and supports that do not move, the computed energy is too small.)");

    close_lesson(c,
                 {{"7a-manufactured-solution", "Measure the error of eight triangles against a manufactured solution."},
                  {"7b-tapered-cantilever", "Find how far off a coarse cantilever is, without an exact solution."}},
                 "Cook's membrane",
                 {"Run `longhand converge problem.toml --levels 7`. How much does the extrapolated limit still move?",
                  R"(Change `analysis` to `"plane-strain"` and `nu` to `0.499`. The material can then hardly change
                  its volume. Does the Q4 *lock*, that is, become far too stiff? Does the Q9?)",
                  R"(Replace the traction by a `[[force]]` with `on = "x = 48 and y = 52"`. Run six levels. Why is
                  there no limit?)",
                  "On the loaded edge $\\sigma_{xx}$ should vanish. In the report of `converge`, how fast does it "
                  "fall, and how fast "
                  "does $u_y$ settle?"});
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch07_convergence", "Chapter 7. Convergence", lesson);
}
