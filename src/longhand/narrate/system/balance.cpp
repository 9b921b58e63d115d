#include "longhand/narrate/system/balance.hpp"

#include "longhand/document/layout.hpp"
#include "longhand/narrate/names.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/symbols/amounts.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// The length in which the arms of a Balance are measured. Springs alone may have all their nodes at one place.
double unit_arm(const Mesh& mesh) { return mesh.size() > 0 ? mesh.size() : 1; }

/// What the forces of one node amount to: their sums along the axes, and their moment about the first node over
/// the unit `arm`.
Vector resultant_at(const Narrator& n, const Matrix& forces, int node, double arm) {
    const Matrix motions = n.physics.rigid_motions((n.mesh.nodes[node] - n.mesh.nodes[0]) / arm);
    Vector sums = Vector::Zero(motions.cols());
    for (int c = 0; c < n.problem.dofs.per_node(); ++c) {
        const double scale = n.physics.unknowns[c].is_rotation ? arm : 1;
        sums += forces(n.problem.dofs.at(node, c)) / scale * motions.row(c).transpose();
    }
    return sums;
}

/// The moment about the first node of the forces at one node. `force` gives that of a degree of freedom.
Amount moment_at(const Narrator& n, const std::function<Amount(int)>& force, int node) {
    const std::array<Amount, 3> at = n.place_of(node);
    const std::array<Amount, 3> centre = n.place_of(0);
    Amount moment;
    for (int c = 0; c < n.problem.dofs.per_node(); ++c) {
        const Unknown& unknown = n.physics.unknowns[c];
        const Amount arm = unknown.is_rotation ? 1 : unknown.axis == 1 ? at[0] - centre[0] : centre[1] - at[1];
        moment += arm * force(n.problem.dofs.at(node, c));
    }
    return moment;
}

/// A load; or for `r`, a reaction together with the force of any spring.
std::function<Amount(int)> forces_in_balance(const Narrator& n, Step step) {
    return [&n, step](int dof) {
        const bool has_springs = step == Step::r && n.has({Step::spring_forces});
        return n.amount({step}, dof) + (has_springs ? n.amount({Step::spring_forces}, dof) : 0);
    };
}

/// A sum over the nodes that has this value, with its closed form if the report has them.
Amount sum_over_nodes(const Narrator& n, double value, const std::function<Amount(int)>& at_node) {
    if (n.exact == nullptr) {
        return Amount(value);
    }
    std::vector<Amount> terms(n.mesh.node_count());
    for (int node = 0; node < n.mesh.node_count(); ++node) {
        terms[node] = at_node(node);
    }
    return Amount(value, total_of_amounts(n, terms).formula());
}

/// The sum of the loads, or of the reactions, in one of the shifts of a Balance.
Amount sum_in_shift(const Narrator& n, Step step, int shift, double value) {
    const Matrix motions = n.physics.rigid_motions(Point::Zero());
    int c = 0;
    while (motions(c, shift) == 0) {
        ++c;
    }
    return sum_over_nodes(n, value, [&](int node) { return forces_in_balance(n, step)(n.problem.dofs.at(node, c)); });
}

/// One kind of force from outside the structure.
struct OuterForces {
    std::string name;
    Id id;
    Matrix values;
};

/// One of them. The thermal loads are left out of its closed form as they are of its value.
Amount outer_force(const Narrator& n, const OuterForces& kind, int dof) {
    const bool is_net = kind.id.step == Step::f && n.has({Step::f_thermal});
    return Amount(kind.values(dof),
                  (n.amount(kind.id, dof) - (is_net ? n.amount({Step::f_thermal}, dof) : 0)).formula());
}

std::vector<OuterForces> outer_forces(const Narrator& n) {
    Matrix loads = n.solved[{Step::f}];
    if (const Id thermal{Step::f_thermal}; n.has(thermal)) {
        loads = zeroed_below(loads - n.solved[thermal], 1e-12 * largest(loads));
    }
    std::vector<OuterForces> kinds{{"load", {Step::f}, loads}, {"reaction", {Step::r}, n.solved[{Step::r}]}};
    if (const Id springs{Step::spring_forces}; n.has(springs)) {
        kinds.push_back({"spring", springs, n.solved[springs]});
    }
    return kinds;
}

/// Whether the last rigid motion is a rotation.
bool can_turn(const Narrator& n) { return n.problem.dofs.along(1).has_value(); }

/// "(x - x_1) F_y - (y - y_1) F_x + M", as far as the nodes have these.
std::string moment_formula(const Narrator& n) {
    const Point& centre = n.mesh.nodes[0];
    const auto arm = [&](int axis) {
        const char* letter = axis == 0 ? "x" : "y";
        return centre[axis] == 0 ? std::string(letter) : fill_in("(# - #_{#})", letter, letter, n.mesh.tag(0));
    };
    return arm(0) + " F_y" + (n.problem.dofs.along(0) ? " - " + arm(1) + " F_x" : "") + (n.physics.bends ? " + M" : "");
}

