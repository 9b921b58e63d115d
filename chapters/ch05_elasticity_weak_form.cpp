/// \file
/// Chapter 5: from equilibrium to K d = f + r, with the loads and the supports of elasticity.
///
///     build/bin/ch05_elasticity_weak_form -o lesson --format pdf

#include "longhand/app/chapter/chapter_access.hpp"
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

void the_equations(Chapter& c, const Example& plate) {
    const Narrator& n = narrator_of(plate);
    c.section("The equations of elasticity");
    c.say("Linear elasticity assumes four things:");
    c.list({"Displacements and their gradients are small, so equilibrium is written on the undeformed body.",
            "Stress is proportional to strain, and the body springs back when it is unloaded.",
            "The loads come on slowly, so nothing accelerates.",
            "No gap opens and no contact closes, so the supports do not depend on the load."});
    plate.tell(Part::conventions);

    c.subsection("Strain");
    c.say(
        R"(Two strains measure stretching along the axes, and the third the loss of a right angle between them. All come
          from the displacement through one operator, the *symmetric gradient* $\nabla_s$:)");
    n.formula({"@eps =", formula_grid({{R"(\varepsilon_{xx})"}, {R"(\varepsilon_{yy})"}, {R"(\gamma_{xy})"}}), "=",
               symmetric_gradient(), formula_grid({{"u_x"}, {"u_y"}}), R"(= \nabla_s @u)"});

    c.subsection("Traction and equilibrium");
    c.say(
        R"(Cut the body along a line with the unit normal $@n$. The force on each unit of area of the cut is the *traction*.
          It is the stress tensor times the normal, often written $@t = @sigma @n$:)");
    n.formula({formula_grid({{"t_x"}, {"t_y"}}), "=",
               formula_grid({{R"(\sigma_{xx})", R"(\sigma_{xy})"}, {R"(\sigma_{xy})", R"(\sigma_{yy})"}}),
               formula_grid({{"n_x"}, {"n_y"}})});
    c.say(
        R"(The tractions on the four sides of a tiny rectangle must balance the body force $@b$ inside it. With the three
          stresses in a column $@sigma$, the same operator appears, transposed:)");
    c.formula({R"(\frac{\partial \sigma_{xx}}{\partial x} + \frac{\partial \sigma_{xy}}{\partial y} + b_x = 0)",
               R"(\qquad \frac{\partial \sigma_{xy}}{\partial x} + \frac{\partial \sigma_{yy}}{\partial y} + b_y = 0)",
               R"(\qquad \text{or} \qquad \nabla_s@T @sigma + @b = \mathbf{0})"});
}

void the_material(Chapter& c, const Example& plate) {
    c.subsection("The material");
    plate.tell(Part::material);
    c.work(changed("plane-stress", "plane-strain")).tell(Part::material);
    c.say(
        R"(The shear entry is $E / (2(1 + \nu))$ in both; our plate is in plane stress. A material with a grain, such as
          wood or a laminate, needs the general law. It has six constants, whose names come from the $6 \times 6$ matrix of three dimensions:)");
    narrator_of(plate).formula({"@D =", formula_grid({{"C_{11}", "C_{12}", "C_{16}"},
                                                      {"C_{12}", "C_{22}", "C_{26}"},
                                                      {"C_{16}", "C_{26}", "C_{66}"}})});

    // Stretch a square by prescribing all its nodes, and read off the stress.
    const Example stretched = c.work(R"toml(
        analysis = "plane-stress"
        material = {D = [[1500, 400, 350], [400, 900, 150], [350, 150, 500]]}
        mesh = {nodes = [[0, 0], [1, 0], [1, 1], [0, 1]], elements = [[1, 2, 3, 4]]}
        fixed = [{nodes = [1, 2, 3, 4], ux = "0.01*x", uy = 0}]
    )toml");
    c.say(
        R"($C_{16}$ and $C_{26}$ couple stretching to shear. They vanish when the grain runs along an axis. Here is a material
          with a slanting grain. Under a pure stretch, it takes a shear stress to keep its corners square:)");
    const Narrator& n = narrator_of(stretched);
    n.formula({"@sigma = @D @eps =", n.grid({Step::D}), n.grid({Step::gp_strain, 0, 0}), "=",
               n.labelled({Step::gp_stress, 0, 0})});
}

