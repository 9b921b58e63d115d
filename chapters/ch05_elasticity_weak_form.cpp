/// \file
/// Chapter 5: from equilibrium to K d = f + r, with the loads and the supports of elasticity.
///
///     build/bin/ch05_elasticity_weak_form -o lesson --format pdf

#include "course.hpp"
#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/figures/sketches/sketches.hpp"
#include "longhand/narrate/steps.hpp"

namespace {

using namespace longhand;
using Part = Example::Part;

constexpr const char* problem = R"toml(
title = "A plate of two triangles"
analysis = "plane-stress"
thickness = 0.5

[material]
E = 1200
nu = 0.25

[mesh]
nodes = [[0, 0], [4, 0], [4, 3], [0, 2]]
elements = [[1, 2, 3], [1, 3, 4]]

[[fixed]]
nodes = [1, 4]
ux = 0
uy = 0

[[fixed]]
nodes = [2]
uy = -0.02

[[traction]]
edges = [[2, 3]]
tx = "2 + 2*y"

[[body]]
by = "-x^2/4"
interpolate = true
)toml";

constexpr const char* quadratic_edge = R"toml(
analysis = "plane-stress"
thickness = 0.5
material = {E = 1200, nu = 0.25}
fixed = [{on = "y = 0", ux = 0, uy = 0}]
traction = [{edges = [[2, 3]], tx = 8}]
[mesh]
nodes = [[0, 0], [4, 0], [4, 3], [2, 0], [4, 1.5], [2, 1.5]]
elements = [[1, 2, 3, 4, 5, 6]]
)toml";

/// The problem, with one piece of its text changed.
std::string changed(std::string_view from, std::string_view to) { return replaced(problem, from, to); }

Grid symmetric_gradient() {
    const std::string dx = R"(\partial / \partial x)";
    const std::string dy = R"(\partial / \partial y)";
    return formula_grid({{dx, "0"}, {"0", dy}, {dy, dx}});
}

void strain(Chapter& c, const Narrator& n) {
    c.section("The equations of elasticity");
    c.say(R"(A flat body of thickness $t$ fills the region $\Omega$ of the $x$, $y$ plane. Under load, each of its
          points moves by the *displacement* $@u$, a column with the components $u_x$ and $u_y$. Linear elasticity
          assumes four things:)");
    c.list({"Displacements and their derivatives are small, so equilibrium is written on the undeformed body.",
            "Stress is proportional to strain, and the body springs back when it is unloaded.",
            "The loads come on slowly, so nothing accelerates.",
            "No gap opens and no contact closes, so the supports do not depend on the load."});

    c.subsection("Strain");
    c.say(R"(Take a small rectangle, $\Delta x$ by $\Delta y$, as in Figure {fig:strains}. If its right side moves
          $\Delta u_x$ further along $x$ than its left, it is stretched by the share $\Delta u_x / \Delta x$ of its
          length. That is the *normal strain* $\varepsilon_{xx}$, and $\varepsilon_{yy}$ is the same along $y$. The
          rectangle can also lose its right angles. Its bottom side turns by the small angle $\Delta u_y / \Delta
          x$, and its left side by $\Delta u_x / \Delta y$ the other way. Their sum is the *shear strain*
          $\gamma_{xy}$.)");
    n.figure("strains", R"(Normal strain at the left, and shear strain at the right. The dashed grey rectangle
                        becomes the blue shape, and the red arrows are displacements relative to its bottom left
                        corner.)",
             sketch_strains);
    c.say(R"(As the rectangle shrinks, these ratios become derivatives. All three strains then come from the
          displacement through one matrix of derivatives, the *symmetric gradient* $\nabla_s$:)");
    n.law("strain", {"@eps =", formula_grid({{R"(\varepsilon_{xx})"}, {R"(\varepsilon_{yy})"}, {R"(\gamma_{xy})"}}),
                     "=", symmetric_gradient(), formula_grid({{"u_x"}, {"u_y"}}), R"(= \nabla_s @u)"});
}

