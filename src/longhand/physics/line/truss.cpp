// Pin-ended bars in the plane. A node has ux and uy, and a bar resists only a change of its length.

#include "longhand/physics/line/analyses.hpp"
#include "longhand/physics/line/member_physics.hpp"

namespace longhand {
namespace {

class TrussPhysics : public MemberPhysics {
public:
    TrussPhysics()
        : MemberPhysics({.subject = "a truss",
                         .body = Body::framework,
                         .stretches = true,
                         .bends = false,
                         .required_material = "E and A, or with stiffness"}) {}

    Material read_material(const MaterialTable& table) const override {
        table.allow_only({"E", "A", "alpha", "stiffness"});
        return read_bar_or_spring(table);
    }
};

} // namespace

const Physics& truss() {
    static const TrussPhysics physics;
    return physics;
}

} // namespace longhand
