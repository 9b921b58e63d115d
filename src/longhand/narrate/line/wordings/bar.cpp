// What a report says of springs and bars along x.

#include "longhand/narrate/line/wordings/member_wording.hpp"

#include <algorithm>

namespace longhand {
namespace {

MemberWords bar_words() {
    return {.analysis = "springs and bars along $x$",
            .nodal_values = "displacements",
            .results_title = "Forces in the elements",
            .conventions =
                {R"(Displacements, loads and reactions are positive along $x$. The force in a spring or a bar, and the
                 stress, are positive in tension.)"},
            .conventions_in_brief = "Displacements and forces are positive along $x$, and tension is positive. ",
            .blocks = "",
            .energy_norm = R"(E A \left(\frac{du^h}{dx} - \frac{du}{dx}\right)^2)",
            .chapter = "ch08_springs_bars_heat"};
}

class BarWording : public MemberWording {
public:
    BarWording() : MemberWording(bar_words()) {}

    void tell_equation(const Narrator& n) const override {
        const auto is_spring = [&](int m) { return n.problem.materials[m].stiffness.has_value(); };
        const std::vector<int> materials = n.problem.materials_in_use();
        if (std::ranges::any_of(materials, is_spring)) {
            n.why(R"(A *spring* of stiffness $k$ pulls on its two ends with a force $N$ that is $k$ times its extension.
                  If its first end moves by $u_1$ and its second by $u_2$:)");
            n.working({"N = k (u_2 - u_1)"});
        }
        if (!std::ranges::all_of(materials, is_spring)) {
            const bool is_heated = !n.problem.temperatures.empty();
            n.why(fill_in(R"(A *bar* carries force only along its axis. We look for its displacement $u(x)$, whose
                  slope is the strain $\varepsilon$. Young's modulus $E$ turns the strain into the stress $\sigma$#.
                  The axial force is $N = \sigma A$, where $A$ is the area of the section, and it must balance the load
                  $q$ on each unit of length:)",
                          is_heated ? R"(, once the free expansion $\alpha \, \Delta T$ has been taken off)" : ""));
            n.working({R"(\varepsilon = \frac{du}{dx})",
                       is_heated ? R"(\qquad \sigma = E (\varepsilon - \alpha \, \Delta T))"
                                 : R"(\qquad \sigma = E \varepsilon)",
                       R"(\qquad \frac{dN}{dx} + q = 0)"});
        }
        tell_direct_stiffness(n);
    }
};

} // namespace

const Wording& bar_wording() {
    static const BarWording wording;
    return wording;
}

} // namespace longhand
