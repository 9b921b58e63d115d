/// \file
/// Chapter 11: convection, thermal strain and bodies of revolution, each as one change to the weak form.
///
///     build/bin/ch11_heat_and_rings -o lesson --format pdf

#include "course.hpp"
#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/figures/sketches/rings.hpp"
#include "longhand/graphics/axes.hpp"

#include <cmath>
#include <fmt/format.h>

namespace {

using namespace longhand;
using Part = Example::Part;
using ElementPart = Example::ElementPart;

constexpr const char* thick_cylinder = R"toml(
title = "A thick cylinder under pressure, two T3 elements"
analysis = "axisymmetric"

[material]
E = 200e3
nu = 0.25

[mesh]
nodes = [[50, 0], [100, 0], [100, 50], [50, 50]]
elements = [[1, 2, 4], [2, 3, 4]]

[[fixed]]
nodes = [1, 2, 3, 4]
uz = 0

[[traction]]
edges = [[1, 4]]
pressure = 60

[notation]
length_unit = "mm"
force_unit = "N"
)toml";

constexpr const char* gusset = R"toml(
analysis = "plane-stress"
thickness = 5
material = {E = 200e3, nu = 0.25, alpha = 12e-6}
mesh = {nodes = [[0, 0], [40, 0], [0, 30]], elements = [[1, 2, 3]]}
fixed = [{nodes = [1, 2], ux = 0, uy = 0}, {nodes = [3], ux = 0}]
temperature = [{change = 50}]
notation = {length_unit = "mm", force_unit = "N"}
)toml";

