#include "longhand/physics/elasticity.hpp"

#include "longhand/physics/plane_motions.hpp"
#include "longhand/physics/stress_measures.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

PhysicsFacts elasticity_facts() {
    constexpr Unit length{.length = 1};
    constexpr Unit force{.force = 1};
    return {.subject = "elasticity",
            .unknowns = {{"ux", "u", "x", 0, length, force}, {"uy", "u", "y", 1, length, force}},
            .kinds = {plane_kinds.begin(), plane_kinds.end()},
            .most_elements_in_full = 20,
            .required_material = "E and nu",
            .keys = {.point = {"fx", "fy"},
                     .edge_table = "traction",
                     .edge = {"tx", "ty"},
                     .body = {"bx", "by"},
                     .takes_pressure = true,
                     .takes_convection = false},
            .labels = {.strain = {{"exx", R"(\varepsilon_{xx})"},
                                  {"eyy", R"(\varepsilon_{yy})"},
                                  {"gxy", R"(\gamma_{xy})"}},
                       .stress = {{"sxx", R"(\sigma_{xx})"}, {"syy", R"(\sigma_{yy})"}, {"sxy", R"(\sigma_{xy})"}},
                       .body_load = {{"bx", "b_x"}, {"by", "b_y"}},
                       .edge_load = {{"tx", "t_x"}, {"ty", "t_y"}}},
            .steps = {Step::gp_strain, Step::gp_stress, Step::e_nodal_stress, Step::n_stress, Step::p_stress},
            .solution_name = "displacement",
            .stress_name = "stress",
            .stresses_name = "stresses",
            .stress_unit = {1, -2},
            .body_load_unit = {1, -3},
            .is_same_everywhere = true,
            .judges_stress = true};
}

/// "material 2", "materials 1 and 3".
std::string named_materials(const std::vector<int>& materials) {
    std::vector<std::string> numbers;
    for (const int m : materials) {
        numbers.push_back(std::to_string(m + 1));
    }
    return named("material", numbers);
}

/// Which of the two is zero across the plane.
enum class Plane { stress, strain };

class PlaneElasticity : public Physics {
public:
    explicit PlaneElasticity(Plane plane) : Physics(elasticity_facts()), plane_(plane) {}

    StrainMatrix B(const ShapeValues& /*N*/, const Gradients& dNdx, const Point& /*x*/) const override {
        return plane_B(dNdx);
    }

    MaterialMatrix D(const Material& material, const Point& x) const override {
        if (material.given.size() > 0) {
            return material.given;
        }
        const double E = material.E(x.x(), x.y());
        const double nu = material.nu(x.x(), x.y());
        return plane_ == Plane::stress ? plane_stress_D(E, nu) : plane_strain_D(E, nu);
    }

    /// The von Mises stress, by way of the principal ones.
    std::optional<double> equivalent_stress(const Material& material, const Components& stress,
                                            Tap step) const override {
        const std::optional<double> ratio = out_of_plane_ratio(material);
        double stress_zz = 0;
        if (ratio && plane_ == Plane::strain) {
            stress_zz = step(Step::gp_stress_zz, *ratio * (stress[0] + stress[1]));
            if (step.keeps_workings()) {
                step.keep(Working::stress_ratio, Matrix::Constant(1, 1, *ratio));
            }
        }
        const Point principal = step(Step::gp_principal, principal_stresses(stress));
        if (step) {
            step(Step::gp_angle, principal_angle(stress));
        }
        return ratio ? std::optional(step(Step::gp_von_mises, von_mises(principal, stress_zz))) : std::nullopt;
    }

    Matrix rigid_motions(const Point& arm) const override { return plane_rigid_motions(arm); }

    std::optional<FreeMotion> free_motion(const Problem& problem, const HeldPart& part) const override {
        return free_plane_motion(problem, part);
    }

    Material read_material(const MaterialTable& table) const override {
        table.allow_only({"E", "nu", "D", "yield"});
        Material material;
        if (!table.has("D")) {
            material.E = table.positive("E", "Young's modulus");
            material.nu = read_poissons_ratio(table);
        } else if (table.has("E") || table.has("nu")) {
            table.refuse("D", "the material has both D and E or nu", "give either E and nu, or D");
        } else {
            material = table.given_matrix("D", 3, "some strain would store no energy");
        }
        if (table.has("yield")) {
            material.yield = table.positive("yield", "a yield stress");
        }
        return material;
    }

