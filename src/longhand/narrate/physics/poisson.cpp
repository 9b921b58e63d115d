#include "longhand/narrate/physics/poisson.hpp"

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/physics/twins.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/system/balance.hpp"

namespace longhand {
namespace {

Symbols poisson_symbols() {
    return {.point_load = "Q",
            .edge_load = "g",
            .body_load = "s",
            .strain = R"(\nabla u)",
            .stress = "@q",
            .law_sign = "= -",
            .block = "K",
            .energy_norm = R"((\nabla u^h - \nabla u)@T @D (\nabla u^h - \nabla u))"};
}

} // namespace

Nouns poisson_nouns() {
    return {.analysis = R"(Poisson's equation, $-\nabla \cdot (k \nabla u) = s$)",
            .field = "field",
            .nodal_values = "nodal values",
            .solution = "solution $u$",
            .energy = "energy",
            .point_results = "gradients and fluxes",
            .results_title = "Gradients and fluxes",
            .supports = "Prescribed",
            .point_load = "point source",
            .point_loads = "Point sources",
            .edge_load = "inward flux",
            .body_load = "source"};
}

Sentences poisson_sentences() {
    return {.conventions = {R"(Sources, reactions and the boundary flux $g = k \nabla u \cdot @n$ are positive when they
                 flow into the body; $@n$ is the outward normal. A boundary with no condition has $g = 0$.)"},
            .conventions_in_brief = "What flows in is positive. ",
            .load_arrows = "Red arrows show what flows in or out.",
            .material =
                R"(The matrix $@D$ turns the gradient into the flux, $@q = -@D \nabla u$. It is the conductivity: $k$
               times the identity, or a full matrix where the material conducts better in some directions)",
            .B = R"(The matrix $@B$ gives the gradient from the column $@d^e$ of an element's nodal values, $\nabla u =
             @B @d^e$. Node $i$ fills one of its columns, $@B_i$. The element's *stiffness matrix* $@K^e$, also
             called its *conduction matrix*, is an integral over its area $A$:)",
            .blocks = "Write $K^{(e)}_{ij}$ for the entry of element $e$ that joins its local nodes $i$ and $j$.",
            .reactions =
                R"(A reaction is what must flow in at a node to keep it at its prescribed value. $@K @d$ is all that
            flows in there, so the known loads have to be taken off: $@r = @K @d - @f$. In the free rows this is
            zero.)",
            .energy =
                R"(The *energy* $U$ is no amount of heat. It is the counterpart of a structure's strain energy: one
                  number, made from the whole solution, by which meshes can be compared:)",
            .strain = "The gradient is $@B$ times the element's values. One entry, and then both:"};
}

PoissonWording::PoissonWording(Nouns words, Sentences prose, const std::string& chapter)
    : Wording(std::move(words), poisson_symbols(), std::move(prose), {chapter, chapter, chapter, chapter, chapter}) {}

Prose PoissonWording::analysis_of(const Problem& problem) const {
    return problem.has_reaction_term() ? replaced(nouns.analysis, "= s", "+ c u = s") : nouns.analysis;
}

void PoissonWording::tell_equation(const Narrator& n) const {
    const bool reacts = n.problem.has_reaction_term();
    n.why(in_body(n, R"(We look for a field $u(&x, &y)$; think of it as a temperature. Its flux $@q$ runs downhill, in
              proportion to the conductivity $k$, and carries away what the source $s$ supplies)") +
          (reacts ? ", less the *reaction term* $c u$, which each unit of volume absorbs:" : ":"));
    const std::string conduction =
        is_ring(n) ? R"(-\frac{1}{r} \frac{\partial}{\partial r} \left(r k \frac{\partial u}{\partial r}\right) -
                     \frac{\partial}{\partial z} \left(k \frac{\partial u}{\partial z}\right))"
                   : R"(-\nabla \cdot (k \nabla u))";
    n.working({R"(@q = -k \nabla u)", fill_in(R"(\qquad ## = s)", conduction, reacts ? " + c u" : "")});
    if (n.problem.has_convection()) {
        n.why(R"(A side with *convection* loses heat to surroundings at the *ambient* value $u_\infty$, in
                  proportion to the difference. The factor $h$ is the *heat transfer coefficient*. With the outward
                  normal $@n$, the flux that leaves is:)");
        n.working({R"(@q \cdot @n = h (u - u_\infty))"});
    }
}

std::vector<Prose> PoissonWording::material_data(const Narrator& n, const Material& material) const {
    const MaterialMatrix& k = material.given;
    std::vector<Prose> parts =
        k.size() > 0 && (k(0, 1) != 0 || k(0, 0) != k(1, 1))
            ? matrix_data(n, "k", k)
            : std::vector{"conductivity " + datum(n, "k", k.size() > 0 ? material.given_as_typed[0] : material.k)};
    if (!material.c.is_zero()) {
        parts.push_back("reaction coefficient " + datum(n, "c", material.c));
    }
    if (material.thickness) {
        parts.push_back("thickness " + datum(n, "t", *material.thickness));
    }
    return parts;
}

Terms PoissonWording::material_formula(const Narrator& /*n*/, const Material& material, const Matrix& /*D*/) const {
    return material.varies() ? Terms{"=", formula_grid({{"k", "0"}, {"0", "k"}})} : Terms();
}

std::vector<std::vector<std::string>> PoissonWording::B_block(const std::string& dx, const std::string& dy,
                                                              const std::string& /*hoop*/) const {
    return {{dx}, {dy}};
}

void PoissonWording::explain_triangle(const Narrator& n, const Id& K) const {
    const int e = K.owner;
    n.why(why_one_point(n, e) + in_body(n, R"( For a plain number $k$,
              its entries are $&t k \, (b_i b_j + c_i c_j) / 4A$. The first entry, and then the whole:)"));
    n.working(Terms{in_body(n, R"((&t A \, @B@T @D @B)_{1,1})")} +
              n.worked_out(K, {0, 0}, [&](const Narrator& k) { return first_entry_terms(k, e, 0, volume_of(k, e)); }));
}

Prose PoissonWording::stiffness_check(const Prose& added_later) const {
    return fill_in("The matrix is symmetric, and #each row adds up to zero: a constant $u$ drives no flux.",
                   added_later.empty() ? "" : "before " + added_later + " is added, ");
}

void PoissonWording::check_balance(const Narrator& n, const Balance& balance) const {
    check_heat_balance(n, balance, in_body(n, R"(\int &t\, h\, (u - u_\infty) \, d\ell)"),
                       in_body(n, R"(\int &t\, c\, u \, dA)"));
}

std::vector<PointColumn> PoissonWording::stress_columns() const {
    return {{Step::gp_xy}, {Step::gp_grad}, {Step::gp_flux}};
}

void PoissonWording::introduce_stress_table(const Narrator& n) const {
    n.say("These are their positions, gradients and fluxes (the ids end in `xy`, `grad` and `flux`):");
}

std::vector<StressContour> PoissonWording::contours(const Problem& problem) const {
    const bool ring = problem.physics().body == Body::ring;
    return {component_contour(ring ? "q_{r}" : "q_{x}", 0), component_contour(ring ? "q_{z}" : "q_{y}", 1)};
}

const Wording& poisson_wording() {
    static const PoissonWording wording(poisson_nouns(), poisson_sentences(), "ch01_poisson_weak_form");
    return wording;
}

} // namespace longhand