/// A piece of a wall whose right face has the heat transfer coefficient h.
std::string cooled_wall(double h) {
    return fill_in(R"toml(
        analysis = "poisson"
        material = {k = 2}
        mesh = {nodes = [[0, 0], [0.2, 0], [0.2, 0.1], [0, 0.1]], elements = [[1, 2, 3], [1, 3, 4]]}
        fixed = [{nodes = [1, 4], u = 100}]
        convection = [{edges = [[2, 3]], h = #, ambient = 20}])toml",
                   fmt::format("{}", h));
}

/// The `mesh` key of a rectangle from (left, 0) to (right, top).
std::string block(std::string_view element, std::array<int, 2> cells, double left, double right, double top) {
    return fmt::format("\nmesh = {{element = '{0}', divisions = [{1}, {2}], corners = [[{3}, 0], [{4}, 0], [{4}, {5}], "
                       "[{3}, {5}]]}}\n",
                       element, cells[0], cells[1], left, right, top);
}

/// By how much a value misses the exact one.
std::string off_by(double value, double exact) { return math(tex_number(100 * (value / exact - 1), 2)) + " %"; }

void convection_in_theory(Chapter& c, const Narrator& n) {
    c.section("Convection");
    c.subsection("A third kind of boundary");
    c.say(
        R"(Let $u$ be the temperature of a plate of thickness $t$ and conductivity $k$, with a source $s$ of heat in
        each unit of volume. Chapter {ch:1} knew two kinds of boundary: one with $u$ given, and one with the inward
        flux $g = k \nabla u \cdot @n$ given, where $@n$ is the outward normal. On a face that stands in moving air
        or water we know neither. We know the *ambient* temperature $u_\infty$ of the fluid far away, and that the
        face loses more heat the hotter it is (Figure {fig:film}). *Newton's law of cooling* makes that a
        proportion:)");
    c.equation("cooling", {R"(g = -h (u - u_\infty))"});
    c.say(
        R"(The factor $h$ is the *heat transfer coefficient*, in W/(m² K). It is a property of the flow, and not of
        the solid: of the order of 10 in still air, and of thousands in flowing water.)");
    n.figure("film", "The temperature falls steadily across a wall, and then steeply in a thin film of the fluid.",
             sketch_convection);
    c.subsection("The weak form");
    c.say(R"(Multiply the equation $-\nabla \cdot (k \nabla u) = s$ by a test function $w$, which is zero where $u$
          is given, and integrate by parts as in chapter {ch:1}. With $A$ for the area and $\ell$ for the length
          along its boundary:)");
    c.equation("heat-weak",
               {R"(\int_A t\, k\, \nabla w \cdot \nabla u \, dA = \int_A t\, w\, s \, dA + \int t\, w\, g \, d\ell)"});
    c.say(R"(Nothing in this step needed $g$ to be known. So put {eq:cooling} in for it. The part $h u_\infty$ is
          known, and stays on the right. The part $h u$ is not, so it moves to the left, and changes its sign. If
          all the boundary that is not prescribed or insulated has convection:)");
    c.equation("convection-weak", {R"(\int_A t\, k\, \nabla w \cdot \nabla u \, dA + \int t\, h\, w\, u \, d\ell)",
                                   R"(= \int_A t\, w\, s \, dA + \int t\, h\, w\, u_\infty \, d\ell)"});
    c.say(R"(In an element $u = @N @d^e$, with the row $@N$ of shape functions and the nodal values $@d^e$, and the
          test function is interpolated in the same way. The first integral is the familiar conduction matrix. The
          two new ones give a *convection matrix* $@H$, which is added to it, and a load:)");
    c.equation("edge-matrix", {R"(@H = \int t\, h\, @N@T @N \, d\ell)",
                               R"(\qquad @f_{\text{side}} = \int t\, h\, u_\infty @N@T \, d\ell)"});
    c.say(
        R"(On a straight side with two nodes, let $\lambda$ run from 0 at one to 1 at the other. Their shape
        functions are $1 - \lambda$ and $\lambda$, and all others are zero there. The integrals of $\lambda$,
        $\lambda^2$ and $\lambda (1 - \lambda)$ are $\tfrac{1}{2}$, $\tfrac{1}{3}$ and $\tfrac{1}{6}$. So for a side
        of length $\ell$, with constant data:)");
    n.law("two-node-edge", {R"(@H = \frac{t h \ell}{6})", formula_grid({{"2", "1"}, {"1", "2"}}),
                            R"(\qquad @f_{\text{side}} = \frac{t h u_\infty \ell}{2})", formula_grid({{"1"}, {"1"}})});
    c.say(R"(The rows of $@H$ do not add up to zero: a uniform temperature does drive heat out. So convection fixes
          the level of $u$, as a spring to the ground holds a structure, and a problem may need no prescribed value
          at all. A loss $c u$ from each unit of volume, as in the fin of chapter {ch:8}, is treated alike, and adds
          $\int_A t\, c\, @N@T @N \, dA$.)");
}

void the_wall(Chapter& c) {
    c.subsection("A wall, worked by hand");
    c.say(
        R"(A wall is $L = 0.2$ m thick. Its left face is at $u_0 = 100$ °C, and air at 20 °C cools its right face. We
        take a piece that is 0.1 m high and $t = 1$ m deep, as two triangles (Figure {fig:mesh}). No heat crosses
        its top or its bottom. Units are W, m and °C.)");
    const Example wall = c.work(cooled_wall(30));
    wall.tell(Part::given);
    c.say(
        R"(Element 1 has the cooled side. Its area is $A$ = #, and its $@B$, which gives the gradient, follows from
        the constants $b_i$ and $c_i$ of chapter {ch:2}. The matrix $@D$ is $k$ times the identity.)",
        {wall.text("e1.area")});
    wall.show("@B", "e1.gp1.B");
    wall.tell(ElementPart::stiffness, 1);
    wall.tell(ElementPart::loads, 1);
    c.say("Element 2 only conducts. Assembly gives $@K @d = @f + @r$, where $@r$ holds the reactions:");
    wall.show("@K", "K");
    wall.tell(Part::supports);
    wall.tell(Part::solution);
    c.say(R"(The reactions at nodes 1 and 4 are # W and # W. That is the heat which enters, and by {eq:cooling} the
          same leaves: $t h \ell (u - u_\infty) = 1 \cdot 30 \cdot 0.1 \cdot (40 - 20) = 60$ W.)",
          {wall.text("r", 1), wall.text("r", 4)});
    common_mistake(c,
                   R"(Convection has two parts, and both are needed. With the load but without $@H$, the air only
                   pours heat in, and the cooled face comes out hotter than the heated one. A quick test: if every
                   given temperature is 20 °C and there is no source, the answer must be 20 °C everywhere.)");

    c.subsection("How good is it?");
    c.say(
        R"(The exact temperature is linear across the wall. What is conducted to the face, $k (u_0 - u)/L$, must be
        what leaves it, $h (u - u_\infty)$. With the *Biot number* $\mathrm{Bi} = h L / k$, the face is therefore
        at:)");
    c.equation("biot", {R"(u = \frac{u_0 + \mathrm{Bi}\, u_\infty}{1 + \mathrm{Bi}})"});
    c.say("Triangles can hold a linear field, so they find it exactly, for any $h$:");
    Rows rows;
    for (const double h : {0.3, 30.0, 3000.0}) {
        const Example other = c.work(cooled_wall(h));
        const double biot = h * 0.2 / 2;
        rows.push_back({c.text(h), c.text(biot), other.text("d", 2), c.text((100 + biot * 20) / (1 + biot)),
                        c.text(other.value("r", 1) + other.value("r", 4))});
    }
    c.table({"$h$", R"($\mathrm{Bi}$)", "face, computed (°C)", "face, exact (°C)", "heat (W)"}, rows);
    c.say(
        R"(A small $h$ acts as insulation. A large one prescribes $u = u_\infty$, and is then nothing but the penalty
        method of chapter {ch:5}.)");
}