    bool derives_D(const Material& material) const override { return material.given.size() == 0; }

    /// A peak that left some element out could call a failing part safe, so there is none; this says why.
    std::vector<Diagnostic> warnings(const Problem& problem) const override {
        const std::vector<int> used = problem.materials_in_use();
        std::vector<int> without_stress;
        std::vector<int> without_yield;
        for (const int m : used) {
            if (!out_of_plane_ratio(problem.materials[m])) {
                without_stress.push_back(m);
            }
            if (!problem.materials[m].yield) {
                without_yield.push_back(m);
            }
        }
        const bool wants_factor = without_yield.size() < used.size();
        if (!without_stress.empty() && (wants_factor || without_stress.size() < used.size())) {
            return {{problem.materials[without_stress[0]].place.origin,
                     fmt::format("there is no max_von_mises{}: in plane strain the anisotropic D of {} does not tell "
                                 "the stress across the plane, so the von Mises stress is not known there",
                                 wants_factor ? " and no safety_factor" : "", named_materials(without_stress)),
                     "judge such a material by its principal stresses, or give it by E and nu"}};
        }
        if (wants_factor && !without_yield.empty()) {
            return {{problem.materials[without_yield[0]].place.origin,
                     fmt::format(
                         "there is no safety_factor: no yield stress is given for {}, which may be the first to yield",
                         named_materials(without_yield)),
                     "give every material its yield, or a very large one if it cannot yield"}};
        }
        return {};
    }

    std::vector<DerivedField> derived_fields(const Problem& problem) const override {
        std::vector<DerivedField> fields{
            {"stress", 3, {"xx", "yy", "xy"}, [](const Material&, const Components& stress) { return stress; }},
            {"principal", 2, {"1", "2"}, [](const Material&, const Components& stress) {
                 return Components(principal_stresses(stress));
             }}};
        if (std::ranges::all_of(problem.materials,
                                [&](const Material& m) { return out_of_plane_ratio(m).has_value(); })) {
            fields.push_back({"von_mises", 1, {}, [this](const Material& material, const Components& stress) {
                                  return Components(
                                      Components::Constant(1, equivalent_stress(material, stress, {}).value_or(0)));
                              }});
        }
        return fields;
    }

private:
    /// σzz / (σxx + σyy): 0 in plane stress and ν in plane strain. Nothing where an anisotropic D leaves it open.
    std::optional<double> out_of_plane_ratio(const Material& material) const {
        if (plane_ == Plane::stress) {
            return 0;
        }
        const MaterialMatrix& D = material.given;
        if (D.size() == 0) {
            return material.nu();
        }
        // An isotropic matrix, typed to three or four digits, still tells its ν.
        const double departure = std::abs(D(0, 0) - D(1, 1)) + std::abs(D(0, 2)) + std::abs(D(1, 2)) +
                                 std::abs(D(0, 0) - D(0, 1) - 2 * D(2, 2));
        return departure <= 2e-3 * D(0, 0) ? std::optional(D(0, 1) / (D(0, 0) + D(0, 1))) : std::nullopt;
    }

    Expression read_poissons_ratio(const MaterialTable& table) const {
        Expression typed = table.number("nu", "Poisson's ratio");
        const double nu = typed();
        if (nu <= -1 || nu > 0.5 || (plane_ == Plane::strain && nu == 0.5)) {
            table.refuse("nu",
                         fmt::format("nu = {:.6g} is impossible: {}", nu,
                                     nu == 0.5 ? "in plane strain it makes D infinite"
                                               : "Poisson's ratio lies between -1 and 0.5"),
                         nu == 0.5 ? "for a nearly incompressible material, try 0.499"
                                   : "steel has about 0.3, and concrete 0.2");
        }
        return typed;
    }

    Plane plane_;
};

} // namespace

const Physics& plane_stress() {
    static const PlaneElasticity physics(Plane::stress);
    return physics;
}

const Physics& plane_strain() {
    static const PlaneElasticity physics(Plane::strain);
    return physics;
}

} // namespace longhand
