/// \file
/// Chapter 2: a homework problem in four questions, on four three-node triangles and half a plate.
///
///     build/bin/ch02_t3_symmetry -o lesson --format pdf

#include "longhand/app/chapter/chapter_access.hpp"
#include "longhand/figures/figures.hpp"
#include "longhand/narrate/steps.hpp"

namespace {

using namespace longhand;
using Part = Example::Part;

constexpr const char* common = R"toml(
analysis = "plane-stress"

[parameters]
delta = 0.01
weight = 1e3

[material]
E = 10e9
nu = 0.2

[[body]]
by = "-weight"

[[fixed]]
on = "y = 0"
ux = 0
uy = 0

[[fixed]]
nodes = [6]
uy = "-delta"

[notation]
length_unit = "m"
force_unit = "N"
)toml";

constexpr const char* left_half = R"toml(
[mesh]
nodes = [[-3, 0], [-1.5, 0], [0, 0], [-1.5, 1.5], [0, 1.5], [0, 3]]
elements = [[2, 4, 1], [4, 2, 5], [3, 5, 2], [5, 6, 4]]

[[fixed]]
on = "x = 0"
ux = 0
)toml";

// The same six nodes and four elements, and their mirror images. Nothing holds the centre line.
constexpr const char* both_halves = R"toml(
[mesh]
nodes = [[-3, 0], [-1.5, 0], [0, 0], [-1.5, 1.5], [0, 1.5], [0, 3], [3, 0], [1.5, 0], [1.5, 1.5]]
elements = [[2, 4, 1], [4, 2, 5], [3, 5, 2], [5, 6, 4], [8, 7, 9], [9, 5, 8], [3, 8, 5], [5, 9, 6]]
)toml";

void question_1(Chapter& c, const Example& half) {
    c.section("The strong form");
    c.say(R"(The plate, its supports and its loads are all their own mirror images in the line $x = 0$. So the solution
          is too, and the left half will do. Inside it, the stresses balance the weight of each unit of volume,
          $\rho g$, which the data call *weight*:)");
    c.formula(
        {R"(\frac{\partial \sigma_{xx}}{\partial x} + \frac{\partial \sigma_{xy}}{\partial y} = 0)",
         R"(\qquad \frac{\partial \sigma_{xy}}{\partial x} + \frac{\partial \sigma_{yy}}{\partial y} - \rho g = 0)",
         R"(\qquad @sigma = @D @eps)",
         R"(\qquad @eps = \left( \frac{\partial u_x}{\partial x},\ \frac{\partial u_y}{\partial y},\
                  \frac{\partial u_x}{\partial y} + \frac{\partial u_y}{\partial x} \right))"});
    c.say("Every point of the boundary needs one condition in each direction, on the displacement or on the traction "
          "$\\bar t$:");
    c.table({"where", "along $x$", "along $y$", "why"},
            {{"the base, $y = 0$", "$u_x = 0$", "$u_y = 0$", "it is fixed"},
             {"the slope, $y = x + 3$", R"($\bar t_x = 0$)", R"($\bar t_y = 0$)", "nothing touches it"},
             {"the cut, $x = 0$", "$u_x = 0$", R"($\bar t_y = \sigma_{xy} = 0$)", "symmetry"},
             {"the apex, $(0, 3)$", "$u_x = 0$", R"($u_y = -\delta$)", "it is pushed down"}});
    c.box("If your notes differ",
          R"(Some notes ask for zero *normal* traction on the cut. But a point of the cut cannot move sideways without
          choosing a side, so $u_x = 0$, and the normal traction is the unknown push of the other half. It is the *shear*
          traction that vanishes: neither half can drag the other up or down.)");
    half.tell(Part::conventions);
}

void question_2(Chapter& c, const Example& half) {
    c.section("The arrays of the mesh");
    c.say(R"(Two arrays describe the mesh. The homework's $@X$ has the coordinates of one node in each row, and its
          $\mathbf{T}$ has the nodes of one element in each row, counter-clockwise. We start each element at its right
          angle, which will make all four stiffness matrices come out the same:)");
    const Narrator& n = narrator_of(half);
    Grid T;
    for (int e = 0; e < n.mesh.element_count(); ++e) {
        T.cells.push_back(n.mesh.tags_of(n.mesh.nodes_of(e)));
        T.row_labels.push_back(fill_in(R"(\text{element #})", e + 1));
    }
    n.formula({"@X =", n.labelled({Step::nodes}), R"(\qquad \mathbf{T} =)", T}, Id{Step::nodes});
    c.say("From here on, $@X$ within an element means its own three rows.");
}

