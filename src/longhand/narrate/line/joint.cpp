// The equilibrium of one node, as a check on the elements that meet there.

#include "longhand/figures/line/figures.hpp"
#include "longhand/narrate/line/results.hpp"
#include "longhand/narrate/symbols/amounts.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// Something that acts on the node, with a component for each of its unknowns.
struct NodeAction {
    Prose source;
    std::vector<Amount> value;
    std::vector<Id> holders; ///< Where these numbers come from, in case they are left blank.

    double size() const {
        double greatest = 0;
        for (const Amount& component : value) {
            greatest = std::max(greatest, std::abs(component.value()));
        }
        return greatest;
    }
};

/// The reverse of an element's end forces at its local node i, in global axes.
NodeAction action_of_element(const Narrator& n, const LineData& line, int i) {
    const int per_node = n.problem.dofs.per_node();
    const Id F = line.id(Step::e_end_forces);
    const Amounts forces = n.amounts(F);
    const Amounts turn = line.is_heat ? Amounts() : n.amounts(line.id(Step::e_T));
    NodeAction action{fill_in("element #", line.e + 1), {}, {F, line.id(Step::e_axial)}};
    for (int row = i * per_node; row < (i + 1) * per_node; ++row) {
        Amount force = line.is_heat ? -forces[row][0] : 0;
        for (int j = 0; j < count(turn); ++j) {
            force -= vanishes(turn[j][row]) ? 0 : turn[j][row] * forces[j][0];
        }
        for (int kind = 0; kind < 3; ++kind) {
            if (const WorkingId across{Working::across_shares, line.e, kind}; n.solved.trace.has_working(across)) {
                force += n.working_amounts(across)[row][0];
            }
        }
        action.value.push_back(line.settled(force, n.solved.round_off.floor(F)));
    }
    return action;
}

/// What enters a rod's node through the flux or the convection of an element's end.
std::optional<NodeAction> action_of_end(const Narrator& n, const LineData& line, int i) {
    const int end = i == 0 ? 0 : 1;
    if (i != line.end_node(end) || !n.has(line.id(Step::edge_f, end))) {
        return {};
    }
    Amount inflow = n.amount(line.id(Step::edge_f, end), i);
    if (n.has(line.id(Step::edge_K, end))) {
        inflow -= n.amount(line.id(Step::edge_K, end), i, i) * n.amount(line.id(Step::e_d), i);
    }
    return NodeAction{"the surface", {inflow}, {line.id(Step::e_end_forces)}};
}

std::vector<NodeAction> actions_on(const Narrator& n, int node) {
    std::vector<NodeAction> actions;
    for (const int e : recorded_lines(n)) {
        const std::span<const int> nodes = n.mesh.nodes_of(e);
        if (const int i = static_cast<int>(std::ranges::find(nodes, node) - nodes.begin()); i < count(nodes)) {
            actions.push_back(action_of_element(n, LineData(n, e), i));
            if (const std::optional<NodeAction> end = action_of_end(n, LineData(n, e), i)) {
                actions.push_back(*end);
            }
        }
    }
    const DofMap& dofs = n.problem.dofs;
    std::vector<Amount> load(dofs.per_node());
    for (const PointLoad& given : n.problem.point_loads) {
        for (int c = 0; c < dofs.per_node() && std::ranges::count(given.nodes, node) > 0; ++c) {
            load[c] += n.amount(given.value[c], n.place_of(node));
        }
    }
    const auto at_node = [&](Step step) {
        std::vector<Amount> components(dofs.per_node());
        for (int c = 0; c < dofs.per_node() && n.has({step}); ++c) {
            components[c] = n.amount({step}, dofs.at(node, c));
        }
        return components;
    };
    const auto acts = [&](const Amount& component) { return !is_always_zero(n, component); };
    for (const NodeAction& other : {NodeAction{"the load", load, {}},
                                    {"the spring", at_node(Step::spring_forces), {{Step::spring_forces}}},
                                    {"the support", at_node(Step::r), {{Step::r}}}}) {
        if (std::ranges::any_of(other.value, acts)) {
            actions.push_back(other);
        }
    }
    return actions;
}

/// The symbol of what works on one unknown of a node.
std::string action_symbol(const Unknown& unknown) {
    return unknown.is_rotation ? "M" : unknown.axis ? unknown.component_of("F") : "Q";
}

/// How one inclined member's end forces become global components.
void tell_turned_action(const Narrator& n, int node) {
    for (const int e : recorded_lines(n)) {
        const LineData line(n, e);
        const std::array<int, 2> ends = n.mesh.ends_of(e);
        if (!line.is_in_plane || line.map.direction.y() == 0 || std::ranges::count(ends, node) == 0 ||
            (!n.physics.bends && largest(n.solved[line.id(Step::e_f)]) > 0) ||
            (line.map.direction.x() == 0 && !n.physics.bends)) {
            continue;
        }
        const int end = ends[0] == node ? 0 : 1;
        const int first = end * (n.physics.bends ? 3 : 1);
        const NodeAction action = action_of_element(n, line, end);
        const std::vector<std::string> F = end_force_symbols(n, e);
        n.why(fill_in("#For example, element # exerts:",
                      n.physics.bends ? "" : "A bar's end force is $-N$ at its first node, and $N$ at its second. ",
                      e + 1));
        for (int axis = 0; axis < 2; ++axis) {
            const auto numbers = [&](const Narrator& k) {
                const auto term = [&](int cosine, int force) {
                    return product_of(
                        {k.entry(line.id(Step::e_cs), cosine), k.entry(line.id(Step::e_end_forces), force)});
                };
                return "-[" + term(axis, first) +
                       (n.physics.bends ? (axis == 0 ? " - " : " + ") + term(1 - axis, first + 1) : "") + "]";
            };
            const std::string along = (axis == 0 ? "C " : "S ") + F[first];
            n.working(Terms{fill_in(n.physics.bends ? "F_# = -[##]" : "F_# = -##", axis == 0 ? "x" : "y", along,
                                    n.physics.bends ? (axis == 0 ? " - S " : " + C ") + F[first + 1] : "")} +
                      worked_terms(n, action.holders, action.value[axis], numbers));
        }
        return;
    }
}

