/// \file
/// Chapter 9: plane trusses, from a bar in its own axes to temperature, settlement, inclined rollers and mechanisms.
///
///     build/bin/ch09_trusses -o lesson --format pdf

#include "course.hpp"
#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/figures/figures.hpp"
#include "longhand/figures/line/figures.hpp"
#include "longhand/figures/sketches/trusses.hpp"
#include "longhand/narrate/line/steps.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/system/rollers.hpp"

#include <fmt/format.h>

namespace {

using namespace longhand;
using Part = Example::Part;

constexpr const char* units = R"toml(
[notation]
length_unit = "mm"
force_unit = "kN"
)toml";

constexpr const char* three_bars = R"toml(analysis = "truss"

[mesh]
nodes = [[0, 3000], [4000, 3000], [6250, 3000], [4000, 0]]
elements = [[1, 4], [4, 2], [3, 4]]

[[material]]
elements = [1]
E = 200
A = 500
alpha = 12e-6

[[material]]
elements = [2]
E = 200
A = 450
alpha = 12e-6

[[material]]
elements = [3]
E = 200
A = 750
alpha = 12e-6

[[fixed]]
nodes = [1, 2, 3]
ux = 0
uy = 0
)toml";

// The first two of those bars alone.
constexpr const char* two_bars = R"toml(analysis = "truss"
mesh = {nodes = [[0, 3000], [4000, 3000], [4000, 0]], elements = [[1, 3], [3, 2]]}
material = [{elements = [1], E = 200, A = 500}, {elements = [2], E = 200, A = 450, alpha = 12e-6}]
[[fixed]]
nodes = [1, 2]
ux = 0
uy = 0
)toml";

constexpr const char* bars_in_letters = R"toml(analysis = "truss"
symbols = ["E", "A", "L", "P"]
parameters = {E = 200, A = 500, L = 3000, P = 30}
material = {E = "E", A = "A"}
mesh = {nodes = [["-L", "L"], [0, "L"], ["L", "L"], [0, 0]], elements = [[1, 4], [2, 4], [3, 4]]}
fixed = [{nodes = [1, 2, 3], ux = 0, uy = 0}]
force = [{nodes = [4], fy = "-P"}]
)toml";

constexpr const char* joint_load = "\n[[force]]\nnodes = [4]\nfx = 50\nfy = -30\n";
constexpr const char* heating = "[[temperature]]\nelements = [2]\nchange = 50\n";

/// The same truss with its node 2 lowered by as much as the heating lengthens bar 2.
std::string settled(const std::string& truss) {
    return replaced(replaced(truss, "nodes = [1, 2, 3]", "nodes = [1, 3]"), "nodes = [1, 2]\n", "nodes = [1]\n") +
           "[[fixed]]\nnodes = [2]\nux = 0\nuy = -1.8\n";
}

/// A triangle under 60 kN, with its right foot on a track at this angle.
std::string triangle_on_track(double angle) {
    return fmt::format(R"toml(analysis = "truss"
        mesh = {{nodes = [[0, 0], [4000, 0], [2000, 1500]], elements = [[1, 2], [1, 3], [3, 2]]}}
        material = {{E = 200, A = 500}}
        fixed = [{{nodes = [1], ux = 0, uy = 0}}, {{nodes = [2], angle = {}, un = 0}}]
        force = [{{nodes = [3], fy = -60}}]
        )toml",
                       angle) +
           units;
}

/// A rectangle of four bars and of any others, pushed sideways.
std::string rectangle_with(const std::string& more_bars) {
    return R"toml(analysis = "truss"
        material = {E = 200, A = 600}
        fixed = [{nodes = [1], ux = 0, uy = 0}, {nodes = [2], uy = 0}]
        force = [{nodes = [4], fx = 10}]
        mesh = {nodes = [[0, 0], [4000, 0], [4000, 3000], [0, 3000]], elements = [[1, 2], [2, 3], [3, 4], [4, 1])toml" +
           more_bars + "]}\n" + units;
}

/// A bridge of six square panels. With a radius of gyration its members bend, and its joints are rigid.
std::string bridge(std::optional<double> gyration = {}) {
    return fmt::format(R"toml(analysis = "{}"
        material = {{E = 200, A = 2000{}}}
        fixed = [{{nodes = [1], ux = 0, uy = 0}}, {{nodes = [7], uy = 0}}]
        force = [{{nodes = [2, 3, 4, 5, 6], fy = -40}}]
        [mesh]
        nodes = [[0, 0], [3000, 0], [6000, 0], [9000, 0], [12000, 0], [15000, 0], [18000, 0],
                 [3000, 3000], [6000, 3000], [9000, 3000], [12000, 3000], [15000, 3000]]
        elements = [[1, 2], [2, 3], [3, 4], [4, 5], [5, 6], [6, 7], [8, 9], [9, 10], [10, 11], [11, 12],
                    [2, 8], [3, 9], [4, 10], [5, 11], [6, 12], [1, 8], [8, 3], [9, 4], [4, 11], [5, 12], [12, 7]]
        )toml",
                       gyration ? "frame" : "truss",
                       gyration ? fmt::format(", I = {}", 2000 * *gyration * *gyration) : "") +
           units;
}