void question_3(Chapter& c, const Example& half) {
    c.section("The linear system");
    c.subsection("The material, and the form of the matrices");
    half.tell(Part::material);
    tell_shape_functions(narrator_of(half), Kind::T3);
    tell_derivatives(narrator_of(half), Kind::T3);
    tell_stiffness_formula(narrator_of(half));
    half.tell(Part::elements);
    c.box("If your notes differ",
          R"(Some notes put $-\rho g$ itself at each node. That is a force per unit volume. A node takes a third of its
          element's weight, $-\rho g \, t A / 3$, which is # N.)",
          {half.text("e1.f_body", 2)});

    c.subsection("Assembly");
    half.tell(Part::assembly);

    c.subsection("Twelve equations, three unknowns");
    half.tell(Part::supports);
    c.box("If your notes differ",
          R"(Some notes drop the factor $10^{10}$ of $@K$ from its column that multiplies $\delta$. That column is
          (#, #, #) N/m. With its factor kept, the right-hand side is (#, #, #) N, and the push far outweighs the weight.)",
          {half.text("K", 7, 12), half.text("K", 8, 12), half.text("K", 10, 12), half.text("rhs_F", 1),
           half.text("rhs_F", 2), half.text("rhs_F", 3)});
}

void question_4(Chapter& c, const Example& half) {
    c.section("The solution");
    half.tell(Part::solution);
    c.box(
        "If your notes differ",
        R"(The homework writes $u$ and $v$ for our $u_x$ and $u_y$, and cuts its numbers off where we round them. So its
          last digit may be one less than ours: it has $v_5 = -3.86 \times 10^{-3}$ for our #.)",
        {half.text("d_F", 3)});

    c.subsection("Reactions");
    half.tell(Part::reactions);
    c.say(
        R"(The reaction at the apex, # N, is the force that pushes this half down. The whole plate takes twice that.)",
        {half.text("r", 12)});

    c.subsection("The field");
    c.say(R"(The nodal values are only part of the answer. Within each element the displacement is
          $@u^h = \sum_i N_i @u_i$, a plane in each component. Neighbours agree along the side that they share:)");
    const Narrator& n = narrator_of(half);
    std::vector<std::vector<std::string>> rows;
    for (int e = 0; e < n.mesh.element_count(); ++e) {
        const auto constants = [&](Step step) {
            return Vector(n.solved[{step, e}] / (2 * n.solved.number({Step::e_area, e})));
        };
        rows.push_back({std::to_string(e + 1)});
        for (int direction = 0; direction < 2; ++direction) {
            const Vector u = entries_at(n.solved[{Step::e_d, e}], std::array{direction, direction + 2, direction + 4});
            const Polynomial plane =
                Polynomial::line(constants(Step::e_a).dot(u), constants(Step::e_b).dot(u), constants(Step::e_c).dot(u));
            rows.back().push_back(math(tex_polynomial(plane.without_terms_below(1e-12 * largest(u)),
                                                      {.digits = n.style.digits, .variables = {"x", "y"}})));
        }
    }
    c.table({"element", "$u_x^h$ (m)", "$u_y^h$ (m)"}, rows);
    half.tell(Part::solution_plots);

    c.subsection("Strains and stresses");
    half.tell(Part::stresses);
}

void lesson(Chapter& c) {
    const Example half =
        c.work(std::string("title = \"Triangular plate pressed at its apex, left half\"") + common + left_half);
    c.say(R"(A triangular plate stands on its fixed base, from $(-3, 0)$ to $(3, 0)$. It carries its own weight, and its
          apex $(0, 3)$ is pushed down by $\delta$. Sections 1 to 4 answer the homework's four questions.)");
    half.tell(Part::given);
    half.tell(Part::answers);
    question_1(c, half);
    question_2(c, half);
    question_3(c, half);
    question_4(c, half);

    c.section("The mirrored whole");
    const Example whole = c.work(std::string(common) + both_halves);
    c.say(R"(Was half enough? Solve the whole plate, on the mesh and its mirror image, with no condition on the centre
          line. Node 5 stays on that line of its own accord:)");
    const auto row = [&](const char* name, const char* id, int entry) {
        return std::vector<std::string>{name, half.text(id, entry), whole.text(id, entry)};
    };
    c.table({"quantity", "half", "whole"},
            {row("node 4, $u_x$ (m)", "d", 7), row("node 4, $u_y$ (m)", "d", 8), row("node 5, $u_x$ (m)", "d", 9),
             row("node 5, $u_y$ (m)", "d", 10), row("apex, $r_y$ (N)", "r", 12)});
    whole.tell(Part::solution_plots);

    c.section("Things to try");
    c.say("The problem is saved beside this report as `problem.toml`.");
    c.list({"Run `longhand show problem.toml d r --digits 7`, and again with `--set weight=0`. Which digits change?",
            "Start element 1 at another corner. Which of `e1.K`, `K` and `d` change?",
            "Delete the condition on the cut. The result describes another real problem: which?",
            "Run `longhand sheet problem.toml -o answers.toml`, and fill it in by hand. Then run `longhand check "
            "problem.toml answers.toml`."},
           true);
}

} // namespace

/// Writes the report.
int main(int argc, char** argv) {
    return longhand::run_chapter(argc, argv, "ch02_t3_symmetry", "Chapter 2. Triangles and symmetry", lesson);
}