/// The table of all that acts on a node, and the sum of each component. Returns whether they are all zero.
bool tell_node_sums(const Narrator& n, int node) {
    tell_turned_action(n, node);
    const std::vector<NodeAction> actions = actions_on(n, node);
    const std::vector<Unknown>& unknowns = n.problem.dofs.unknowns();
    const bool is_heat = !n.physics.stretches && !n.physics.bends;
    Table table{{fill_in(is_heat ? "into node # from" : "on node # from", n.mesh.tag(node))}, {}, "l"};
    for (int c = 0; c < count(unknowns); ++c) {
        table.header.push_back(n.column(action_symbol(unknowns[c]), Step::r, c));
    }
    std::vector<std::vector<ResultCell>> rows;
    double size = 0;
    for (const NodeAction& action : actions) {
        rows.push_back({{action.source}});
        for (const Amount& component : action.value) {
            rows.back().push_back(result_cell(n, component, shown_unless_blank(n, action.holders, component)));
        }
        size = std::max(size, action.size());
    }
    n.table(fitted_table(table, rows));
    bool holds = true;
    for (int c = 0; c < count(unknowns); ++c) {
        if (std::ranges::all_of(actions, [&](const NodeAction& action) { return action.value[c].value() == 0; })) {
            continue;
        }
        double sum = 0;
        for (const NodeAction& action : actions) {
            sum += action.value[c].value();
        }
        const bool balances = std::abs(sum) <= 1e-6 * size + 16 * n.solved.round_off.floor({Step::r});
        holds = holds && balances;
        n.formula(Terms{R"(\sum )" + action_symbol(unknowns[c])} +
                  n.worked_out(balances ? Amount(0) : Amount(sum), [&](const Narrator& k) {
                      std::vector<std::string> terms;
                      for (const NodeAction& action : actions) {
                          terms.push_back(shown_unless_blank(k, action.holders, action.value[c]));
                      }
                      return Terms() + sum_of(terms);
                  }));
    }
    return holds;
}

} // namespace

std::optional<int> joint_to_check(const Narrator& n) {
    if (!is_small(n.problem) || count(recorded_lines(n)) < std::max(2, n.mesh.element_count())) {
        return {};
    }
    std::optional<int> best;
    int best_score = 0;
    for (int node = 0; node < n.mesh.node_count(); ++node) {
        int members = 0;
        int others = 0;
        for (const NodeAction& action : actions_on(n.in_decimals(), node)) {
            const int weight = action.size() > 0 ? 1 : 0;
            action.source.starts_with("element") ? members += weight : others += action.source == "the load" ? 3 : 1;
        }
        if (const int score = members < 2 ? 0 : 2 * std::min(members, 4) + others; score > best_score) {
            best = node;
            best_score = score;
        }
    }
    return best;
}

void tell_joint(const Narrator& n, int node) {
    const bool is_heat = !n.physics.stretches && !n.physics.bends;
    n.why(is_heat
              ? "What flows into an element at a node flows out of that node. All that enters the node must add up "
                "to zero."
              : fill_in(R"(Cut the node free. By Newton's third law, each element exerts on it the reverse of its own
                            end forces there#. With all else that acts on the node, they must add up to zero.)",
                        n.physics.body == Body::framework ? ", which we turn into the global axes" : ""));
    if (!n.physics.bends && n.physics.body == Body::framework &&
        !(n.problem.distributed_loads.empty() && n.problem.body_loads.empty() && n.problem.inner_loads.empty())) {
        n.why("A bar that is loaded across its axis also hands the node its share of that load.");
    }
    const auto is_closed = [&](const NodeAction& action) {
        return std::ranges::all_of(action.value, [&](const Amount& part) { return n.closed_form(part).has_value(); });
    };
    const bool has_closed_forms = n.exact != nullptr && std::ranges::all_of(actions_on(n, node), is_closed);
    if (n.uses_symbols() && !has_closed_forms) {
        n.say("The closed forms are too long to help here, so the check is made at the given values.");
    }
    const bool holds = tell_node_sums(has_closed_forms ? n : n.in_decimals(), node);
    n.check(holds, fill_in(is_heat ? "The flows at node # balance." : "Node # is in equilibrium.", n.mesh.tag(node)));
    if (!is_heat && !forces_are_secret(n)) {
        show_result_figure(
            n, fill_in("joint-#", n.mesh.tag(node)),
            fill_in(
                "Node # as a free body. Each arrow points the way that its force or moment acts, and carries its size.",
                n.mesh.tag(node)),
            [&solved = n.solved, node] { return draw_joint(solved, profiles_to_draw(solved), node); });
    }
}

} // namespace longhand