Grid stacked(const std::vector<std::string>& entries) {
    Rows rows;
    for (const std::string& entry : entries) {
        rows.push_back({entry});
    }
    return formula_grid(rows);
}

bool nearly_equal(double a, double b) { return std::abs(a - b) <= 1e-8 * std::max({std::abs(a), std::abs(b), 1.0}); }

void the_problem(Chapter& c, const Narrator& n) {
    c.section("What a truss is");
    c.say(R"(A **truss** is made of straight bars whose ends are joined by pins, and it is loaded only at those
          joints. A pin passes on a force but no moment. So just two forces act on each bar, one at either end, and
          they can balance only if they are equal, opposite, and along the bar. Each bar is therefore simply pulled
          or pushed, by its **axial force** $N$. We count tension as positive. Each bar is one element, and each
          joint is a node.)");
    c.say(R"(Our example is Figure {fig:mesh}. Three steel bars hang from a ceiling and meet at node 4, which is
          pulled by 50 kN to the right and 30 kN downwards. Lengths are in millimetres and forces in kilonewtons, so
          a stress of 1 kN/mm² is 1000 MPa. We want the displacement of node 4, and the force in each bar.)");
    show_problem(n, "Three bars.");
    Rows rows;
    for (int e = 0; e < n.mesh.element_count(); ++e) {
        const auto [first, second] = n.mesh.ends_of(e);
        const auto node = [&](int i) { return fill_in("# at #", i + 1, math(n.point(n.mesh.nodes[i]))); };
        rows.push_back({std::to_string(e + 1), node(first), node(second), c.text(n.problem.material_in(e).E()),
                        c.text(n.problem.material_in(e).A())});
    }
    c.table({"bar", "first node", "second node", "modulus $E$ (kN/mm²)", "area $A$ (mm²)"}, rows);
    c.say(R"(Statics gives two equations at node 4, and there are three unknown forces. Such a truss is **statically
          indeterminate**: how its bars share the load depends on how stiff they are. The stiffness method takes the
          two displacements of node 4 as its unknowns instead. Two equations are then enough, however many bars meet
          there.)");
}

