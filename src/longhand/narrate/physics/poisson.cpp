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
        if (n.problem.has_convection()) {
            n.why(R"(A side with *convection* loses heat to surroundings at the *ambient* value $u_\infty$, in
                  proportion to the difference. The factor $h$ is the *heat transfer coefficient*. With the outward
                  normal $@n$, the flux that leaves is:)");
            n.working({R"(@q \cdot @n = h (u - u_\infty))"});
        }
    }

    std::vector<Prose> material_data(const Narrator& n, const Material& material) const override {
        const MaterialMatrix& k = material.given;
        if (k.size() > 0 && (k(0, 1) != 0 || k(0, 0) != k(1, 1))) {
            return matrix_data(n, "k", k);
        }
        return {fill_in("conductivity $k = #$", n.given(k.size() > 0 ? k(0, 0) : material.k()))};
    }

    std::vector<std::vector<std::string>> B_block(const std::string& dx, const std::string& dy) const override {
        return {{dx}, {dy}};
    }

    void explain_triangle(const Narrator& n, const Id& K) const override {
        const int e = K.owner;
        n.why(R"($@B$ is constant, so the integral is just the area times the integrand. For a plain number $k$,
              its entries are $t k \, (b_i b_j + c_i c_j) / 4A$. The first entry, and then the whole:)");
        n.working(Terms{R"((t A \, @B@T @D @B)_{1,1})"} + n.worked_out(K, {0, 0}, [&](const Narrator& k) {
            return first_entry_terms(k, e, 0, volume_of(k, e));
        }));
    }

    Prose stiffness_check(bool convects) const override {
        return fill_in("The matrix is symmetric, and #each row adds up to zero: a constant $u$ drives no flux.",
                       convects ? "before convection is added, " : "");
    }

    void check_balance(const Narrator& n, const Balance& balance) const override {
        const bool convects = n.problem.has_convection();
        const Point convected = convects ? Point(n.solved.working({Working::convected})) : Point::Zero();
        const double lost = convected[0] - convected[1];
        const Point inflows(balance.sums(0, 0) - convected[1], balance.sums(0, 1)); // The load h u∞ is no inflow.
        const bool holds = std::abs(inflows.sum() - lost) <= balance.tolerance;
        const Matrix sums = zeroed_below(inflows.transpose(), holds ? balance.noise : 0);
        const Prose account =
            convects
                ? fill_in(R"(the sources and the given fluxes bring in $#$ and the reactions $#$, and convection carries
                          away $\int t\, h\, (u - u_\infty) \, d\ell = #$)",
                          n.shown({Step::f}, sums(0, 0)), n.shown({Step::r}, sums(0, 1)),
                          n.shown({Step::r}, holds && std::abs(lost) <= balance.noise ? 0 : lost))
                : loads_and_reactions(n, sums, 0);
        n.check(holds, fill_in("What flows in flows out: #.#", account, remark_on_rounding(n, std::abs(sums(0, 0)))));
    }

    std::vector<PointColumn> stress_columns() const override {
        return {{Step::gp_xy}, {Step::gp_grad}, {Step::gp_flux}};
    }

    void introduce_stress_table(const Narrator& n) const override {
        n.say("These are their positions, gradients and fluxes (the ids end in `xy`, `grad` and `flux`):");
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
