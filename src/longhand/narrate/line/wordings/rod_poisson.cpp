// What a report says of heat flow along a line.

#include "longhand/narrate/line/wordings/wordings.hpp"
#include "longhand/narrate/physics/poisson.hpp"

#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/system/balance.hpp"

#include <algorithm>

namespace longhand {
namespace {

Nouns rod_nouns() {
    Nouns nouns = poisson_nouns();
    nouns.analysis = "heat flow along $x$, or an equation of the same form";
    nouns.point_loads = "Point sources at the nodes";
    return nouns;
}

Symbols rod_symbols() {
    return {.point_load = "Q",
            .edge_load = "g",
            .body_load = "s",
            .strain = "du/dx",
            .stress = "q_x",
            .law_sign = "= -",
            .block = "K",
            .energy_norm = R"(k A \left(\frac{du^h}{dx} - \frac{du}{dx}\right)^2)"};
}

Sentences rod_sentences() {
    return {.conventions = {R"(Sources, reactions and the flux $g$ through an end are positive when they flow into the
                 body. An end with no condition is insulated. The flux $q_x$ inside is positive along $x$.)"},
            .conventions_in_brief = "What flows in is positive, and the flux inside is positive along $x$. ",
            .load_arrows = "Red arrows show what flows in or out.",
            .material = R"(The conductivity $k$ turns the gradient into the flux, $q_x = -k \, du/dx$)",
            .B = "The row $@B$ gives the gradient from an element's nodal values, $du/dx = @B @d^e$.",
            .blocks = "Write $K^{(e)}_{ij}$ for the entry of element $e$ that joins its local nodes $i$ and $j$.",
            .reactions = R"(A reaction is what must flow in at a node to keep it at its prescribed value. $@K @d$ is all
                that flows in there, so the known loads have to be taken off: $@r = @K @d - @f$. In the free rows this
                is zero.)",
            .energy = R"(The *energy* $U$ is no amount of heat. It is the counterpart of a structure's strain energy:
                      one number, made from the whole solution, by which meshes can be compared:)",
            .strain = "The gradient is $@B$ times the element's values:"};
}

bool convects_at_an_end(const Problem& problem) {
    return std::ranges::any_of(problem.edge_loads, &EdgeLoad::is_convection);
}

class ConductingRodWording : public Wording {
public:
    ConductingRodWording()
        : Wording(rod_nouns(), rod_symbols(), rod_sentences(), all_taught_in("ch08_springs_bars_heat")) {}

    void tell_equation(const Narrator& n) const override {
        const Problem& problem = n.problem;
        const bool has_line_source = !problem.distributed_loads.empty();
        n.why(fill_in(R"(We look for a field $u(x)$; think of it as the temperature of a rod whose section has the area
              $A$. Its flux $q_x$ runs downhill, in proportion to the conductivity $k$, and carries away what the source
              $s$ supplies to each unit of volume#.##)",
                      has_line_source ? ", and $q$ to each unit of length" : "",
                      problem.has_reaction_term() ? " Each unit of volume also loses $c u$." : "",
                      problem.fins.empty() ? "" : R"( The rod is a *fin*: its side, of perimeter $P$, loses heat by
              *convection* to surroundings at the *ambient* value $u_\infty$. The factor $h$ of that loss is the *heat
              transfer coefficient*.)"));
        n.working({R"(q_x = -k \frac{du}{dx})",
                   fill_in(R"(\qquad -\frac{d}{dx} \left(A k \frac{du}{dx}\right)## = A s#)",
                           problem.has_reaction_term() ? " + A c u" : "",
                           problem.fins.empty() ? "" : R"( + h P (u - u_\infty))", has_line_source ? " + q" : "")});
        if (convects_at_an_end(problem)) {
            n.why(problem.fins.empty()
                      ? R"(An end with *convection* loses $h A (u - u_\infty)$ to surroundings at the *ambient* value
                        $u_\infty$. The factor $h$ is the *heat transfer coefficient*.)"
                      : R"(An end with convection loses $h A (u - u_\infty)$ in the same way.)");
        }
        tell_galerkin(n);
    }

    std::vector<Prose> material_data(const Narrator& n, const Material& material) const override {
        std::vector<Prose> parts{"conductivity " + assignment(n, "k", material.k),
                                 "area " + assignment(n, "A", material.A)};
        if (!material.c.is_zero()) {
            parts.push_back("the factor " + assignment(n, "c", material.c) + " of the term $c u$");
        }
        return parts;
    }

    void check_balance(const Narrator& n, const Balance& balance) const override {
        std::vector<std::string> losses;
        if (!n.problem.fins.empty()) {
            losses.emplace_back(R"(\int h P (u - u_\infty) \, dx)");
        }
        if (convects_at_an_end(n.problem)) {
            losses.emplace_back(R"(\sum h A (u - u_\infty))");
        }
        check_heat_balance(n, balance, join(losses, " + "), R"(\int A c u \, dx)");
    }
};

} // namespace

const Wording& conducting_rod_wording() {
    static const ConductingRodWording wording;
    return wording;
}

} // namespace longhand
