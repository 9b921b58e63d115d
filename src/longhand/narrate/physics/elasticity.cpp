// What a report says of plane stress and plane strain.

#include "longhand/narrate/physics/twins.hpp"

#include "longhand/narrate/physics/stress_measures.hpp"
#include "longhand/narrate/steps.hpp"

#include <algorithm>

namespace longhand {
namespace {

Nouns elastic_nouns(const Prose& analysis) {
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

Sentences elastic_sentences(const Prose& material) {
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

Lessons elastic_lessons() {
    return {.weak_form = "ch05_elasticity_weak_form",
            .triangle = "ch02_t3_symmetry",
            .quadrilateral = "ch03_q4_panel",
            .assembly = "ch02_t3_symmetry",
            .stresses = "ch03_q4_panel"};
}

/// Hooke's law for these values, or these letters, of E and ν.
Terms hookes_law(bool is_thin, const std::string& E, const std::string& nu) {
    const std::string v = nu.starts_with('\\') ? nu : bracketed(nu);
    if (is_thin) {
        return {fill_in(R"(\frac{#}{1 - #^2})", E, v),
                formula_grid({{"1", nu, "0"}, {nu, "1", "0"}, {"0", "0", fill_in("(1 - #)/2", v)}})};
    }
    const std::string twice = nu.starts_with('\\') ? "2" + v : R"(2 \cdot )" + v;
    return {fill_in(R"(\frac{#}{(1 + #)(1 - #)})", E, v, twice),
            formula_grid({{"1 - " + v, nu, "0"}, {nu, "1 - " + v, "0"}, {"0", "0", fill_in("(1 - #)/2", twice)}})};
}

class ElasticWording : public Wording {
public:
    ElasticWording(const Prose& analysis, const Prose& material, bool is_thin)
        : Wording(elastic_nouns(analysis), elastic_symbols(), elastic_sentences(material), elastic_lessons()),
          is_thin_(is_thin) {}

    void tell_equation(const Narrator& n) const override {
        n.why(R"(We look for the displacement $@u = (u_x, u_y)$. Its derivatives are the strains $@eps$, the material
              turns those into the stresses $@sigma$, and the stresses must balance the body force $@b$:)");
        n.working(
            {"@eps =",
             formula_grid({{R"(\partial u_x / \partial x)"},
                           {R"(\partial u_y / \partial y)"},
                           {R"(\partial u_x / \partial y + \partial u_y / \partial x)"}}),
             R"(\qquad @sigma = @D @eps)",
             R"(\qquad \frac{\partial \sigma_{xx}}{\partial x} + \frac{\partial \sigma_{xy}}{\partial y} + b_x = 0)",
             R"(\qquad \frac{\partial \sigma_{xy}}{\partial x} + \frac{\partial \sigma_{yy}}{\partial y} + b_y = 0)"});
    }

    std::vector<Prose> material_data(const Narrator& n, const Material& material) const override {
        std::vector<Prose> parts = material.given.size() > 0
                                       ? matrix_data(n, "@{D}", material.given)
                                       : std::vector{fill_in("Young's modulus $E = #$", n.given(material.E())),
                                                     fill_in(R"(Poisson's ratio $\nu = #$)", n.given(material.nu()))};
        if (material.yield) {
            parts.push_back(fill_in(R"(yield stress $\sigma_Y = #$)", n.given((*material.yield)())));
        }
        return parts;
    }

    Prose material_preamble(const Problem& problem) const override {
        const bool isotropic =
            std::ranges::any_of(problem.materials, [](const Material& m) { return m.given.size() == 0; });
        return sentences.material + (isotropic ? R"(. With Young's modulus $E$ and Poisson's ratio $\nu$:)" : ":");
    }

    Terms material_formula(const Narrator& n, const Material& material, const Matrix& D) const override {
        const auto in_numbers = [&](const Narrator& k) {
            return hookes_law(is_thin_, k.given(material.E()), k.given(material.nu()));
        };
        return material.given.size() > 0
                   ? Terms()
                   : Terms{"="} + hookes_law(is_thin_, "E", R"(\nu)") + n.substituted(D, in_numbers);
    }

    std::vector<std::vector<std::string>> B_block(const std::string& dx, const std::string& dy) const override {
        return {{dx, "0"}, {"0", dy}, {dy, dx}};
    }

    void explain_triangle(const Narrator& n, const Id& K) const override {
        n.why(R"($@B$ is constant, so the integral is just the area times the integrand. It falls into $2 \times 2$
              blocks, one for each pair of nodes: $@K^e_{ij} = t A \, @B_i@T @D @B_j$. One block, and then the
              whole:)");
        const int e = K.owner;
        const Id B{Step::gp_B, e, 0};
        const auto of_first_node = [](Index i, Index j) { return Cell(j, i); };
        const auto of_second_node = [](Index i, Index j) { return Cell(i, j + 2); };
        const Matrix block = n.solved[K].block(0, 2, 2, 2);
        const auto product = [&](const Narrator& k) -> Terms {
            return {volume_of(k, e) + R"( \cdot)", k.grid(B, k.solved[B].leftCols(2).transpose(), of_first_node),
                    k.grid({Step::e_D, e}), k.grid(B, k.solved[B].middleCols(2, 2), of_second_node)};
        };
        n.working(Terms{fill_in("@K^{(#)}_{12}", e + 1)} + n.substituted(block, product) +
                  Terms{"=", n.grid(K, block, of_second_node)});
    }

    Prose stiffness_check(bool /*convects*/) const override {
        return R"(The matrix is symmetric, and it gives no force for a rigid motion: for a shift along $x$, a shift
               along $y$ or a small rotation. To check the shift along $x$ by hand, add up the $u_x$ columns of any
               row.)";
    }

    void check_balance(const Narrator& n, const Balance& balance) const override {
        const double miss = largest(balance.sums.rowwise().sum());
        const bool holds = miss <= balance.tolerance;
        const Matrix sums = zeroed_below(balance.sums, holds ? std::max(balance.noise, 3 * miss) : 0);
        const Point moments = n.mesh.size() * sums.row(2);
        n.check(
            holds,
            fill_in(
                R"(The body is in equilibrium. Along $x$ #; along $y$ #. Their moments about node # are $#$ and $#$.)",
                loads_and_reactions(n, sums, 0), loads_and_reactions(n, sums, 1), n.mesh.tag(0),
                n.shown({Step::f}, moments[0]), n.shown({Step::r}, moments[1])) +
                remark_on_rounding(n, largest(sums.col(0).head(2))));
    }

    void tell_stress_measures(const Narrator& n, int e, int p, bool explained) const override {
        tell_principal(n, e, p, explained);
        tell_von_mises(n, e, p, explained);
    }

    std::vector<PointColumn> stress_columns() const override {
        return {{Step::gp_stress},
                {Step::gp_stress_zz, R"(\sigma_{zz})"},
                {Step::gp_principal, R"((\sigma_1, \sigma_2))"},
                {Step::gp_angle, R"(\theta_1)", true},
                {Step::gp_von_mises, R"(\sigma_{\mathrm{vM}})"}};
    }

    void introduce_stress_table(const Narrator& n) const override {
        n.say("These are their positions and strains (the ids end in `xy` and `strain`):");
        n.table(point_table(n, {{Step::gp_xy}, {Step::gp_strain}}));
        const Prose unit = n.unit(Step::gp_stress);
        n.say(fill_in("These are their stresses# (the ids end in `stress`, `principal`, `angle` and `von_mises`):",
                      unit.empty() ? "" : ", in " + unit));
    }

    std::vector<StressContour> contours(const Problem& problem) const override {
        const auto von_mises = [&physics = problem.physics()](const Material& material, const Components& stress) {
            return physics.equivalent_stress(material, stress, {});
        };
        std::vector<StressContour> fields{component_contour("σ_{xx}", 0), component_contour("σ_{yy}", 1),
                                          component_contour("σ_{xy}", 2)};
        if (std::ranges::all_of(problem.materials,
                                [&](const Material& m) { return von_mises(m, Components::Zero(3)).has_value(); })) {
            fields.push_back({"σ_{vM}",
                              [=](const Material& m, const Components& stress) { return von_mises(m, stress).value(); },
                              false});
        }
        return fields;
    }

private:
    bool is_thin_; ///< Plane stress.
};

} // namespace

const Wording& plane_stress_wording() {
    static const ElasticWording wording(
        "plane stress",
        R"(The matrix $@D$ turns strains into stresses, $@sigma = @D @eps$. In plane stress the body is thin and
               its faces are free, so the stress across its thickness is $\sigma_{zz} = 0$)",
        true);
    return wording;
}

const Wording& plane_strain_wording() {
    static const ElasticWording wording(
        "plane strain",
        R"(The matrix $@D$ turns strains into stresses, $@sigma = @D @eps$. In plane strain the body is long and
               cannot stretch along its length $z$, so that strain is $\varepsilon_{zz} = 0$)",
        false);
    return wording;
}

} // namespace longhand
