// Springs and bars along x. A node has ux.

#include "longhand/physics/line/analyses.hpp"
#include "longhand/physics/line/member_physics.hpp"

namespace longhand {
namespace {

class BarPhysics : public MemberPhysics {
public:
    BarPhysics()
        : MemberPhysics({.subject = "a problem of bars and springs",
                         .body = Body::rod,
                         .stretches = true,
                         .bends = false,
                         .required_material = "E and A, or with stiffness"}) {}

    Material read_material(const MaterialTable& table) const override {
        table.allow_only({"E", "A", "alpha", "stiffness"});
        return read_bar_or_spring(table);
    }
};

} // namespace

const Physics& bar() {
    static const BarPhysics physics;
    return physics;
}

} // namespace longhand