void the_benchmark(Chapter& c) {
    c.say(
        R"(Where heat flows in two directions, the mesh matters. In the benchmark T4 of the NAFEMS association, a
        plate is 0.6 m wide and 1 m high, with $k = 52$. Its bottom is at 100 °C and its left side is insulated. The
        other two sides have $h = 750$ and $u_\infty = 0$. The temperature of the right side, 0.2 m above the
        bottom, converges to 18.25 °C:)");
    Rows rows;
    for (int n = 1; n <= 8; n *= 2) {
        rows.push_back({fill_in(R"($# \times #$)", 3 * n, 5 * n)});
        for (const char* element : {"Q4", "Q8"}) {
            const Example plate = c.work(R"toml(
                analysis = "poisson"
                material = {k = 52}
                fixed = [{group = "bottom", u = 100}]
                convection = [{group = "right", h = 750, ambient = 0}, {group = "top", h = 750, ambient = 0}]
                probe = [{at = [0.6, 0.2]}])toml" +
                                         block(element, {3 * n, 5 * n}, 0, 0.6, 1));
            rows.back().push_back(plate.text("p1.u"));
        }
    }
    c.table({"elements", "Q4 (°C)", "Q8 (°C)"}, rows);
    c.say("The coarsest meshes are poor, because the temperature falls steeply from the corner where the hot side "
          "meets a cooled one.");
}

void thermal_strain_in_theory(Chapter& c, const Narrator& n) {
    c.section("Thermal strain");
    c.subsection("Strain without stress");
    c.say(
        R"(Once the temperature is known, we can ask what it does to the solid. A rise $\Delta T$ lengthens every
        line of a free piece by the fraction $\alpha \Delta T$, where $\alpha$ is the *coefficient of thermal
        expansion*. No angle changes, and no stress arises. Stress comes only when something prevents the expansion
        (Figure {fig:expansion}).)");
    n.figure("expansion",
             "A heated block, over its dashed outline when cold. The walls push on the right one, and it grows more in "
             "height.",
             sketch_expansion);
    c.say(
        R"(So the strain $@eps = (\varepsilon_{xx}, \varepsilon_{yy}, \gamma_{xy})$ has two parts: the *thermal
        strain* $@eps_0$, and the elastic strain that the stress $@sigma$ causes. The material matrix $@D$ applies
        to the second alone:)");
    c.equation("heated-law", {"@sigma = @D (@eps - @eps_0)"});
    c.say(
        R"(In plane stress $@eps_0 = \alpha \Delta T \, (1, 1, 0)$. Plane strain needs more care. With Young's
        modulus $E$ and Poisson's ratio $\nu$, the strain along $z$ is:)");
    c.formula({R"(\varepsilon_{zz} = \frac{\sigma_{zz} - \nu (\sigma_{xx} + \sigma_{yy})}{E} + \alpha \Delta T)"});
    c.say("It is held at zero, and that takes the stress:");
    c.equation("stress-zz", {R"(\sigma_{zz} = \nu (\sigma_{xx} + \sigma_{yy}) - E \alpha \Delta T)"});
    c.say(
        R"(Even with no stress in the plane, the body is compressed along $z$ by $E \alpha \Delta T$. By the Poisson
        effect that widens it by $\nu \alpha \Delta T$, on top of its own expansion. So in plane strain:)");
    c.equation("plane-strain-expansion", {R"(@eps_0 = (1 + \nu)\, \alpha \Delta T \, (1, 1, 0))"});
    c.subsection("The thermal load");
    c.say(
        R"(By the virtual work of chapter {ch:5}, the nodal forces that hold an element in a state of stress are
        $\int_A t\, @B@T @sigma \, dA$, where $@eps = @B @d^e$. Put {eq:heated-law} in:)");
    c.equation("thermal-load", {R"(\int_A t\, @B@T @sigma \, dA = @K^e @d^e - @f_{\text{thermal}})",
                                R"(\qquad @f_{\text{thermal}} = \int_A t\, @B@T @D @eps_0 \, dA)"});
    c.say(
        R"(The stiffness matrix $@K^e$ is as before. The new term is known, so it joins the loads. The *thermal load*
        is no real force. It is the set of forces that would stretch a cold element just as the heat does.)");
}

void the_gusset(Chapter& c) {
    c.subsection("A triangle, worked by hand");
    c.say(
        R"(A steel triangle is heated by 50 K. None of its nodes can move along $x$, but node 3 can slide along $y$
        (Figure {fig:mesh-2}). Stresses are in N/mm², or MPa.)");
    const Example plate = c.work(gusset);
    plate.tell(Part::given);
    c.say("The area is $A$ = # mm². The matrices $@D$ and $@B$ are found as in chapter {ch:2}:",
          {plate.text("e1.area")});
    plate.show("@D", "D");
    plate.show("@B", "e1.gp1.B");
    plate.tell(ElementPart::loads, 1);
    c.say(
        R"(Only $u_{y3}$ is unknown, so we need only the last diagonal entry of $t A \, @B@T @D @B$, which is # N/mm:)",
        {plate.text("K_F")});
    const Narrator& n = narrator_of(plate);
    n.formula(Terms{"u_{y3} = f_{y3} / K_{66}"} + n.worked_out({Step::d_F}, {0, 0}, [](const Narrator& k) {
        return Terms{bracketed(k.entry({Step::rhs_F})) + " / " + bracketed(k.entry({Step::K_F}))};
    }));
    c.say("That is in mm. The strain and, by {eq:heated-law}, the stress are:");
    plate.show("@eps = @B @d", "e1.gp1.strain");
    n.result({Step::gp_stress, 0, 0}, "@sigma = @D (@eps - @eps_0)",
             n.substituted(Id{Step::gp_stress, 0, 0}, [](const Narrator& k) {
                 const Matrix elastic = k.solved[{Step::gp_strain, 0, 0}] - k.solved[{Step::gp_thermal_strain, 0, 0}];
                 return Terms{k.grid({Step::D}), number_grid(elastic, k.style.digits)};
             }));
    c.say(
        R"(That is just the stress of a bar between two walls, which carries $-E \alpha \Delta T = -200\,000 \cdot 12
        \times 10^{-6} \cdot 50 = -120$ MPa, whatever its length. The direction with no strain has the stress, and
        the direction with the strain has none.)");
    common_mistake(c, R"(The thermal strain enters twice: in the load, and again in the stress. If it is forgotten
                      the second time, $@D @eps$ gives $\sigma_{xx}$ = # MPa here, which is tension in an element
                      that is being squeezed.)",
                   {c.text(plate.value("D", 1, 2) * plate.value("e1.gp1.strain", 2))});
}