void own_axes(Chapter& c, const Narrator& n) {
    c.section("A bar in its own axes");
    c.say(R"(Give each bar an axis $x'$ of its own, which runs from its first node to its second. It is called the
          **local** axis, and a prime marks what is measured along it. In Figure {fig:own-axes} the ends move along
          it by $u'_1$ and $u'_2$, and the joints exert the forces $F_1$ and $F_2$ on them.)");
    n.figure("own-axes", "A bar of length $L$ in its own axis. All four quantities are positive from node 1 to node 2.",
             sketch_bar_in_own_axes);
    c.say(R"(The bar grows longer by its **elongation** $\delta = u'_2 - u'_1$. Its strain is $\varepsilon = \delta /
          L$, its stress is $\sigma = E \varepsilon$, and its force is $N = A \sigma$. So it is a spring whose
          stiffness is $EA/L$:)");
    c.equation("bar", {R"(N = \frac{EA}{L} \, \delta = \frac{EA}{L} (u'_2 - u'_1))"});
    c.say(R"(Tension pulls node 2 forwards and node 1 backwards, so $F_2 = N$ and $F_1 = -N$. In matrix form this is
          the bar of chapter {ch:8}:)");
    n.law("local", {stacked({"F_1", "F_2"}), R"(= \frac{EA}{L})", formula_grid({{"1", "-1"}, {"-1", "1"}}),
                    stacked({"u'_1", "u'_2"}),
                    R"(\qquad \text{or} \qquad @F_{\text{local}} = @K_{\text{local}} \, @d_{\text{local}})"});
    c.say(R"(What if node 2 also moves *across* the bar, by $v'$ more than node 1 does? By Pythagoras the new length
          is the root below, which we expand for small $\delta$ and $v'$:)");
    c.equation("sideways", {R"(\sqrt{(L + \delta)^2 + v'^2} \approx L + \delta + \frac{v'^2}{2L})"});
    c.say(R"(The last term is the square of a small quantity, and we drop it. A small sideways motion only turns the
          bar, so **a bar has no stiffness across its axis**. Section {sec:How good is the model?} measures what
          this leaves out.)");
}

void rotation(Chapter& c, const Narrator& n) {
    c.section("From local to global axes");
    c.say(R"(The three bars at node 4 have three different axes, so their equations cannot be added as they stand. We
          must first write each in the **global** axes $x$ and $y$, where a node has the two displacements $u_x$ and
          $u_y$. Let $\varphi$ be the angle from $x$ to $x'$, counter-clockwise. We never need the angle itself, but
          only its **direction cosines** $C$ and $S$. They follow from the coordinates $(x_1, y_1)$ of the bar's
          first node and $(x_2, y_2)$ of its second:)");
    c.equation("cosines",
               {R"(L = \sqrt{(x_2 - x_1)^2 + (y_2 - y_1)^2})", R"(\qquad C = \cos\varphi = \frac{x_2 - x_1}{L})",
                R"(\qquad S = \sin\varphi = \frac{y_2 - y_1}{L})"});
    n.figure("projection",
             R"(On the left, a node moves by $u_x$ and then by $u_y$. Along the bar, these two steps amount to $C
             u_x$ and $S u_y$. On the right, a force $F$ along the bar has the components $C F$ and $S F$.)",
             sketch_projection_and_resolution);
    c.say(R"(**Displacements** go from global to local. By the left half of Figure {fig:projection}, a node moves
          along the bar by $u' = C u_x + S u_y$. Write that for both nodes, with the bar's four global displacements
          in a column $@d^e$. The matrix $\mathbf{T}$ is called its **rotation**, or transformation, matrix:)");
    n.law("T", {stacked({"u'_1", "u'_2"}), "=", formula_grid({{"C", "S", "0", "0"}, {"0", "0", "C", "S"}}),
                stacked({"u_{x1}", "u_{y1}", "u_{x2}", "u_{y2}"}),
                R"(\qquad \text{or} \qquad @d_{\text{local}} = \mathbf{T} \, @d^e)"});
    c.say(R"(**Forces** go from local to global. By the right half of the figure, $F_1$ has the components $C F_1$
          and $S F_1$, and $F_2$ likewise. Put all four into a column $@F^e$. The matrix that does this is just the
          transpose of $\mathbf{T}$:)");
    n.law("forces", {"@F^e =", formula_grid({{"C", "0"}, {"S", "0"}, {"0", "C"}, {"0", "S"}}), stacked({"F_1", "F_2"}),
                     R"(= \mathbf{T}@T @F_{\text{local}})"});
    c.say(R"(Now chain the three steps. Equation {eq:T} gives the local displacements, {eq:local} the local forces,
          and {eq:forces} the global ones: $@F^e = \mathbf{T}@T @K_{\text{local}} \mathbf{T} \, @d^e$. The product
          in front of $@d^e$ is the bar's **global stiffness matrix** $@K^e$. To multiply it out, note that the
          first row of $@K_{\text{local}} \mathbf{T}$ is $EA/L$ times $(C, S, -C, -S)$, and the second is minus
          that. Then $\mathbf{T}@T$ multiplies each of these rows by $C$ and by $S$:)");
    n.law("global", {R"(@K^e = \mathbf{T}@T @K_{\text{local}} \, \mathbf{T} = \frac{EA}{L})",
                     formula_grid({{"C^2", "CS", "-C^2", "-CS"},
                                   {"CS", "S^2", "-CS", "-S^2"},
                                   {"-C^2", "-CS", "C^2", "CS"},
                                   {"-CS", "-S^2", "CS", "S^2"}})});
    c.say("Three things about {eq:global} save work, and catch slips:");
    c.list({R"(It is one $2 \times 2$ block four times over, with a plus on the diagonal and a minus off it. So there
            are only three numbers to find.)",
            R"(The two diagonal entries of that block add up to $EA/L$, since $C^2 + S^2 = 1$. The third number is
            positive if the bar rises to the right, and negative if it falls.)",
            R"(Listing the nodes the other way round changes the signs of both $C$ and $S$, and so changes no entry.
            Either node may be the first.)"});
    c.box("In other books",
          R"(Some books keep the sideways displacements $v'$ among the local ones. Their $\mathbf{T}$ is $4 \times
          4$, with the further rows $(-S, C, 0, 0)$ and $(0, 0, -S, C)$, and their local matrix has zeros in the
          rows and columns of $v'$. The product is the same {eq:global}.)");
}

