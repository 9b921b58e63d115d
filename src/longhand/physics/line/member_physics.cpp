#include "longhand/physics/line/member_physics.hpp"

#include "longhand/physics/plane_motions.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// Gives each node its translation along x (0) or y (1), with the keys that go with it.
void add_translation(PhysicsFacts& facts, int axis) {
    const std::string letter = axis == 0 ? "x" : "y";
    facts.unknowns.push_back({"u" + letter, "u", letter, axis, {.length = 1}, {.force = 1}});
    facts.keys.point.push_back("f" + letter);
    facts.keys.body.push_back("b" + letter);
    facts.keys.spring.push_back("k" + letter);
    facts.keys.distributed.push_back("q" + letter);
    facts.labels.body_load.push_back({"b" + letter, "b_" + letter});
}

void add_bending(PhysicsFacts& facts) {
    facts.unknowns.push_back({"rz", R"(\theta)", "", {}, {}, {.force = 1, .length = 1}, true});
    facts.keys.point.emplace_back("m");
    facts.keys.spring.emplace_back("kr");
    facts.labels.strain.push_back({"curvature", R"(\kappa)"});
    facts.labels.stress = {{"V", "V"}, {"M", "M"}};
    if (facts.stretches) {
        facts.labels.stress.insert(facts.labels.stress.begin(), {"N", "N"});
    }
    facts.steps.probed = Step::p_forces;
    facts.stress_name = "internal force";
    facts.stresses_name = "internal forces";
}

PhysicsFacts facts_of_members(const MemberFacts& member) {
    PhysicsFacts facts{};
    facts.subject = member.subject;
    facts.body = member.body;
    facts.stretches = facts.keys.takes_temperature = member.stretches;
    facts.bends = member.bends;
    facts.required_material = member.required_material;
    facts.kinds = member.body == Body::rod && !member.bends ? std::vector{Kind::L2, Kind::L3} : std::vector{Kind::L2};
    facts.most_elements_in_full = 100;
    facts.steps = {Step::gp_strain, Step::gp_stress, Step::e_nodal_stress, Step::n_stress, Step::p_stress};
    facts.solution_name = "displacement";
    facts.stress_name = "stress";
    facts.stresses_name = "stresses";
    facts.stress_unit = {1, -2};
    facts.body_load_unit = {1, -3};
    if (member.stretches) {
        facts.keys.distributed.emplace_back("axial");
        add_translation(facts, 0);
        facts.labels.strain = {{"strain", R"(\varepsilon)"}};
        facts.labels.stress = {{"stress", R"(\sigma)"}};
    }
    if (member.bends || member.body == Body::framework) {
        facts.keys.distributed.emplace_back("transverse");
        add_translation(facts, 1);
    }
    if (member.bends) {
        add_bending(facts);
    }
    return facts;
}

} // namespace

MemberPhysics::MemberPhysics(const MemberFacts& facts) : Physics(facts_of_members(facts)) {}

/// ε = du′/ds.
StrainMatrix MemberPhysics::B(const ShapeValues& /*N*/, const Gradients& dNdx, const Point& /*x*/) const {
    return dNdx.topRows(1);
}

MaterialMatrix MemberPhysics::D(const Material& material, const Point& x) const {
    return MaterialMatrix::Constant(1, 1, material.E(x.x(), x.y()));
}

double MemberPhysics::measure(const Problem& /*problem*/, const Material& material, const Point& x) const {
    return material.A(x.x(), x.y());
}

/// ε₀ = α ΔT.
Components MemberPhysics::thermal_strain(const Material& material, const Point& x, double change) const {
    return Components::Constant(1, material.alpha ? (*material.alpha)(x.x(), x.y()) * change : 0);
}

/// A translation along each axis that a node moves in; and then, if it moves in y, the rotation.
Matrix MemberPhysics::rigid_motions(const Point& arm) const {
    const Matrix all{{1, 0, -arm.y()}, {0, 1, arm.x()}, {0, 0, 1}};
    std::vector<int> rows;
    std::vector<int> motions;
    for (const Unknown& unknown : unknowns) {
        rows.push_back(unknown.axis.value_or(2));
        if (unknown.axis) {
            motions.push_back(*unknown.axis);
        }
    }
    if (motions.back() == 1) {
        motions.push_back(2);
    }
    return submatrix(all, rows, motions);
}

std::optional<FreeMotion> MemberPhysics::free_motion(const Problem& problem, const HeldPart& part) const {
    return free_plane_motion(problem, part);
}

std::vector<DerivedField> MemberPhysics::derived_fields(const Problem& problem) const {
    const auto is_spring = [](const Material& material) { return material.stiffness.has_value(); };
    // What meets at a joint has no mean, and a spring has no stress.
    if (bends || body == Body::framework || std::ranges::any_of(problem.materials, is_spring)) {
        return {};
    }
    return {{"stress", 1, {}, [](const Material&, const Components& stress) { return stress; }}};
}

Material MemberPhysics::read_bar_or_spring(const MaterialTable& table) {
    Material material;
    if (table.has("stiffness")) {
        for (const char* key : {"E", "A", "I", "alpha"}) {
            if (table.has(key)) {
                table.refuse(key, fmt::format("the material has both stiffness and {}", key),
                             "give a spring its stiffness alone, and a bar E and A");
            }
        }
        material.stiffness = table.positive("stiffness", "a spring's stiffness");
        material.A = Expression(0);
        return material;
    }
    material.E = table.positive_field("E", "Young's modulus");
    material.A = table.positive_field("A", "the area of the section");
    if (table.has("alpha")) {
        material.alpha = table.field("alpha", "the coefficient of thermal expansion");
    }
    return material;
}

} // namespace longhand
