// The mistakes of plane stress and plane strain, and those of them that a solid ring shares.

#include "longhand/marking/mistakes/lists.hpp"

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"
#include "longhand/physics/elasticity.hpp"
#include "longhand/physics/stress_measures.hpp"

#include <algorithm>
#include <numbers>

namespace longhand::builders {
namespace {

bool is_plane_strain(const Problem& p) { return &p.physics() == &plane_strain(); }

const Physics& other_plane(const Problem& p) { return is_plane_strain(p) ? plane_stress() : plane_strain(); }

/// Whether some material is given by E and ν.
bool is_isotropic(const Problem& p) {
    return std::ranges::any_of(p.materials, [](const Material& m) { return m.given.size() == 0; });
}

bool is_isotropic_plate(const Problem& p) { return when::plate(p) && is_isotropic(p); }

bool is_plane_solid(const Problem& p) { return when::plane(p) && !when::conducting(p); }

bool has_pressure(const Problem& p) {
    return std::ranges::any_of(p.edge_loads, [](const EdgeLoad& load) { return !load.pressure.is_zero(); });
}

/// With one material the elements inherit `D`; with several, only their own `e1.D` passes. Where a material varies,
/// each point has its own.
Alteration rewriting_material(const std::function<void(Passing&, const Material&)>& rewrite) {
    return rewriting({Step::D, Step::e_D, Step::gp_D}, [rewrite](Passing& s) {
        if (s.id.step == Step::D) {
            rewrite(s, s.problem.materials.front());
        } else if (s.id.step == Step::gp_D || s.problem.materials.size() > 1) {
            rewrite(s, s.problem.material_in(s.id.owner));
        }
    });
}

/// Multiplies an isotropic D by `factor`(E) over the E/(1 − ν²), or its plane strain kin, that stands in front.
Alteration with_material_factor(double (*factor)(double)) {
    const auto rewrite = [factor](Passing& s, const Material& m) {
        const Spot spot = spot_of(s);
        const double nu = spot(m.nu);
        const bool is_confined = is_plane_strain(s.problem) || when::ring(s.problem);
        const double below = is_confined ? (1 + nu) * (1 - 2 * nu) : 1 - nu * nu;
        s.value *= m.given.size() == 0 ? factor(spot(m.E)) * below / spot(m.E) : 1;
    };
    return rewriting_material(rewrite).only_if(is_isotropic);
}

Mistakes hookes_law_mistakes() {
    return {{"plane-swapped",
             "Plane stress and plane strain are swapped: check which D the problem calls for.",
             {editing(Step::D, [](Problem& p) { p.analysis.physics = &other_plane(p); }).only_if(is_isotropic_plate),
              rewriting_material([](Passing& s, const Material& m) {
                  s.value = other_plane(s.problem).D(m, spot_of(s).x);
              }).only_if(is_isotropic_plate)},
             Masking{Step::D, Step::p_stress, Step::p_stress, "take a Poisson's ratio well above 0"}},
            {"tensor-shear",
             "D33 is doubled. B gives the engineering shear strain, so D33 is G, not 2G.",
             {rewriting_material([](Passing& s, const Material&) { s.value(2, 2) *= 2; })},
             Masking{Step::D, Step::p_stress, Step::p_stress, "ask for D, or load the body so that it shears"}},
            {"d33-one-plus-nu",
             "D33 has nu added where it is subtracted. In plane stress its entry is (1 - nu)/2.",
             {rewriting_material([](Passing& s, const Material& m) {
                  s.value(2, 2) += m.given.size() == 0 ? s.value(0, 1) : 0;
              }).only_if(is_isotropic_plate)}},
            {"nu-not-squared",
             "The factor in front of D has 1 - nu below it. In plane stress it is E/(1 - nu^2).",
             {rewriting_material([](Passing& s, const Material& m) {
                  s.value *= m.given.size() == 0 && !is_plane_strain(s.problem) ? 1 + spot_of(s)(m.nu) : 1;
              }).only_if(is_isotropic_plate)}},
            {"material-factor-dropped",
             "The factor in front of D, E/(1 - nu^2) in plane stress, is left out.",
             {with_material_factor([](double) { return 1.0; })}},
            {"material-denominator-dropped",
             "The factor in front of D is taken as E alone, without its denominator.",
             {with_material_factor([](double E) { return E; })},
             Masking{Step::D, Step::p_stress, Step::p_stress,
                     "take a Poisson's ratio above 0.1, and ask for D or a stiffness"}}};
}

Mistakes shear_row_mistakes() {
    return {{"shear-row-swapped",
             "The shear row of B has its pairs swapped. Each node's pair is dN/dy, then dN/dx.",
             {rewriting(Step::gp_B,
                        [](Passing& s) {
                            for (Index j = 0; j < s.value.cols(); j += 2) {
                                std::swap(s.value(2, j), s.value(2, j + 1));
                            }
                        })}},
            {"shear-row-halved",
             "The shear row of B is halved. The engineering shear strain is du/dy + dv/dx, with no half.",
             {rewriting(Step::gp_B, [](Passing& s) { s.value.row(2) /= 2; })}}};
}

Mistakes pressure_mistakes() {
    return {{"pressure-sign",
             "The pressure has the wrong sign. A positive pressure pushes against the outward normal.",
             {editing(Step::edge_points, [](Problem& p) {
                  for (EdgeLoad& load : p.edge_loads) {
                      load.pressure = negated(load.pressure, p);
                  }
              }).only_if(has_pressure)}}};
}

Mistakes stress_mistakes() {
    const auto mises = [](double (*formula)(double, double, double)) {
        return rewriting(Step::gp_von_mises, [formula](Passing& s) {
            s.value(0) = formula(s[Step::gp_principal](0), s[Step::gp_principal](1), s.value(0));
        });
    };
    return {{"shear-strain-halved",
             "The third strain is the tensor's exy. The engineering shear strain is twice that.",
             {rewriting(Step::gp_strain, [](Passing& s) { s.value(2) /= 2; })}},
            {"stress-times-t",
             "The stress is multiplied by the thickness. It is D times the strain, and no more.",
             {rewriting({Step::gp_stress, Step::p_stress}, with_thickness).only_if(when::plate)}},
            {"von-mises-no-3",
             "Under the root of the von Mises stress, the square of the shear stress lacks its factor 3.",
             {rewriting(Step::gp_von_mises,
                        [](Passing& s) {
                            s.value(0) = std::sqrt(std::pow(s.value(0), 2) - 2 * std::pow(s[Step::gp_stress](2), 2));
                        })}},
            {"von-mises-cross-term",
             "The von Mises stress has -2 s1 s2 under its root. The cross term is -s1 s2.",
             {mises([](double s1, double s2, double) { return s1 - s2; }).only_if(when::plate),
              mises([](double s1, double s2, double right) {
                  return std::sqrt(right * right - s1 * s2);
              }).only_if(is_plane_strain)},
             Masking{Step::gp_von_mises, Step::gp_von_mises, Step::gp_von_mises,
                     "load the body so that neither principal stress is 0"}},
            {"stress-zz-omitted",
             "The out-of-plane stress is left out of the von Mises stress. In plane strain it is nu (sxx + syy).",
             {mises([](double s1, double s2, double) {
                  return von_mises({s1, s2}, 0);
              }).only_if(is_plane_strain)},
             Masking{Step::gp_von_mises, Step::gp_von_mises, Step::gp_von_mises,
                     "take a larger Poisson's ratio, or less shear"}},
            {"mohr-radius",
             "The radius of Mohr's circle is built on sxx - syy. It takes half of that difference.",
             {rewriting(Step::gp_principal,
                        [](Passing& s) {
                            const Matrix& stress = s[Step::gp_stress];
                            const double radius = std::hypot(stress(0) - stress(1), stress(2));
                            const double centre = (s.value(0) + s.value(1)) / 2;
                            s.value(0) = centre + radius;
                            s.value(1) = centre - radius;
                        })}},
            {"angle-doubled",
             "The angle is that on Mohr's circle. The direction in the body is half of it.",
             {rewriting(Step::gp_angle, times(2))}},
            {"angle-in-radians",
             "The angle is in radians. Give it in degrees.",
             {rewriting(Step::gp_angle, times(std::numbers::pi / 180))}}};
}

} // namespace

MistakeList elasticity_mistakes() {
    return {.material = hookes_law_mistakes(),
            .mapping = shear_row_mistakes(),
            .edge_loads = pressure_mistakes(),
            .recovery = stress_mistakes(),
            .can_arise = is_plane_solid};
}

} // namespace longhand::builders