void stress(Chapter& c, const Narrator& n) {
    c.subsection("Stress and traction");
    c.say(R"(A *stress* is the force on each unit of area of an imagined cut. The square in Figure {fig:stress} has
          the *normal stresses* $\sigma_{xx}$ and $\sigma_{yy}$, which are positive in tension, and the *shear
          stress* $\sigma_{xy}$. The shear stress is the same on all four faces, or else the square would spin.)");
    n.figure("stress",
             R"(At the left, the positive stresses: normal ones in blue, and shear in green. At the right, a wedge
             whose slanting face has the normal $@n$, in black, and carries the traction $@t$, in red.)",
             sketch_stress_and_traction);
    c.say(R"(Now cut at a slant, along a face of length $\Delta s$ with the outward unit normal $@n = (n_x, n_y)$.
          The force on each unit of its area is the *traction* $@t = (t_x, t_y)$; a plain $t$ is still the
          thickness. The wedge's upright face has the length $n_x \Delta s$, and its level face $n_y \Delta s$. So
          the forces along $x$ balance if $t_x \Delta s = \sigma_{xx} n_x \Delta s + \sigma_{xy} n_y \Delta s$, and
          likewise along $y$:)");
    n.law("traction", {formula_grid({{"t_x"}, {"t_y"}}), "=",
                       formula_grid({{R"(\sigma_{xx})", R"(\sigma_{xy})"}, {R"(\sigma_{xy})", R"(\sigma_{yy})"}}),
                       formula_grid({{"n_x"}, {"n_y"}})});
    c.say(R"(Books write this as $@t = @sigma @n$, where $@sigma$ is that square matrix, the *stress tensor*.
          Everywhere else in this chapter, $@sigma$ is the column $(\sigma_{xx}, \sigma_{yy}, \sigma_{xy})$.)");

    c.subsection("Equilibrium");
    c.say(R"(Stresses change from place to place, so those on opposite faces of a small rectangle differ, as in
          Figure {fig:equilibrium}. The differences must balance the *body force* $@b = (b_x, b_y)$, which is a
          force on each unit of volume, such as weight. Each stress acts on its face's length times $t$, so along
          $x$:)");
    c.formula({R"(\Delta\sigma_{xx} \, t \, \Delta y + \Delta\sigma_{xy} \, t \, \Delta x + b_x \, t \, \Delta x \,
               \Delta y = 0)"});
    n.figure("equilibrium",
             "All that acts along $x$ on a small rectangle: normal stresses in blue, shear stresses in green, and the "
             "body force in red.",
             sketch_equilibrium);
    c.say(R"(Divide by the volume $t \, \Delta x \, \Delta y$, let the rectangle shrink, and do the same along $y$.
          The matrix of {eq:strain} appears again, transposed, which the superscript $\mathsf{T}$ marks:)");
    c.equation("equilibrium",
               {R"(\frac{\partial \sigma_{xx}}{\partial x} + \frac{\partial \sigma_{xy}}{\partial y} + b_x = 0)",
                R"(\qquad \frac{\partial \sigma_{xy}}{\partial x} + \frac{\partial \sigma_{yy}}{\partial y} + b_y = 0)",
                R"(\qquad \text{or} \qquad \nabla_s@T @sigma + @b = \mathbf{0})"});
}

