// The elastic solid of revolution.

#include "longhand/physics/rings.hpp"

#include "longhand/physics/solid.hpp"
#include "longhand/physics/stress_measures.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

PhysicsFacts ring_elasticity_facts() {
    PhysicsFacts facts = solid_facts();
    facts.subject = "an axisymmetric solid";
    for (Unknown& unknown : facts.unknowns) {
        unknown.subscript = unknown.axis == 0 ? "r" : "z";
        unknown.other_key = "u" + unknown.subscript;
    }
    facts.labels = {.strain = {{"err", R"(\varepsilon_{rr})"},
                               {"ezz", R"(\varepsilon_{zz})"},
                               {"grz", R"(\gamma_{rz})"},
                               {"ett", R"(\varepsilon_{\theta\theta})"}},
                    .stress = {{"srr", R"(\sigma_{rr})"},
                               {"szz", R"(\sigma_{zz})"},
                               {"srz", R"(\sigma_{rz})"},
                               {"stt", R"(\sigma_{\theta\theta})"}},
                    .body_load = {{"bx", "b_r"}, {"by", "b_z"}},
                    .edge_load = {{"tx", "t_r"}, {"ty", "t_z"}}};
    facts.is_same_everywhere = false;
    facts.body = Body::ring;
    return facts;
}

/// The nodes on the axis that no support keeps there.
std::vector<int> loose_axis_nodes(const Problem& problem) {
    const std::vector<bool> is_held = problem.constraints.mask(problem.dofs.size());
    const double tolerance = 1e-12 * problem.mesh.size();
    std::vector<int> nodes;
    for (int node = 0; node < problem.mesh.node_count(); ++node) {
        if (problem.mesh.nodes[node].x() <= tolerance && problem.topology.part[node] >= 0 &&
            !is_held[problem.dofs.at(node, 0)] && !problem.constraints.inclined().contains(node)) {
            nodes.push_back(node);
        }
    }
    return nodes;
}

class RingElasticity : public Solid {
public:
    RingElasticity() : Solid(ring_elasticity_facts()) {}

    StrainMatrix B(const ShapeValues& N, const Gradients& dNdx, const Point& x) const override {
        return ring_B(N, dNdx, x.x());
    }

    MaterialMatrix D(const Material& material, const Point& x) const override {
        return material.given.size() > 0 ? material.given
                                         : MaterialMatrix(ring_D(material.E(x.x(), x.y()), material.nu()));
    }

    double measure(const Problem& problem, const Material& /*material*/, const Point& x) const override {
        return ring_length(problem, x);
    }

    Components thermal_strain(const Material& material, const Point& x, double change) const override {
        const double strain = free_expansion(material, x, change);
        return Eigen::Vector4d(strain, strain, 0, strain);
    }

    /// The hoop stress is the third principal stress.
    std::optional<double> equivalent_stress(const Material& /*material*/, const Components& stress,
                                            Tap step) const override {
        return step(Step::gp_von_mises, von_mises(principal_in_plane(stress, step), stress[3]));
    }

    /// Any motion along r stretches the ring, which leaves only the shift along z.
    Matrix rigid_motions(const Point& /*arm*/) const override { return Point::UnitY(); }

    std::optional<FreeMotion> free_motion(const Problem& problem, const HeldPart& part) const override {
        if (std::ranges::any_of(part.held, [&](int dof) { return problem.dofs.unknown_of(dof).axis == 1; }) ||
            std::ranges::any_of(part.rollers, [](const auto& roller) { return std::abs(roller.second.y()) > 1e-9; })) {
            return {};
        }
        return FreeMotion{"has too few supports: it is free to translate along the axis z",
                          fmt::format("restrain it under [[fixed]], for example with uz at node {}",
                                      problem.mesh.tag(part.nodes.front())),
                          [](const Point&) { return Components(Point::UnitY()); }};
    }

    std::vector<Diagnostic> warnings(const Problem& problem) const override {
        std::vector<Diagnostic> found = Solid::warnings(problem);
        if (const std::vector<int> loose = loose_axis_nodes(problem); !loose.empty() && !problem.ends_at_stiffness()) {
            found.push_back(
                {problem.mesh.origin,
                 fmt::format(
                     "ur is left free on the axis, at {} {}, so the body may open a hole there or overlap itself",
                     loose.size() == 1 ? "node" : "nodes", listed(problem.mesh.tags_of(loose), "and", 6)),
                 "add [[fixed]] with on = \"x = 0\" and ur = 0"});
        }
        return found;
    }

private:
    std::string_view where_confined() const override { return "in a body of revolution"; }
};

} // namespace

const Physics& ring_elasticity() {
    static const RingElasticity physics;
    return physics;
}

} // namespace longhand