std::vector<Prose> outer_force_row(const Narrator& n, const OuterForces& kind, int node, double noise) {
    std::vector<Prose> row{fill_in("# at node #", kind.name, n.mesh.tag(node))};
    if (can_turn(n)) {
        row.push_back(math(n.point_at(n.place_of(node))));
    }
    bool has_box = false;
    for (int c = 0; c < n.problem.dofs.per_node(); ++c) {
        const int dof = n.problem.dofs.at(node, c);
        row.push_back(math(n.shown(kind.id, outer_force(n, kind, dof), Cell(dof, 0))));
        has_box = has_box || row.back() == math(empty_box);
    }
    if (can_turn(n)) {
        const double moment = resultant_at(n, kind.values, node, unit_arm(n.mesh)).tail(1)[0];
        const Amount closed = moment_at(
            n, [&](int dof) { return outer_force(n, kind, dof); }, node);
        row.push_back(math(
            has_box ? empty_box
                    : n.number(Amount(std::abs(moment) <= noise ? 0 : moment * unit_arm(n.mesh), closed.formula()))));
    }
    return row;
}

/// A row for each load, reaction and spring force, and their sums.
Table outer_force_table(const Narrator& n, const Matrix& sums, double noise) {
    const DofMap& dofs = n.problem.dofs;
    Table table{{"what acts"}, {}, can_turn(n) ? "ll" : "l"};
    std::vector<Prose> totals{"**sum**"};
    if (can_turn(n)) {
        table.header.push_back(place_column(n));
        totals.emplace_back();
    }
    const Vector total = zeroed_below(sums.rowwise().sum(), noise);
    for (int c = 0; c < dofs.per_node(); ++c) {
        const Unknown& unknown = dofs.unknowns()[c];
        table.header.push_back(n.column(load_symbol(unknown, "F"), Step::r, c));
        totals.push_back(unknown.is_rotation ? "" : math(n.number(total[c])));
    }
    if (can_turn(n)) {
        const Prose unit = n.unit(Step::energy);
        table.header.push_back(fill_in("moment about node ##", n.mesh.tag(0), unit.empty() ? "" : " (" + unit + ")"));
        totals.push_back(math(n.number(total.tail(1)[0] * unit_arm(n.mesh))));
    }
    for (const OuterForces& kind : outer_forces(n)) {
        for (int node = 0; node < n.mesh.node_count(); ++node) {
            bool acts = false;
            for (int c = 0; c < dofs.per_node(); ++c) {
                acts = acts || !is_always_zero(n, outer_force(n, kind, dofs.at(node, c)));
            }
            if (acts) {
                table.rows.push_back(outer_force_row(n, kind, node, noise));
            }
        }
    }
    table.rows.push_back(totals);
    return table;
}

void tell_outer_forces(const Narrator& n, const Matrix& sums, double noise) {
    Table table = outer_force_table(n, sums, noise);
    const bool falls_back = n.exact != nullptr && !fits_the_page(table);
    if (falls_back) {
        table = outer_force_table(n.in_decimals(), sums, noise);
    }
    if (table.rows.size() < 3 || table.rows.size() > 20) {
        return;
    }
    const Problem& problem = n.problem;
    const bool has_span_loads =
        !problem.distributed_loads.empty() || !problem.inner_loads.empty() || !problem.body_loads.empty();
    n.say(fill_in(
        "Now check the equilibrium of the whole. The table lists every force## that acts on it from outside#.###",
        n.uses_symbols() ? "" : " $F$", n.physics.bends ? " and moment $M$" : "",
        falls_back && n.uses_symbols() ? ", at the given values" : "",
        can_turn(n) ? fill_in(" The moment about node # is $#$.", n.mesh.tag(0), moment_formula(n)) : "",
        has_span_loads ? fill_in(" A load along a member enters by its nodal loads, which have the same sum#.",
                                 can_turn(n) ? " and moment" : "")
                       : "",
        problem.temperatures.empty() ? "" : " The thermal loads of each member cancel, and are left out."));
    n.table(table);
}

} // namespace

Prose loads_and_reactions(const Narrator& n, const Matrix& sums, int row) {
    return fill_in("the loads add up to $#$ and the reactions# to $#$",
                   n.shown({Step::f}, sum_in_shift(n, Step::f, row, sums(row, 0))),
                   n.problem.springs.empty() ? "" : ", with the forces of the springs to the ground,",
                   n.shown({Step::r}, sum_in_shift(n, Step::r, row, sums(row, 1))));
}

