/// \file
/// Chapter 10: the beam element, from the Hermite functions to a hinge and a portal frame.
///
///     build/bin/ch10_beams_frames -o lesson --format pdf

#include "course.hpp"
#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/figures/line/figures.hpp"
#include "longhand/figures/sketches/beam_sketches.hpp"
#include "longhand/narrate/line/steps.hpp"
#include "longhand/narrate/steps.hpp"

#include <cmath>

namespace {

using namespace longhand;
using Part = Example::Part;

constexpr const char* two_spans = R"toml(
title = "A beam over two spans"
analysis = "beam"

[material]
E = 2e8
I = 1.28e-4

[mesh]
nodes = [0, 8, 12]
elements = [[1, 2], [2, 3]]

[[fixed]]
nodes = [1]
uy = 0
rz = 0

[[fixed]]
nodes = [2, 3]
uy = 0

[[distributed]]
elements = [1]
qy = -12

[[force]]
at = 9
fy = -20

[notation]
length_unit = "m"
force_unit = "kN"
)toml";

constexpr const char* hinged_beam = R"toml(
analysis = "beam"
material = {E = 2e8, I = 1.28e-4}
mesh = {nodes = [0, 4, 12], elements = [[1, 2], [2, 3]]}
fixed = [{nodes = [1], uy = 0, rz = 0}, {nodes = [3], uy = 0}]
hinge = [{nodes = [2], elements = [2]}]
distributed = [{elements = [2], qy = -12}]
notation = {length_unit = "m", force_unit = "kN"}
)toml";

constexpr const char* portal_frame = R"toml(
analysis = "frame"
material = {E = 2e8, A = 5e-3, I = 1.28e-4}
mesh = {nodes = [[0, 0], [0, 4], [8, 4], [8, 0]], elements = [[1, 2], [2, 3], [3, 4]]}
fixed = [{nodes = [1, 4], ux = 0, uy = 0, rz = 0}]
distributed = [{elements = [2], qy = -12}]
force = [{nodes = [2], fx = 15}]
notation = {length_unit = "m", force_unit = "kN"}
)toml";

/// The span, the rigidity and the uniform load of the beams that the tables compare.
constexpr double span = 8;
constexpr double rigidity = 2e8 * 1.28e-4;
constexpr double uniform_load = -12;

