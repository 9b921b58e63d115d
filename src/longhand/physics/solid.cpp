#include "longhand/physics/solid.hpp"

#include "longhand/physics/stress_measures.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// "material 2", "materials 1 and 3".
std::string named_materials(const std::vector<int>& materials) {
    std::vector<std::string> numbers;
    for (const int m : materials) {
        numbers.push_back(std::to_string(m + 1));
    }
    return named("material", numbers);
}

} // namespace

PhysicsFacts solid_facts() {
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
                     .takes_convection = false,
                     .spring = {"kx", "ky"},
                     .takes_temperature = true},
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

Material Solid::read_material(const MaterialTable& table) const {
    table.allow_only({"E", "nu", "D", "yield", "alpha"});
    Material material;
    if (!table.has("D")) {
        material.E = table.positive_field("E", "Young's modulus");
        material.nu = read_poissons_ratio(table);
    } else if (table.has("E") || table.has("nu")) {
        table.refuse("D", "the material has both D and E or nu", "give either E and nu, or D");
    } else {
        material = table.given_matrix("D", count(labels.stress), "some strain would store no energy");
    }
    if (table.has("yield")) {
        material.yield = table.positive("yield", "a yield stress");
    }
    if (table.has("alpha")) {
        material.alpha = table.field("alpha", "the coefficient of thermal expansion");
    }
    return material;
}

std::vector<Diagnostic> Solid::warnings(const Problem& problem) const {
    const std::vector<int> used = problem.materials_in_use();
    std::vector<int> without_stress;
    std::vector<int> without_yield;
    for (const int m : used) {
        if (!has_von_mises(problem.materials[m])) {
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
        return {
            {problem.materials[without_yield[0]].place.origin,
             fmt::format("there is no safety_factor: no yield stress is given for {}, which may be the first to yield",
                         named_materials(without_yield)),
             "give every material its yield, or a very large one if it cannot yield"}};
    }
    return {};
}

std::vector<DerivedField> Solid::derived_fields(const Problem& problem) const {
    const int size = count(labels.stress);
    std::vector<std::string> names;
    for (const Label& label : labels.stress) {
        names.push_back(label.plain.substr(1));
    }
    std::vector<DerivedField> fields{
        {"stress", size, names,
         [size](const Material&, const Components& stress) { return Components(stress.head(size)); }},
        {"principal", 2, {"1", "2"}, [](const Material&, const Components& stress) {
             return Components(principal_stresses(stress));
         }}};
    if (std::ranges::all_of(problem.materials, [&](const Material& m) { return has_von_mises(m); })) {
        fields.push_back({"von_mises", 1, {}, [this](const Material& material, const Components& stress) {
                              return Components(
                                  Components::Constant(1, equivalent_stress(material, stress, {}).value_or(0)));
                          }});
    }
    return fields;
}

Point Solid::principal_in_plane(const Components& stress, Tap step) {
    Point principal = step(Step::gp_principal, principal_stresses(stress));
    if (step) {
        step(Step::gp_angle, principal_angle(stress));
    }
    return principal;
}

bool Solid::has_von_mises(const Material& material) const {
    return equivalent_stress(material, Components::Zero(count(labels.stress)), {}).has_value();
}

Expression Solid::read_poissons_ratio(const MaterialTable& table) const {
    Expression typed = table.number("nu", "Poisson's ratio");
    const double nu = typed();
    if (nu == 0.5 && !where_confined().empty()) {
        table.refuse("nu", fmt::format("nu = 0.5 is impossible: {} it makes D infinite", where_confined()),
                     "for a nearly incompressible material, try 0.499");
    }
    if (nu <= -1 || nu > 0.5) {
        table.refuse("nu", fmt::format("nu = {:.6g} is impossible: Poisson's ratio lies between -1 and 0.5", nu),
                     "steel has about 0.3, and concrete 0.2");
    }
    return typed;
}

} // namespace longhand