void free_and_held(Chapter& c) {
    c.subsection("Free and restrained");
    c.say(
        R"(The table has a square of the same steel, under the same 50 K, held in three ways. Its supports are
        rollers, and $\alpha \Delta T = 600 \times 10^{-6}$. Stresses are in MPa.)");
    Rows rows;
    for (const std::string analysis : {"plane-stress", "plane-strain"}) {
        for (const auto& [how, more] :
             {std::pair("free", ""),
              {"along $x$", ", {group = 'right', ux = 0}"},
              {"along $x$ and $y$", ", {group = 'right', ux = 0}, {group = 'top', uy = 0}"}}) {
            const Example square = c.work(fill_in(R"toml(
                analysis = "#"
                material = {E = 200e3, nu = 0.25, alpha = 12e-6}
                temperature = [{change = 50}]
                fixed = [{group = "left", ux = 0}, {group = "bottom", uy = 0}#])toml",
                                                  analysis, more) +
                                          block("Q4", {1, 1}, 0, 1, 1));
            rows.push_back({replaced(analysis, "-", " "), how, c.text(1e6 * square.value("e1.gp1.strain", 1)),
                            c.text(1e6 * square.value("e1.gp1.strain", 2)), square.text("e1.gp1.stress", 1),
                            square.text("e1.gp1.stress", 2),
                            analysis == "plane-strain" ? square.text("e1.gp1.stress_zz") : "$0$"});
        }
    }
    c.table({"analysis", "held", R"($10^6 \varepsilon_{xx}$)", R"($10^6 \varepsilon_{yy}$)", R"($\sigma_{xx}$)",
             R"($\sigma_{yy}$)", R"($\sigma_{zz}$)"},
            rows);
    c.say(
        R"(Held in one, two or three directions, the steel carries $-E \alpha \Delta T$ divided by $1$, by $1 - \nu$
        or by $1 - 2\nu$. The first row is the test to run on any model: if it is free and evenly heated, it must
        have no stress.)");
    common_mistake(c, R"(Without the factor $1 + \nu$ of {eq:plane-strain-expansion}, every displacement and every
                      stress in the plane comes out a fifth too small for $\nu = 0.25$. The test of the free body
                      does not show it, since its stress is still zero. Check its strain too.)");
    c.say(
        R"(A free body also has no stress if $\Delta T$ is linear in $x$ and $y$: it simply bends. But its
        displacement is then quadratic, which linear elements cannot follow, so they report a stress that is not
        there. Here is a free strip of that steel, four times as long as it is high, whose top is 50 K hotter than
        its bottom. The table has its largest von Mises stress at a Gauss point, in MPa:)");
    rows.clear();
    for (int n = 1; n <= 8; n *= 2) {
        rows.push_back({fill_in(R"($# \times #$)", 4 * n, n)});
        for (const char* element : {"T3", "Q4", "Q8"}) {
            const Example strip = c.work(R"toml(
                analysis = "plane-stress"
                material = {E = 200e3, nu = 0.25, alpha = 12e-6}
                temperature = [{change = "50*y"}]
                fixed = [{group = "left", ux = 0}, {nodes = [1], uy = 0}])toml" +
                                         block(element, {4 * n, n}, 0, 4, 1));
            rows.back().push_back(strip.text("max_von_mises"));
        }
    }
    c.table({"cells", "T3", "Q4", "Q8"}, rows);
    c.say(R"(On the finer meshes, halving the cells about halves the false stress. The Q8 can follow the bending, and
          has none. So quadratic elements are the better choice for thermal stress.)");
}

