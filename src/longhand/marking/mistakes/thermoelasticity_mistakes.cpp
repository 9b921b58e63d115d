// The mistakes of thermal strain, in a bar, a plate or a ring.

#include "longhand/marking/mistakes/lists.hpp"

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"
#include "longhand/physics/elasticity.hpp"

#include <algorithm>

namespace longhand::builders {
namespace {

/// Adds so many times D ε₀ to a stress.
Rewrite plus_thermal_stress(double multiple) {
    return [multiple](Passing& s) {
        const Spot spot = spot_of(s);
        const Material& material = s.problem.material_in(spot.element);
        double change = 0;
        for (const Temperature& table : s.problem.temperatures) {
            change += when::covers(table.elements, spot.element) ? spot(table.change) : 0;
        }
        if (material.alpha && change != 0) {
            const Physics& physics = s.problem.physics();
            const Components held = physics.D(material, spot.x) * physics.thermal_strain(material, spot.x, change);
            for (Index k = 0; k < s.value.size(); ++k) {
                s.value(k) += multiple * held[k % held.size()];
            }
        }
    };
}

/// In a plate or in a bar's stresses; and in a bar's end forces as well.
Mistakes stresses_plus_thermal(const std::string& name, const std::string& hint, double multiple) {
    using enum Step;
    const Rewrite in_stress = plus_thermal_stress(multiple);
    const Rewrite in_forces_too = [=, load = Matrix()](Passing& s) mutable {
        if (s.id.step == e_T || s.id.step == e_f_thermal) {
            load = s.id.step == e_T ? Matrix() : Matrix(s[e_T] * s.value);
        } else if (s.id.step != e_end_forces) {
            in_stress(s);
        } else if (load.size() > 0) {
            s.value += multiple * load;
        }
    };
    Alteration throughout =
        rewriting({e_T, e_f_thermal, e_end_forces, e_stress, gp_stress, e_nodal_stress, p_stress}, in_forces_too);
    throughout.from = e_end_forces;
    return {{name,
             hint,
             {rewriting({gp_stress, p_stress}, in_stress).only_if(when::plane),
              rewriting({e_stress, gp_stress, e_nodal_stress, p_stress}, in_stress).only_if(when::lines)}},
            {name, hint, {throughout.only_if(when::lines)}}};
}

bool is_in_plane_strain(const Problem& p) { return &p.physics() == &plane_strain(); }

/// Multiplies ε₀ by a power of 1 + ν.
Alteration with_one_plus_nu(int power) {
    return rewriting(Step::gp_thermal_strain, [power](Passing& s) {
        s.value *= std::pow(1 + spot_of(s)(s.problem.material_in(s.id.owner).nu), power);
    });
}

Mistakes thermal_load_mistakes() {
    return {{"thermal-load-sign",
             "The thermal load has the wrong sign. A heated element pushes its nodes apart, and that is added to f.",
             {rewriting(Step::e_f_thermal, times(-1))}},
            {"one-plus-nu-dropped",
             "The thermal strain lacks its factor 1 + nu. In plane strain the body cannot grow along z, so it grows "
             "more in the plane.",
             {with_one_plus_nu(-1).only_if(is_in_plane_strain)},
             Masking{Step::gp_thermal_strain, Step::p_stress, Step::p_stress, "take a Poisson's ratio well above 0"}},
            {"one-plus-nu-added",
             "The thermal strain has a factor 1 + nu. That belongs to plane strain alone; here it is alpha dT.",
             {with_one_plus_nu(1).only_if([](const Problem& p) { return when::plane(p) && !is_in_plane_strain(p); })}},
            {"thermal-shear",
             "The thermal strain has a shear component. Heat stretches alike in all directions, and changes no angle.",
             {rewriting(Step::gp_thermal_strain, [](Passing& s) { s.value(2) = s.value(0); }).only_if(when::plane)}}};
}

} // namespace

MistakeList thermal_mistakes() {
    Mistakes recovery = stresses_plus_thermal("thermal-strain-in-stress",
                                              "The stress is taken from the whole strain. Free expansion causes no "
                                              "stress, so subtract the thermal strain first.",
                                              1);
    std::ranges::move(stresses_plus_thermal("thermal-strain-added",
                                            "The thermal strain is added to the strain. It is subtracted: a heated "
                                            "body that is held is in compression.",
                                            2),
                      std::back_inserter(recovery));
    return {.other_loads = thermal_load_mistakes(), .recovery = recovery, .can_arise = when::heated};
}

} // namespace longhand::builders