void worked_truss(Chapter& c, const Example& truss) {
    const Narrator& n = narrator_of(truss);
    c.section("The three bars, worked");
    c.say(R"(From here on, $u_{x4}$ is $u_x$ at node 4 of the truss, and a raised number in brackets names a bar. The
          names in the margin, such as `e1.K`, are those by which Longhand's commands know each result.)");
    c.subsection("Bar 1");
    tell_line_element(n, 0, false);
    c.subsection("Bars 2 and 3");
    c.say("The same steps give these numbers. Bar 3 runs down and to the left, so both of its cosines are negative:");
    Rows rows;
    for (int e = 1; e <= 3; ++e) {
        const auto own = [&](const char* name, int row = 1, int column = 1) {
            return truss.text(fill_in("e#.#", e, name), row, column);
        };
        rows.push_back({std::to_string(e), own("length"), own("cs", 1), own("cs", 2), own("K_local"), own("K", 1, 1),
                        own("K", 1, 2), own("K", 2, 2)});
    }
    c.table({"bar", "$L$ (mm)", "$C$", "$S$", "$EA/L$ (kN/mm)", "$C^2 EA/L$", "$CS \\, EA/L$", "$S^2 EA/L$"}, rows);
    n.formula({"@K^{(2)} =", n.labelled({Step::e_K, 1})}, Id{Step::e_K, 1});
    n.formula({"@K^{(3)} =", n.labelled({Step::e_K, 2})}, Id{Step::e_K, 2});
    common_mistake(c,
                   R"(Do not read an acute angle off the drawing. Bar 1 falls to the right, so its $\varphi$ is
                   negative, and with the wrong sign every entry $CS$ comes out wrong. An angle taken from the
                   vertical swaps $C$ and $S$. Equations {eq:cosines} avoid both slips.)");
    c.subsection("Assembly");
    c.say(R"(Each joint is in equilibrium along $x$ and along $y$. As in chapter {ch:8}, these equations are $@K @d =
          @f + @r$, where $@d$ holds all the displacements, $@f$ the loads and $@r$ the reactions. Each node now has
          two rows instead of one.)");
    truss.tell(Part::assembly);
    c.subsection("Supports and solution");
    truss.tell(Part::supports);
    truss.tell(Part::solution);
    truss.tell(Part::solution_plots);
    c.subsection("Reactions");
    truss.tell(Part::reactions);
}

/// C (ux2 − ux1) + S (uy2 − uy1) of a bar, in numbers.
std::string elongation_numbers(const Narrator& k, int e) {
    const auto part = [&](int axis) {
        return fill_in(R"(# \cdot (# - #))", bracketed(k.entry({Step::e_cs, e}, axis)),
                       k.entry({Step::e_d, e}, 2 + axis), bracketed(k.entry({Step::e_d, e}, axis)));
    };
    return part(0) + " + " + part(1);
}

/// The line that gives a bar's force; `less` is what its elongation is reduced by.
void show_bar_force(const Narrator& n, int e, const std::string& less = "") {
    const Id id{Step::e_axial, e};
    n.formula(Terms{fill_in("N^{(#)}", e + 1)} +
                  n.worked_out(id, {0, 0},
                               [&](const Narrator& k) {
                                   return Terms{fill_in(R"(# \cdot \left[ ## \right])",
                                                        k.entry({Step::e_axial_stiffness, e}), elongation_numbers(k, e),
                                                        less)};
                               }),
              id);
}

void member_forces(Chapter& c, const Example& truss) {
    const Narrator& n = narrator_of(truss);
    c.section("The forces in the bars");
    c.say(R"(With the displacements known, we go back into each bar. Put {eq:T} into {eq:bar}. The subscripts 1 and 2
          again mean the bar's own first and second node, as they did for its cosines:)");
    c.equation("force", {R"(N = \frac{EA}{L} \left[ C (u_{x2} - u_{x1}) + S (u_{y2} - u_{y1}) \right])"});
    for (int e = 0; e < n.mesh.element_count(); ++e) {
        show_bar_force(n, e);
    }
    c.say(R"(Bars 1 and 2 are in tension. Bar 3 is in compression, because node 4 has moved towards node 3. Dividing
          by the areas gives the stresses #, # and # MPa. A slender bar in compression may buckle long before it
          yields, and that needs a check of its own, which this analysis does not make.)",
          {c.text(1000 * truss.value("e1.stress")), c.text(1000 * truss.value("e2.stress")),
           c.text(1000 * truss.value("e3.stress"))});
    common_mistake(c, R"(The order of the nodes did not matter in $@K^e$, but in {eq:force} it must be the one that
                      gave $C$ and $S$. Mixing the two orders turns tension into compression. Nor is $N$ the first
                      entry of $@K_{\text{local}} @d_{\text{local}}$: that is $F_1 = -N$.)");
    c.subsection("A check at the joint");
    c.say(R"(Below, $F_{x'4}$ is the local force on a bar's end at node 4. Where that is its second node, this is
          $F_2 = N$. In Figure {fig:joint-4}, a bar in tension pulls on the joint, and one in compression pushes.)");
    tell_joint(n, 3);
    c.say(R"(This check is worth its two lines, since a slip in the assembly, the solution or {eq:force} would upset
          it. It cannot see a wrong $EA/L$ that was used throughout: that solves another truss correctly.)");
}

void in_letters(Chapter& c) {
    const Example truss = c.work(bars_in_letters);
    const Narrator& n = narrator_of(truss);
    c.section("A truss in letters");
    c.say(R"(An examination often gives no numbers at all. In Figure {fig:letters}, a weight $P$ hangs from three bars
          of the same $E$ and $A$. The middle one has the length $L$, and the others lie at 45°. The steps are the
          same, and roots are kept as roots. A problem file asks for that with `symbols = ["E", "A", "L", "P"]`.)");
    n.figure("letters", "Three bars, placed symmetrically.",
             [&problem = n.problem] { return draw_structure(problem); });
    truss.tell_missing_forms();
    if (!truss.is_exact()) {
        c.say("The numbers below are in kN and mm, for $E = 200$, $A = 500$, $L = 3000$ and $P = 30$.");
    }
    Rows rows;
    for (int e = 1; e <= 3; ++e) {
        const auto own = [&](const char* name, int row = 1, int column = 1) {
            return replaced(truss.exact_text(fill_in("e#.#", e, name), row, column), R"(\frac)", R"(\dfrac)");
        };
        rows.push_back({std::to_string(e), own("length"), own("cs", 1), own("cs", 2), own("K_local"), own("K", 3, 3),
                        own("K", 3, 4), own("K", 4, 4)});
    }
    c.table({"bar", "length", "$C$", "$S$", "stiffness $k$", "$C^2 k$", "$CS \\, k$", "$S^2 k$"}, rows);
    c.say(R"(Only node 4 moves, so we need only its block of each matrix {eq:global}. Add up the last three columns.
          The terms in $CS$ cancel, since the truss is symmetric:)");
    const Grid unknowns = stacked({"u_{x4}", "u_{y4}"});
    n.formula({n.grid({Step::K_F}), unknowns, "=", n.grid({Step::rhs_F}), R"(\qquad \text{so} \qquad)",
               "u_{x4} = " + n.entry({Step::d_F}, 0), R"(\qquad u_{y4} = )" + n.entry({Step::d_F}, 1)});
    c.say("By {eq:force}, the forces are:");
    show_bar_force(n, 0);
    show_bar_force(n, 1);
    const double load = n.problem.parameters.at("P");
    c.say(R"(Bar 3 is the mirror image of bar 1. The middle bar carries # of the load, and each of the others a force
          of # times the load. The forces do not depend on $E$, $A$ or $L$: only the ratios of the stiffnesses decide
          how the load is shared. One solution in letters shows what no single solution in numbers can.)",
          {c.text(truss.value("e2.axial") / load), c.text(truss.value("e1.axial") / load)});
}

