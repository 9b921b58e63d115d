// The final results, as the first page gives them.

#include "longhand/document/layout.hpp"
#include "longhand/narrate/element/closed_form_pieces.hpp"
#include "longhand/narrate/line/results.hpp"
#include "longhand/narrate/names.hpp"
#include "longhand/narrate/results/result_tables.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/symbols/amounts.hpp"
#include "longhand/solver/profiles.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// The least and the greatest nodal value of each component, with its node, and the sum of its reactions.
Table extremes_table(const Narrator& n) {
    const Vector d = n.solved[{Step::d}];
    const Vector r = n.solved.trace[{Step::r}];
    const DofMap& dofs = n.problem.dofs;
    const std::vector<bool> used = n.mesh.used_nodes();
    Table table{{"nodal values", "least", "at node", "greatest", "at node",
                 "sum of the reactions" + (n.unit(Step::r, 0).empty() ? "" : " (" + n.unit(Step::r, 0) + ")")},
                {},
                "l"};
    for (int c = 0; c < dofs.per_node(); ++c) {
        std::array<int, 2> at{-1, -1};
        double sum = 0;
        const double tie = 1e-10 * largest(n.physics.bends ? dofs.component(d, c) : d);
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
        // Moments at different places, and radial forces round a ring, have no sum that means anything.
        const bool adds_up = n.physics.rigid_motions(Point::Zero()).row(c).any() && !n.physics.unknowns[c].is_rotation;
        table.rows.back().push_back(adds_up ? math(n.shown({Step::r}, std::abs(sum) <= noise ? 0 : sum)) : "–");
    }
    return table;
}

/// " kN", or nothing.
Prose spaced(const Prose& unit) { return unit.empty() ? "" : " " + unit; }

/// What the table of nodal values leaves out, or would leave a reader puzzled by.
Prose remarks_on_nodes(const Narrator& n) {
    const DofMap& dofs = n.problem.dofs;
    Prose text;
    std::vector<Prose> forces;
    for (const auto& [dof, k] : n.problem.spring_stiffness) {
        forces.push_back(fill_in("$# = #$# at node #", load_symbol(dofs.unknown_of(dof), "F"),
                                 entry_with_decimal(n, {Step::spring_forces}, dof),
                                 spaced(n.unit(Step::r, dofs.component_of(dof))), n.mesh.tag(dofs.node_of(dof))));
    }
    if (!forces.empty()) {
        text +=
            fill_in("# # # (`spring_forces`). ", n.problem.constraints.empty() ? "The" : "Besides the reactions, the",
                    forces.size() > 1 ? "springs to the ground exert" : "spring to the ground exerts",
                    listed(forces, "and", 8));
    }
    std::vector<int> idle(n.problem.idle_dofs.size());
    std::ranges::transform(n.problem.idle_dofs, idle.begin(), [&](int dof) { return dofs.node_of(dof); });
    if (!idle.empty()) {
        text += fill_in(R"(At # only pinned ends meet, and each turns by an angle of its own. So $\theta$ there
                        means nothing, and is given as 0.)",
                        named("node", n.mesh.tags_of(idle)));
    }
    return trimmed(text);
}

/// The greatest value of `sign` times an internal force, and where it is; nothing if it is nowhere positive.
Prose peak_of(const Narrator& n, const std::vector<Profile>& profiles, double Station::*force, int sign) {
    const Station* peak = nullptr;
    int element = 0;
    for (int e = 0; e < count(profiles); ++e) {
        for (const Station& station : profiles[e].stations) {
            if (sign * station.*force > (peak == nullptr ? 0 : (1 + 1e-9) * sign * peak->*force)) {
                peak = &station;
                element = e;
            }
        }
    }
    if (peak == nullptr) {
        return "";
    }
    const bool is_moment = force == &Station::M;
    const auto [value, place] = extreme_at(n, element, force, *peak);
    return fill_in("$# = #$# #in element #", is_moment ? "M" : "N", n.with_decimal(value),
                   spaced(n.unit(is_moment ? Step::energy : Step::e_axial)),
                   is_moment ? fill_in("at $#$ ", located_at(n, place)) : "", element + 1);
}