void strong_and_weak(Chapter& c) {
    c.section("From the strong form to virtual work");
    c.say(
        R"(The **strong form** asks for the displacement that satisfies all of this at every point, with a known value on
          the part $\Gamma_u$ of the boundary and a known traction on the part $\Gamma_t$:)");
    c.formula({R"(\nabla_s@T @D \nabla_s @u + @b = \mathbf{0} \ \text{ in } \Omega)",
               R"(\qquad @u = \bar{@u} \ \text{ on } \Gamma_u)", R"(\qquad @t = \bar{@t} \ \text{ on } \Gamma_t)"});
    c.say(
        R"(The split is made for each direction on its own. A displacement and the traction along it are a *work-conjugate
          pair*: their product is work. Every boundary point needs exactly one of each pair, never both and never neither.
          Whichever you prescribe, the body answers with the other:)");
    c.table({"boundary", "along the normal", "along the tangent"},
            {{"clamped", "displacement zero", "displacement zero"},
             {"free", "traction zero", "traction zero"},
             {"under pressure", "traction $-p$", "traction zero"},
             {"roller, or line of symmetry", "displacement zero", "traction zero"},
             {"line of antisymmetry", "traction zero", "displacement zero"}});
    c.say(R"(As in chapter 1, multiply by a test function and integrate over the body, whose thickness is $t$. The test
          function $@w$ is now a *virtual displacement*, zero wherever the real one is prescribed:)");
    c.formula({R"(\int_\Omega t \, @w@T (\nabla_s@T @sigma + @b) \, dA = 0)"});
    c.say(
        R"(Integrate each of the four stress terms by parts. Its derivative moves onto $@w$, and it leaves a part of the
          traction on the boundary. For the first term, and then for all four:)");
    c.formula(
        {R"(\int_\Omega w_x \frac{\partial \sigma_{xx}}{\partial x} \, dA)",
         R"(= \int_\Gamma w_x \, \sigma_{xx} n_x \, d\ell - \int_\Omega \frac{\partial w_x}{\partial x} \sigma_{xx} \, dA)"});
    c.formula({R"(\int_\Omega @w@T \nabla_s@T @sigma \, dA)",
               R"(= \int_\Gamma @w@T @t \, d\ell - \int_\Omega (\nabla_s @w)@T @sigma \, dA)"});
    c.say(
        R"(On $\Gamma_u$ the boundary term dies with $@w$, and on $\Gamma_t$ the traction is known. That is the principle of
          **virtual work**: for every $@w$, the stresses do as much work on its strain as the loads do on $@w$ itself.)");
    c.formula({R"(\int_\Omega t \, (\nabla_s @w)@T @D \, \nabla_s @u \, dA)",
               R"(= \int_\Omega t \, @w@T @b \, dA + \int_{\Gamma_t} t \, @w@T \bar{@t} \, d\ell)"});
}

void the_matrices(Chapter& c, const Example& plate) {
    const Narrator& n = narrator_of(plate);
    c.section("From virtual work to matrices");
    c.say(
        R"(Within an element, interpolate both $@u$ and $@w$ from their nodal values. The operator $\nabla_s$ then acts on
          the shape functions alone, and makes $@B$:)");
    n.formula({"@u = @N @d^e", R"(\qquad @N =)",
               formula_grid({{"N_1", "0", "N_2", "0", R"(\cdots)"}, {"0", "N_1", "0", "N_2", R"(\cdots)"}}),
               R"(\qquad @eps = \nabla_s @N @d^e = @B @d^e)"});
    c.say("Each element's part of the virtual work is then a matrix and a vector:");
    c.formula({R"(@K^e = \int_{A^e} t \, @B@T @D @B \, dA)",
               R"(\qquad @f^e = \int_{A^e} t \, @N@T @b \, dA + \int_{\Gamma_t^e} t \, @N@T \bar{@t} \, d\ell)"});
    for (int e = 0; e < 2; ++e) {
        c.subsection(fill_in("Element #", e + 1));
        tell_coordinates(n, e, false);
        tell_triangle(n, e, false);
        tell_triangle_stiffness(n, e, false);
    }

    c.subsection("Gather matrices");
    c.say(
        R"(An element's values are picked out of the global vector by a matrix of zeros and ones: $@d^e = @L^e @d$. Each of
          its rows has a single 1, in the column of that degree of freedom:)");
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
    c.say(
        R"(The virtual values are gathered alike, which brings in the transpose. Virtual work holds for any of them that are
          free. In the rows that are not, we add the unknown reactions $@r$, and so arrive at:)");
    c.formula({"@K @d = @f + @r", R"(\qquad @K = \sum_e (@L^e)@T @K^e @L^e)", R"(\qquad @f = \sum_e (@L^e)@T @f^e)"});
    plate.show("@K", "K");
    n.check(
        largest(sum - n.solved.trace[{Step::K}]) <= 1e-12 * largest(sum),
        R"(Multiplying the sum out gives this very matrix. No program does so: adding each entry straight into its row and
            column has the same effect.)");
}

