// Poisson's equation in a body of revolution. Only the measure differs from that of a plate.

#include "longhand/physics/rings.hpp"

#include "longhand/physics/poisson.hpp"

namespace longhand {
namespace {

PhysicsFacts ring_poisson_facts() {
    PhysicsFacts facts = static_cast<const PhysicsFacts&>(poisson());
    facts.subject = "an axisymmetric Poisson problem";
    facts.labels.strain = {{"du/dr", R"(\partial u/\partial r)"}, {"du/dz", R"(\partial u/\partial z)"}};
    facts.labels.stress = {{"qr", "q_r"}, {"qz", "q_z"}};
    facts.is_same_everywhere = false;
    facts.body = Body::ring;
    return facts;
}

class RingPoisson : public Poisson {
public:
    RingPoisson() : Poisson(ring_poisson_facts()) {}

    double measure(const Problem& problem, const Material& /*material*/, const Point& x) const override {
        return ring_length(problem, x);
    }
};

} // namespace

const Physics& ring_poisson() {
    static const RingPoisson physics;
    return physics;
}

} // namespace longhand