void rings_in_theory(Chapter& c, const Narrator& n) {
    c.section("Bodies of revolution");
    c.say(
        R"(Pipes, discs and pressure vessels are solids in three dimensions. But if the shape, the material, the
        supports and the loads are all the same round an axis, so is the solution, and the problem is
        *axisymmetric*. We use the radius $r$, the height $z$ along the axis and the angle $\theta$ round it, and
        mesh one section in $r$ and $z$. Each element then stands for a ring, and each node for a circle. Only two
        things change.)");
    n.figure("ring",
             "Left: a small area of the section stands for a ring. Right, seen along the axis: an arc that moves "
             "outwards grows longer.",
             sketch_ring);
    c.subsection("The measure");
    c.say(
        R"(A small area $dA$ at the radius $r$ sweeps a ring of length $2\pi r$ (Figure {fig:ring}). Likewise a piece
        $d\ell$ of the boundary sweeps a band. Their volume $dV$ and surface $dS$ are:)");
    c.equation("measure", {R"(dV = 2\pi r \, dA)", R"(\qquad dS = 2\pi r \, d\ell)"});
    c.say(
        R"(So $2\pi r$ takes the place of the thickness $t$ in every integral. Unlike a constant $t$, it cannot be
        taken out in front. For heat flow, that is the only change.)");
    c.subsection("The hoop strain");
    c.say(
        R"(A solid has the displacements $u_r$ and $u_z$, whose derivatives give three strains as in a plane. There
        is a fourth. An arc of length $r \, d\theta$ that moves out by $u_r$ gets the length $(r + u_r) \, d\theta$.
        Its change of length over its length is the *hoop strain*:)");
    c.equation("hoop", {R"(\varepsilon_{\theta\theta} = \frac{(r + u_r) \, d\theta - r \, d\theta}{r \, d\theta} =
                        \frac{u_r}{r})"});
    c.say(
        R"(It holds $u_r = \sum_i N_i u_{ri}$ itself, and no derivative. So $@B$ gains a row with $N_i / r$. For the
        strains in the order $(\varepsilon_{rr}, \varepsilon_{zz}, \gamma_{rz}, \varepsilon_{\theta\theta})$, the
        two columns of node $i$ and the stiffness are:)");
    n.law("ring-stiffness", {"@B_i =",
                             formula_grid({{R"(\partial N_i / \partial r)", "0"},
                                           {"0", R"(\partial N_i / \partial z)"},
                                           {R"(\partial N_i / \partial z)", R"(\partial N_i / \partial r)"},
                                           {"N_i / r", "0"}}),
                             R"(\qquad @K^e = \int_A 2\pi r \, @B@T @D @B \, dA)"});
    c.say("The new row has these consequences:");
    c.list({R"(A shift along $r$ strains the ring, and so does a rotation of its section. The only rigid motion is
            the shift along $z$, and one support can stop it.)",
            R"(Even a T3 has a $@B$ that varies, and $1/r$ is no polynomial. By hand we take $@B$ and $r$ at the
            centroid, which is the Gauss rule of one point.)",
            R"(A point on the axis must stay there, so prescribe $u_r = 0$ for it. The hoop strain there is the limit
            of {eq:hoop}, which is $\partial u_r / \partial r$. The Gauss points lie inside the elements, so the
            stiffness never divides by zero.)",
            R"(Nothing prevents a ring from expanding in any direction, so its thermal strain is $\alpha \Delta T \,
            (1, 1, 0, 1)$, with no factor $1 + \nu$.)"});
}