void the_material(Chapter& c, const Narrator& n) {
    c.subsection("The material");
    c.say(R"(A material that is alike in all directions is *isotropic*, and has two constants. A normal stress
          stretches it by that stress over *Young's modulus* $E$, and makes it contract sideways by *Poisson's
          ratio* $\nu$ times as much. A shear stress is a tension and a compression on the diagonals, so its law,
          which we quote, needs no third constant. With $\sigma_{zz}$ for the stress through the thickness, *Hooke's
          law* is:)");
    c.equation("hooke", {R"(\varepsilon_{xx} = \frac{\sigma_{xx} - \nu \sigma_{yy} - \nu \sigma_{zz}}{E})",
                         R"(\qquad \varepsilon_{yy} = \frac{\sigma_{yy} - \nu \sigma_{xx} - \nu \sigma_{zz}}{E})",
                         R"(\qquad \gamma_{xy} = \frac{2 (1 + \nu)}{E} \sigma_{xy})"});
    c.say(R"(We need it solved for the stresses, as $@sigma = @D @eps$. A thin plate with free faces is in **plane
          stress**: $\sigma_{zz} = 0$. Adding $\nu$ times the second of {eq:hooke} to the first then removes
          $\sigma_{yy}$, and gives the first row of:)");
    n.law("plane-stress", {R"(@D = \frac{E}{1 - \nu^2})",
                           formula_grid({{"1", R"(\nu)", "0"}, {R"(\nu)", "1", "0"}, {"0", "0", R"((1 - \nu)/2)"}})});
    c.say(R"(A slice of a long body, such as a dam, is in **plane strain**: it cannot change its thickness. Hooke's
          law along $z$ then demands $\sigma_{zz} = \nu (\sigma_{xx} + \sigma_{yy})$. Put that into {eq:hooke}, and
          solve again:)");
    n.formula(
        {R"(@D = \frac{E}{(1 + \nu)(1 - 2\nu)})",
         formula_grid({{R"(1 - \nu)", R"(\nu)", "0"}, {R"(\nu)", R"(1 - \nu)", "0"}, {"0", "0", R"((1 - 2\nu)/2)"}})});

    // Stretch a square by prescribing all its nodes, and read off the stress.
    const Narrator& grained = narrator_of(c.work(R"toml(
        analysis = "plane-stress"
        material = {D = [[1500, 400, 350], [400, 900, 150], [350, 150, 500]]}
        mesh = {nodes = [[0, 0], [1, 0], [1, 1], [0, 1]], elements = [[1, 2, 3, 4]]}
        fixed = [{nodes = [1, 2, 3, 4], ux = "0.01*x", uy = 0}]
    )toml"));
    c.say(R"(A material with a grain, such as wood, is *anisotropic*, and has six constants in the plane. Their
          subscripts come from three dimensions, where $\sigma_{xy}$ is the sixth stress. $C_{16}$ and $C_{26}$
          couple stretching to shear, and vanish when the grain runs along an axis. In this example the grain
          slants, so a pure stretch takes a shear stress to keep the corners square:)");
    grained.formula(
        {"@D =",
         formula_grid({{"C_{11}", "C_{12}", "C_{16}"}, {"C_{12}", "C_{22}", "C_{26}"}, {"C_{16}", "C_{26}", "C_{66}"}}),
         R"(\qquad @sigma = @D @eps =)", grained.grid({Step::D}), grained.grid({Step::gp_strain, 0, 0}), "=",
         grained.labelled({Step::gp_stress, 0, 0})});
}

void the_strong_form(Chapter& c) {
    c.subsection("The strong form");
    c.say(R"(Put $@sigma = @D \nabla_s @u$ into {eq:equilibrium}. The **strong form** asks for the displacement that
          satisfies the result at every point. On the part $\Gamma_u$ of the boundary $\Gamma$ the displacement is
          given, and on the part $\Gamma_t$ the traction. A bar marks a given value:)");
    c.equation("strong",
               {R"(\nabla_s@T @D \nabla_s @u + @b = \mathbf{0} \ \text{ in } \Omega)",
                R"(\qquad @u = \bar{@u} \ \text{ on } \Gamma_u)", R"(\qquad @t = \bar{@t} \ \text{ on } \Gamma_t)"});
    c.say(R"(This split is made for each direction, so one point may have $u_x$ given and $t_y$ given. A displacement
          and the traction along it are a *work-conjugate pair*, because their product is work. Every boundary point
          needs exactly one of each pair, never both and never neither. Whichever you prescribe, the body answers
          with the other:)");
    c.table({"boundary", "along the normal", "along the tangent"},
            {{"clamped", "displacement zero", "displacement zero"},
             {"free", "traction zero", "traction zero"},
             {"under a pressure $p$", "traction $-p$", "traction zero"},
             {"roller, or line of symmetry", "displacement zero", "traction zero"},
             {"line of antisymmetry: the loads mirror with opposite signs", "traction zero", "displacement zero"}});
}

void virtual_work(Chapter& c) {
    c.section("The weak form: virtual work");
    c.say(R"(As in chapter {ch:1}, multiply by a test function and integrate over the body. The test function $@w =
          (w_x, w_y)$ is now called a *virtual displacement*. It is arbitrary, except that it is zero wherever the
          real displacement is prescribed:)");
    c.equation("weighted", {R"(\int_\Omega t \, @w@T (\nabla_s@T @sigma + @b) \, dA = 0)"});
    c.say(R"(By {eq:equilibrium} this has four stress terms. Integrate each by parts, with the divergence theorem of
          chapter {ch:1}, so that its derivative moves onto $@w$. With $\ell$ for length along the boundary, the
          first gives:)");
    c.formula({R"(\int_\Omega w_x \frac{\partial \sigma_{xx}}{\partial x} \, dA)",
               R"(= \int_\Gamma w_x \, \sigma_{xx} n_x \, d\ell - \int_\Omega \frac{\partial w_x}{\partial x}
               \sigma_{xx} \, dA)"});
    c.say(R"(The four boundary terms add up to $w_x (\sigma_{xx} n_x + \sigma_{xy} n_y) + w_y (\sigma_{xy} n_x +
          \sigma_{yy} n_y)$, which is $@w@T @t$ by {eq:traction}. In the four area terms, each stress is multiplied
          by the matching strain of $@w$. So:)");
    c.equation("by-parts", {R"(\int_\Omega @w@T \nabla_s@T @sigma \, dA)",
                            R"(= \int_\Gamma @w@T @t \, d\ell - \int_\Omega (\nabla_s @w)@T @sigma \, dA)"});
    c.say(R"(On $\Gamma_u$ the boundary term vanishes, because $@w$ does, and on $\Gamma_t$ the traction is known.
          Putting {eq:by-parts} into {eq:weighted} gives the **weak form**: find $@u$, equal to $\bar{@u}$ on
          $\Gamma_u$, such that for every $@w$)");
    c.equation("weak", {R"(\int_\Omega t \, (\nabla_s @w)@T @D \, \nabla_s @u \, dA)",
                        R"(= \int_\Omega t \, @w@T @b \, dA + \int_{\Gamma_t} t \, @w@T \bar{@t} \, d\ell)"});
    c.say(R"(This is the **principle of virtual work**. The left side is the work that the stresses do on the strain
          of the virtual displacement, and the right side is the work that the loads do on it.)");
}

void continuity(Chapter& c, const Narrator& n) {
    c.subsection("Why continuity is enough");
    c.say(R"(The strong form {eq:strong} has second derivatives of $@u$, but the weak form {eq:weak} has only first
          ones. Suppose that $@u$ is smooth within each element and continuous between them, which is called $C^0$
          **continuity**. Its strain then jumps at the sides of the elements, as at the left of Figure
          {fig:continuity}, but it stays finite. The sides have no area, so the integrals in {eq:weak} exist, and
          each is simply the sum of its parts over the elements.)");
    n.figure("continuity",
             R"(A displacement and its strain along a line through two elements, in blue. A kink, at the left, is
             allowed. A jump, at the right, makes the infinite strain that the red arrow marks.)",
             sketch_continuity);
    c.say(R"(A jump in $@u$ itself would be a crack or an overlap. It has an infinite strain, whose work a sum over
          the elements would miss. Our elements rule that out, because along a side their displacement depends only
          on that side's nodes, which both neighbours share.)");
}

void one_element(Chapter& c, const Narrator& n) {
    c.subsection("One element's part");
    c.say(R"(Within element $e$, the displacement is interpolated by the shape functions $N_i$ from its nodal values.
          Those make the column $@d^e$, with $u_x$ and then $u_y$ for each node in turn. The matrix $\nabla_s$ acts
          on the shape functions alone, and makes the matrix $@B$:)");
    n.law("interpolation",
          {"@u = @N @d^e", R"(\qquad @N =)",
           formula_grid({{"N_1", "0", "N_2", "0", R"(\cdots)"}, {"0", "N_1", "0", "N_2", R"(\cdots)"}}),
           R"(\qquad \nabla_s @u = (\nabla_s @N) \, @d^e = @B @d^e)"});
    c.say(R"(The test functions are interpolated like the solution, from nodal values $@w^e$: $@w = @N @w^e$ and
          $\nabla_s @w = @B @w^e$. This is **Galerkin's method**. Write {eq:weak} as a sum over the elements, each
          with its area $A^e$ and its part $\Gamma_t^e$ of the loaded boundary, and put these in. A transpose
          reverses a product, so $(@B @w^e)@T = (@w^e)@T @B@T$. The nodal values are constants, and come out of the
          integrals:)");
    c.equation("sum", {R"(\sum_e (@w^e)@T \left[ \int_{A^e} t \, @B@T @D @B \, dA \right] @d^e)",
                       R"(= \sum_e (@w^e)@T \left[ \int_{A^e} t \, @N@T @b \, dA + \int_{\Gamma_t^e} t \, @N@T
                       \bar{@t} \, d\ell \right])"});
    c.say("The two brackets are the element's *stiffness matrix* and its *load vector*:");
    c.equation("element",
               {R"(@K^e = \int_{A^e} t \, @B@T @D @B \, dA)",
                R"(\qquad @f^e = \int_{A^e} t \, @N@T @b \, dA + \int_{\Gamma_t^e} t \, @N@T \bar{@t} \, d\ell)"});
}

void all_elements(Chapter& c, const Narrator& n) {
    c.subsection("All the elements together");
    c.say(R"(Neighbours share nodes, so the columns $@d^e$ are not independent. All are parts of one global column
          $@d$, which lists every nodal displacement once. A *gather matrix* $@L^e$ of zeros and ones picks each
          part out; section {sec:Assembly} shows two. The virtual nodal values are picked out of a global column in
          the same way. From here on, $@w$ means that column:)");
    c.equation("gather", {"@d^e = @L^e @d", R"(\qquad @w^e = @L^e @w)", R"(\qquad (@w^e)@T = @w@T (@L^e)@T)"});
    c.say(R"(Put {eq:gather} into {eq:sum}. The columns $@w$ and $@d$ are the same for every element, so they come
          out of the sums:)");
    c.formula({R"(@w@T \left[ \sum_e (@L^e)@T @K^e @L^e \right] @d = @w@T \left[ \sum_e (@L^e)@T @f^e \right])"});
    c.say(R"(These brackets are the *global* stiffness matrix $@K$ and load vector $@f$, and forming them is
          *assembly*. Bring both terms to the left, and call what $@w@T$ multiplies the *residual* $@r$:)");
    c.equation("assembly", {R"(@K = \sum_e (@L^e)@T @K^e @L^e)", R"(\qquad @f = \sum_e (@L^e)@T @f^e)",
                            R"(\qquad @w@T (@K @d - @f) = @w@T @r = 0)"});
    c.say(R"(We may not conclude that $@r = \mathbf{0}$, because $@w$ is not wholly arbitrary. Sort the rows into two
          kinds. Those whose displacement is prescribed get the subscript $E$, for *essential*, and the others $F$,
          for *free*. A virtual displacement is zero in the first kind, $@w_E = \mathbf{0}$, so:)");
    c.formula({R"(@w@T @r = @w_E@T @r_E + @w_F@T @r_F = @w_F@T @r_F = 0 \ \text{ for every } @w_F)"});
    c.say(R"(Choose $@w_F$ with a 1 in one row and zeros in the rest. That row of $@r_F$ must then be zero, and the
          same goes for each row, so $@r_F = \mathbf{0}$. Nothing is said about $@r_E$. It is the force that the
          loads leave unbalanced at the supported nodes, which the supports must supply: the **reactions**. We have
          arrived at:)");
    n.law("system", {"@K @d = @f + @r", R"(\qquad \text{or, sorted,} \qquad)",
                     formula_grid({{"@K_E", "@K_{EF}"}, {"@K_{FE}", "@K_F"}}), formula_grid({{"@d_E"}, {"@d_F"}}), "=",
                     formula_grid({{"@f_E"}, {"@f_F"}}), "+", formula_grid({{"@r_E"}, {R"(\mathbf{0})"}})});
    c.say(R"(The lower rows give the unknown displacements $@d_F$, and then the upper rows give the reactions $@r_E$.
          A force that acts at a node does virtual work on that node's $@w$ alone, so it is simply added into its
          row of $@f$.)");
}

void the_example(Chapter& c, const Example& plate) {
    const Narrator& n = narrator_of(plate);
    c.section("An example: the stiffness");
    c.say(R"(The plate of Figure {fig:mesh} has two three-node triangles, or T3s, so we can print every matrix. It is
          clamped at the left, and its node 2 rests on a support that has sunk by 0.02. It carries a traction on its
          right edge and a body force, both of which vary. The data are in any consistent units.)");
    plate.tell(Part::given);
    plate.tell(Part::conventions);
    plate.tell(Part::material);
    c.subsection("The two elements");
    c.say(R"(Chapter {ch:2} derives a triangle's constants $a_i$, $b_i$ and $c_i$; this $b_i$ is not the body force.
          Since $@B$ is constant, {eq:element} becomes $@K^e = t A \, @B@T @D @B$, where $A$ is the area. A number
          in brackets, as in $@K^{(1)}$, names the element, and $@B_i$ is the two columns of $@B$ that belong to
          local node $i$.)");
    for (int e = 0; e < 2; ++e) {
        n.heading(3, fill_in("Element #", e + 1));
        tell_coordinates(n, e, false);
        tell_triangle(n, e, false);
        tell_triangle_stiffness(n, e, e == 0);
    }

    c.subsection("Assembly");
    c.say(R"(Each row of a gather matrix belongs to one of the element's nodal values, and has a single 1, in the
          column where that value stands in $@d$:)");
    Matrix sum = Matrix::Zero(n.problem.dofs.size(), n.problem.dofs.size());
    for (int e = 0; e < 2; ++e) {
        const ElementDofs dofs = n.problem.dofs_of(e);
        Matrix L = Matrix::Zero(count(dofs), sum.cols());
        for (int i = 0; i < count(dofs); ++i) {
            L(i, dofs[i]) = 1;
        }
        sum += L.transpose() * n.solved.trace[{Step::e_K, e}] * L;
        Grid grid = number_grid(L, 1);
        grid.column_labels = n.labelled({Step::K}).column_labels;
        grid.row_labels = n.labelled({Step::e_K, e}).row_labels;
        n.formula({fill_in("@L^{(#)} =", e + 1), grid});
    }
    c.say(R"(So $(@L^e)@T @K^e @L^e$ is just $@K^e$, with each entry moved to its global row and column and with
          zeros elsewhere. Both elements have $u_{x3}$, in local rows 5 and 3, so both add to global row 5. That
          row's diagonal entry, and then the whole sum {eq:assembly}:)");
    n.formula(Terms{"K_{5,5} = K^{(1)}_{5,5} + K^{(2)}_{3,3}"} + n.worked_out({Step::K}, {4, 4}, [](const Narrator& k) {
        return Terms() + sum_of({k.entry({Step::e_K, 0}, 4, 4), k.entry({Step::e_K, 1}, 2, 2)});
    }));
    plate.show("@K", "K");
    n.check(largest(sum - n.solved.trace[{Step::K}]) <= 1e-12 * largest(sum),
            R"(Multiplying the gather matrices out gives this very matrix. Programs do not do so, since adding each
            entry straight into its row and column has the same effect.)");
}

void body_forces(Chapter& c, const Example& plate) {
    c.section("The example: the loads");
    c.say(R"(The nodal loads of {eq:element} are called *consistent*, because they do the same work as the real load
          on every displacement that the element can make. Sharing a load out by eye gives the same only in the
          simplest cases.)");
    c.subsection("A body force, integrated directly");
    c.say(R"(We use the master triangle, whose corners in the coordinates $(\xi, \eta)$ are $(0, 0)$, $(1, 0)$ and
          $(0, 1)$. On it $N_1 = 1 - \xi - \eta$, $N_2 = \xi$ and $N_3 = \eta$. Its area is $\tfrac{1}{2}$, so the
          Jacobian determinant is $\det @J = 2A$, and $dA = 2A \, d\xi \, d\eta$. A Gauss rule of chapter {ch:4}
          samples it at points $p$, with weights $w_p$, which have nothing to do with the virtual displacement. We
          take element 1. Its integrand is cubic, and the 6-point rule that Longhand chooses is exact up to degree
          4.)");
    const Example direct = c.work(changed("interpolate = true", ""));
    tell_body_load(narrator_of(direct), 0, true);

    c.subsection("The same body force, interpolated");
    c.say(R"(By hand it is easier to take the load's values $b_{y1}$, $b_{y2}$ and $b_{y3}$ at the nodes, and to
          interpolate between them: $b_y = \sum_j N_j b_{yj}$. The load at node $i$ is then a sum of terms $t \,
          b_{yj} \int N_i N_j \, dA$, so only two kinds of integral occur. On the master triangle, $\eta$ runs from
          0 to $1 - \xi$:)");
    c.formula(
        {R"(\int N_2^2 \, dA = 2A \int_0^1 \int_0^{1 - \xi} \xi^2 \, d\eta \, d\xi)",
         R"(= 2A \int_0^1 \xi^2 (1 - \xi) \, d\xi = 2A \left( \tfrac{1}{3} - \tfrac{1}{4} \right) = \frac{A}{6})"});
    c.formula({R"(\int N_2 N_3 \, dA = 2A \int_0^1 \int_0^{1 - \xi} \xi \eta \, d\eta \, d\xi)",
               R"(= A \int_0^1 \xi (1 - \xi)^2 \, d\xi = A \left( \tfrac{1}{2} - \tfrac{2}{3} + \tfrac{1}{4} \right)
               = \frac{A}{12})"});
    c.say("Any corner could have been numbered 2, so the same holds for every node and every pair. Hence:");
    c.equation("triangle-load", {R"(f_{y1} = \frac{tA}{12} (2 b_{y1} + b_{y2} + b_{y3}))",
                                 R"(\qquad f_{y2} = \frac{tA}{12} (b_{y1} + 2 b_{y2} + b_{y3}))",
                                 R"(\qquad f_{y3} = \frac{tA}{12} (b_{y1} + b_{y2} + 2 b_{y3}))"});
    tell_body_load(narrator_of(plate), 0, true);
    c.say("In element 2 the same formula gives:");
    tell_body_load(narrator_of(plate), 1, false);

    c.say(R"(The two ways agree for a linear load. Ours is a parabola, so they differ, but by less on a finer mesh.
          This is the total body force on the whole plate:)");
    Rows rows;
    for (const int cells : {1, 2, 4, 8}) {
        const auto total = [&](const char* interpolate) {
            return narrator_of(c.work(fill_in(R"toml(
                analysis = "plane-stress"
                thickness = 0.5
                material = {E = 1200, nu = 0.25}
                mesh = {element = "T3", divisions = [#, #], corners = [[0, 0], [4, 0], [4, 3], [0, 2]]}
                fixed = [{group = "left", ux = 0, uy = 0}]
                body = [{by = "-x^2/4", interpolate = #}]
            )toml",
                                              cells, cells, interpolate)))
                .solved.solution.f.sum();
        };
        const double exact = total("false");
        const double interpolated = total("true");
        rows.push_back(
            {std::to_string(2 * cells * cells), c.text(exact), c.text(interpolated), c.text(interpolated - exact)});
    }
    c.table({"elements", "integrated directly", "interpolated", "difference"}, rows);
    c.say(R"(On two elements the interpolated load is far too large. We go on with it all the same, because it is the
          one that you can follow by hand.)");
}

void tractions(Chapter& c, const Example& plate) {
    c.subsection("A linear traction on a straight edge");
    c.say(R"(Let $s$ run from 0 to the length $\ell$ along an edge, from its end 1 to its end 2. Only two shape
          functions differ from zero there, $1 - s/\ell$ and $s/\ell$. If one component of the traction has the
          values $\bar t_1$ and $\bar t_2$ at the ends, the same two functions interpolate it. So the force at end 1
          is:)");
    c.formula({R"(f_1 = t \int_0^\ell \left( 1 - \frac{s}{\ell} \right) \left[ \left( 1 - \frac{s}{\ell} \right) \bar
               t_1 + \frac{s}{\ell} \, \bar t_2 \right] ds)"});
    c.say("Its two integrals are:");
    c.formula({R"(\int_0^\ell \left( 1 - \frac{s}{\ell} \right)^2 ds = \ell - \ell + \frac{\ell}{3} = \frac{\ell}{3})",
               R"(\qquad \int_0^\ell \left( 1 - \frac{s}{\ell} \right) \frac{s}{\ell} \, ds = \frac{\ell}{2} -
               \frac{\ell}{3} = \frac{\ell}{6})"});
    c.say("End 2 goes the same way, so:");
    c.equation("linear-edge", {R"(f_1 = \frac{t \ell}{6} (2 \bar t_1 + \bar t_2))",
                               R"(\qquad f_2 = \frac{t \ell}{6} (\bar t_1 + 2 \bar t_2))"});
    c.say(R"(In our plate, $\bar t_x = 2 + 2y$ acts on a side of element 1.)");
    tell_edge_load(narrator_of(plate), 0, 1, true);
    c.say("Assembled with the body forces, the load vector is:");
    plate.show("@f", "f");

    c.subsection("A constant traction on a quadratic edge");
    c.say(R"(A six-node triangle, or T6, also has a node in the middle of each side. Let $\zeta$ run from $-1$ to $1$
          along a straight side, so that $ds = (\ell / 2) \, d\zeta$. The three shape functions are parabolas:
          $-\tfrac{1}{2}\zeta(1 - \zeta)$ and $\tfrac{1}{2}\zeta(1 + \zeta)$ for the ends, and $1 - \zeta^2$ for the
          middle. A constant traction $\bar t$ comes out of the integral, and odd powers of $\zeta$ give nothing:)");
    c.formula({R"(f_{\text{end}} = t \bar t \, \frac{\ell}{2} \int_{-1}^{1} \tfrac{1}{2} \zeta (1 + \zeta) \, d\zeta)",
               R"(= t \bar t \, \frac{\ell}{2} \cdot \frac{1}{3} = \tfrac{1}{6} \, t \ell \bar t)"});
    c.formula({R"(f_{\text{middle}} = t \bar t \, \frac{\ell}{2} \int_{-1}^{1} (1 - \zeta^2) \, d\zeta)",
               R"(= t \bar t \, \frac{\ell}{2} \cdot \frac{4}{3} = \tfrac{2}{3} \, t \ell \bar t)"});
    c.say(R"(For an example, make element 1 a T6, by itself, with local nodes 4, 5 and 6 in the middles of its sides.
          Put the constant traction $\bar t_x = 8$ on the same edge as before.)");
    tell_edge_load(narrator_of(c.work(quadratic_edge)), 0, 1, true);
    common_mistake(c, R"(Equal thirds look natural here, and so do a quarter, a half and a quarter. Both add up to
                      the right force, but neither does the right work. A uniform pull would then not give a uniform
                      stress.)");
}

void three_methods(Chapter& c, const Example& plate) {
    c.section("Three ways to impose a value");
    const auto by = [&](const char* method) { return c.work(fill_in("#[solver]\n#\n", problem, method)); };
    const std::array methods{plate, by(R"(method = "row-replacement")"), by("method = \"penalty\"\npenalty = 1e6"),
                             by(R"(method = "penalty")")};
    c.say(R"(We return to the plate of two T3s. The partition of {eq:system} suits work by hand. Programs often
          prefer one of two other ways, which leave the rows where they are.)");
    c.subsection("Partition");
    plate.tell(Part::supports);
    plate.tell(Part::solution);
    plate.tell(Part::reactions);
    c.subsection("Row replacement");
    tell_modification(narrator_of(methods[1]));
    c.subsection("Penalty");
    tell_modification(narrator_of(methods[2]));

    c.subsection("Side by side");
    c.say(R"(The first two ways give the same numbers. With a penalty, the spring's force $\beta (\bar d_i - d_i)$ is
          the reaction $r_i$, so each support misses its value by $-r_i / \beta$. A larger $\beta$ reduces that. The
          last column has Longhand's own choice, $10^8$ times the largest diagonal entry of $@K$:)");
    Rows rows;
    for (int dof = 0; dof < 8; ++dof) {
        rows.push_back({math(narrator_of(plate).dof(dof))});
        for (const Example& method : methods) {
            rows.back().push_back(method.text("d", dof + 1));
        }
    }
    c.table({"value", "partition", "row replacement", R"($\beta$ = )" + methods[2].text("penalty"),
             R"($\beta$ = )" + methods[3].text("penalty")},
            rows);
    common_mistake(c, R"(Whichever way is taken, the reactions are $@K @d - @f$ with the *original* $@K$ and $@f$.
                      The changed system is satisfied in every row, so it would give no reactions at all.)");
    c.say("Figures {fig:deformed} and {fig:solution} show the displacement, which looks the same by all three ways.");
    plate.tell(Part::solution_plots);
}

void lesson(Chapter& c) {
    const Example plate = c.work(problem);
    const Narrator& n = narrator_of(plate);
    c.say(R"(Chapters {ch:2} and {ch:3} quoted the equations of elasticity and used them. This chapter derives them,
          and then takes every step from equilibrium to the linear equations of the finite element method, for any
          element.)");
    open_lesson(
        c,
        R"(statics, integration by parts and matrix algebra, the idea of a weak form from chapter {ch:1}, and the
        three-node triangle from chapter {ch:2}.)",
        {"derive strain, traction, equilibrium and the material's matrix in the plane, and choose boundary conditions;",
         "derive virtual work, and from it the stiffness matrix, the loads and the reactions;",
         "integrate body forces and tractions into consistent nodal loads;",
         "impose a displacement by partition, by row replacement and by a penalty."});
    strain(c, n);
    stress(c, n);
    the_material(c, n);
    the_strong_form(c);
    virtual_work(c);
    c.section("From virtual work to linear equations");
    continuity(c, n);
    one_element(c, n);
    all_elements(c, n);
    the_example(c, plate);
    body_forces(c, plate);
    tractions(c, plate);
    three_methods(c, plate);

    c.section("Summary");
    c.say(R"(Strain {eq:strain}, Hooke's law and equilibrium {eq:equilibrium} make the strong form. Integration by
          parts turns it into virtual work {eq:weak}, for which a continuous displacement is enough. Galerkin's
          method gives each element the matrix and the loads of {eq:element}, assembly {eq:assembly} adds them up,
          and the freedom of the virtual displacement leaves {eq:system}.)");

    close_lesson(
        c,
        {{"5a-consistent-loads", "Find the consistent loads on an anisotropic triangle."},
         {"5b-row-replacement", "Solve a plate of two materials by row replacement."}},
        "The plate of two triangles",
        {R"(Change the body force to `"-y"`. Show that the line `interpolate = true` now makes no difference.)",
         "Double the thickness. Which of `K`, `f`, `d` and `r` change? Try again with a `[[force]]` added.",
         R"(Add `[solver]` with `method = "penalty"` and `penalty = 1000`. Check that each support moves by $-r_i /
         \beta$.)",
         "Add a traction `ty` on the edge from node 1 to node 4, which is clamped. Where does it go?"});
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch05_elasticity_weak_form", "Chapter 5. From equilibrium to K d = f + r",
                                 lesson);
}
