// The mistakes of Poisson's equation.

#include "longhand/marking/mistakes/lists.hpp"

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"

#include <algorithm>

namespace longhand::builders {
namespace {

bool has_flux(const Problem& p) { return !std::ranges::all_of(p.edge_loads, &EdgeLoad::is_convection); }

bool has_fins(const Problem& p) { return !p.fins.empty(); }

bool has_end_terms(const Problem& p) { return when::lines(p) && when::edge_loads(p); }

void without_end_area(Passing& s) { s.value /= spot_of(s)(s.problem.material_in(s.id.owner).A); }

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
             {rewriting(Step::edge_K, times(0)).only_if([](const Problem& p) {
                 return when::plane(p) && p.has_convection();
             })}},
            {"convection-matrix-omitted",
             "Convection at an end is put in the load vector only. It adds h A to that node's diagonal entry of K too.",
             {rewriting(Step::edge_K, times(0)).only_if([](const Problem& p) {
                 return has_end_terms(p) && p.has_convection();
             })}},
            {"end-area-omitted",
             "The area is left out at an end. A flux g and convection are per unit area: g A, h A and h A u_ambient.",
             {rewriting({Step::edge_K, Step::edge_f}, without_end_area).only_if(has_end_terms)}}};
}

/// The matrices of c u and of a fin, which are both a factor times ∫ NᵀN.
Mistakes mass_like_mistakes() {
    const Rewrite lump = [](Passing& s) {
        const Vector sums = s.value.rowwise().sum();
        s.value.setZero();
        s.value.diagonal() = sums;
    };
    const auto reaction = [](const Rewrite& rewrite) {
        return rewriting(Step::e_K_reaction, rewrite).only_if(&Problem::has_reaction_term);
    };
    return {
        {"reaction-matrix-omitted",
         "The term c u is left out of K. It holds the unknown, so it adds the integral of c N^T N to the matrix.",
         {reaction(times(0))}},
        {"reaction-matrix-lumped",
         "The matrix of c u is lumped on its diagonal. The integral of c N^T N couples the nodes too.",
         {reaction(lump)}},
        {"reaction-matrix-sign",
         "The matrix of c u has the wrong sign. Bring the equation to the form -(k u')' + c u = s before you read c.",
         {reaction(times(-1))}},
        {"fin-matrix-omitted",
         "Convection from the side is put in the load vector only. It adds the integral of h P N^T N to K too.",
         {rewriting(Step::e_K_fin, times(0)).only_if(has_fins)}},
        {"fin-matrix-lumped",
         "The fin's matrix is lumped on its diagonal. With two nodes it is h P L/6 times [2 1; 1 2].",
         {rewriting(Step::e_K_fin, lump).only_if(has_fins)}},
        {"fin-load-omitted",
         "Convection from the side is put in K only. The surroundings add the integral of h P u_ambient N to f.",
         {rewriting(Step::e_f_fin, times(0)).only_if(has_fins)}}};
}

Mistakes flux_mistakes() {
    const auto without_k = [](Step flux, Step gradient) {
        return rewriting(flux, [gradient](Passing& s) { s.value = -s[gradient]; });
    };
    return {
        {"fourier-sign",
         "The minus sign of Fourier's law is missing. The flux is -k grad u: it runs downhill.",
         {rewriting({Step::gp_flux, Step::p_flux}, times(-1)).only_if(when::plane),
          rewriting({Step::e_flux, Step::gp_flux, Step::e_nodal_flux, Step::p_flux}, times(-1)).only_if(when::lines)}},
        {"conductivity-omitted",
         "The conductivity is left out of the flux, which is -k grad u.",
         {without_k(Step::gp_flux, Step::gp_grad).only_if(when::plane),
          without_k(Step::e_flux, Step::e_grad).only_if(when::lines)},
         Masking{Step::gp_flux, Step::gp_flux, Step::gp_flux, "take a conductivity other than 1"}}};
}

} // namespace

MistakeList poisson_mistakes() {
    return {.edge_loads = boundary_mistakes(),
            .other_loads = mass_like_mistakes(),
            .recovery = flux_mistakes(),
            .can_arise = when::conducting};
}

} // namespace longhand::builders
