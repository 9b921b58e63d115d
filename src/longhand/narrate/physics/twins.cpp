#include "longhand/narrate/physics/twins.hpp"

#include "longhand/physics/elasticity.hpp"
#include "longhand/physics/poisson.hpp"
#include "longhand/physics/rings.hpp"

namespace longhand {

const Wording& wording_for(const Physics& physics) {
    if (physics.is_of_lines()) {
        return line_wording(physics);
    }
    static const std::map<const Physics*, const Wording& (*)()> twins{{&poisson(), poisson_wording},
                                                                      {&plane_stress(), plane_stress_wording},
                                                                      {&plane_strain(), plane_strain_wording},
                                                                      {&ring_elasticity(), ring_elasticity_wording},
                                                                      {&ring_poisson(), ring_poisson_wording}};
    return twins.at(&physics)();
}

} // namespace longhand
