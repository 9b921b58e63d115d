#include "longhand/narrate/physics/solid.hpp"

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/results/result_tables.hpp"
#include "longhand/narrate/steps.hpp"

#include <algorithm>

namespace longhand {
namespace {

Symbols elastic_symbols() {
    return {.point_load = "P",
            .edge_load = R"(\bar t)",
            .body_load = "b",
            .strain = "@eps",
            .stress = "@sigma",
            .law_sign = "=",
            .block = "@K",
            .energy_norm = "(@eps^h - @eps)@T @D (@eps^h - @eps)"};
}

} // namespace

Nouns solid_nouns(const Prose& analysis) {
    return {.analysis = analysis,
            .field = "displacement",
            .nodal_values = "displacements",
            .solution = "displacements $u_x$ and $u_y$",
            .energy = "strain energy",
            .point_results = "stresses",
            .results_title = "Strains and stresses",
            .supports = "Supports",
            .point_load = "force",
            .point_loads = "Point forces",
            .edge_load = "traction",
            .body_load = "body force"};
}

Sentences solid_sentences(const Prose& material) {
    return {.conventions =
                {R"(Displacements, forces and reactions are positive along $x$ and $y$; tension is positive; angles
                 run counter-clockwise from $x$. A positive pressure pushes on the body.)",
                 R"(Strains are $(\varepsilon_{xx}, \varepsilon_{yy}, \gamma_{xy})$, where $\gamma_{xy}$ is the
             engineering shear strain, the whole change of a right angle; stresses are $(\sigma_{xx}, \sigma_{yy},
             \sigma_{xy})$. A traction $\bar t$ is a force per unit area, and a body force $b$ one per unit volume;
             $t$ alone is the thickness.)"},
            .conventions_in_brief =
                R"(Tension is positive, and the shear strain is $\gamma_{xy} = 2\varepsilon_{xy}$. )",
            .load_arrows = "Red arrows are loads.",
            .material = material,
            .B = R"(The matrix $@B$ gives the strain from the column $@d^e$ of an element's nodal displacements, $@eps =
             @B @d^e$. Node $i$ fills two of its columns, $@B_i$. The element's *stiffness matrix* $@K^e$ turns
             $@d^e$ into nodal forces, and is an integral over its area $A$:)",
            .blocks =
                R"(Write $@K^{(e)}_{ij}$ for the $2 \times 2$ block of element $e$ that joins its local nodes $i$ and
            $j$.)",
            .reactions =
                R"(A reaction is the force that a support must add to hold its node. $@K @d$ is all the force at each
            node, so any load applied there has to be taken off: $@r = @K @d - @f$. In the free rows this is zero.)",
            .energy = "The strain energy $U$ is half the work of all these forces on the displacements:",
            .strain = "The strain is $@B$ times the element's displacements. One entry, and then all three:"};
}

Lessons solid_lessons() {
    return {.weak_form = "ch05_elasticity_weak_form",
            .triangle = "ch02_t3_symmetry",
            .quadrilateral = "ch03_q4_panel",
            .assembly = "ch02_t3_symmetry",
            .stresses = "ch03_q4_panel"};
}

SolidWording::SolidWording(Nouns words, Sentences prose, Lessons chapters)
    : Wording(std::move(words), elastic_symbols(), std::move(prose), std::move(chapters)) {}

std::vector<Prose> SolidWording::material_data(const Narrator& n, const Material& material) const {
    std::vector<Prose> parts = material.given.size() > 0
                                   ? matrix_data(n, "@{D}", material.given)
                                   : std::vector{"Young's modulus " + datum(n, "E", material.E),
                                                 "Poisson's ratio " + datum(n, R"(\nu)", material.nu)};
    if (material.alpha) {
        parts.push_back("coefficient of thermal expansion " + datum(n, R"(\alpha)", *material.alpha));
    }
    if (material.yield) {
        parts.push_back("yield stress " + datum(n, R"(\sigma_Y)", *material.yield));
    }
    if (material.thickness) {
        parts.push_back("thickness " + datum(n, "t", *material.thickness));
    }
    return parts;
}

Prose SolidWording::material_preamble(const Problem& problem) const {
    const bool isotropic =
        std::ranges::any_of(problem.materials, [](const Material& m) { return m.given.size() == 0; });
    return sentences.material + (isotropic ? R"(. With Young's modulus $E$ and Poisson's ratio $\nu$:)" : ":");
}

Terms SolidWording::material_formula(const Narrator& n, const Material& material, const Matrix& D) const {
    if (material.given.size() > 0) {
        return {};
    }
    const auto in_numbers = [&](const Narrator& k) {
        return hookes_law(material.varies() ? "E" : k.given(material.E), k.given(material.nu));
    };
    return Terms{"="} + hookes_law("E", R"(\nu)") +
           (n.exact == nullptr ? n.substituted(D, in_numbers) : Terms{"="} + in_numbers(n));
}

