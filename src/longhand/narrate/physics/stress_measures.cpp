#include "longhand/narrate/physics/stress_measures.hpp"

#include "longhand/document/layout.hpp"
#include "longhand/narrate/element/body.hpp"

namespace longhand {
namespace {

/// The von Mises stress, where the entry `row` of `third` is the third principal stress, and has this symbol.
void tell_von_mises_of_three(const Narrator& n, const Id& third, Index row, const std::string& symbol, bool explained) {
    const Id von_mises{Step::gp_von_mises, third.owner, third.part};
    const auto differences = [&](const Narrator& k) -> Terms {
        const auto s = [&](int i) { return bracketed(k.entry({Step::gp_principal, third.owner, third.part}, i - 1)); };
        const std::string s3 = bracketed(k.entry(third, row));
        return {fill_in(R"(\sqrt{\tfrac{1}{2} [(# - #)^2 + (# - #)^2 + (# - #)^2]})", s(1), s(2), s(2), s3, s3, s(1))};
    };
    n.result(von_mises,
             fill_in(R"(\sigma_{\mathrm{vM}} = \sqrt{\tfrac{1}{2} [(\sigma_1 - \sigma_2)^2 + (\sigma_2 - #)^2 +
        (# - \sigma_1)^2]})",
                     symbol, symbol),
             explained ? substituted_if_narrow(n, von_mises, differences) : Terms());
}

/// σzz in plane strain.
void tell_stress_zz(const Narrator& n, int e, int p) {
    const Id zz{Step::gp_stress_zz, e, p};
    const Id stress{Step::gp_stress, e, p};
    const Amount nu = n.working_amounts({Working::stress_ratio, e, p})[0][0];
    const Amounts D = n.amounts(D_at(n, e, p));
    const Amount E = (D[0][0] + D[0][1]) * (1 + nu) * (1 - 2 * nu);
    const bool is_heated = has_temperature(n, e);
    n.result(
        zz, fill_in(R"(\sigma_{zz} = \nu (\sigma_{xx} + \sigma_{yy})#)", is_heated ? R"( - E \alpha \Delta T)" : ""),
        n.substituted(zz, [&](const Narrator& k) {
            Terms line = times_sum(bracketed(k.given(nu)), {k.entry(stress, 0), k.entry(stress, 1)});
            if (is_heated) {
                line.emplace_back(fill_in(R"(- # \cdot #)", bracketed(k.number(E)), product_of(expansion_at(k, e, p))));
            }
            return line;
        }));
}

} // namespace

void tell_principal(const Narrator& n, int e, int p, bool explained) {
    const auto id = [&](Step step) { return Id{step, e, p}; };
    const Id stress = id(Step::gp_stress);
    const Id principal = id(Step::gp_principal);
    if (explained) {
        n.why(in_body(
            n, R"(The *principal stresses* $\sigma_1$ and $\sigma_2$ are the largest and the smallest normal stress in
            the plane: the centre of Mohr's circle, plus and minus its radius. The first acts at the angle
            $\theta_1$ from the $&x$ axis, where $\mathrm{atan2}(b, a)$ is the angle from that axis to the point $(a,
            b)$:)"));
        n.working(
            {in_body(n, R"(\sigma_{1,2} = \frac{\sigma_{&x&x} + \sigma_{&y&y}}{2} \pm \sqrt{\left(\frac{\sigma_{&x&x} -
             \sigma_{&y&y}}{2}\right)^2 + \sigma_{&x&y}^2})"),
             in_body(n, R"(\qquad \theta_1 = \tfrac{1}{2}\, \mathrm{atan2})"
                        R"((2\sigma_{&x&y},\ \sigma_{&x&x} - \sigma_{&y&y}))")});
    }
    const auto mohr = [&](const Narrator& k) -> Terms {
        const std::string yy = bracketed(k.entry(stress, 1));
        return {fill_in(R"(\frac{# + #}{2})", k.entry(stress, 0), yy),
                fill_in(R"(\pm \sqrt{[(# - #) / 2]^2 + #})", k.entry(stress, 0), yy, raised(k.entry(stress, 2), 2))};
    };
    const auto pair = [&](const Narrator& k) {
        return fill_in(R"((#,\ #))", k.entry(principal, 0), k.entry(principal, 1));
    };
    const Narrator decimal = n.in_decimals();
    const Narrator& shorter =
        have_closed_forms(n, n.amounts(principal)) && tex_width(pair(n)) < line_width - 4 ? n : decimal;
    n.formula(Terms{R"((\sigma_1, \sigma_2))"} +
                  (n.is_full() ? substituted_if_narrow(shorter, principal, mohr) : Terms()) +
                  Terms{"= " + pair(shorter)} +
                  (pair(shorter) == pair(decimal) ? Terms() : Terms{R"(\approx )" + pair(decimal)}),
              principal);
    if (explained) {
        const Id angle = id(Step::gp_angle);
        const auto half_turn = [&](const Narrator& k) -> Terms {
            return {fill_in(R"(\tfrac{1}{2}\, \mathrm{atan2}(#,\ # - #))", product_of({"2", k.entry(stress, 2)}),
                            k.entry(stress, 0), bracketed(k.entry(stress, 1)))};
        };
        const Narrator& plainer = n.entry(angle) == decimal.entry(angle) ? n : decimal; // 45°, but no arctangent.
        n.formula(Terms{R"(\theta_1)"} + plainer.substituted(angle, half_turn) +
                      Terms{fill_in(R"(= {#}^\circ)", plainer.entry(angle))},
                  angle);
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
    const Id von_mises = id(Step::gp_von_mises);
    const Id zz = id(Step::gp_stress_zz);
    const auto s = [&](const Narrator& k, int i) { return k.entry(id(Step::gp_principal), i - 1); };
    if (!n.has(zz)) {
        if (explained) {
            n.why(R"(The *von Mises stress* $\sigma_{\mathrm{vM}}$ is the one number to compare with the yield
                  stress. With $\sigma_{zz} = 0$ it is:)");
        }
        n.result(von_mises, R"(\sigma_{\mathrm{vM}} = \sqrt{\sigma_1^2 + \sigma_2^2 - \sigma_1 \sigma_2})",
                 substituted_if_narrow(n, von_mises, [&](const Narrator& k) -> Terms {
                     return {fill_in(R"(\sqrt{# + # - #})", raised(s(k, 1), 2), raised(s(k, 2), 2),
                                     product_of({s(k, 1), s(k, 2)}))};
                 }));
        return;
    }
    if (explained) {
        n.why(R"(Holding $\varepsilon_{zz}$ at zero takes a stress $\sigma_{zz}$. It is the third principal stress,
              and counts in the *von Mises stress* $\sigma_{\mathrm{vM}}$, the one number to compare with the yield
              stress:)");
    }
    tell_stress_zz(n, e, p);
    tell_von_mises_of_three(n, zz, 0, R"(\sigma_{zz})", explained);
}

void tell_von_mises_of_ring(const Narrator& n, int e, int p, bool explained) {
    if (explained) {
        n.why(R"(No shear acts on the section itself, so the hoop stress $\sigma_{\theta\theta}$ is the third
              principal stress. It counts in the *von Mises stress* $\sigma_{\mathrm{vM}}$, the one number to
              compare with the yield stress:)");
    }
    tell_von_mises_of_three(n, {Step::gp_stress, e, p}, 3, R"(\sigma_{\theta\theta})", explained);
}

} // namespace longhand
