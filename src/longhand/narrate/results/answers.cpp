// The final results, as the first page gives them.

#include "longhand/narrate/line/steps.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

/// The least and the greatest nodal value of each component, with its node, and the sum of its reactions.
Table extremes_table(const Narrator& n) {
    const Vector d = n.solved[{Step::d}];
    const Vector r = n.solved.trace[{Step::r}];
    const DofMap& dofs = n.problem.dofs;
    const std::vector<bool> used = n.mesh.used_nodes();
    Table table{{"nodal values", "least", "at node", "greatest", "at node",
                 "sum of the reactions" + (n.unit(Step::r).empty() ? "" : " (" + n.unit(Step::r) + ")")},
                {},
                "l"};
    for (int c = 0; c < dofs.per_node(); ++c) {
        std::array<int, 2> at{-1, -1};
        double sum = 0;
        const double tie = 1e-10 * largest(d);
        for (int node = 0; node < n.mesh.node_count(); ++node) {
            if (const int dof = dofs.at(node, c); used[node]) {
                at[0] = at[0] < 0 || d[dof] < d[at[0]] - tie ? dof : at[0];
                at[1] = at[1] < 0 || d[dof] > d[at[1]] + tie ? dof : at[1];
                sum += r[dof];
            }
        }
        table.rows.push_back({n.column(n.physics.unknowns[c].tex(), Step::d, c)});
        for (const int dof : at) {
            table.rows.back().push_back(math(n.shown({Step::d}, d[dof], Cell(dof, 0))));
            table.rows.back().push_back(std::to_string(n.mesh.tag(dofs.node_of(dof))));
        }
        const double noise =
            std::max(n.solved.round_off.floor({Step::r}) * n.problem.dofs.size(), 1e-9 * r.lpNorm<1>());
        table.rows.back().push_back(math(n.shown({Step::r}, std::abs(sum) <= noise ? 0 : sum)));
    }
    return table;
}

Prose single_numbers(const Narrator& n) {
    const auto stated = [&](Step step) {
        const Prose unit = n.unit(step);
        return fill_in("$#$# (#)", n.entry({step}), unit.empty() ? "" : " " + unit, n.id_text({step}));
    };
    Prose text;
    if (const std::optional<Extreme>& peak = n.solved.solution.max_von_mises) {
        text += fill_in("The largest von Mises stress at a Gauss point is #, in element #. ",
                        stated(Step::max_von_mises), peak->element + 1);
    }
    if (n.has({Step::safety_factor})) {
        text +=
            fill_in("On this mesh the safety factor against yield is #. That is no verdict on the part: a finer mesh "
                    "can give a far smaller one. ",
                    stated(Step::safety_factor));
    }
    if (n.has({Step::error_L2})) {
        text += fill_in(
            "The largest nodal error is #, and the root of the integral of the squared error, its $L^2$ norm, is #. ",
            stated(Step::error_max), stated(Step::error_L2));
    }
    return text + fill_in("The # is #.", n.wording.nouns.energy, stated(Step::energy));
}

} // namespace

Table nodal_table(const Narrator& n) {
    const int per_node = n.problem.dofs.per_node();
    Table table{{"node"}, std::vector<std::vector<Prose>>(n.mesh.nodes.size()), ""};
    for (int node = 0; node < n.mesh.node_count(); ++node) {
        table.rows[node] = {fill_in("**#**", n.mesh.tag(node))};
    }
    for (const Step step : {Step::d, Step::r}) {
        const Vector values = n.solved[{step}];
        for (int c = 0; c < per_node; ++c) {
            const Unknown& unknown = n.physics.unknowns[c];
            table.header.push_back(n.column(step == Step::d ? unknown.tex() : unknown.component_of("r"), step, c));
            for (int node = 0; node < n.mesh.node_count(); ++node) {
                const int dof = n.problem.dofs.at(node, c);
                const bool applies = step == Step::d || n.problem.constraints.holds(dof);
                table.rows[node].push_back(applies ? math(n.shown({step}, values[dof], Cell(dof, 0))) : "–");
            }
        }
    }
    return n.mesh.node_count() <= 6 ? table : side_by_side(table, per_node == 1 ? 3 : 2);
}

void tell_answers(const Narrator& n) {
    if (!n.solved.solution.is_solved()) {
        n.say(fill_in("There are neither supports nor loads, so the work ends with the stiffness matrix#",
                      n.has({Step::K}) && n.problem.dofs.size() <= 12 ? ":" : " $@K$."));
        if (n.has({Step::K}) && n.problem.dofs.size() <= 12) {
            n.result({Step::K}, "@K");
        }
        return;
    }
    if (n.mesh.node_count() <= (n.problem.dofs.per_node() == 1 ? 27 : 16) && is_small(n.problem)) {
        n.say(fill_in("The # (`d`) and the reactions (`r`):", n.wording.nouns.nodal_values));
        n.table(nodal_table(n));
    } else {
        n.say(fill_in("The extremes of the # (`d`):", n.wording.nouns.nodal_values));
        n.table(extremes_table(n));
    }
    if (n.physics.is_of_lines()) {
        if (is_small(n.problem) && n.mesh.element_count() <= 12) {
            n.say("In the elements:");
            n.table(line_results_table(n));
        }
    } else if (const Table stresses = stress_table(n);
               is_small(n.problem) && stresses.rows.size() <= 6 && n.mesh.node_count() <= 10) {
        const Prose unit = n.unit(n.physics.steps.stress);
        n.say(
            fill_in("The # at the Gauss points#:", n.wording.nouns.point_results, unit.empty() ? "" : ", in " + unit));
        n.table(stresses);
    }
    if (!n.problem.probes.empty()) {
        n.say("The results at the probes:");
        n.table(probe_table(n, 6));
    }
    n.say(single_numbers(n));
}

} // namespace longhand