void the_cylinder(Chapter& c, const Example& cylinder) {
    c.section("A thick cylinder, worked by hand");
    c.say(
        R"(A steel cylinder has the inner radius $a = 50$ mm and the outer radius $b = 100$ mm, and holds the
        pressure $p = 60$ MPa. It is long, and cannot change its length. So every slice deforms alike, and we take
        one that is 50 mm high, with $u_z = 0$ (Figure {fig:mesh-3}). In the problem file, $r$ is `x` and $z$ is
        `y`. The names in typewriter letters beside the results are their ids, which `longhand show` takes.)");
    cylinder.tell(Part::given);
    c.subsection("The material");
    cylinder.tell(Part::material);
    c.subsection("Element 1");
    c.say("Its nodes are 1, 2 and 4, in that local order.");
    cylinder.tell(ElementPart::map, 1);
    cylinder.tell(ElementPart::stiffness, 1);
    c.subsection("The pressure");
    c.say(
        R"(On a two-node side, $r = (1 - \lambda) r_i + \lambda r_j$. The integrals that gave {eq:two-node-edge} then
        give $\int N_i\, r \, d\ell = \ell\, (2 r_i + r_j) / 6$. So the outer end of a side takes more than half of
        a uniform load. Here both ends have the same radius.)");
    cylinder.tell(ElementPart::loads, 1);
    common_mistake(c, R"(Some books work with one radian of the ring, and leave $2\pi$ out of both $@K$ and $@f$.
                      Their displacements and stresses are ours, and their forces are smaller by $2\pi$; `sector =
                      1` in the problem file does the same. The mistake is to mix the two. A load of 10 N on each mm
                      of a circle of radius 50 mm is a nodal force of # N for the whole ring, and of 500 N for one
                      radian.)",
                   {c.text(1000 * std::numbers::pi)});
    c.subsection("Solution and stresses");
    c.say(
        R"(Element 2 takes the same steps, with its centroid at $r$ = # mm. After assembly, we keep the rows and
        columns of the four radial displacements. They make the system $@K_F @d_F = @f_F$:)",
        {cylinder.text("e2.gp1.xy")});
    cylinder.show("@K_F", "K_F");
    cylinder.show("@f_F", "rhs_F");
    cylinder.show("@d_F", "d_F");
    c.say(
        R"(No support acts along $r$, and yet $@K_F$ is not singular: the hoop stress alone holds the pressure, as
        the hoops hold a barrel.)");
    cylinder.tell(Part::stresses);
    common_mistake(c, R"(A section with the $3 \times 3$ matrices of plane strain is no ring. It has no hoop stress,
                      which is here the largest of the four, and nothing stops the pressure from pushing it away.)");
}

/// Lamé's solution for the cylinder, in N and mm.
namespace lame {
constexpr double P = 60.0 * 50 * 50 / (100 * 100 - 50 * 50);
double radial_stress(double r) { return P * (1 - 1e4 / (r * r)); }
double hoop_stress(double r) { return P * (1 + 1e4 / (r * r)); }
double displacement(double r) { return 1.25 * P / 200e3 * (0.5 * r + 1e4 / r); }
} // namespace lame