void the_loads(Chapter& c, const Example& plate) {
    c.section("Loads");
    c.say(
        R"(Nodal loads are *consistent*: they do the same work as the real load, on any displacement that the element can
          make. Sharing a load out by eye gives the same only in the simplest cases.)");
    c.subsection("A body force, integrated directly");
    const Example direct = c.work(changed("interpolate = true", ""));
    tell_body_load(narrator_of(direct), 0, true);
    c.subsection("The same body force, interpolated");
    c.say(
        R"(By hand it is easier to take the load at the nodes and let the shape functions fill in the rest. On a T3 that
          gives $\tfrac{tA}{12}(2b_{y1} + b_{y2} + b_{y3})$ at the first node, and likewise at the others.)");
    tell_body_load(narrator_of(plate), 0, true);
    const auto total = [&](const Example& example) {
        return c.text(narrator_of(example).solved[{Step::e_f_body, 0}].sum());
    };
    c.say(
        R"(The two ways agree for a linear load. Ours is a parabola, so they differ: the totals are # and #. The gap closes
          as the mesh is refined. We go on with the interpolated load, which in element 2 is:)",
        {total(direct), total(plate)});
    tell_body_load(narrator_of(plate), 1, false);

    c.subsection("A linear traction on a straight edge");
    c.say(
        R"(With the values $\bar t_1$ and $\bar t_2$ at its ends, an edge gives $\tfrac{t\ell}{6}(2\bar t_1 + \bar t_2)$ to the first
          and $\tfrac{t\ell}{6}(\bar t_1 + 2\bar t_2)$ to the second. In element 1:)");
    tell_edge_load(narrator_of(plate), 0, 1, true);
    c.say("Assembled with the body forces, the load vector is:");
    plate.show("@f", "f");

    c.subsection("A constant traction on a quadratic edge");
    c.say(
        R"(For comparison, make element 1 a T6, with the constant traction $\bar t_x = 8$ on the same edge. Equal thirds
          would be wrong, and so would a quarter, a half and a quarter.)");
    tell_edge_load(narrator_of(c.work(quadratic_edge)), 0, 1, true);
}

void three_methods(Chapter& c, const Example& plate) {
    c.section("Three ways to impose a value");
    const auto by = [&](const char* method) { return c.work(fill_in("#[solver]\n#\n", problem, method)); };
    const std::array methods{plate, by(R"(method = "row-replacement")"), by("method = \"penalty\"\npenalty = 1e6"),
                             by(R"(method = "penalty")")};
    c.subsection("Partition");
    plate.tell(Part::supports);
    plate.tell(Part::solution);
    c.subsection("Row replacement");
    tell_modification(narrator_of(methods[1]));
    c.subsection("Penalty");
    tell_modification(narrator_of(methods[2]));

    c.subsection("Side by side");
    c.say(
        R"(The first two give the same numbers. The penalty lets each support yield by its reaction over $\beta$. A larger
          $\beta$ reduces that, and Longhand's default is in the last column:)");
    std::vector<std::vector<std::string>> rows;
    for (int dof = 0; dof < 8; ++dof) {
        rows.push_back({math(narrator_of(plate).dof(dof))});
        for (const Example& method : methods) {
            rows.back().push_back(method.text("d", dof + 1));
        }
    }
    c.table({"value", "partition", "row replacement", R"($\beta$ = )" + methods[2].text("penalty"),
             R"($\beta$ = )" + methods[3].text("penalty")},
            rows);
    c.subsection("Reactions");
    c.say("Whichever way was taken, the reactions come from the original $@K$ and $@f$.");
    plate.tell(Part::reactions);
    plate.tell(Part::solution_plots);
}

void lesson(Chapter& c) {
    const Example plate = c.work(problem);
    c.say(
        R"(Chapters 2 and 3 used $@K^e = \int t\, @B@T @D @B \, dA$ on trust. Here we derive it, on a plate that is small
          enough to show every matrix and has a load and a support of each kind.)");
    plate.tell(Part::given);
    plate.tell(Part::answers);
    the_equations(c, plate);
    the_material(c, plate);
    strong_and_weak(c);
    the_matrices(c, plate);
    the_loads(c, plate);
    three_methods(c, plate);

    c.section("Things to try");
    c.say("The problem is saved beside this report as `problem.toml`.");
    c.list(
        {R"(Change the body force to `"-y"`. Show that `interpolate` now makes no difference.)",
         "Double the thickness. Which of `K`, `f`, `d` and `r` change? Try again with a `[[force]]` added.",
         R"(Add `[solver]` with `method = "penalty"` and `penalty = 1000`. Check that each support moves by $-r / \beta$.)",
         "Add a traction `ty` on the edge from 1 to 4, which is fixed. Where does it go?"},
        true);
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch05_elasticity_weak_form", "Chapter 5. From equilibrium to K d = f + r",
                                 lesson);
}
