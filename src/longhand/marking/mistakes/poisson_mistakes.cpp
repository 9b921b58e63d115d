// The mistakes of Poisson's equation.

#include "longhand/marking/mistakes/lists.hpp"

#include "longhand/marking/mistakes/mistake_builders.hpp"
#include "longhand/physics/poisson.hpp"

#include <algorithm>

namespace longhand::builders {
namespace {

bool has_flux(const Problem& p) { return !std::ranges::all_of(p.edge_loads, &EdgeLoad::is_convection); }

Mistakes boundary_mistakes() {
    return {{"flux-sign",
             "The boundary flux has the wrong sign. A positive g flows in, and adds to the load vector.",
             {editing(Step::edge_points,
                      [](Problem& p) {
                          for (EdgeLoad& load : p.edge_loads) {
                              load.value.components[0] = load.h ? load.value[0] : negated(load.value[0], p);
                          }
                      })
                  .only_if(has_flux)}},
            {"convection-matrix-omitted",
             "Convection is put in the load vector only. It adds the edge integral of t h N^T N to the stiffness too.",
             {rewriting(Step::edge_K, times(0)).only_if(&Problem::has_convection)}}};
}

Mistakes flux_mistakes() {
    return {{"fourier-sign",
             "The minus sign of Fourier's law is missing. The flux is -k grad u: it runs downhill.",
             {rewriting({Step::gp_flux, Step::p_flux}, times(-1))}},
            {"conductivity-omitted",
             "The conductivity is left out of the flux, which is -k grad u.",
             {rewriting(Step::gp_flux, [](Passing& s) { s.value = -s[Step::gp_grad]; })},
             Masking{Step::gp_flux, Step::gp_flux, Step::gp_flux, "take a conductivity other than 1"}}};
}

} // namespace

MistakeList poisson_mistakes() {
    return {.edge_loads = boundary_mistakes(), .recovery = flux_mistakes(), .physics = {&poisson()}};
}

} // namespace longhand::builders
