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

class Poisson : public Physics {
public:
    Poisson() : Physics(poisson_facts()) {}

    /// ∇u = B dᵉ, so B is the matrix of derivatives itself.
    StrainMatrix B(const ShapeValues& /*N*/, const Gradients& dNdx, const Point& /*x*/) const override { return dNdx; }

    MaterialMatrix D(const Material& material, const Point& x) const override {
        return material.given.size() > 0 ? material.given
                                         : MaterialMatrix(material.k(x.x(), x.y()) * Matrix2::Identity());
    }

    /// q = −k ∇u: heat runs downhill.
    Components stress(const MaterialMatrix& D, const Components& gradient) const override {
        return -Physics::stress(D, gradient);
    }

    /// A constant has no gradient.
    Matrix rigid_motions(const Point& /*arm*/) const override { return Matrix::Ones(1, 1); }

    std::optional<FreeMotion> free_motion(const Problem& problem, const HeldPart& part) const override {
        if (!part.held.empty()) {
            return {};
        }
        return FreeMotion{"has no prescribed value, so any constant can be added to u",
                          fmt::format("fix u somewhere, as with [[fixed]] nodes = [{}], u = 0; or add [[convection]]",
                                      problem.mesh.tag(part.nodes.front())),
                          [](const Point&) { return Components(Components::Ones(1)); }};
    }

    Material read_material(const MaterialTable& table) const override {
        table.allow_only({"k"});
        if (table.has_matrix("k")) {
            return table.given_matrix("k", 2, "heat would not always run downhill");
        }
        Material material;
        material.k = table.has("k") ? table.positive("k", "a conductivity") : Expression(1);
        return material;
    }

    std::vector<DerivedField> derived_fields(const Problem& /*problem*/) const override {
        return {{"flux", 3, {}, [](const Material&, const Components& q) {
                     return Components(Eigen::Vector3d(q[0], q[1], 0));
                 }}};
    }
};

} // namespace

const Physics& poisson() {
    static const Poisson physics;
    return physics;
}

} // namespace longhand
