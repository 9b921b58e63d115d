// The reactions, and the balance that checks everything before them.

#include "longhand/accuracy/point_supports.hpp"
#include "longhand/narrate/names.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/symbols/amounts.hpp"
#include "longhand/narrate/system/balance.hpp"
#include "longhand/narrate/system/rollers.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// One row of K d − f: the one with the most to show, which is one with a load of its own if there is any.
void tell_one_reaction(const Narrator& n) {
    const Matrix K = n.solved[{Step::K}];
    const Vector d = n.solved[{Step::d}];
    const Vector f = n.solved[{Step::f}];
    const Vector r = n.solved[{Step::r}];
    const auto interest = [&](const auto& held) {
        const bool is_dull = n.physics.is_of_lines() && r[held.first] == 0;
        return (is_dull ? -2000 : 0) + (f[held.first] != 0 ? 1000 : 0) +
               (K.row(held.first).transpose().cwiseProduct(d).array() != 0).count();
    };
    const int row = std::ranges::max_element(n.problem.constraints, {}, interest)->first;
    const auto line = [&](const Narrator& k) {
        std::vector<std::string> terms;
        for (int j = 0; j < count(d); ++j) {
            if (!is_always_zero(n, n.amount({Step::d}, j)) &&
                (!is_always_zero(n, n.amount({Step::K}, row, j)) || n.is_box({Step::K}, row, j))) {
                terms.push_back(product_of({k.entry({Step::K}, row, j), k.entry({Step::d}, j)}));
            }
        }
        return Terms() + sum_of(terms) + Terms{"- " + bracketed(k.entry({Step::f}, row))};
    };
    n.say(fill_in("Row #, which belongs to $#$, without its zero terms; and then the whole:", row + 1, n.dof(row)));
    const Unknown& unknown = n.problem.dofs.unknown_of(row);
    n.formula(Terms{fill_in("#_{##}", unknown.is_rotation ? "M" : "r", unknown.subscript,
                            n.mesh.tag(n.problem.dofs.node_of(row)))} +
              n.worked_out({Step::r}, {row, 0}, line));
}

/// What the springs to the ground exert on their nodes.
void tell_spring_forces(const Narrator& n) {
    const Id forces{Step::spring_forces};
    if (n.problem.spring_stiffness.empty() || !is_small(n.problem)) {
        return;
    }
    n.say(R"(A spring to the ground is part of $@K$, so its force is not among the reactions. It pushes its node back,
          with its stiffness times the node's motion:)");
    const auto& [dof, stiffness] = *n.problem.spring_stiffness.begin();
    const Unknown& unknown = n.problem.dofs.unknown_of(dof);
    n.working(
        Terms{fill_in("# = -# #", load_symbol(unknown, "F"), spring_symbol(unknown), n.dof(dof))} +
        n.worked_out(forces, {dof, 0}, [&, row = dof, spring = stiffness](const Narrator& k) -> Terms {
            return {"-" + product_of({k.given(n.held(spring, {Working::springs}, row)), k.entry({Step::d}, row)})};
        }));
    n.result(forces, R"(@f_{\text{springs}})");
}

} // namespace

Prose remark_on_rounding(const Narrator& n, double load) {
    const bool hidden = load > 0 && load < 3 * std::pow(10.0, 1 - n.style.digits) * largest(n.solved.trace[{Step::r}]);
    return hidden && (n.exact == nullptr || !prints_in_closed_form(n, n.amounts({Step::r})))
               ? " The reactions above are rounded too much to show this; `--digits` prints more."
               : "";
}

void tell_point_supports(const Narrator& n) {
    const Vector r = n.solved[{Step::r}];
    std::vector<int> nodes;
    for (const int dof : point_supports(n.problem)) {
        if (const int node = n.problem.dofs.node_of(dof); r[dof] != 0 && (nodes.empty() || nodes.back() != node)) {
            nodes.push_back(node);
        }
    }
    if (!nodes.empty()) {
        n.aside(Aside::Kind::note, "Supports at a point",
                {fill_in(R"(At #, a reaction acts #, where the exact # is infinite. The finer the
                         mesh, the more the body gives way round such a support. So unless the balance of the loads
                         alone fixes that reaction, it goes on changing as the mesh is refined. To get values that
                         settle, spread the support over a side.)",
                         named("node", n.mesh.tags_of(nodes)),
                         n.physics.body == Body::ring ? "on a single circle" : "at a single point",
                         n.physics.stress_name)});
    }
}

void tell_reactions(const Narrator& n) {
    if (n.problem.constraints.empty()) {
        n.say("No value is prescribed, so there are no reactions (`r`).");
    } else {
        n.why(n.wording.sentences.reactions);
        if (!is_small(n.problem)) {
            n.say("The reactions are in `r`.");
        } else {
            if (n.is_full()) {
                tell_one_reaction(n);
            }
            n.result({Step::r}, "@r = @K @d - @f");
            if (n.is_full()) {
                tell_roller_reactions(n);
            }
        }
    }
    tell_spring_forces(n);
    n.wording.check_balance(n, balance_of(n));
    if (n.is_full()) {
        tell_point_supports(n);
    }
    if (n.problem.temperatures.empty()) {
        n.why(n.wording.sentences.energy);
    } else {
        n.why(R"(The *energy* $U$ is half the work of the loads and the reactions. The thermal loads are among them,
              so it counts the free expansion too, and is not the energy that the stresses store:)");
    }
    n.result({Step::energy}, R"(U = \tfrac{1}{2} @d@T @K @d)", {R"(= \tfrac{1}{2} @d@T (@f + @r))"});
}

} // namespace longhand