void temperature(Chapter& c, const Example& heated) {
    const Narrator& n = narrator_of(heated);
    c.section("Temperature and settlement");
    c.subsection("A heated bar");
    c.say(R"(A bar that is warmed by $\Delta T$ and left free takes on the **thermal strain** $\varepsilon_0 = \alpha
          \, \Delta T$, where $\alpha$ is its coefficient of thermal expansion. It does so without any stress. Only
          the strain beyond that is resisted, so $\sigma = E (\varepsilon - \varepsilon_0)$, and {eq:bar} becomes:)");
    c.equation("heated", {R"(N = \frac{EA}{L} \left( \delta - \alpha \, \Delta T \, L \right) = \frac{EA}{L} \,
                          \delta - EA \, \alpha \, \Delta T)"});
    c.say(R"(The end forces are still $F_1 = -N$ and $F_2 = N$, and {eq:forces} still turns them into global ones. So
          the new term only adds a known column to the bar's equations:)");
    n.law("thermal-load", {R"(@F^e = @K^e @d^e - @f^e_{\text{thermal}})",
                           R"(\qquad @f^e_{\text{thermal}} = EA \, \alpha \, \Delta T \; \mathbf{T}@T)",
                           stacked({"-1", "1"}), R"(= EA \, \alpha \, \Delta T)", stacked({"-C", "-S", "C", "S"})});
    c.say(R"(In the assembly this column moves to the right-hand side, and joins the loads. It is a pair of forces
          that push the bar's two joints apart, and $@K$ does not change. Go back to the truss of
          Section {sec:The three bars, worked}, take its load off, and warm bar
          2 by $\Delta T = 50$ degrees. Steel has $\alpha = 12 \times 10^{-6}$ for each degree Celsius. The nodes of
          this bar are 4 and 2, with $C = 0$ and $S = 1$:)");
    c.formula({R"(EA \, \alpha \, \Delta T = 200 \cdot 450 \cdot 12 \times 10^{-6} \cdot 50 =)" +
               n.entry({Step::e_f_thermal, 1}, 3) + R"(\ \text{kN})"});
    c.say("So node 4 is pushed down by that force, and its two equations have the same matrix as before:");
    n.formula({n.grid({Step::K_F}), stacked({"u_{x4}", "u_{y4}"}), "=", n.grid({Step::rhs_F}),
               R"(\qquad \text{so} \qquad)", stacked({"u_{x4}", "u_{y4}"}), "=", n.grid({Step::d_F}),
               R"(\ \text{mm})"});
    const double free_growth = heated.value("e2.thermal_strain") * heated.value("e2.length");
    c.say(R"(Left free, bar 2 would have grown by $\alpha \, \Delta T \, L$, which is # mm. The other two hold it
          back. By {eq:heated}, its force is:)",
          {c.text(free_growth)});
    show_bar_force(n, 1, " - " + n.number(free_growth));
    common_mistake(c, R"(Bar 2 is longer than it was, and yet it is in compression. Forgetting to take the thermal
                      strain off again at the end gives a tension of # kN, and node 4 then fails to balance.)",
                   {c.text(heated.value("e2.axial") + heated.value("e2.f_thermal", 4))});
}

void settlement(Chapter& c, const Example& heated) {
    const Example sunk = c.work(settled(three_bars) + units);
    const Narrator& n = narrator_of(sunk);
    c.subsection("A support that settles");
    c.say(R"(Now leave the bars cold, and let the support at node 2 sink by 1.8 mm. A **settlement** is a prescribed
          displacement that is not zero. Write out the row of $@K @d = @f + @r$ that belongs to $u_{y4}$, leaving
          out the displacements that are zero:)");
    c.formula({fill_in(R"(# \, u_{y2} + # \, u_{x4} + # \, u_{y4} = 0)", n.entry({Step::K}, 7, 3),
                       n.entry({Step::K}, 7, 6), n.entry({Step::K}, 7, 7))});
    c.say("The first term is known, so it moves to the right-hand side:");
    n.formula(Terms{fill_in(R"(# \, u_{x4} + # \, u_{y4})", n.entry({Step::K}, 7, 6), n.entry({Step::K}, 7, 7))} +
              n.worked_out({Step::rhs_F}, {1, 0}, [](const Narrator& k) {
                  return Terms{"0 - " + product_of({k.entry({Step::K}, 7, 3), k.entry({Step::d}, 3)})};
              }));
    c.say(R"(The row of $u_{x4}$ has no such term. These are the very equations of the heated truss: node 4 cannot
          tell whether bar 2 has grown by 1.8 mm or its top has come down by as much. The table compares the two,
          and repeats both with bar 3 taken away:)");
    const Example heated_pair = c.work(std::string(two_bars) + heating);
    const Example sunk_pair = c.work(settled(two_bars));
    const auto row = [](const char* name, const Example& example, int bars) {
        return std::vector<std::string>{name,
                                        example.text("d_F", 1),
                                        example.text("d_F", 2),
                                        example.text("e1.axial"),
                                        example.text("e2.axial"),
                                        bars == 3 ? example.text("e3.axial") : "–"};
    };
    c.table({"case", "$u_{x4}$ (mm)", "$u_{y4}$ (mm)", "$N^{(1)}$ (kN)", "$N^{(2)}$ (kN)", "$N^{(3)}$ (kN)"},
            {row("three bars, heated", heated, 3), row("three bars, settled", sunk, 3),
             row("two bars, heated", heated_pair, 2), row("two bars, settled", sunk_pair, 2)});
    c.say(R"(With two bars, node 4 moves further and no force arises at all. That truss is **statically
          determinate**: equilibrium alone fixes its forces, and with no load it fixes them at zero. Temperature and
          settlement cause stress only in an indeterminate truss. The same holds for a bar that was made too long,
          whose excess simply takes the place of $\alpha \, \Delta T \, L$ in {eq:heated}.)");
}

void inclined_roller(Chapter& c) {
    const Example triangle = c.work(triangle_on_track(30));
    const Narrator& n = narrator_of(triangle);
    c.section("An inclined roller");
    c.say(R"(In Figure {fig:triangle}, node 2 rolls on a track that rises at 30°. The span is 4000 mm and the height
          1500 mm. Every bar has $E = 200$ kN/mm² and $A = 500$ mm², so that $EA/L$ is #, # and # kN/mm.)",
          {triangle.text("e1.K_local"), triangle.text("e2.K_local"), triangle.text("e3.K_local")});
    n.figure("triangle", "A triangle on a pin and an inclined roller.",
             [&problem = n.problem] { return draw_structure(problem); });
    c.say("The matrix is assembled as before, and knows nothing of the supports:");
    n.formula({"@K =", n.labelled({Step::K})});

    tell_roller_axes(n);
    c.say("The pin and $u_{n2} = 0$ strike out three rows and columns. Solve the three equations that remain:");
    const Grid unknowns = stacked({"u_{t2}", "u_{x3}", "u_{y3}"});
    n.formula({n.grid({Step::K_F}), unknowns, "=", n.grid({Step::rhs_F}), R"(\qquad \text{so} \qquad)", unknowns, "=",
               n.grid({Step::d_F}), R"(\ \text{mm})"});
    tell_way_back(n);
    c.say(R"(The reactions are $@r = @K @d - @f$, in the global axes. At the roller they are $r_x =$ # and $r_y =$ #
          kN. This truss is determinate, so statics can check them. Moments about node 1 give $r_y = 30$ kN. A
          roller pushes only at right angles to its track, so $r_x = -30 \tan\psi$. At node 2, bar 3 thrusts
          outwards with $30 \cdot 2000 / 1500 = 40$ kN, and bar 1 must hold what the track does not:)",
          {triangle.text("r", 3), triangle.text("r", 4)});
    c.equation("tie", {R"(N^{(1)} = 40 - 30 \tan\psi)"});
    const Example in_roots = c.work("symbols = []\n" + triangle_on_track(30));
    c.say("For our track, the stiffness method gives $N^{(1)} =$ # kN. The table solves the truss again for other "
          "slopes:",
          {in_roots.exact_and_decimal("e1.axial")});
    Rows rows;
    bool agrees = true;
    for (const double angle : {0.0, 30.0, 60.0, 80.0, 89.0}) {
        const Example tilted = c.work(triangle_on_track(angle));
        const double by_statics = 40 - 30 * direction_at(angle).y() / direction_at(angle).x();
        agrees = agrees && nearly_equal(tilted.value("e1.axial"), by_statics);
        rows.push_back({c.text(angle) + "°", tilted.text("e1.axial"), c.text(by_statics), tilted.text("d_F", 1)});
    }
    c.table({R"($\psi$)", "$N^{(1)}$ (kN)", "by statics (kN)", "slide $u_t$ of node 2 (mm)"}, rows);
    n.check(agrees, "At every angle, the stiffness method agrees with {eq:tie}.");
    common_mistake(c, R"(Setting $u_{y2} = 0$ puts the roller on level ground, which is the first row of the table.
                      Setting $u_{x2} = 0$ as well makes it a pin. On a slope neither is zero, and only their ratio
                      is known.)");
}

