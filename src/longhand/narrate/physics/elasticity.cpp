// What a report says of plane stress and plane strain.

#include "longhand/narrate/physics/twins.hpp"
#include "longhand/narrate/system/balance.hpp"

#include "longhand/narrate/physics/solid.hpp"
#include "longhand/narrate/physics/stress_measures.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

class ElasticWording : public SolidWording {
public:
    ElasticWording(const Prose& analysis, const Prose& material, bool is_thin)
        : SolidWording(solid_nouns(analysis), solid_sentences(material), solid_lessons()), is_thin_(is_thin) {}

    void tell_equation(const Narrator& n) const override {
        n.why(R"(We look for the displacement $@u = (u_x, u_y)$. Its derivatives are the strains $@eps$, the material
              turns those into the stresses $@sigma$, and the stresses must balance the body force $@b$:)");
        n.working(
            {"@eps =",
             formula_grid({{R"(\partial u_x / \partial x)"},
                           {R"(\partial u_y / \partial y)"},
                           {R"(\partial u_x / \partial y + \partial u_y / \partial x)"}}),
             R"(\qquad )" + stress_law(n),
             R"(\qquad \frac{\partial \sigma_{xx}}{\partial x} + \frac{\partial \sigma_{xy}}{\partial y} + b_x = 0)",
             R"(\qquad \frac{\partial \sigma_{xy}}{\partial x} + \frac{\partial \sigma_{yy}}{\partial y} + b_y = 0)"});
        introduce_thermal_strain(n);
    }

    std::vector<std::vector<std::string>> B_block(const std::string& dx, const std::string& dy,
                                                  const std::string& /*hoop*/) const override {
        return {{dx, "0"}, {"0", dy}, {dy, dx}};
    }

    Prose stiffness_check(const Prose& /*added_later*/) const override {
        return R"(The matrix is symmetric, and it gives no force for a rigid motion: for a shift along $x$, a shift
               along $y$ or a small rotation. To check the shift along $x$ by hand, add up the $u_x$ columns of any
               row.)";
    }

    void tell_thermal_strain(const Narrator& n, int e, int p) const override {
        if (is_thin_) {
            n.why("The material expands alike in all directions, without shear:");
            return tell_expansion(n, e, p, false);
        }
        n.why(R"(The material expands alike in all directions. But in plane strain it is held along $z$, and the Poisson
              effect adds $\nu$ times that prevented expansion to the other two:)");
        tell_expansion(n, e, p, true);
    }

    void check_balance(const Narrator& n, const Balance& balance) const override {
        const auto [sums, holds] = settled(balance);
        const Point moments = n.mesh.size() * sums.row(2);
        n.check(holds,
                fill_in(R"(The body is in equilibrium. Along $x$ #; along $y$ #. Their moments about node # are #.)",
                        loads_and_reactions(n, sums, 0), loads_and_reactions(n, sums, 1), n.mesh.tag(0),
                        moments_of_loads_and_reactions(n, moments[0], moments[1])) +
                    remark_on_rounding(n, largest(sums.col(0).head(2))));
    }

    void tell_stress_measures(const Narrator& n, int e, int p, bool explained) const override {
        tell_principal(n, e, p, explained);
        tell_von_mises(n, e, p, explained);
    }

private:
    Terms hookes_law(const std::string& E, const std::string& nu) const override {
        if (!is_thin_) {
            const auto [factor, grid] = confined_law(E, nu);
            return {factor, grid};
        }
        return {fill_in(R"(\frac{#}{1 - #})", E, nu == R"(\nu)" ? nu + "^2" : raised(nu, 2)),
                formula_grid({{"1", nu, "0"}, {nu, "1", "0"}, {"0", "0", fill_in("(1 - #)/2", bracketed(nu))}})};
    }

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