Table axial_force_table(const Narrator& n) {
    Table table{{"element", n.column("N", Step::e_axial)}, {}, ""};
    for (int e = 0; e < n.mesh.element_count(); ++e) {
        table.rows.push_back({fill_in("**#**", e + 1), math(entry_with_decimal(n, {Step::e_axial, e}))});
    }
    return side_by_side(table, 4);
}

/// The table of the elements where it is short, and the extremes that it does not show.
void tell_line_answers(const Narrator& n) {
    const bool has_table = is_small(n.problem) && n.mesh.element_count() <= 12;
    if (has_table) {
        n.say(n.physics.bends ? "The end forces, which act on each element and are given in its own axes:"
                              : fill_in("The # in the elements:", n.wording.nouns.point_results));
        n.table(line_results_table(n));
    } else if (is_small(n.problem) && n.mesh.element_count() <= 48 && n.physics.stretches && !n.physics.bends) {
        n.say("The axial forces, with tension positive:");
        n.table(axial_force_table(n));
    }
    const bool wants_N = n.physics.stretches && !has_table;
    if (!n.blanks.empty() || !(wants_N || n.physics.bends)) {
        return;
    }
    const std::vector<Profile> profiles = profiles_of(n.solved, is_small(n.problem) ? 24 : 1);
    Prose text;
    const auto add = [&](bool is_wanted, std::string_view name, double Station::*force) {
        std::vector<Prose> peaks{peak_of(n, profiles, force, 1), peak_of(n, profiles, force, -1)};
        std::erase(peaks, "");
        if (is_wanted && !peaks.empty()) {
            text += fill_in("# extreme ## #. ", n.uses_symbols() ? "At the given values, the" : "The", name,
                            peaks.size() > 1 ? "s are" : " is", join(peaks, ", and "));
        }
    };
    add(wants_N, "axial force", &Station::N);
    add(n.physics.bends, "bending moment", &Station::M);
    if (!text.empty()) {
        n.say(text);
    }
}

Prose single_numbers(const Narrator& n) {
    const auto stated = [&](Step step) {
        return fill_in("$#$# (#)", entry_with_decimal(n, {step}), spaced(n.unit(step, 0)), n.id_text({step}));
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
            "The largest nodal error is #, and the root of the integral of the squared error, its $#^2$ norm, is #. ",
            stated(Step::error_max), guarded("L"), stated(Step::error_L2));
    }
    return text +
           fill_in("The # is #.",
                   n.problem.temperatures.empty() ? n.wording.nouns.energy : R"(energy $\tfrac{1}{2} @d@T @K @d$)",
                   stated(Step::energy));
}

constexpr const char* too_long = "too long";

bool has_reaction(const Narrator& n, int dof) {
    return n.problem.constraints.holds(dof) || (n.problem.dofs.unknown_of(dof).axis &&
                                                n.problem.constraints.inclined().contains(n.problem.dofs.node_of(dof)));
}

/// The table in as many parts of this width as fit side by side. A short one has its reactions in a part of their own.
Table dealt_into_parts(Table table, int first_reaction, double width) {
    const int parts = std::min((count(table.rows) + 2) / 3, static_cast<int>(1.15 * line_width / width));
    const int height = std::max(first_reaction, count(table.rows) - first_reaction);
    if (parts < 2 || height > 6 || height == count(table.rows)) {
        return side_by_side(table, std::max(parts, 1));
    }
    const std::vector<Prose> gap(table.header.size());
    table.rows.insert(table.rows.begin() + first_reaction, height - first_reaction, gap);
    table.rows.resize(2 * static_cast<std::size_t>(height), gap);
    return side_by_side(table, 2);
}

