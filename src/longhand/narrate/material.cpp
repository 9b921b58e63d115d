// The material matrix D.

#include "longhand/narrate/steps.hpp"
#include "longhand/physics/physics.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// Hooke's law for these values, or these letters, of E and ν.
Terms hookes_law(Analysis analysis, const std::string& E, const std::string& nu) {
    const std::string v = nu.starts_with('\\') ? nu : bracketed(nu);
    if (analysis == Analysis::plane_stress) {
        return {fill_in(R"(= \frac{#}{1 - #^2})", E, v),
                formula_grid({{"1", nu, "0"}, {nu, "1", "0"}, {"0", "0", fill_in("(1 - #)/2", v)}})};
    }
    const std::string twice = nu.starts_with('\\') ? "2" + v : R"(2 \cdot )" + v;
    return {fill_in(R"(= \frac{#}{(1 + #)(1 - #)})", E, v, twice),
            formula_grid({{"1 - " + v, nu, "0"}, {nu, "1 - " + v, "0"}, {"0", "0", fill_in("(1 - #)/2", twice)}})};
}

Prose material_preamble(const Problem& problem) {
    switch (problem.analysis) {
    case Analysis::poisson:
        return R"(The matrix $@D$ turns the gradient into the flux, $@q = -@D \nabla u$. It is the conductivity: $k$
               times the identity, or a full matrix where the material conducts better in some directions)";
    case Analysis::plane_stress:
        return R"(The matrix $@D$ turns strains into stresses, $@sigma = @D @eps$. In plane stress the body is thin and
               its faces are free, so $\sigma_{zz} = 0$)";
    default:
        return R"(The matrix $@D$ turns strains into stresses, $@sigma = @D @eps$. In plane strain the body is long and
               cannot stretch along $z$, so $\varepsilon_{zz} = 0$)";
    }
}

} // namespace

void tell_material(const Narrator& n) {
    const Problem& problem = n.problem;
    const bool isotropic =
        std::ranges::any_of(problem.materials, [](const Material& m) { return m.given.size() == 0; });
    n.why(material_preamble(problem) + (isotropic ? R"(. With Young's modulus $E$ and Poisson's ratio $\nu$:)" : ":"));
    for (int m = 0; m < count(problem.materials); ++m) {
        const Material& material = problem.materials[m];
        const auto first = std::ranges::find(problem.material_of, m);
        if (first == problem.material_of.end()) {
            continue;
        }
        const bool alone = problem.materials.size() == 1;
        const Id id = alone ? Id{Step::D} : Id{Step::e_D, static_cast<int>(first - problem.material_of.begin())};
        if (!alone) {
            n.heading(
                3, fill_in("Material #, in #", m + 1, counted(std::ranges::count(problem.material_of, m), "element")));
        }
        Terms terms{"@D"};
        if (material.given.size() == 0 && n.is_full()) {
            terms = terms + hookes_law(problem.analysis, "E", R"(\nu)") +
                    hookes_law(problem.analysis, n.given(material.E), n.given(material.nu));
        }
        n.formula(terms + Terms{"=", n.grid(id, material_matrix(material, problem.analysis))}, id);
    }
}

} // namespace longhand