void lames_solution(Chapter& c, const Example& cylinder) {
    c.section("Against the exact solution");
    c.subsection("Lamé's cylinder");
    c.say(
        R"(Take a piece of the wall with the sides $dr$ and $r \, d\theta$, and a height of 1. The radial force on a
        curved face is $\sigma_{rr}\, r \, d\theta$, and it changes from the inner face to the outer. The hoop
        forces $\sigma_{\theta\theta} \, dr$ on the two flat faces differ in direction by $d\theta$, so together
        they pull inwards with $\sigma_{\theta\theta} \, dr \, d\theta$. The piece is in equilibrium if:)");
    c.equation("radial-balance", {R"(\frac{d}{dr} (r\, \sigma_{rr}) = \sigma_{\theta\theta})"});
    c.say(R"(Write both stresses with $@D$, for $\varepsilon_{rr} = du_r/dr$, $\varepsilon_{\theta\theta} = u_r / r$
          and $\varepsilon_{zz} = 0$. The material constants cancel, and leave an equation whose solution has two
          constants $C_1$ and $C_2$:)");
    c.formula({R"(\frac{d^2 u_r}{dr^2} + \frac{1}{r} \frac{du_r}{dr} - \frac{u_r}{r^2} = 0)",
               R"(\qquad u_r = C_1 r + \frac{C_2}{r})"});
    c.say(
        R"(They follow from $\sigma_{rr} = -p$ at $r = a$ and $\sigma_{rr} = 0$ at $r = b$. With $P = p\, a^2 / (b^2
        - a^2)$, the result is *Lamé's solution*:)");
    c.equation("lame", {R"(\sigma_{rr} = P \left(1 - \frac{b^2}{r^2}\right))",
                        R"(\qquad \sigma_{\theta\theta} = P \left(1 + \frac{b^2}{r^2}\right))",
                        R"(\qquad u_r = \frac{(1 + \nu) P}{E} \left((1 - 2\nu)\, r + \frac{b^2}{r}\right))"});
    c.say("Our cylinder has $P$ = # MPa. At its bore the hoop stress is # MPa, and the displacement in mm is:",
          {c.text(lame::P), c.text(lame::hoop_stress(50))});
    const Narrator& n = narrator_of(cylinder);
    n.formula(Terms{"u_r"} + n.worked_out(lame::displacement(50), [](const Narrator&) {
        return Terms{R"(\frac{1.25 \cdot 20}{200000} \cdot (0.5 \cdot 50 + 100^2 / 50))"};
    }));
    c.say(
        R"(The two triangles gave # mm at node 1 and # mm at node 4. These should be equal. They differ because the
        diagonal of the mesh treats top and bottom differently.)",
        {cylinder.text("d_F", 1), cylinder.text("d_F", 4)});
}

/// The slice in n × n cells, with a probe at the bore and then one in the middle of each column of cells.
Example refined_cylinder(Chapter& c, std::string_view element, int n) {
    std::string probes = "{at = [50, 25]}";
    for (int i = 0; i < n; ++i) {
        probes += fmt::format(", {{at = [{}, 25]}}", 50 + 50 * (i + 0.5) / n);
    }
    return c.work(fill_in(R"toml(
        analysis = "axisymmetric"
        material = {E = 200e3, nu = 0.25}
        fixed = [{group = "top", uz = 0}, {group = "bottom", uz = 0}]
        traction = [{group = "left", pressure = 60}]
        probe = [#])toml",
                          probes) +
                  block(element, {n, n}, 50, 100, 50));
}

void refinement(Chapter& c, const Narrator& n) {
    c.subsection("Finer meshes");
    c.say(R"(We cut the slice into cells, each one quadrilateral or two triangles. These are the errors at the bore,
          half-way up:)");
    Rows rows;
    for (int cells = 1; cells <= 16; cells *= 2) {
        std::vector<std::string> row(7, fill_in(R"($# \times #$)", cells, cells));
        int column = 1;
        for (const char* element : {"T3", "Q4", "Q8"}) {
            const Example mesh = refined_cylinder(c, element, cells);
            row[column] = off_by(mesh.value("p1.u"), lame::displacement(50));
            row[3 + column++] = off_by(mesh.value("p1.stress", 4), lame::hoop_stress(50));
        }
        rows.push_back(row);
    }
    const std::string hoop = R"($\sigma_{\theta\theta}$, )";
    c.table({"cells", "$u_r$, T3", "$u_r$, Q4", "$u_r$, Q8", hoop + "T3", hoop + "Q4", hoop + "Q8"}, rows);
    c.say(R"(The orders are those of chapter {ch:7}. On the finer meshes, halving the cells divides a Q4's error in
          the displacement by about 4, but that in the stress only by about 2. A Q8's error in the stress falls by
          about 4. The bore is the hardest place, since a stress there is read at the very edge of an element. In
          the middle of the elements, four Q4 across the wall are already close (Figure {fig:lame}).)");
    const Example four = refined_cylinder(c, "Q4", 4);
    const auto chart = [&](const std::string& name, int component, double (*exact)(double)) {
        Chart stresses{"r (mm)", name + " (MPa)", false, {{"exact", {}}, {"Q4", {}}}, true};
        for (int r = 50; r <= 100; ++r) {
            stresses.series[0].points.emplace_back(r, exact(r));
        }
        for (int i = 0; i < 4; ++i) {
            stresses.series[1].points.emplace_back(50 + 12.5 * (i + 0.5),
                                                   four.value(fill_in("p#.stress", i + 2), component));
        }
        return draw_chart(stresses, {130, 110});
    };
    n.figure("lame",
             "The radial and the hoop stress across the wall. The dashed black lines are Lamé's. The blue dots are at "
             "the centres of four Q4 elements.",
             [both = in_rows({chart("σ_{rr}", 1, lame::radial_stress), chart("σ_{θθ}", 4, lame::hoop_stress)}, 2)] {
                 return both;
             });
}

void the_pipe(Chapter& c) {
    c.subsection("Heat through a pipe");
    c.say(
        R"(Now let the same slice, of height $L = 0.05$ m and with $k = 50$ W/(m K), be $\Delta u = 100$ K hotter
        inside than outside. The same heat $Q$ crosses every radius, through the surface $2\pi r L$. So $Q = -2\pi r
        L\, k \, du/dr$. Divide by $r$, and integrate from $a$ to $b$:)");
    c.equation("pipe", {R"(Q = \frac{2\pi k L \, \Delta u}{\ln (b/a)})"});
    const double exact = 2 * std::numbers::pi * 50 * 0.05 * 100 / std::numbers::ln2;
    c.say(
        R"(That is # W. One Q4 makes $u$ linear, and so conducts like a flat wall with the surface of the mean
        radius: $2\pi \cdot 0.075 \cdot 0.05 \cdot 50 \cdot 100 / 0.05$. In the table, $Q$ is the sum of the
        reactions at the bore:)",
        {c.text(exact)});
    Rows rows;
    for (int cells = 1; cells <= 8; cells *= 2) {
        const Example pipe = c.work(R"toml(
            analysis = "axisymmetric-poisson"
            material = {k = 50}
            fixed = [{group = "left", u = 100}, {group = "right", u = 0}])toml" +
                                    block("Q4", {cells, 1}, 0.05, 0.1, 0.05));
        const double heat = narrator_of(pipe).solved.solution.r.cwiseMax(0).sum();
        rows.push_back({std::to_string(cells), c.text(heat), off_by(heat, exact)});
    }
    c.table({"Q4 across the wall", "$Q$ (W)", "off by"}, rows);
}

