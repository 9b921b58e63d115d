// What a report says of the elastic solid of revolution.

#include "longhand/narrate/physics/twins.hpp"

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/physics/solid.hpp"
#include "longhand/narrate/physics/stress_measures.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

Nouns ring_nouns() {
    Nouns nouns = solid_nouns("axisymmetric solid");
    nouns.solution = "displacements $u_r$ and $u_z$";
    return nouns;
}

Sentences ring_sentences() {
    Sentences sentences = solid_sentences(
        R"(The matrix $@D$ turns strains into stresses, $@sigma = @D @eps$. All three normal strains are known in a
        body of revolution, so it is Hooke's law in three dimensions, with the hoop direction last)");
    sentences.conventions = {
        R"(Displacements, forces and reactions are positive along $r$ and $z$; tension is positive; angles in the
        section run counter-clockwise from $r$. A positive pressure pushes on the body.)",
        R"(Strains are $(\varepsilon_{rr}, \varepsilon_{zz}, \gamma_{rz}, \varepsilon_{\theta\theta})$, where
        $\gamma_{rz}$ is the engineering shear strain, the whole change of a right angle; stresses are
        $(\sigma_{rr}, \sigma_{zz}, \sigma_{rz}, \sigma_{\theta\theta})$. A traction $\bar t$ is a force per unit
        area, and a body force $b$ one per unit volume.)"};
    sentences.conventions_in_brief =
        R"(Tension is positive. Strains and stresses are in the order $(rr, zz, rz, \theta\theta)$, and the shear
        strain is $\gamma_{rz} = 2\varepsilon_{rz}$.)";
    sentences.strain = "The strain is $@B$ times the element's displacements. One entry, and then all four:";
    return sentences;
}

Lessons ring_lessons() {
    const std::string chapter = "ch11_heat_and_rings";
    return {chapter, chapter, chapter, solid_lessons().assembly, chapter};
}

class RingElasticWording : public SolidWording {
public:
    RingElasticWording() : SolidWording(ring_nouns(), ring_sentences(), ring_lessons()) {}

    void tell_equation(const Narrator& n) const override {
        introduce_ring(n);
        n.why(
            R"(We look for the displacement $@u = (u_r, u_z)$. Its derivatives are three of the strains $@eps$. A
            circle that moves out by $u_r$ also grows longer, by the *hoop strain* $\varepsilon_{\theta\theta} = u_r
            / r$. The material turns the strains into the stresses $@sigma$:)");
        n.working({"@eps =",
                   formula_grid({{R"(\partial u_r / \partial r)"},
                                 {R"(\partial u_z / \partial z)"},
                                 {R"(\partial u_r / \partial z + \partial u_z / \partial r)"},
                                 {"u_r / r"}}),
                   R"(\qquad )" + stress_law(n)});
        introduce_thermal_strain(n);
        n.why("The stresses must balance the body force $@b$:");
        n.working({R"(\frac{\partial \sigma_{rr}}{\partial r} + \frac{\partial \sigma_{rz}}{\partial z} +
                   \frac{\sigma_{rr} - \sigma_{\theta\theta}}{r} + b_r = 0)",
                   R"(\qquad \frac{\partial \sigma_{rz}}{\partial r} + \frac{\partial \sigma_{zz}}{\partial z} +
                   \frac{\sigma_{rz}}{r} + b_z = 0)"});
    }

    std::vector<std::vector<std::string>> B_block(const std::string& dx, const std::string& dy,
                                                  const std::string& hoop) const override {
        return {{dx, "0"}, {"0", dy}, {dy, dx}, {hoop, "0"}};
    }

    Prose stiffness_check(const Prose& /*added_later*/) const override {
        return R"(The matrix is symmetric, and it gives no force for a shift along $z$: the $u_z$ columns of any row
               add up to zero. The $u_r$ columns do not, because a shift along $r$ stretches the ring.)";
    }

    void tell_thermal_strain(const Narrator& n, int e, int p) const override {
        n.why("The material expands alike along $r$, along $z$ and round the hoop, without shear:");
        tell_expansion(n, e, p, false);
    }

    void check_balance(const Narrator& n, const Balance& balance) const override {
        const auto [sums, holds] = settled(balance);
        n.check(holds, fill_in("The body is in equilibrium: along $z$ #. The forces along $r$ need not add up to zero, "
                               "because the hoop stress holds them.#",
                               loads_and_reactions(n, sums, 0), remark_on_rounding(n, std::abs(sums(0, 0)))));
    }

    void tell_stress_measures(const Narrator& n, int e, int p, bool explained) const override {
        tell_principal(n, e, p, explained);
        tell_von_mises_of_ring(n, e, p, explained);
    }

private:
    Terms hookes_law(const std::string& E, const std::string& nu) const override {
        auto [factor, grid] = confined_law(E, nu);
        for (int row = 0; row < 3; ++row) {
            grid.cells[row].push_back(row < 2 ? nu : "0");
        }
        grid.cells.push_back({nu, nu, "0", grid.cells[0][0]});
        return {factor, grid};
    }
};

} // namespace

const Wording& ring_elasticity_wording() {
    static const RingElasticWording wording;
    return wording;
}

} // namespace longhand