void SolidWording::explain_triangle(const Narrator& n, const Id& K) const {
    n.why(why_one_point(n, K.owner) + in_body(n, R"( It falls into $2 \times 2$
              blocks, one for each pair of nodes: $@K^e_{ij} = &t A \, @B_i@T @D @B_j$. One block, and then the
              whole:)"));
    const int e = K.owner;
    const Id B{Step::gp_B, e, 0};
    const auto of_first_node = [](Index i, Index j) { return Cell(j, i); };
    const auto of_second_node = [](Index i, Index j) { return Cell(i, j + 2); };
    const Matrix block = n.solved[K].block(0, 2, 2, 2);
    const auto product = [&](const Narrator& k) -> Terms {
        return {volume_of(k, e) + R"( \cdot)", k.grid(B, k.solved[B].leftCols(2).transpose(), of_first_node),
                D_grid(k, e, 0), k.grid(B, k.solved[B].middleCols(2, 2), of_second_node)};
    };
    n.working(Terms{fill_in("@K^{(#)}_{12}", e + 1)} + n.substituted(block_of(n.amounts(K), {0, 1}, {2, 3}), product) +
              Terms{"=", n.grid(K, block, of_second_node)});
}

std::vector<PointColumn> SolidWording::stress_columns() const {
    return {{Step::gp_stress},
            {Step::gp_stress_zz, R"(\sigma_{zz})"},
            {Step::gp_principal, R"((\sigma_1, \sigma_2))"},
            {Step::gp_angle, R"(\theta_1)", true},
            {Step::gp_von_mises, R"(\sigma_{\mathrm{vM}})"}};
}

void SolidWording::introduce_stress_table(const Narrator& n) const {
    n.say("These are their positions and strains (the ids end in `xy` and `strain`):");
    tell_point_table(n, {{Step::gp_xy}, {Step::gp_strain}});
    if (!n.problem.temperatures.empty()) {
        n.say("These are their thermal strains $@eps_0$ (`thermal_strain`), which make no stress:");
        tell_point_table(n, {{Step::gp_thermal_strain}});
    }
    const Prose unit = n.unit(Step::gp_stress);
    n.say(fill_in("These are their stresses# (the ids end in `stress`, `principal`, `angle` and `von_mises`):",
                  unit.empty() ? "" : ", in " + unit));
}

std::vector<StressContour> SolidWording::contours(const Problem& problem) const {
    const Physics& physics = problem.physics();
    const auto von_mises = [&physics](const Material& material, const Components& stress) {
        return physics.equivalent_stress(material, stress, {});
    };
    std::vector<StressContour> fields;
    for (const Label& label : physics.labels.stress) {
        fields.push_back(
            component_contour(replaced(replaced(label.tex, R"(\sigma)", "σ"), R"(\theta)", "θ"), count(fields)));
    }
    const Components zero = Components::Zero(count(fields));
    if (std::ranges::all_of(problem.materials, [&](const Material& m) { return von_mises(m, zero).has_value(); })) {
        fields.push_back({"σ_{vM}",
                          [=](const Material& m, const Components& stress) { return von_mises(m, stress).value(); },
                          false});
    }
    return fields;
}

std::pair<std::string, Grid> SolidWording::confined_law(const std::string& E, const std::string& nu) {
    const std::string v = bracketed(nu);
    const std::string twice = nu == R"(\nu)" || unguarded(nu) == tex_name("nu") ? "2" + v : R"(2 \cdot )" + v;
    return {fill_in(R"(\frac{#}{(1 + #)(1 - #)})", E, v, twice),
            formula_grid({{"1 - " + v, nu, "0"}, {nu, "1 - " + v, "0"}, {"0", "0", fill_in("(1 - #)/2", twice)}})};
}

std::string SolidWording::stress_law(const Narrator& n) {
    return n.problem.temperatures.empty() ? "@sigma = @D @eps" : "@sigma = @D (@eps - @eps_0)";
}

void SolidWording::introduce_thermal_strain(const Narrator& n) {
    if (!n.problem.temperatures.empty()) {
        n.why(
            R"(Here $@eps_0$ is the *thermal strain*: that which the change of temperature $\Delta T$ would give a free
              piece of the material. It is in proportion to the coefficient of thermal expansion $\alpha$.)");
    }
}

void SolidWording::tell_expansion(const Narrator& n, int e, int p, bool is_held) {
    Grid ones = formula_grid({{"1"}, {"1"}, {"0"}, {"1"}});
    ones.cells.resize(n.physics.labels.strain.size());
    const Id strain{Step::gp_thermal_strain, e, p};
    const auto in_numbers = [&](const Narrator& k) -> Terms {
        const Amounts D = k.amounts(D_at(k, e, p)); // It may have been given in place of E and ν.
        const std::string held =
            is_held ? fill_in(R"((1 + #) \cdot )", bracketed(k.given(D[0][1] / (D[0][0] + D[0][1])))) : "";
        return {held + product_of(expansion_at(k, e, p)), ones};
    };
    n.result(strain, "@eps_0",
             Terms{fill_in(R"(= #\alpha \Delta T)", is_held ? R"((1 + \nu) )" : ""), ones} +
                 n.substituted(strain, in_numbers));
}

std::pair<Matrix, bool> SolidWording::settled(const Balance& balance) {
    const double miss = largest(balance.sums.rowwise().sum());
    const bool holds = miss <= balance.tolerance;
    return {zeroed_below(balance.sums, holds ? std::max(balance.noise, 3 * miss) : 0), holds};
}

} // namespace longhand