void lesson(Chapter& c) {
    const Example cylinder = c.work(thick_cylinder);
    const Narrator& n = narrator_of(cylinder);
    c.say(
        R"(A hot pipe under pressure needs three things that our plane elements still lack: a surface that is cooled
        by a fluid, a material that expands, and a body that is round. None needs a new element. Each changes one
        term of the weak form, and this chapter derives that term, works it by hand and tests it.)");
    open_lesson(c,
                R"(the weak form of Poisson's equation from chapter {ch:1}, the triangle from chapter {ch:2}, and
                virtual work from chapter {ch:5}. The tables also use the quadrilaterals of chapter {ch:4}.)",
                {"put convection into the weak form, and find the matrix and the load of a cooled side;",
                 "turn a change of temperature into a load, and find the stress that it causes;",
                 "find the hoop strain, the stiffness and the loads of a ring element;",
                 "check a thick cylinder against Lamé's solution."});
    convection_in_theory(c, n);
    the_wall(c);
    the_benchmark(c);
    thermal_strain_in_theory(c, n);
    the_gusset(c);
    free_and_held(c);
    rings_in_theory(c, n);
    the_cylinder(c, cylinder);
    lames_solution(c, cylinder);
    refinement(c, n);
    the_pipe(c);

    c.section("Summary");
    c.list({R"(Convection adds the matrix $@H$ of {eq:edge-matrix} to the conduction matrix, and a load with $h
            u_\infty$. It fixes the level of the temperature.)",
            R"(A change of temperature adds the load {eq:thermal-load}, and its strain must be taken off again in the
            stress {eq:heated-law}. Plane strain has the factor $1 + \nu$, and the stress {eq:stress-zz} across the
            plane.)",
            R"(In a body of revolution, $2\pi r$ replaces the thickness, and a solid gains the hoop strain {eq:hoop}.
            Its forces are totals round a circle, and its only rigid motion is along the axis.)"});
    close_lesson(
        c,
        {{"11a-cooled-corner", "Find the temperatures of a flue's corner that is cooled by air, and balance its heat."},
         {"11b-hot-bush", "Find the stresses in a heated ring that cannot grow outwards."}},
        "The cylinder",
        {"Add `sector = 1` at the top. Which of `K`, `f`, `d` and `e1.gp1.stress` change?",
         "Replace the two triangles by the one quadrilateral `[1, 2, 3, 4]`. Do nodes 1 and 4 now agree?",
         R"(Keep $u_z = 0$ only at nodes 1 and 2, so that the cylinder can shorten. Predict first whether its bore
         grows more or less.)",
         "Remove the pressure, give the material `alpha = 12e-6`, and add `[[temperature]]` with `change = 50`. Which "
         "row of the table in section {sec:Free and restrained} do you expect?"});
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch11_heat_and_rings", "Chapter 11. Heat, convection and rings", lesson);
}
