#include "longhand/narrate/physics/stress_measures.hpp"

namespace longhand {

void tell_principal(const Narrator& n, int e, int p, bool explained) {
    const auto id = [&](Step step) { return Id{step, e, p}; };
    const auto s = [&](int c) { return n.entry(id(Step::gp_stress), c); };
    const Vector stress = n.solved[id(Step::gp_stress)];
    const Id principal = id(Step::gp_principal);
    const double noise = n.solved.round_off.floor(principal);
    const auto is_box = [&](int c) { return n.is_box(id(Step::gp_stress), c); };
    const auto derived = [&](double value, bool from_box) {
        return from_box ? std::string(empty_box) : n.number(std::abs(value) <= noise ? 0 : value);
    };
    const auto of_normals = [&](double value) { return derived(value, is_box(0) || is_box(1)); };
    const double half_difference = (stress[0] - stress[1]) / 2;
    if (explained) {
        n.why(
            R"(The principal stresses are the largest and the smallest normal stress in the plane: the centre of Mohr's circle,
              plus and minus its radius. The first acts at the angle $\theta_1$ from the $x$ axis:)");
        n.working(
            {R"(\sigma_{1,2} = \frac{\sigma_{xx} + \sigma_{yy}}{2} \pm \sqrt{\left(\frac{\sigma_{xx} - \sigma_{yy}}{2}\right)^2 + \sigma_{xy}^2})",
             R"(\qquad \theta_1 = \tfrac{1}{2}\, \mathrm{atan2}(2\sigma_{xy},\ \sigma_{xx} - \sigma_{yy}))"});
    }
    Terms terms{R"((\sigma_1, \sigma_2))"};
    if (n.is_full()) {
        terms.emplace_back(fill_in(R"(= # \pm \sqrt{#^2 + #^2})", of_normals((stress[0] + stress[1]) / 2),
                                   bracketed(of_normals(half_difference)), bracketed(s(2))));
    }
    n.formula(terms + Terms{fill_in(R"(= (#,\ #))", n.entry(principal, 0), n.entry(principal, 1))}, principal);
    if (explained) {
        n.formula({fill_in(R"(\theta_1 = \tfrac{1}{2}\, \mathrm{atan2}(#,\ #))", derived(2 * stress[2], is_box(2)),
                           of_normals(2 * half_difference)),
                   fill_in(R"(= {#}^\circ)", n.entry(id(Step::gp_angle)))},
                  id(Step::gp_angle));
    }
}

void tell_von_mises(const Narrator& n, int e, int p, bool explained) {
    const auto id = [&](Step step) { return Id{step, e, p}; };
    if (!n.has(id(Step::gp_von_mises))) {
        if (explained) {
            n.say(R"(In plane strain a given $@D$ does not tell $\sigma_{zz}$, so there is no von Mises stress.)");
        }
        return;
    }
    const std::string s1 = bracketed(n.entry(id(Step::gp_principal), 0));
    const std::string s2 = bracketed(n.entry(id(Step::gp_principal), 1));
    if (!n.has(id(Step::gp_stress_zz))) {
        if (explained) {
            n.why(
                R"(The von Mises stress is the one number to compare with the yield stress. With $\sigma_{zz} = 0$ it is:)");
        }
        n.result(id(Step::gp_von_mises), R"(\sigma_{\mathrm{vM}} = \sqrt{\sigma_1^2 + \sigma_2^2 - \sigma_1 \sigma_2})",
                 {fill_in(R"(= \sqrt{#^2 + #^2 - # \cdot #})", s1, s2, s1, s2)});
        return;
    }
    if (explained) {
        n.why(
            R"(Holding $\varepsilon_{zz}$ at zero takes a stress $\sigma_{zz}$. It is the third principal stress, and counts in
              the von Mises stress, the one number to compare with the yield stress:)");
    }
    const Id stress = id(Step::gp_stress);
    const std::string zz = bracketed(n.entry(id(Step::gp_stress_zz)));
    n.result(id(Step::gp_stress_zz), R"(\sigma_{zz} = \nu (\sigma_{xx} + \sigma_{yy}))",
             {fill_in(R"(= # \cdot (# + #))", bracketed(n.given(n.solved.working({Working::stress_ratio, e, p})(0, 0))),
                      n.entry(stress, 0), bracketed(n.entry(stress, 1)))});
    n.result(
        id(Step::gp_von_mises),
        R"(\sigma_{\mathrm{vM}} = \sqrt{\tfrac{1}{2} [(\sigma_1 - \sigma_2)^2 + (\sigma_2 - \sigma_{zz})^2 + (\sigma_{zz} - \sigma_1)^2]})",
        explained
            ? Terms{fill_in(R"(= \sqrt{\tfrac{1}{2} [(# - #)^2 + (# - #)^2 + (# - #)^2]})", s1, s2, s2, zz, zz, s1)}
            : Terms());
}

} // namespace longhand