Prose moments_of_loads_and_reactions(const Narrator& n, double of_loads, double of_reactions) {
    const auto moment = [&](Step step, double value) {
        const auto at_node = [&](int node) { return moment_at(n, forces_in_balance(n, step), node); };
        return n.shown({step}, sum_over_nodes(n, value, at_node));
    };
    return fill_in("$#$ and $#$", moment(Step::f, of_loads), moment(Step::r, of_reactions));
}

Balance balance_of(const Narrator& n) {
    const Matrix& f = n.solved.trace[{Step::f}];
    Matrix r = n.solved.trace[{Step::r}];
    if (const Id springs{Step::spring_forces}; n.has(springs)) {
        r += n.solved.trace[springs];
    }
    const double arm = unit_arm(n.mesh);
    Matrix sums = Matrix::Zero(n.physics.rigid_motions(Point::Zero()).cols(), 2);
    for (int node = 0; node < n.mesh.node_count(); ++node) {
        sums.col(0) += resultant_at(n, f, node, arm);
        sums.col(1) += resultant_at(n, r, node, arm);
    }
    const auto size_of = [&](const Matrix& forces) { // A moment counts as the force that has it at the unit arm.
        double size = 0;
        for (int dof = 0; dof < count(forces); ++dof) {
            size += std::abs(forces(dof)) / (n.problem.dofs.unknown_of(dof).is_rotation ? arm : 1);
        }
        return size;
    };
    const double noise = std::max(n.solved.round_off.floor({Step::r}) * n.problem.dofs.size(), 1e-12 * size_of(f));
    return {sums, noise, std::max(10 * noise, 1e-7 * (size_of(f) + size_of(r)))};
}

void check_equilibrium(const Narrator& n, const Balance& balance) {
    const double miss = largest(balance.sums.rowwise().sum());
    const bool holds = miss <= balance.tolerance;
    const double noise = holds ? std::max(balance.noise, 3 * miss) : 0;
    const Matrix sums = zeroed_below(balance.sums, noise);
    if (n.is_full() && is_small(n.problem)) {
        tell_outer_forces(n, balance.sums, noise);
    }
    std::vector<Prose> axes;
    for (const Unknown& unknown : n.physics.unknowns) {
        if (unknown.axis) {
            axes.push_back(fill_in("along $#$ #", unknown.subscript, loads_and_reactions(n, sums, count(axes))));
        }
    }
    const Matrix moments = unit_arm(n.mesh) * sums.bottomRows(1);
    n.check(holds, fill_in("The structure is in equilibrium. #.##", capitalised(join(axes, "; ")),
                           can_turn(n) ? fill_in(" Their moments about node # are #.", n.mesh.tag(0),
                                                 moments_of_loads_and_reactions(n, moments(0), moments(1)))
                                       : "",
                           remark_on_rounding(n, largest(sums.col(0).head(count(axes))))));
}

void check_heat_balance(const Narrator& n, const Balance& balance, std::string_view convection,
                        std::string_view absorption) {
    const bool convects = n.problem.has_convection();
    const bool absorbs = n.problem.has_reaction_term();
    const Amounts convected = convects ? n.working_amounts({Working::convected}) : Amounts{{0}, {0}};
    const Amount absorbed = absorbs ? n.working_amounts({Working::absorbed})[0][0] : 0;
    const Amount ambient = convected.back().back(); // The load h u∞ is no inflow.
    const Amount lost = convected[0][0] - ambient;
    const Amount brought = sum_in_shift(n, Step::f, 0, balance.sums(0, 0)) - ambient;
    const Point inflows(brought.value(), balance.sums(0, 1));
    const bool holds = std::abs(inflows.sum() - lost.value() - absorbed.value()) <=
                       std::max(balance.tolerance, 1e-7 * std::abs(absorbed.value()));
    const Matrix sums = zeroed_below(inflows.transpose(), holds ? balance.noise : 0);
    const auto loss = [&](const Amount& amount) {
        return n.shown({Step::r}, Amount(holds && std::abs(amount.value()) <= balance.noise ? 0 : amount.value(),
                                         amount.formula()));
    };
    Prose account = loads_and_reactions(n, sums, 0);
    if (convects || absorbs) {
        account = fill_in(
            "the sources and the given fluxes bring in $#$ and the reactions $#$##",
            n.shown({Step::f}, Amount(sums(0, 0), brought.formula())),
            n.shown({Step::r}, sum_in_shift(n, Step::r, 0, sums(0, 1))),
            convects ? fill_in(", #convection carries away $# = #$", absorbs ? "" : "and ", convection, loss(lost))
                     : "",
            absorbs ? fill_in(", and the term $c u$ takes up $# = #$", absorption, loss(absorbed)) : "");
    }
    n.check(holds, fill_in("What flows in flows out: #.#", account, remark_on_rounding(n, std::abs(sums(0, 0)))));
}

} // namespace longhand
