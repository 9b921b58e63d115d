// What a report says of plane trusses.

#include "longhand/narrate/line/wordings/member_wording.hpp"

namespace longhand {
namespace {

MemberWords truss_words() {
    return {.analysis = "plane truss",
            .nodal_values = "displacements",
            .results_title = "Member forces",
            .conventions =
                {R"(Displacements, loads and reactions are positive along $x$ and $y$, the *global* axes. Angles run
                 counter-clockwise from $x$. The force in a member is positive in tension.)",
                 R"(Each member has a *local* axis $x'$, which runs from its first node to its second. A prime marks
                 what is measured along it.)"},
            .conventions_in_brief =
                R"(Tension is positive. A member's own axis runs from its first node to its second, and its
                 angle counter-clockwise from $x$. )",
            .blocks =
                R"(Write $@K^{(e)}_{ij}$ for the $2 \times 2$ block of element $e$ that joins its local nodes $i$ and
                 $j$.)",
            .energy_norm = R"(E A \, (\varepsilon^h - \varepsilon)^2)",
            .chapter = "ch09_trusses"};
}

class TrussWording : public MemberWording {
public:
    TrussWording() : MemberWording(truss_words()) {}

    void tell_equation(const Narrator& n) const override {
        const bool is_heated = !n.problem.temperatures.empty();
        n.why(fill_in(R"(A *truss* is made of straight bars, its *members*, whose ends are pinned together. A pin
                      passes on no moment, so a member resists only a change $\delta$ of its length $L$. With
                      Young's modulus $E$ and the area $A$ of its section, it acts as a spring of stiffness $EA/L$#.
                      Its axial force is:)",
                      is_heated ? R"(. Warmed by $\Delta T$, it grows by $\alpha \, \Delta T L$ without any force)"
                                : ""));
        n.working(
            {is_heated ? R"(N = \frac{EA}{L} (\delta - \alpha \, \Delta T L))" : R"(N = \frac{EA}{L} \, \delta)"});
        tell_direct_stiffness(n);
    }
};

} // namespace

const Wording& truss_wording() {
    static const TrussWording wording;
    return wording;
}

} // namespace longhand
