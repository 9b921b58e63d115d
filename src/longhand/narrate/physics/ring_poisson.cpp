// What a report says of Poisson's equation in a body of revolution.

#include "longhand/narrate/physics/twins.hpp"

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/physics/poisson.hpp"

namespace longhand {
namespace {

Nouns ring_poisson_nouns() {
    Nouns nouns = poisson_nouns();
    nouns.analysis = "axisymmetric " + nouns.analysis;
    return nouns;
}

class RingPoissonWording : public PoissonWording {
public:
    RingPoissonWording() : PoissonWording(ring_poisson_nouns(), poisson_sentences(), "ch11_heat_and_rings") {}

    void tell_equation(const Narrator& n) const override {
        introduce_ring(n);
        PoissonWording::tell_equation(n);
    }
};

} // namespace

const Wording& ring_poisson_wording() {
    static const RingPoissonWording wording;
    return wording;
}

} // namespace longhand
