#include "longhand/physics/poisson.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

PhysicsFacts poisson_facts() {
    // The unit of u is not known, and so neither is that of anything that follows from it.
    return {.subject = "a Poisson problem",
            .unknowns = {{"u", "u", "", {}, {}, {}}},
            .kinds = {plane_kinds.begin(), plane_kinds.end()},
            .most_elements_in_full = 20,
            .required_material = "",
            .keys = {.point = {"q"},
                     .edge_table = "flux",
                     .edge = {"g"},
                     .body = {"source"},
                     .takes_pressure = false,
                     .takes_convection = true},
            .labels = {.strain = {{"du/dx", R"(\partial u/\partial x)"}, {"du/dy", R"(\partial u/\partial y)"}},
                       .stress = {{"qx", "q_x"}, {"qy", "q_y"}},
                       .body_load = {{"source", "s"}},
                       .edge_load = {{"g", "g"}, {"h", "h"}}},
            .steps = {Step::gp_grad, Step::gp_flux, Step::e_nodal_flux, Step::n_flux, Step::p_flux},
            .solution_name = "u",
            .stress_name = "flux",
            .stresses_name = "fluxes",
            .stress_unit = {},
            .body_load_unit = {},
            .is_same_everywhere = true,
            .judges_stress = false};
}

} // namespace

MaterialMatrix Poisson::D(const Material& material, const Point& x) const {
    return material.given.size() > 0 ? material.given : MaterialMatrix(material.k(x.x(), x.y()) * Matrix2::Identity());
}

Components Poisson::stress(const MaterialMatrix& D, const Components& gradient) const {
    return -Physics::stress(D, gradient);
}

Matrix Poisson::rigid_motions(const Point& /*arm*/) const { return Matrix::Ones(1, 1); }

std::optional<FreeMotion> Poisson::free_motion(const Problem& problem, const HeldPart& part) const {
    if (!part.held.empty()) {
        return {};
    }
    return FreeMotion{"has no prescribed value, so any constant can be added to u",
                      fmt::format("fix u somewhere, as with [[fixed]] nodes = [{}], u = 0; or add [[convection]]",
                                  problem.mesh.tag(part.nodes.front())),
                      [](const Point&) { return Components(Components::Ones(1)); }};
}

Material Poisson::read_material(const MaterialTable& table) const {
    table.allow_only({"k", "c"});
    Material material;
    if (table.has_matrix("k")) {
        material = table.given_matrix("k", 2, "heat would not always run downhill");
    } else {
        material.k = table.has("k") ? table.positive_field("k", "a conductivity") : Expression(1);
    }
    material.c = table.has("c") ? table.field("c", "the factor of u") : Expression();
    return material;
}

std::vector<DerivedField> Poisson::derived_fields(const Problem& /*problem*/) const {
    return {{"flux", 3, {}, [](const Material&, const Components& q) {
                 return Components(Eigen::Vector3d(q[0], q[1], 0));
             }}};
}

const Physics& poisson() {
    static const Poisson physics(poisson_facts());
    return physics;
}

} // namespace longhand
