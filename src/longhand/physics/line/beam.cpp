// Euler-Bernoulli beams along x. A node has uy and rz.

#include "longhand/physics/line/analyses.hpp"
#include "longhand/physics/line/member_physics.hpp"

namespace longhand {
namespace {

class BeamPhysics : public MemberPhysics {
public:
    BeamPhysics()
        : MemberPhysics({.subject = "a beam",
                         .body = Body::rod,
                         .stretches = false,
                         .bends = true,
                         .required_material = "E and I"}) {}

    Material read_material(const MaterialTable& table) const override {
        table.allow_only({"E", "I", "A"});
        Material material;
        material.E = table.positive_field("E", "Young's modulus");
        material.I = table.positive_field("I", "the second moment of area");
        // Only a load for each unit of volume needs the area.
        material.A = table.has("A") ? table.positive_field("A", "the area of the section") : Expression(0);
        return material;
    }
};

} // namespace

const Physics& beam() {
    static const BeamPhysics physics;
    return physics;
}

} // namespace longhand
