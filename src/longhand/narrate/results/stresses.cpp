// Strains and stresses, or gradients and fluxes, at the Gauss points.

#include "longhand/narrate/steps.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/physics/physics.hpp"

#include <utility>

namespace longhand {
namespace {

/// The recorded Gauss points, as the ids of one step at each. A T3 has the same values at all of its own.
std::vector<Id> recorded_points(const Narrator& n, Step step) {
    std::vector<Id> ids;
    for (const Trace::Entry& entry : n.solved.trace.entries()) {
        if (entry.id.step == step && (entry.id.part == 0 || n.mesh.kind(entry.id.owner) != Kind::T3)) {
            ids.push_back(entry.id);
        }
    }
    return ids;
}

/// One row for each point, with the entries of these steps.
Table point_table(const Narrator& n, const std::vector<Step>& steps) {
    Table table{{"element", "point"}, {}, ""};
    const auto symbols = [&](Step step) {
        const std::map<Step, std::string> numbers{{Step::gp_stress_zz, R"(\sigma_{zz})"},
                                                  {Step::gp_angle, R"(\theta_1)"},
                                                  {Step::gp_von_mises, R"(\sigma_{\mathrm{vM}})"}};
        if (numbers.contains(step)) {
            return std::vector<Label>{{"", numbers.at(step)}};
        }
        const bool triple = step == Step::gp_strain || step == Step::gp_stress;
        return labels_along(info(step).rows, triple ? 3 : 2, n.problem);
    };
    for (const Id& at : recorded_points(n, steps.back() == Step::gp_flux ? Step::gp_flux : Step::gp_stress)) {
        table.rows.push_back({std::to_string(at.owner + 1), std::to_string(at.part + 1)});
    }
    for (const Step step : steps) {
        if (recorded_points(n, step).empty()) {
            continue;
        }
        const std::vector<Label> labels = symbols(step);
        for (int c = 0; c < count(labels); ++c) {
            table.header.push_back(math(labels[c].tex));
            for (std::vector<Prose>& row : table.rows) {
                const Id id{step, std::stoi(row[0]) - 1, std::stoi(row[1]) - 1};
                row.push_back(n.has(id) ? math(n.entry(id, c) + (step == Step::gp_angle ? R"(^\circ)" : "")) : "");
                row.back() = replaced(row.back(), R"(}^\circ)", R"(}{}^\circ)");
            }
        }
    }
    return table;
}

void tell_principal(const Narrator& n, int e, int p, bool explained) {
    const auto id = [&](Step step) { return Id{step, e, p}; };
    const auto s = [&](int c) { return n.entry(id(Step::gp_stress), c); };
    const Vector stress = n.solved[id(Step::gp_stress)];
    const Id principal = id(Step::gp_principal);
    const double noise = n.solved.round_off.floor(principal);
    const auto derived = [&](double value) {
        return n.blanks.covers(id(Step::gp_stress)) ? s(0) : n.number(std::abs(value) <= noise ? 0 : value);
    };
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
        terms.emplace_back(fill_in(R"(= # \pm \sqrt{#^2 + #^2})", derived((stress[0] + stress[1]) / 2),
                                   bracketed(derived(half_difference)), bracketed(s(2))));
    }
    n.formula(terms + Terms{fill_in(R"(= (#,\ #))", n.entry(principal, 0), n.entry(principal, 1))}, principal);
    if (explained) {
        n.formula({fill_in(R"(\theta_1 = \tfrac{1}{2}\, \mathrm{atan2}(#,\ #))", derived(2 * stress[2]),
                           derived(2 * half_difference)),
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
             {fill_in(R"(= # \cdot (# + #))", bracketed(n.given(n.problem.materials[n.problem.material_of[e]].nu)),
                      n.entry(stress, 0), bracketed(n.entry(stress, 1)))});
    n.result(
        id(Step::gp_von_mises),
        R"(\sigma_{\mathrm{vM}} = \sqrt{\tfrac{1}{2} [(\sigma_1 - \sigma_2)^2 + (\sigma_2 - \sigma_{zz})^2 + (\sigma_{zz} - \sigma_1)^2]})",
        explained
            ? Terms{fill_in(R"(= \sqrt{\tfrac{1}{2} [(# - #)^2 + (# - #)^2 + (# - #)^2]})", s1, s2, s2, zz, zz, s1)}
            : Terms());
}

void tell_point(const Narrator& n, int e, int p, bool explained) {
    const bool elastic = n.problem.is_elastic();
    const Id strain{elastic ? Step::gp_strain : Step::gp_grad, e, p};
    const Id stress{elastic ? Step::gp_stress : Step::gp_flux, e, p};
    const Id B{Step::gp_B, e, p};
    const Id d{Step::e_d, e};
    if (explained && n.is_full()) {
        n.say(n.either(
            "The strain is this point's $@B$ times the element's displacements. One entry, and then all three:",
            "The gradient is this point's $@B$ times the element's values. One entry, and then both:"));
        const Matrix products = n.solved[B] * n.solved[d].col(0).asDiagonal();
        const int row = largest(products.row(0)) > 0 ? 0 : 1;
        std::vector<std::string> terms;
        for (Index j = 0; j < products.cols(); ++j) {
            if (products(row, j) != 0 || (largest(products.row(row)) == 0 && n.solved[B](row, j) != 0)) {
                terms.push_back(product_of({n.entry(B, row, j), n.entry(d, j)}));
            }
        }
        n.formula(Terms{labels_along(Axis::strain, 2, n.problem)[row].tex + " ="} + sum_of(terms) +
                  Terms{"= " + n.entry(strain, row)});
    }
    n.result(strain, fill_in("# = @B @d^{(#)}", n.either("@eps", R"(\nabla u)"), e + 1));
    n.result(stress, n.either("@sigma = @D @eps", R"(@q = -@D \nabla u)"),
             explained ? Terms{n.either("=", "= -"), n.grid({Step::e_D, e}), n.grid(strain)} : Terms());
    if (elastic) {
        tell_principal(n, e, p, explained);
        tell_von_mises(n, e, p, explained);
    }
}

void tell_yield(const Narrator& n) {
    const Solution& solution = n.solved.solution;
    if (solution.max_von_mises && n.solved.number({Step::max_von_mises}) != 0) {
        n.say(fill_in("Of all the Gauss points, point # of element # has the largest von Mises stress:",
                      solution.max_von_mises->point + 1, solution.max_von_mises->element + 1));
        n.result({Step::max_von_mises}, R"(\max \sigma_{\mathrm{vM}})");
    }
    if (const std::optional<Extreme>& factor = solution.safety_factor) {
        const double yield = n.problem.materials[n.problem.material_of[factor->element]].yield.value_or(0);
        n.say(fill_in("The safety factor says by how much all the loading could grow before a Gauss point yields#:",
                      n.problem.materials.size() > 1
                          ? fill_in(". It is least at point # of element #", factor->point + 1, factor->element + 1)
                          : ""));
        n.result({Step::safety_factor}, R"(\sigma_Y / \sigma_{\mathrm{vM}})",
                 {fill_in("= # / #", bracketed(n.given(yield)),
                          bracketed(n.shown({Step::max_von_mises}, yield / factor->value)))});
        if (!n.blanks.covers({Step::safety_factor})) {
            n.say(factor->value >= 1
                      ? "It is at least 1, so no Gauss point yields. Stresses on the boundary can be higher than at "
                        "these points."
                      : "It is below 1, so the material yields, and a linear solution no longer describes it.");
        }
    }
}

} // namespace

Table stress_table(const Narrator& n) {
    return n.problem.is_elastic() ? point_table(n, {Step::gp_stress, Step::gp_stress_zz, Step::gp_principal,
                                                    Step::gp_angle, Step::gp_von_mises})
                                  : point_table(n, {Step::gp_xy, Step::gp_grad, Step::gp_flux});
}

void tell_stresses(const Narrator& n) {
    bool explained = true;
    for (const int e : n.style.page.detail == Detail::answers ? std::vector<int>() : elements_in_full(n)) {
        const bool constant = n.mesh.kind(e) == Kind::T3;
        n.heading(3, fill_in("Element #", e + 1));
        if (explained) {
            n.why("Gather the element's own values from $@d$, in its local order:");
        }
        n.result({Step::e_d, e}, fill_in("@d^{(#)}", e + 1));
        for (int p = 0; p < (constant ? 1 : n.solved.point_count(e)); ++p) {
            if (!constant) {
                n.heading(3, fill_in("Element #, Gauss point #", e + 1, p + 1));
            }
            tell_point(n, e, p, std::exchange(explained, false));
        }
    }
    const Table table = stress_table(n);
    if (table.rows.size() > 1 || n.style.page.detail == Detail::answers) {
        n.heading(3, is_small(n.problem) ? "All the Gauss points" : "The Gauss points of the traced elements");
        if (n.problem.is_elastic()) {
            n.say("Their positions and strains (ids end in `xy` and `strain`):");
            n.table(point_table(n, {Step::gp_xy, Step::gp_strain}));
        }
        const Prose unit = n.unit(Step::gp_stress);
        n.say(n.either(fill_in("Their stresses# (ids end in `stress`, `principal`, `angle` and `von_mises`):",
                               unit.empty() ? "" : ", in " + unit),
                       "Their positions, gradients and fluxes (ids end in `xy`, `grad` and `flux`):"));
        n.table(table);
    }
    tell_yield(n);
}

} // namespace longhand
