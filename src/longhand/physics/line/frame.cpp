// Plane frames. A node has ux, uy and rz. A member is a bar and a beam at once; without I, it is a pin-ended bar.

#include "longhand/physics/line/analyses.hpp"
#include "longhand/physics/line/member_physics.hpp"

namespace longhand {
namespace {

class FramePhysics : public MemberPhysics {
public:
    FramePhysics()
        : MemberPhysics({.subject = "a frame",
                         .body = Body::framework,
                         .stretches = true,
                         .bends = true,
                         .required_material = "E, A and I"}) {}

    Material read_material(const MaterialTable& table) const override {
        table.allow_only({"E", "A", "I", "alpha", "stiffness"});
        Material material = read_bar_or_spring(table);
        if (table.has("I")) {
            material.I = table.positive_field("I", "the second moment of area");
        }
        return material;
    }
};

} // namespace

const Physics& frame() {
    static const FramePhysics physics;
    return physics;
}

} // namespace longhand
