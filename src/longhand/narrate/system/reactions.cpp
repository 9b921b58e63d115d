// The reactions, and the balance that checks everything before them.

#include "longhand/method/isoparametric.hpp"
#include "longhand/narrate/steps.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// One row of K d − f: the one with the most to show, which is one with a load of its own if there is any.
void tell_one_reaction(const Narrator& n) {
    const Matrix K = n.solved[{Step::K}];
    const Vector d = n.solved[{Step::d}];
    const Vector f = n.solved[{Step::f}];
    const auto interest = [&](const auto& held) {
        return (f[held.first] != 0 ? 1000 : 0) + (K.row(held.first).transpose().cwiseProduct(d).array() != 0).count();
    };
    const int row = std::ranges::max_element(n.problem.prescribed, {}, interest)->first;
    std::vector<std::string> terms;
    for (int j = 0; j < count(d); ++j) {
        if (K(row, j) != 0 && d[j] != 0) {
            terms.push_back(product_of({n.entry({Step::K}, row, j), n.entry({Step::d}, j)}));
        }
    }
    n.say(fill_in("Row #, which belongs to $#$, without its zero terms; and then the whole:", row + 1, n.dof(row)));
    n.formula(Terms{fill_in("r_{#} =", n.problem.dof_name(row).substr(1))} + sum_of(terms) +
              Terms{"- " + bracketed(n.entry({Step::f}, row)), "= " + n.entry({Step::r}, row)});
}

/// ∫ t h u dℓ over the sides with convection: their matrices' share of K d.
double convected_away(const Narrator& n) {
    std::set<int> elements;
    for (const EdgeLoad& load : n.problem.edge_loads) {
        for (const Side side : load.h ? load.sides : std::vector<Side>()) {
            elements.insert(side.element);
        }
    }
    if (elements.empty()) {
        return 0;
    }
    const Setup setup(n.problem, nullptr);
    double total = 0;
    for (const int e : elements) {
        const Element element(setup, e);
        total += integrate(element).K.lazyProduct(element.gather(n.solved.solution.d)).sum();
    }
    return total;
}

void tell_balance(const Narrator& n) {
    const Solution& solution = n.solved.solution;
    const int per_node = n.problem.dofs_per_node();
    const Point centre = n.mesh.nodes[0];
    Matrix sums = Matrix::Zero(3, 2); // Along x, along y and about the first node; of the loads and of the reactions.
    for (int dof = 0; dof < n.problem.dof_count(); ++dof) {
        const Point both(solution.f[dof], solution.r[dof]);
        sums.row(dof % per_node) += both;
        sums.row(2) += cross(n.mesh.nodes[dof / per_node] - centre, Point::Unit(dof % per_node)) * both;
    }
    const double noise =
        std::max(n.solved.round_off.floor({Step::r}) * n.problem.dof_count(), 1e-12 * solution.f.lpNorm<1>());
    const double tolerance = std::max(10 * noise, 1e-7 * (solution.f.lpNorm<1>() + solution.r.lpNorm<1>()));
    sums.row(2) /= n.mesh.size();
    const double away = convected_away(n);
    const bool holds = n.problem.is_elastic() ? largest(sums.rowwise().sum()) <= tolerance
                                              : std::abs(sums.row(0).sum() - away) <= tolerance;
    sums = zeroed_below(
        sums, holds ? std::max(noise, 3 * largest(sums.topRows(n.problem.is_elastic() ? 3 : 0).rowwise().sum())) : 0);
    sums.row(2) *= n.mesh.size();
    const auto pair = [&](int row) {
        return fill_in("the loads add up to $#$ and the reactions to $#$", n.shown({Step::f}, sums(row, 0)),
                       n.shown({Step::r}, sums(row, 1)));
    };
    const double load = largest(sums.col(0).head(per_node));
    const bool hidden = load > 0 && load < 3 * std::pow(10.0, 1 - n.style.digits) * largest(solution.r);
    const Prose remark =
        hidden ? " The reactions above are rounded too much to show this; `--digits` prints more." : "";
    if (n.problem.is_elastic()) {
        n.check(
            holds,
            fill_in(
                R"(The body is in equilibrium. Along $x$ #; along $y$ #. Their moments about node # are $#$ and $#$.)",
                pair(0), pair(1), n.mesh.tag(0), n.shown({Step::f}, sums(2, 0)), n.shown({Step::r}, sums(2, 1))) +
                remark);
    } else {
        n.check(holds, fill_in("What flows in flows out: ##.", pair(0),
                               away == 0 ? ""
                                         : fill_in(R"(, and convection takes the rest, $\int t\, h\, u \, d\ell = #$)",
                                                   n.number(away))) +
                           remark);
    }
}

} // namespace

void tell_reactions(const Narrator& n) {
    if (n.problem.prescribed.empty()) {
        n.say("No value is prescribed, so there are no reactions (`r`).");
    } else {
        n.why(n.either(
            R"(A reaction is the force that a support must add to hold its node. $@K @d$ is all the force at each node, so
                       any load applied there has to be taken off: $@r = @K @d - @f$. In the free rows this is zero.)",
            R"(A reaction is what must flow in at a node to keep it at its prescribed value. $@K @d$ is all that flows in
                       there, so the known loads have to be taken off: $@r = @K @d - @f$. In the free rows this is zero.)"));
        if (!is_small(n.problem)) {
            n.say("The reactions are in `r`.");
        } else {
            if (n.is_full()) {
                tell_one_reaction(n);
            }
            n.result({Step::r}, "@r = @K @d - @f");
        }
    }
    tell_balance(n);
    n.why(n.either("The strain energy is half the work of all these forces on the displacements:",
                   "One number sums up the whole solution, and is useful for comparing meshes:"));
    n.result({Step::energy}, R"(U = \tfrac{1}{2} @d@T @K @d)", {R"(= \tfrac{1}{2} @d@T (@f + @r))"});
}

} // namespace longhand