/// A row for each nodal value that is not held at 0, and for each reaction: its closed form, and its decimal. Nothing
/// if no closed form says more than its decimal.
std::optional<Table> closed_nodal_table(const Narrator& n) {
    if (n.exact == nullptr) {
        return {};
    }
    const DofMap& dofs = n.problem.dofs;
    Table table{{"", "exact", n.uses_symbols() ? "at the given values" : "decimal"}, {}, "llr"};
    bool says_more = false;
    double widest = 0;
    int first_reaction = 0;
    for (const Step step : {Step::d, Step::r}) {
        first_reaction = count(table.rows);
        for (int dof = 0; dof < dofs.size(); ++dof) {
            const Amount amount = n.amount({step}, dof);
            if (step == Step::r ? !has_reaction(n, dof)
                                : n.problem.constraints.holds(dof) && is_always_zero(n, amount)) {
                continue;
            }
            const Unknown& unknown = dofs.unknown_of(dof);
            const std::string symbol = step == Step::d ? n.dof(dof)
                                                       : fill_in("#_{##}", unknown.is_rotation ? "M" : "r",
                                                                 unknown.subscript, n.mesh.tag(dofs.node_of(dof)));
            const bool is_box = n.is_box({step}, dof);
            table.rows.push_back({n.column(symbol, step, dofs.component_of(dof)),
                                  is_box || n.closed_form(amount) ? math(n.entry({step}, dof)) : too_long,
                                  is_box ? "" : math(n.number(amount.value()))});
            says_more = says_more || !n.decimal_after(amount).empty() || (is_box && n.uses_symbols());
            widest = std::max(widest, prose_width(table.rows.back()[1]));
        }
    }
    const auto left_out =
        std::ranges::count(table.rows, too_long, [](const std::vector<Prose>& row) { return row[1]; });
    says_more = says_more && (n.uses_symbols() || 2 * left_out < first_reaction || left_out == 0);
    return says_more ? std::optional(dealt_into_parts(table, first_reaction, widest + 14)) : std::nullopt;
}

} // namespace

Table nodal_table(const Narrator& n) {
    if (std::optional<Table> closed = closed_nodal_table(n)) {
        return *closed;
    }
    const Narrator decimal = n.in_decimals();
    const int per_node = n.problem.dofs.per_node();
    Table table{{"node"}, std::vector<std::vector<Prose>>(n.mesh.nodes.size()), ""};
    for (int node = 0; node < n.mesh.node_count(); ++node) {
        table.rows[node] = {fill_in("**#**", n.mesh.tag(node))};
    }
    for (const Step step : {Step::d, Step::r}) {
        const Vector values = n.solved[{step}];
        for (int c = 0; c < per_node; ++c) {
            const Unknown& unknown = n.physics.unknowns[c];
            table.header.push_back(n.column(step == Step::d ? unknown.tex() : load_symbol(unknown, "r"), step, c));
            for (int node = 0; node < n.mesh.node_count(); ++node) {
                const int dof = n.problem.dofs.at(node, c);
                const bool applies = step == Step::d || has_reaction(n, dof);
                table.rows[node].push_back(applies ? math(decimal.shown({step}, values[dof], Cell(dof, 0))) : "–");
            }
        }
    }
    return n.mesh.node_count() <= 6 || per_node > 2 ? table : side_by_side(table, per_node == 1 ? 3 : 2);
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
    if (n.mesh.node_count() <= (n.problem.dofs.per_node() == 1 ? 27
                                : n.physics.is_of_lines()      ? 20
                                                               : 16) &&
        is_small(n.problem)) {
        n.say(fill_in("The # (`d`) and the reactions (`r`):", n.wording.nouns.nodal_values));
        n.table(nodal_table(n));
        if (n.exact != nullptr &&
            !(have_closed_forms(n, n.amounts({Step::d})) && have_closed_forms(n, n.amounts({Step::r})))) {
            n.say("`longhand show --exact` prints the closed forms that are too long for this page.");
        }
    } else {
        n.say(fill_in("The extremes of the # (`d`):", n.wording.nouns.nodal_values));
        n.table(extremes_table(n));
    }
    if (const Prose remarks = remarks_on_nodes(n); !remarks.empty()) {
        n.say(remarks);
    }
    if (n.physics.is_of_lines()) {
        tell_line_answers(n);
    } else if (const Table stresses = stress_table(n);
               is_small(n.problem) && stresses.rows.size() <= 6 && n.mesh.node_count() <= 10) {
        const Prose unit = n.unit(n.physics.steps.stress);
        n.say(
            fill_in("The # at the Gauss points#:", n.wording.nouns.point_results, unit.empty() ? "" : ", in " + unit));
        std::vector<PointColumn> columns = n.wording.stress_columns();
        std::erase_if(columns, [&](const PointColumn& column) { // In symbols these would fill the page.
            return n.uses_symbols() && lies_between(column.step, Step::gp_principal, Step::gp_von_mises);
        });
        tell_point_table(n, columns);
    }
    if (!n.problem.probes.empty()) {
        n.say("The results at the probes:");
        n.table(probe_table(n, 6));
    }
    n.say(single_numbers(n));
}

} // namespace longhand