/// That span in so many equal elements, with these supports and loads.
std::string single_span(int elements, const std::string& conditions) {
    return fill_in(R"toml(
        analysis = "beam"
        material = {E = 2e8, I = 1.28e-4}
        mesh = {element = "L2", divisions = [#], ends = [0, 8]}
        #)toml",
                   elements, conditions);
}

/// The same in letters.
std::string span_in_letters(int elements, const std::string& symbols, const std::string& conditions) {
    return fill_in(R"toml(
        analysis = "beam"
        symbols = ["E", "I", "L", #]
        parameters = {E = 2e8, I = 1.28e-4, L = 8, P = 96, a = 3, q = 12, w = 12}
        material = {E = "E", I = "I"}
        mesh = {element = "L2", divisions = [#], ends = [0, "L"]}
        #)toml",
                   symbols, elements, conditions);
}

/// Where the letters cannot be kept, says why, and which values stand in for them.
void say_values_if_decimal(Chapter& c, const Example& example, const std::string& values) {
    example.tell_missing_forms();
    if (!example.is_exact()) {
        c.say("The numbers below are in kN and m, for $EI =$ #, $L = 8$, #.", {c.text(rigidity), values});
    }
}

void the_equation(Chapter& c) {
    c.section("How a beam bends");
    c.say(R"(A *beam* is a slender member that carries loads across its axis. Let $x$ run along the axis, and let
          $v(x)$ be the *deflection*, positive upwards. The load $q(x)$ on each unit of length is positive upwards
          too, so a weight is negative. Slopes are small, so the axis turns counter-clockwise by the angle $\theta =
          dv/dx$.)");
    c.say(R"(*Euler-Bernoulli theory* assumes that each section stays plane and at right angles to the axis. That is
          good for a beam whose span is some ten times its depth, or more. A fibre at the height $y$ above the
          section's centroid then moves along $x$ by $-y \theta$, and has the strain $-y \, d^2v/dx^2$. Young's
          modulus $E$ turns that into a stress. Summed over the area $A$ of the section, these stresses give no
          force, but they give the *bending moment*:)");
    c.equation("moment", {R"(M = -\int_A y \, \sigma \, dA = EI \frac{d^2v}{dx^2})", R"(\qquad I = \int_A y^2 \, dA)"});
    c.say(R"(Here $\sigma$ is the stress, $I$ is the *second moment of area*, and $d^2v/dx^2$ is the *curvature*. So
          $M$ is positive where the beam *sags*, with its lower side in tension. A section also carries a *shear
          force* $V$. Figure {fig:slice} shows both on a slice of length $dx$. The slice's vertical forces balance,
          and so do its moments:)");
    c.equation("equilibrium",
               {R"(\frac{dV}{dx} = q)", R"(\qquad \frac{dM}{dx} = V)",
                R"(\qquad \text{and so} \quad \frac{d^2}{dx^2} \left( EI \frac{d^2v}{dx^2} \right) = q)"});
}

void the_weak_form(Chapter& c, const Narrator& n) {
    n.figure("slice", "A slice of a beam, with the load, the shear force and the moment in their positive senses.",
             sketch_beam_slice);
    c.box("Other books, other signs",
          R"(Our $v$ is upward, so $M = EI \, v''$, where each prime is a derivative in $x$. Books that measure $v$
          downward write $M = -EI \, v''$ for the same sagging moment. Both are right. Check which way $v$ points
          before you compare a sign.)");
    c.section("Why the slope must be continuous");
    c.say(R"(Take one element, from $x = 0$ to $x = L$. Multiply $d^2M/dx^2 = q$ by any small *virtual* deflection
          $w(x)$, and integrate. For a bar we integrated by parts once. Here we do it twice, so that $w$ and $v$ are
          left with two derivatives each:)");
    c.formula({R"(\int_0^L w \frac{d^2M}{dx^2} \, dx)",
               R"(= \left[ w V - \frac{dw}{dx} M \right]_0^L + \int_0^L \frac{d^2w}{dx^2} M \, dx)"});
    c.say(R"(The left side is the work of the load $q$. The bracket is minus the work of what the nodes exert on the
          element's ends. Call these *end forces* $F_1$ and $F_2$, positive upwards, and $M_1$ and $M_2$, positive
          counter-clockwise. Comparing with Figure {fig:slice}:)");
    c.equation("end-signs", {"F_1 = V(0)", R"(\qquad M_1 = -M(0))", R"(\qquad F_2 = -V(L))", R"(\qquad M_2 = M(L))"});
    c.say(
        R"(With {eq:moment} we reach the *weak form*, or principle of virtual work. Here $w_1$ and $w_2$ are the
        values of $w$ at the ends, and $\psi_1$ and $\psi_2$ are its slopes there:)");
    c.equation("weak", {R"(\int_0^L \frac{d^2w}{dx^2} \, EI \, \frac{d^2v}{dx^2} \, dx)",
                        R"(= \int_0^L w \, q \, dx + w_1 F_1 + \psi_1 M_1 + w_2 F_2 + \psi_2 M_2)"});
    c.say(R"(This holds second derivatives, and that decides which shapes an element may have. Suppose that two
          elements met at a kink, where the slope jumps by an angle $\gamma$. Round the kink off over a short length
          $a$, as in Figure {fig:kink}. The curvature there is $\gamma / a$, and the beam stores the energy)");
    c.formula({R"(\frac{1}{2} \int EI \left( \frac{d^2v}{dx^2} \right)^2 dx)",
               R"(= \frac{1}{2} EI \left( \frac{\gamma}{a} \right)^2 a = \frac{EI \gamma^2}{2 a})"});
    c.say(R"(which grows without limit as $a$ shrinks. So an unbroken beam cannot kink. Yet a sum of integrals over
          the elements would never see that energy, because the kink lies between them. With the straight-line
          functions of a bar, every element would have no curvature at all, and the beam no stiffness.)");
    n.figure("kink", "A kink, and the same change of slope spread over a short length.", sketch_kink);
    c.say(R"(So both $v$ and its slope must be continuous from one element to the next. Such a function is called
          $C^1$; for a bar, where only the value must be continuous, $C^0$ was enough. The way to get it is to make
          the slope a nodal unknown, which neighbours share. Each node of a beam thus has two unknowns, $v$ and
          $\theta$.)");
}

void the_element(Chapter& c, const Narrator& n) {
    c.section("The Hermite functions");
    c.say(R"(An element has four nodal values, $@d^e = (v_1, \theta_1, v_2, \theta_2)$, and they fix the four
          coefficients of a cubic. Let $s$ be the distance from the first node, and $t = s/L$. Write $v = a_0 + a_1
          t + a_2 t^2 + a_3 t^3$. Since $d/ds = (1/L) \, d/dt$, the conditions at $t = 0$ and $t = 1$ are:)");
    c.formula({"a_0 = v_1", R"(\qquad a_1 = L \theta_1)", R"(\qquad a_0 + a_1 + a_2 + a_3 = v_2)",
               R"(\qquad a_1 + 2 a_2 + 3 a_3 = L \theta_2)"});
    c.say("Solve the last two for the remaining coefficients:");
    c.formula({R"(a_2 = 3 (v_2 - v_1) - L (2 \theta_1 + \theta_2))",
               R"(\qquad a_3 = 2 (v_1 - v_2) + L (\theta_1 + \theta_2))"});
    c.say(R"(Now collect what multiplies each nodal value. This gives $v = H_1 v_1 + H_2 \theta_1 + H_3 v_2 + H_4
          \theta_2$, or $v = @H \, @d^e$, with the *Hermite functions* of Figure {fig:hermite}:)");
    c.equation("hermite", {"H_1 = 1 - 3t^2 + 2t^3", R"(\qquad H_2 = L (t - 2t^2 + t^3))", R"(\qquad H_3 = 3t^2 - 2t^3)",
                           R"(\qquad H_4 = L (t^3 - t^2))"});
    n.figure("hermite", "The Hermite functions. Each has one end value or end slope of 1, and the other three are 0.",
             [] { return draw_line_shape_functions(master_element(Kind::L2), true); });
    c.say(R"(The functions of the rotations carry a factor $L$, which turns an angle into a length. And $H_1 + H_3 =
          1$, so the element can rise as a rigid body without bending.)");

    c.section("The stiffness matrix");
    c.say(R"(Differentiate {eq:hermite} twice. The curvature is $@B \, @d^e$, and is linear along the element:)");
    c.equation("B",
               {R"(@B = \frac{d^2 @H}{ds^2})",
                R"(= \frac{1}{L^2} \left[ \, 12t - 6 \qquad L (6t - 4) \qquad 6 - 12t \qquad L (6t - 2) \, \right])"});
    c.say(
        R"(In the weak form {eq:weak}, take each Hermite function in turn as $w$; this is Galerkin's method. For
        $H_1$, only $w_1$ is 1, so of the end forces only $F_1$ is left, and likewise for the others. The four
        equations are:)");
    c.equation("element", {"@K^e @d^e = @f^e + @F", R"(\qquad @K^e = \int_0^L @B@T EI \, @B \, ds)",
                           R"(\qquad @f^e = \int_0^L @H@T q \, ds)"});
    c.say(R"(where $@F = (F_1, M_1, F_2, M_2)$. With a constant $EI$ and $ds = L \, dt$, each entry is the integral
          of a quadratic:)");
    c.formula({R"(K_{11} = \frac{EI}{L^3} \int_0^1 (12t - 6)^2 \, dt)", R"(= \frac{EI}{L^3} (48 - 72 + 36))",
               R"(= \frac{12 EI}{L^3})"});
    c.formula({R"(K_{12} = \frac{EI}{L^2} \int_0^1 (12t - 6)(6t - 4) \, dt)", R"(= \frac{EI}{L^2} (24 - 42 + 24))",
               R"(= \frac{6 EI}{L^2})"});
    c.formula({R"(K_{22} = \frac{EI}{L} \int_0^1 (6t - 4)^2 \, dt)", R"(= \frac{EI}{L} (12 - 24 + 16))",
               R"(= \frac{4 EI}{L})"});
    c.formula({R"(K_{24} = \frac{EI}{L} \int_0^1 (6t - 4)(6t - 2) \, dt)", R"(= \frac{EI}{L} (12 - 18 + 8))",
               R"(= \frac{2 EI}{L})"});
    c.say("The rest follow in the same way, or from the symmetry of the matrix and from $B_3 = -B_1$:");
    Grid K = formula_grid({{"12", "6L", "-12", "6L"},
                           {"6L", "4L^2", "-6L", "2L^2"},
                           {"-12", "-6L", "12", "-6L"},
                           {"6L", "2L^2", "-6L", "4L^2"}});
    K.row_labels = K.column_labels = {"v_1", R"(\theta_1)", "v_2", R"(\theta_2)"};
    n.law("matrix", {R"(@K^e = \frac{EI}{L^3})", K});
    c.say(
        R"(Each column lists the end forces that hold the element in the shape of one Hermite function. By column 2,
        to turn one end through a small angle $\theta$ takes the moment $4 EI \theta / L$, and half of that is
        needed to keep the far end from turning. Two opposite forces of $6 EI \theta / L^2$, a distance $L$ apart,
        balance the two moments.)");
    common_mistake(c, R"(The factor in front has $L^3$, and not $L^2$ or $L$. Check the units: $K_{11}$ is a force
                      per length, and $EI$ is a force times a length squared. The entries of the matrix differ in
                      their units, since its rows mix forces with moments, and its columns lengths with angles.)");
}

void the_loads(Chapter& c) {
    c.section("Equivalent loads and fixed-end forces");
    c.say(
        R"(The vector $@f^e$ in {eq:element} holds the *equivalent nodal loads*. They do the same work as the real
        load in every cubic deflection. For a uniform $q$:)");
    c.formula({R"(f_1 = q L \int_0^1 (1 - 3t^2 + 2t^3) \, dt = \frac{qL}{2})",
               R"(\qquad f_2 = q L^2 \int_0^1 (t - 2t^2 + t^3) \, dt = \frac{qL^2}{12})"});
    c.say(R"(and likewise $f_3 = qL/2$ and $f_4 = -qL^2/12$. For a force $P$ at the point $t$, the integral is just
          $P$ times the four values $H_i(t)$. At mid-span these are $\frac{1}{2}$, $L/8$, $\frac{1}{2}$ and $-L/8$.)");
    c.say(R"(Now clamp both ends, so that $@d^e = \mathbf{0}$. Then {eq:element} gives $@F = -@f^e$. These are the
          *fixed-end forces* that handbooks list, so the equivalent loads are the fixed-end forces reversed. The
          table tests this on a span $L$, under three upward loads. It sets $@f^e$ of one element beside the
          reactions of the same span, clamped and cut into four elements.)");
    Rows rows;
    for (const auto& [name, load] : {std::pair("uniform $q$", "distributed = [{qy = 'q'}]"),
                                     {"growing from 0 to $q$", "distributed = [{qy = 'q*x/L'}]"},
                                     {"force $P$ at $s = a$", "force = [{at = 'a', fy = 'P'}]"}}) {
        const std::string clamps = "fixed = [{group = 'left', uy = 0, rz = 0}, {group = 'right', uy = 0, rz = 0}]\n";
        const Example one = c.work(span_in_letters(1, "'q', 'P', 'a'", clamps + load));
        const Example four = c.work(span_in_letters(4, "'q', 'P', 'a'", clamps + load));
        if (rows.empty()) {
            say_values_if_decimal(c, one, "$q = 12$, $P = 96$ and $a = 3$");
        }
        const auto cell = [](const Example& example, const char* id, int row) {
            return replaced(example.exact_text(id, row), R"(\frac)", R"(\dfrac)");
        };
        rows.push_back({name, "equivalent loads", cell(one, "e1.f", 1), cell(one, "e1.f", 2), cell(one, "e1.f", 3),
                        cell(one, "e1.f", 4)});
        rows.push_back(
            {"", "reactions", cell(four, "r", 1), cell(four, "r", 2), cell(four, "r", 9), cell(four, "r", 10)});
    }
    c.table({"load", "", "left force", "left moment", "right force", "right moment"}, rows);
    common_mistake(c, R"(A distributed load gives nodal moments as well as forces, and the two moments have opposite
                      signs. Under a downward load the left one is clockwise, and so negative. If you take them from
                      a table of fixed-end moments, reverse them first.)");
}

void the_continuous_beam(Chapter& c, const Example& beam) {
    const Narrator& n = narrator_of(beam);
    c.section("A beam over two spans");
    c.say(R"(The steel beam of Figure {fig:mesh} is clamped at its left end and rests on two simple supports. One
          element for each span is enough, and the point load needs no node. From here on, a node's deflection is
          called $u_y$, as in Longhand's files. A prime marks an element's own axes, as in chapter {ch:9}; here they
          are the global ones. The name beside a result is its *id*, by which `longhand show` prints it.)");
    beam.tell(Part::given);
    for (int e = 0; e < 2; ++e) {
        c.subsection(fill_in("Element #", e + 1));
        tell_line_geometry(n, e, false);
        tell_local_matrix(n, e, false);
        tell_line_loads(n, e, true);
    }
    c.subsection("Assembly and solution");
    beam.tell(Part::assembly);
    beam.tell(Part::supports);
    beam.tell(Part::solution);
    beam.tell(Part::solution_plots);
    c.subsection("Reactions");
    beam.tell(Part::reactions);
    c.subsection("End forces");
    c.say("With the nodal values known, {eq:element} gives the end forces of each element. We begin with element 1.");
    tell_line_result(n, 0, true);
    c.say("For element 2:");
    tell_line_result(n, 1, false);
    c.say(R"(The two moments at node 2 are # and # kN m. They cancel, as they must where no outside moment acts. And
          the moment at node 3, which is free to turn, is zero.)",
          {beam.text("e1.end_forces", 4), beam.text("e2.end_forces", 2)});
    common_mistake(c, R"(It is easy to stop at $@K^e @d^e$ and forget the element's own loads. At the clamp, that
                      would give a moment of # kN m in place of #. The check is that the end forces must balance the
                      load on the span.)",
                   {c.text(beam.value("e1.end_forces", 2) + beam.value("e1.f", 2)), beam.text("e1.end_forces", 2)});
}

void the_refinement(Chapter& c) {
    c.say(R"(To measure that, take a simply supported span of 8 m with the same $EI$ and $q$. Its exact solution is
          $v = q x (L^3 - 2 L x^2 + x^3) / (24 EI)$, with $M = -q x (L - x) / 2$. The table has the rotation of its
          left end, whose exact value is $q L^3 / (24 EI) =$ #, and the largest errors anywhere along it.)",
          {c.text(uniform_load * std::pow(span, 3) / (24 * rigidity))});
    Rows rows;
    for (int elements = 1; elements <= 8; elements *= 2) {
        const Example mesh = c.work(single_span(
            elements, "fixed = [{group = 'left', uy = 0}, {group = 'right', uy = 0}]\ndistributed = [{qy = -12}]"));
        std::array<double, 3> errors{};
        for (const Profile& profile : profiles_of(narrator_of(mesh).solved)) {
            for (const Station& at : profile.stations) {
                const double x = at.x.x();
                const double v =
                    uniform_load * x * (std::pow(span, 3) - 2 * span * x * x + x * x * x) / (24 * rigidity);
                const double M = -uniform_load * x * (span - x) / 2;
                errors = {std::max(errors[0], std::abs(at.u - v)), std::max(errors[1], std::abs(at.interpolated_M - M)),
                          std::max(errors[2], std::abs(at.M - M))};
            }
        }
        rows.push_back({std::to_string(elements), mesh.text("d", 2), c.text(errors[0]), c.text(errors[1]),
                        errors[2] < 1e-9 ? "below $10^{-9}$" : c.text(errors[2])});
    }
    c.table({"elements", R"($\theta$ at the end)", "error in $v$ (m)", "in $EI \\, v''$ (kN m)",
             "in $M$ by equilibrium (kN m)"},
            rows);
    c.say(
        R"(Halving the elements divides the error in $v$ by 16, and that in $EI \, v''$ by 4. But the nodal rotation
        and the moment by equilibrium are exact on every mesh. Here is why. The true deflection of a span is that of
        the clamped span under its load, plus that of the unloaded span with its ends moved. The first part is zero
        at the nodes, and its end forces are $-@f^e$. The second has $q = 0$, so by {eq:equilibrium} it is a cubic,
        and its end forces are $@K^e @d^e$. So {eq:element} holds exactly, as long as $EI$ is constant within each
        element. What the element leaves out is only the sag of the clamped span between its nodes.)");
}

/// The moment of a beam along x: by equilibrium in blue, and from the curvature in red.
Drawing both_moments(const std::vector<Profile>& profiles) {
    double peak = 0;
    for (const Profile& profile : profiles) {
        for (const Station& at : profile.stations) {
            peak = std::max(peak, std::abs(at.M));
        }
    }
    const double length = profiles.back().stations.back().x.x();
    const auto place = [&](double x, double M) { return Point(40 + 300 * x / length, 85 + 72 * M / peak); };
    Drawing drawing{380, 150, {}, {}, {}, {}};
    drawing.line({place(0, 0), place(length, 0)}, {colour::ink, 1.4});
    for (const Profile& profile : profiles) {
        Outline by_statics;
        Outline by_curvature;
        for (const Station& at : profile.stations) {
            by_statics.push_back(place(at.x.x(), at.M));
            by_curvature.push_back(place(at.x.x(), at.interpolated_M));
        }
        drawing.line(by_statics, {colour::blue, 1.4});
        drawing.line(by_curvature, {colour::red, 1.4, true});
        drawing.dot(place(profile.stations.front().x.x(), 0), 2.5, colour::ink);
    }
    drawing.dot(place(length, 0), 2.5, colour::ink);
    const Station& clamp = profiles.front().stations.front();
    for (const auto& [M, ink] : {std::pair(clamp.M, colour::blue), {clamp.interpolated_M, colour::red}}) {
        drawing.captions.push_back(
            {place(0, M) - Point(6, 0), replaced(plain_number(M, 4), "-", "−"), Caption::right, ink});
    }
    return drawing;
}

void the_diagrams(Chapter& c, const Example& beam) {
    const Narrator& n = narrator_of(beam);
    c.section("Shear and moment diagrams");
    c.subsection("From the end forces");
    c.say("A designer needs the greatest moment, which often lies between the nodes. Statics finds it.");
    tell_line_diagrams(n);
    common_mistake(c, R"(An end moment is not a bending moment. End moments are positive counter-clockwise, and
                      bending moments where the beam sags. By {eq:end-signs} they agree at an element's right end,
                      and are opposite at its left. At our clamp the end moment is # kN m, so the bending moment is
                      # kN m, and the top of the beam is in tension.)",
                   {beam.text("e1.end_forces", 2), c.text(-beam.value("e1.end_forces", 2))});
    c.subsection("From the curvature");
    const Profile first = profiles_of(n.solved).front();
    c.say(
        R"(Equation {eq:moment} seems to offer a shorter way: $M = EI \, @B \, @d^e$. But $@B$ is linear, so this
        gives a straight line in each element, whatever the load. In Figure {fig:curvature} it misses every peak. At
        the clamp it has # kN m, where the true moment is #. The difference is the fixed-end moment, $qL^2/12$.)",
        {c.text(first.stations.front().interpolated_M), c.text(first.stations.front().M)});
    n.figure("curvature",
             "The bending moment in kN m: by equilibrium in blue, and from the curvature of the cubics, dashed in red.",
             [&solved = n.solved] { return both_moments(profiles_of(solved)); });
    the_refinement(c);
}

void the_cantilever(Chapter& c) {
    const Example beam = c.work(span_in_letters(
        1, "'P'", "fixed = [{group = 'left', uy = 0, rz = 0}]\nforce = [{group = 'right', fy = '-P'}]"));
    const Narrator& n = narrator_of(beam);
    c.say(R"(Nothing in the method needs numbers. Since one element gives the exact nodal values, working it in letters
          gives the formulas of the handbooks. A problem file asks for that with a list such as `symbols = ["E", "I",
          "L", "P"]`.)");
    say_values_if_decimal(c, beam, "$P = 96$ and $w = 12$");
    c.subsection("A cantilever");
    c.say(R"(Clamp node 1, and hang a weight $P$ from node 2. The clamp strikes out the first two rows and columns of
          {eq:matrix}, and leaves:)");
    const Grid unknowns = formula_grid({{"u_{y2}"}, {R"(\theta_2)"}});
    n.formula({n.grid({Step::K_F}), unknowns, "=", n.grid({Step::rhs_F})});
    c.say("Solve these two equations for the deflection and the rotation of the tip:");
    n.formula({"u_{y2} = " + n.entry({Step::d_F}, 0), R"(\qquad \theta_2 = )" + n.entry({Step::d_F}, 1)});
    c.say("The two rows that were struck out give the reactions: the force # and the moment #.",
          {beam.exact_text("r", 1), beam.exact_text("r", 2)});
}

void the_propped_cantilever(Chapter& c) {
    const Example beam = c.work(span_in_letters(
        1, "'w'",
        "fixed = [{group = 'left', uy = 0, rz = 0}, {group = 'right', uy = 0}]\ndistributed = [{qy = '-w'}]"));
    const Narrator& n = narrator_of(beam);
    c.subsection("A propped cantilever");
    c.say(R"(Now put a simple support under node 2, and let the beam carry a weight $w$ on each unit of length, so that
          $q = -w$. Statics alone cannot find the reactions. But only $\theta_2$ is unknown, and its row is:)");
    n.formula({n.entry({Step::K_F}) + R"( \, \theta_2 =)", n.entry({Step::rhs_F}),
               R"(\qquad \text{so} \qquad \theta_2 =)", n.entry({Step::d_F})});
    c.say("The other three rows of {eq:element} give the end forces, which here are the reactions:");
    const Id F{Step::e_end_forces, 0};
    for (const auto& [row, symbol] : {std::pair(0, "F_1"), {1, "M_1"}, {2, "F_2"}}) {
        n.formula(Terms{symbol} + n.worked_out(F, {row, 0}, [&, i = row](const Narrator& k) {
            return Terms{product_of({k.entry({Step::e_K, 0}, i, 3), k.entry({Step::d_F})}),
                         "- " + bracketed(k.entry({Step::e_f, 0}, i))};
        }));
    }
    c.say(R"(The clamp takes more of the load than the prop does. The shear force and the moment follow as before. The
          decimals are for $L = 8$ m and $w = 12$ kN/m, as in our first span.)");
    tell_internal_forces(n, 0, false);
}

void the_hinge(Chapter& c) {
    const Example beam = c.work(hinged_beam);
    const Narrator& n = narrator_of(beam);
    c.section("A hinge");
    c.say(
        R"(A *hinge* passes on a force but no moment, and the beam may kink there. In Figure {fig:hinged}, a loaded
        span hangs by a hinge from the tip of a cantilever. The two sides of node 2 turn by different angles, but
        the node has only one $\theta$. We give that one to element 1, and *release* the left end of element 2. That
        element has the length, the section and the load of our first span, so it starts from the same matrix:)");
    beam.show(R"(@K_{\text{rigid}})", "e2.K_rigid");
    n.figure("hinged", "A cantilever of 4 m, and a span of 8 m that is hinged to it.",
             [&problem = n.problem] { return draw_structure(problem); });
    c.say(R"(Let $h$ be the row of the released rotation $\theta_h$. Its end moment is zero, so row $h$ of
          {eq:element} gives that rotation in terms of the other nodal values $d_j$:)");
    c.equation("release", {R"(K_{hh} \theta_h + \sum_{j \ne h} K_{hj} d_j = f_h)",
                           R"(\qquad \theta_h = \frac{f_h - \sum_{j \ne h} K_{hj} d_j}{K_{hh}})"});
    c.say(R"(Put this into each other row $i$, where it is multiplied by $K_{ih}$. The rotation disappears, and the
          matrix and the loads change. This is *static condensation*, and is one step of Gaussian elimination:)");
    c.equation("condensation", {R"(K_{ij} \to K_{ij} - \frac{K_{ih} K_{hj}}{K_{hh}})",
                                R"(\qquad f_i \to f_i - \frac{K_{ih}}{K_{hh}} f_h)"});
    tell_hinge(n, 1, false);
    const Example general = c.work(span_in_letters(1, "'q'", R"toml(
        fixed = [{group = "left", uy = 0}, {group = "right", uy = 0, rz = 0}]
        hinge = [{nodes = [1]}]
        distributed = [{qy = "q"}])toml"));
    if (general.is_exact()) {
        c.say("The same step in letters turns {eq:matrix} into:");
        general.show("@K^e", "e1.K");
    }
    c.say("So a hinge makes the element softer. Its loads come next.");
    tell_line_loads(n, 1, false);
    c.say(R"(These# are the reversed reactions of a propped cantilever, whose prop is on the left. Assembly and solution
          go as before, and give:)",
          {general.is_exact()
               ? fill_in(" loads, which in letters are #, #, # and #", general.exact_text("e1.f", 1),
                         general.exact_text("e1.f", 2), general.exact_text("e1.f", 3), general.exact_text("e1.f", 4)) +
                     ","
               : ""});
    beam.show("@d", "d");
    tell_line_result(n, 1, false);
    c.say(R"(So the cantilever's tip turns by #, and the span beside it by #. The difference is the kink in Figure
          {fig:deformed-2}. As a check, statics alone says that the hinge carries half of the span's load, $P = -48$
          kN. The tip of a cantilever of length $a = 4$ m then moves by $P a^3 / (3 EI) =$ # m, which is our
          $u_{y2}$.)",
          {beam.text("d", 4), beam.text("e2.d_hinged", 2),
           c.text(uniform_load * span / 2 * std::pow(4, 3) / (3 * rigidity))});
    beam.tell(Part::solution_plots);
    common_mistake(c, R"(Do not just strike out the row and the column of the hinge. That sets its rotation to zero,
                      and so clamps the end that should be free. And condense the loads as well as the matrix.)");
}

void the_frame(Chapter& c) {
    const Example frame = c.work(portal_frame);
    const Narrator& n = narrator_of(frame);
    c.section("A portal frame");
    c.say(R"(The members of a *frame* are joined rigidly, and lie at any angle. Each is a bar and a beam at once, so
          a node has three unknowns: $u_x$, $u_y$ and $\theta$. The frame of Figure {fig:portal} is 4 m high and 8 m
          wide. Every member has the $E$ and $I$ of our beam, and the area $A = 0.005$ m².)");
    n.figure("portal", "A portal frame with clamped feet, under a load on its beam and a force from the side.",
             [&problem = n.problem] { return draw_structure(problem); });
    c.subsection("A member in its own axes");
    c.say(R"(A member's own axis $x'$ runs from its first node to its second, and $y'$ lies a quarter turn
          counter-clockwise from that. Its ends move by $u'$ along it and by $v'$ across it. While displacements are
          small, stretching and bending do not affect each other. So its local matrix has the bar's $\pm EA/L$ in
          the rows and columns of $u'$, the beam's matrix {eq:matrix} in those of $v'$ and $\theta$, and zeros
          between.)");
    tell_rotation_formula(n);
    c.subsection("The left column");
    tell_line_geometry(n, 0, true);
    tell_local_matrix(n, 0, false);
    tell_rotation(n, 0, true);
    c.say(R"(The column stands upright, so the rotation has only moved entries and changed signs. Its great axial
          stiffness now acts along $y$, and only its bending resists a motion along $x$.)");
    c.subsection("The whole frame");
    c.say(R"(The beam, element 2, needs no turning, and has the nodal loads of our first span. The right column,
          element 3, runs downwards, with $C = 0$ and $S = -1$. The clamps leave the six unknowns of nodes 2 and 3.
          Adding the three matrices by their labels gives the equations $@K_F @d_F = @f_F$ of these *free* unknowns:)");
    frame.show("@K_F", "K_F");
    frame.show("@f_F", "rhs_F");
    frame.show("@d_F", "d_F");
    c.say(R"(The top of the frame *sways* sideways by about # m, while the left column shortens by only # m. That is
          why hand methods often neglect the stretching of members.)",
          {frame.text("d_F", 1), c.text(-frame.value("d_F", 2))});
    frame.tell(Part::solution_plots);
    c.say(
        R"(Each member's end forces are $@K_{\text{local}} \, \mathbf{T} \, @d^e - @f_{\text{local}}$, in its own
        axes. Here $i$ is its first node and $j$ its second:)");
    n.table(line_results_table(n));
    c.subsection("A corner, and the diagrams");
    tell_joint(n, 1);
    c.say(R"(At the corner, the shear force of one member, with any load there, becomes the axial force of the other,
          and the moment passes round unchanged. The diagrams follow member by member, as for the beam. The axial
          force $N$ is positive in tension.)");
    tell_internal_forces(n, 1, false);
    tell_extreme_forces(n);
    n.figure("frame-moment",
             "The bending moment in the frame. It is positive where the inside is in tension, and is drawn on the side "
             "in compression.",
             [&solved = n.solved] { return draw_diagrams(solved.problem, profiles_of(solved), {InternalForce::M}); });
    common_mistake(c, R"(End forces belong to a member's own axes, and loads and reactions to the global ones. The
                      first end force of the left column, # kN, acts along the column, and so is the vertical
                      reaction. Turn forces with $\mathbf{T}@T$ before you add them at a joint.)",
                   {frame.text("e1.end_forces", 1)});
}

