// Heat flow along x, and its twins: −(A k u′)′ + A c u = A s.

#include "longhand/physics/line/analyses.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

PhysicsFacts conducting_rod_facts() {
    return {.subject = "a Poisson problem on a line",
            .unknowns = {{"u", "u", "", {}, {}, {}}},
            .kinds = {Kind::L2, Kind::L3},
            .most_elements_in_full = 100,
            .required_material = "",
            .keys = {.point = {"q"},
                     .edge_table = "flux",
                     .edge = {"g"},
                     .body = {"source"},
                     .takes_pressure = false,
                     .takes_convection = true,
                     .distributed = {"q"}},
            .labels = {.strain = {{"du/dx", "du/dx"}},
                       .stress = {{"qx", "q_x"}},
                       .body_load = {{"source", "s"}},
                       .edge_load = {{"g", "g"}, {"h", "h"}}},
            .steps = {Step::gp_grad, Step::gp_flux, Step::e_nodal_flux, Step::n_flux, Step::p_flux},
            .solution_name = "u",
            .stress_name = "flux",
            .stresses_name = "fluxes",
            .stress_unit = {},
            .body_load_unit = {},
            .is_same_everywhere = false,
            .judges_stress = false,
            .body = Body::rod};
}

class ConductingRod : public Physics {
public:
    ConductingRod() : Physics(conducting_rod_facts()) {}

    /// du/dx = B dᵉ.
    StrainMatrix B(const ShapeValues& /*N*/, const Gradients& dNdx, const Point& /*x*/) const override {
        return dNdx.topRows(1);
    }

    MaterialMatrix D(const Material& material, const Point& x) const override {
        return MaterialMatrix::Constant(1, 1, material.k(x.x()));
    }

    double measure(const Problem& /*problem*/, const Material& material, const Point& x) const override {
        return material.A(x.x());
    }

    /// q = −k du/dx: heat runs downhill.
    Components stress(const MaterialMatrix& D, const Components& gradient) const override { return -(D * gradient); }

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
        table.allow_only({"k", "A", "c"});
        Material material;
        material.k = table.has("k") ? table.positive_field("k", "a conductivity") : Expression(1);
        material.A = table.has("A") ? table.positive_field("A", "the area of the section") : Expression(1);
        material.c = table.has("c") ? table.field("c", "the factor of u") : Expression();
        return material;
    }

    bool derives_D(const Material& /*material*/) const override { return false; }

    std::vector<DerivedField> derived_fields(const Problem& /*problem*/) const override {
        return {{"flux", 3, {}, [](const Material&, const Components& q) {
                     return Components(Eigen::Vector3d(q[0], 0, 0));
                 }}};
    }
};

} // namespace

const Physics& conducting_rod() {
    static const ConductingRod physics;
    return physics;
}

} // namespace longhand