void mechanisms(Chapter& c) {
    const Example loose = c.work(rectangle_with(""));
    const Example braced = c.work(rectangle_with(", [1, 3]"));
    const Narrator& n = narrator_of(loose);
    c.section("Mechanisms");
    c.say(R"(Pin four bars into a rectangle, 4000 mm wide and 3000 mm high, each with $EA = 120\,000$ kN. Put it on a
          pin and a roller, and push node 4 to the right with 10 kN. It folds, as in Figure {fig:mechanism}. A
          structure that can move without stretching any bar is a **mechanism**.)");
    n.figure("mechanism", "The rectangle in grey, and dashed in purple the motion that no bar resists.",
             [&solved = n.solved] {
                 const Vector motion = solved.failure ? solved.failure->motion : Vector();
                 return draw_mechanism(solved.problem, motion[4] > 0 ? motion : Vector(-motion));
             });
    c.say("The equations show it too. The matrix of the five free displacements is:");
    n.formula({"@K_F =", n.labelled({Step::K_F})});
    c.say(R"(Add the rows of $u_{x3}$ and $u_{x4}$. Their left sides cancel, while their loads add up to 10, so the
          equations say that $0 = 10$. The matrix is **singular**, and elimination meets a zero pivot. Put another
          way, the motion $u_{x3} = u_{x4} = 1$ needs no force. The cure is a bar that this motion would stretch.
          With a diagonal from node 1 to node 3, node 4 moves by # mm, and the diagonal carries # kN.)",
          {braced.text("d", 7), braced.text("e5.axial")});
    c.say(R"(Counting gives a first test. A truss of $j$ joints has $2j$ displacements. Each of its $b$ bars can stop
          one motion, and so can each of the $m$ displacements that the supports prescribe. So it can be stiff only
          if:)");
    c.equation("count", {R"(b + m \ge 2j)"});
    c.say(R"(A stiff truss is determinate if the two sides are equal, and indeterminate if the left is greater. But
          passing the count is not enough, for the bars and supports must also be well placed. The last column is
          what the solver finds:)");
    const auto row = [&](const char* name, const std::string& text) {
        const SolvedProblem& solved = narrator_of(c.work(text)).solved;
        const Mesh& mesh = solved.problem.mesh;
        return std::vector<std::string>{name, std::to_string(mesh.element_count() + count(solved.problem.constraints)),
                                        std::to_string(2 * mesh.node_count()),
                                        solved.failure ? "singular" : "solvable"};
    };
    const std::string in_line = R"toml(analysis = "truss"
        mesh = {nodes = [[0, 0], [2000, 0], [4000, 0]], elements = [[1, 2], [2, 3]]}
        material = {E = 200, A = 500}
        fixed = [{nodes = [1, 3], ux = 0, uy = 0}])toml";
    c.table({"truss", "$b + m$", "$2j$", "its equations"},
            {row("the rectangle", rectangle_with("")), row("the rectangle with a diagonal", rectangle_with(", [1, 3]")),
             row("the three bars", three_bars), row("the triangle, with its track upright", triangle_on_track(90)),
             row("two bars in one line between two pins", in_line)});
    c.say(R"(An upright track pushes along a line through the pin, so nothing keeps the triangle from turning about
          that pin. The growing numbers in the table of Section {sec:An inclined roller} were the warning. And two
          bars in one line cannot hold the joint between them sideways, by {eq:sideways}.)");
    common_mistake(c, R"(Do not cut the bars of a truss into shorter elements for accuracy. Each new node is a pin
                      between two bars in one line, and makes a mechanism. Nor is there anything to gain: the strain
                      of a uniform bar that is loaded at its ends is constant, so one element is exact.)");
}