void lesson(Chapter& c) {
    const Example beam = c.work(two_spans);
    c.say(R"(A bar resists only along its axis. Floors, bridges and the frames of buildings carry their loads across
          their members, which bend. That calls for a new element, whose nodes turn as well as move.)");
    open_lesson(
        c, "statics, the weak form and the assembly of chapter {ch:8}, and the rotation of axes in chapter {ch:9}.",
        {"explain why a beam needs a continuous slope, and derive the Hermite functions;",
         "integrate the stiffness matrix of a beam, and its equivalent nodal loads;",
         "find end forces, and draw the shear and moment diagrams from them;",
         "derive a handbook's formulas, by working in letters;", "release an end by static condensation;",
         "solve a plane frame, and check one of its joints."});
    the_equation(c);
    the_weak_form(c, narrator_of(beam));
    the_element(c, narrator_of(beam));
    the_loads(c);
    the_continuous_beam(c, beam);
    the_diagrams(c, beam);
    c.section("Answers in letters");
    the_cantilever(c);
    the_propped_cantilever(c);
    the_hinge(c);
    the_frame(c);

    c.section("Summary");
    c.list({R"(The weak form of a beam holds curvatures, so the slope must be continuous. Each node has a deflection
            and a rotation, and the Hermite functions {eq:hermite} interpolate them.)",
            R"(Integrating $@B@T EI \, @B$ gives the matrix {eq:matrix}. The equivalent nodal loads are the fixed-end
            forces reversed.)",
            R"(The end forces are $@K^e @d^e - @f^e$. With a constant $EI$ in each element, they and the nodal values
            are exact. Draw the diagrams from them and the span's loads, and not from the curvature.)",
            "A hinge is removed from an element's matrix and from its loads by {eq:condensation}.",
            R"(A frame's member is a bar and a beam in its own axes, turned by $\mathbf{T}@T @K_{\text{local}} \,
            \mathbf{T}$.)"});
    close_lesson(c,
                 {{"10a-beam-on-a-spring", "Find the deflection and the moments of a cantilever that a spring props."},
                  {"10b-knee-frame", "Solve a frame with a sloping leg and a hinge, and find its end forces."}},
                 "The beam over two spans",
                 {"Put a node under the point load. Which nodal values and reactions change?",
                  "Let the middle support settle, with `uy = -0.01`. Does the moment over it grow or shrink?",
                  "Add `[[hinge]]` with `nodes = [2]`. Predict the moment diagram of the second span first.",
                  R"(Taper the beam with `I = "2e-4 - 1e-5*x"`, and then halve the elements. Are the nodal values
                  still the same on both meshes?)"});
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch10_beams_frames", "Chapter 10. Beams and frames", lesson);
}
