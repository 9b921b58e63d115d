// What a report says of Poisson's equation.

#include "longhand/narrate/physics/twins.hpp"

#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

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

Sentences poisson_sentences() {
    return {
        .conventions =
            {R"(Sources, reactions and the boundary flux $g = k\, \partial u / \partial n$ are positive when they
                 flow into the body; $@n$ is the outward normal. A boundary with no condition has $g = 0$.)"},
        .conventions_in_brief = "What flows in is positive. ",
        .load_arrows = "Red arrows show what flows in or out.",
        .material =
            R"(The matrix $@D$ turns the gradient into the flux, $@q = -@D \nabla u$. It is the conductivity: $k$
               times the identity, or a full matrix where the material conducts better in some directions)",
        .B = R"(The matrix $@B$ gives the gradient from the element's nodal values, $\nabla u = @B @d^e$. Each node
                   fills one of its columns. The stiffness is then an integral over the element:)",
        .blocks = "Write $K^{(e)}_{ij}$ for the entry of element $e$ that joins its local nodes $i$ and $j$.",
        .reactions =
            R"(A reaction is what must flow in at a node to keep it at its prescribed value. $@K @d$ is all that flows in
                       there, so the known loads have to be taken off: $@r = @K @d - @f$. In the free rows this is zero.)",
        .energy = "One number sums up the whole solution, and is useful for comparing meshes:",
        .strain = "The gradient is this point's $@B$ times the element's values. One entry, and then both:"};
}

Lessons poisson_lessons() {
    const std::string chapter = "ch01_poisson_weak_form";
    return {chapter, chapter, chapter, chapter, chapter};
}

class PoissonWording : public Wording {
public:
    PoissonWording() : Wording(poisson_nouns(), poisson_symbols(), poisson_sentences(), poisson_lessons()) {}

    void tell_equation(const Narrator& n) const override {
        n.why(R"(We look for a field $u(x, y)$; think of it as a temperature. Its flux $@q$ runs downhill, in
              proportion to the conductivity $k$, and carries away what the source $s$ supplies:)");
        n.working({R"(@q = -k \nabla u)", R"(\qquad -\nabla \cdot (k \nabla u) = s)"});
    }

    std::vector<Prose> material_data(const Narrator& n, const Material& material) const override {
        const MaterialMatrix& k = material.given;
        if (k.size() > 0 && (k(0, 1) != 0 || k(0, 0) != k(1, 1))) {
            return matrix_data(n, "k", k);
        }
        return {math("k = " + n.given(k.size() > 0 ? k(0, 0) : material.k()))};
    }

    std::vector<std::vector<std::string>> B_block(const std::string& dx, const std::string& dy) const override {
        return {{dx}, {dy}};
    }

    void tell_B(const Narrator& n, int e, int p, const std::string& chain_rule, const Terms& product,
                const Prose& why) const override {
        if (!why.empty()) {
            n.why(why + ".");
            n.why(fill_in("For this equation $@N_{,x}$ (#) is already $@B$:", n.id_text({Step::gp_dNdx, e, p})));
        }
        n.result({Step::gp_B, e, p}, "@B = " + chain_rule, product);
    }

    void explain_triangle(const Narrator& n, int e, const std::string& tA, bool convects) const override {
        n.why(fill_in(R"($@B$ is constant, so the integral is just the area times the integrand. For a plain number $k$,
                       its entries are $K^e_{ij} = t k \, (b_i b_j + c_i c_j) / 4A$.#)",
                      convects ? "" : " One entry, and then the whole:"));
        if (!convects) {
            n.working(Terms{fill_in("K^{(#)}_{1,1} =", e + 1), tA + R"( \cdot)"} + first_entry_terms(n, e, 0) +
                      Terms{"= " + n.entry({Step::e_K, e})});
        }
    }

    Prose stiffness_check(bool convects) const override {
        return fill_in("The matrix is symmetric, and #each row adds up to zero: a constant $u$ drives no flux.",
                       convects ? "before convection is added, " : "");
    }

    void check_balance(const Narrator& n, const Balance& balance) const override {
        const double away = n.problem.has_convection() ? n.solved.working({Working::convected})(0, 0) : 0;
        const bool holds = std::abs(balance.sums.sum() - away) <= balance.tolerance;
        const Matrix sums = zeroed_below(balance.sums, holds ? balance.noise : 0);
        const Prose rest =
            away == 0 ? ""
                      : fill_in(R"(, and convection takes the rest, $\int t\, h\, u \, d\ell = #$)", n.number(away));
        n.check(holds, fill_in("What flows in flows out: ##.#", loads_and_reactions(n, sums, 0), rest,
                               remark_on_rounding(n, std::abs(sums(0, 0)))));
    }

    std::vector<PointColumn> stress_columns() const override {
        return {{Step::gp_xy}, {Step::gp_grad}, {Step::gp_flux}};
    }

    void introduce_stress_table(const Narrator& n) const override {
        n.say("Their positions, gradients and fluxes (ids end in `xy`, `grad` and `flux`):");
    }

    std::vector<StressContour> contours(const Problem& /*problem*/) const override {
        return {component_contour("q_{x}", 0), component_contour("q_{y}", 1)};
    }
};

} // namespace

const Wording& poisson_wording() {
    static const PoissonWording wording;
    return wording;
}

} // namespace longhand