void rigid_joints(Chapter& c, const Example& pinned) {
    c.say(R"(**The joints are not pins.** Most are welded or bolted, so the bars must bend a little as the truss
          deflects. Chapter {ch:10} has the element for that, and we borrow it to solve the bridge again with rigid
          joints. Its bars are now thin round tubes of the same area. The last column is the largest stress from
          bending, as a share of the largest from axial force:)");
    Rows rows{{"pinned", c.text(-pinned.value("d", 8)), pinned.text("e8.axial"), "$0$"}};
    for (const double diameter : {75.0, 150.0, 300.0}) {
        const double gyration = diameter / std::sqrt(8.0);
        const Example welded = c.work(bridge(gyration));
        double axial = 0;
        double bending = 0; // Both times the area.
        for (const Profile& profile : profiles_of(narrator_of(welded).solved, 1)) {
            for (const Station& at : profile.stations) {
                axial = std::max(axial, std::abs(at.N));
                bending = std::max(bending, std::abs(at.M) * diameter / 2 / (gyration * gyration));
            }
        }
        rows.push_back({fill_in("rigid, diameter # mm", c.text(diameter)), c.text(-welded.value("d", 11)),
                        welded.text("e8.axial"), fmt::format("${:.0f}$%", 100 * bending / axial)});
    }
    c.table({"joints", "sag of node 4 (mm)", "force from 9 to 10 (kN)", "bending stress"}, rows);
    c.say(R"(The sag and the axial force hardly notice the joints, which is why the pinned model is used. The bending
          stress that it leaves out grows about in proportion to the diameter of the bars.)");
}

void small_displacements(Chapter& c, const Example& truss) {
    c.say(R"(**The displacements are not infinitely small.** We dropped the last term of {eq:sideways}. For bar 1 of
          our first example, the table compares the elongation $\delta$ that we used with the true change in the
          distance between its displaced ends. It then does so for larger loads:)");
    const Mesh& mesh = narrator_of(truss).mesh;
    const Point chord = mesh.nodes[3] - mesh.nodes[0];
    Rows rows;
    for (const double factor : {1.0, 10.0, 100.0}) {
        const Point moved = factor * Point(truss.value("d", 7), truss.value("d", 8));
        const double linear = moved.dot(chord) / chord.norm();
        const double exact = (chord + moved).norm() - chord.norm();
        rows.push_back({c.text(factor), c.text(moved.norm()), fmt::format("${:.4f}$", linear),
                        fmt::format("${:.4f}$", exact), fmt::format("${:.2g}$%", 100 * (exact - linear) / exact)});
    }
    c.table({"load times", "node 4 moves (mm)", R"($\delta$ (mm))", "true change (mm)", "difference"}, rows);
    c.say(R"(The difference grows in proportion to the load, but the steel would yield long before it mattered. The
          exception is a truss that is nearly a mechanism, whose bars turn far while they stretch little.)");
}

void the_model(Chapter& c, const Example& truss) {
    const Example pinned = c.work(bridge());
    const Narrator& n = narrator_of(pinned);
    c.section("How good is the model?");
    c.say(R"(A larger truss needs nothing new. The bridge of Figure {fig:bridge} has six square panels of 3000 mm,
          and 21 bars with $E = 200$ kN/mm² and $A = 2000$ mm². Each of the nodes 2 to 6 carries 40 kN downwards.)");
    n.figure("bridge",
             "The forces in the bars of a bridge. The top is in compression and the bottom in tension, as in a beam.",
             [&solved = n.solved] { return draw_axial_forces(solved.problem, profiles_of(solved, 2)); });
    c.say(R"(Statics can check one bar without the others. Each support carries half of the 200 kN. Cut through the
          third panel, and take moments about node 4 for the part on the left. Of the three bars that are cut, only
          the top one, from node 9 to node 10, has an arm:)");
    const double by_sections = -(100.0 * 9000 - 40.0 * 6000 - 40.0 * 3000) / 3000;
    c.formula({R"(N = -\frac{100 \cdot 9000 - 40 \cdot 6000 - 40 \cdot 3000}{3000} =)" + n.number(by_sections) +
               R"(\ \text{kN})"});
    n.check(nearly_equal(by_sections, pinned.value("e8.axial")), "The stiffness method gives the same force.");
    c.say("So the method solves the ideal truss exactly. But a real one differs from that in two ways.");
    rigid_joints(c, pinned);
    small_displacements(c, truss);
}

void lesson(Chapter& c) {
    const Example truss =
        c.work(std::string("title = \"Three bars that meet at a joint\"\n") + three_bars + joint_load + units);
    c.say(R"(Roofs, cranes, pylons and bridges are built of bars that point in many directions. Each is still the
          spring of the last chapter. The one new idea is to turn its equations from its own axis into axes that all
          the bars share.)");
    open_lesson(c,
                R"(the bar element, assembly and the handling of supports from chapter {ch:8}, and from statics the
                equilibrium of a joint.)",
                {"find a bar's direction cosines, and derive its stiffness matrix in global axes;",
                 "solve a truss in numbers or in letters, find the force in each bar, and check a joint;",
                 "allow for a change of temperature, a settlement and an inclined roller;",
                 "recognise a mechanism, in the drawing and in the matrix."});
    the_problem(c, narrator_of(truss));
    own_axes(c, narrator_of(truss));
    rotation(c, narrator_of(truss));
    worked_truss(c, truss);
    member_forces(c, truss);
    in_letters(c);
    const Example heated = c.work(std::string(three_bars) + heating + units);
    temperature(c, heated);
    settlement(c, heated);
    inclined_roller(c);
    mechanisms(c);
    the_model(c, truss);

    c.section("Summary");
    c.list({R"(A bar is a spring of stiffness $EA/L$ along its own axis, and has no stiffness across it.)",
            R"(The cosines {eq:cosines} make $\mathbf{T}$, which takes displacements to that axis. Its transpose
            brings forces back, and so $@K^e = \mathbf{T}@T @K_{\text{local}} \mathbf{T}$, which is {eq:global}.)",
            "After the solve, {eq:force} gives each bar's force. Check those forces at a joint.",
            R"(A change of temperature enters twice: as the load {eq:thermal-load}, and again in the force
            {eq:heated}. A settlement moves to the right-hand side with its column of $@K$.)",
            "An inclined roller gives its node axes along and across the track.",
            "A singular matrix means a mechanism, or too few supports. The count {eq:count} finds only some of them."});
    close_lesson(
        c,
        {{"9a-wall-crane", "Find the matrices of two bars, the displacement of their joint, and their forces."},
         {"9b-heated-tie", "Solve a truss with a load, a heated bar and an inclined roller."}},
        "The truss of three bars",
        {"List bar 1 as `[4, 1]`. Which of `e1.cs`, `e1.T`, `K` and `e1.axial` change? Guess first, and then run "
         "`longhand show problem.toml e1 K`.",
         "Double the area of bar 1. Does its force double? Does its stress halve?",
         "Add a `[[temperature]]` table with `change = 50`, which warms all three bars. Why do the forces "
         "change, although every bar has the same thermal strain?",
         "Take node 3 out of the `[[fixed]]` table, and read what `longhand solve` says."});
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch09_trusses", "Chapter 9. Trusses", lesson);
}
