#include "longhand/narrate/system/balance.hpp"
#include "longhand/narrate/names.hpp"

#include "longhand/narrate/steps.hpp"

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

/// One kind of force from outside the structure.
struct OuterForces {
    std::string name;
    Id id;
    Matrix values;
};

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
        row.push_back(math(n.point(n.mesh.nodes[node])));
    }
    bool has_box = false;
    for (int c = 0; c < n.problem.dofs.per_node(); ++c) {
        const int dof = n.problem.dofs.at(node, c);
        row.push_back(math(n.shown(kind.id, kind.values(dof), Cell(dof, 0))));
        has_box = has_box || row.back() == math(empty_box);
    }
    if (can_turn(n)) {
        const double moment = resultant_at(n, kind.values, node, unit_arm(n.mesh)).tail(1)[0];
        row.push_back(math(has_box ? empty_box : n.number(std::abs(moment) <= noise ? 0 : moment * unit_arm(n.mesh))));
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
            const Matrix own = kind.values.middleRows(dofs.at(node, 0), dofs.per_node());
            if (largest(own) > 0) {
                table.rows.push_back(outer_force_row(n, kind, node, noise));
            }
        }
    }
    table.rows.push_back(totals);
    return table;
}

void tell_outer_forces(const Narrator& n, const Matrix& sums, double noise) {
    const Table table = outer_force_table(n, sums, noise);
    if (table.rows.size() < 3 || table.rows.size() > 20) {
        return;
    }
    const Problem& problem = n.problem;
    const bool has_span_loads =
        !problem.distributed_loads.empty() || !problem.inner_loads.empty() || !problem.body_loads.empty();
    n.say(fill_in(
        "Now check the equilibrium of the whole. The table lists every force $F$# that acts on it from outside.###",
        n.physics.bends ? " and moment $M$" : "",
        can_turn(n) ? fill_in(" The moment about node # is $#$.", n.mesh.tag(0), moment_formula(n)) : "",
        has_span_loads ? fill_in(" A load along a member enters by its nodal loads, which have the same sum#.",
                                 can_turn(n) ? " and moment" : "")
                       : "",
        problem.temperatures.empty() ? "" : " The thermal loads of each member cancel, and are left out."));
    n.table(table);
}

} // namespace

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
                           can_turn(n) ? fill_in(" Their moments about node # are $#$ and $#$.", n.mesh.tag(0),
                                                 n.shown({Step::f}, moments(0)), n.shown({Step::r}, moments(1)))
                                       : "",
                           remark_on_rounding(n, largest(sums.col(0).head(count(axes))))));
}

void check_heat_balance(const Narrator& n, const Balance& balance, std::string_view convection,
                        std::string_view absorption) {
    const bool convects = n.problem.has_convection();
    const bool absorbs = n.problem.has_reaction_term();
    const Point convected = convects ? Point(n.solved.working({Working::convected})) : Point::Zero();
    const double absorbed = absorbs ? n.solved.working({Working::absorbed})(0, 0) : 0;
    const double lost = convected[0] - convected[1];
    const Point inflows(balance.sums(0, 0) - convected[1], balance.sums(0, 1)); // The load h u∞ is no inflow.
    const bool holds =
        std::abs(inflows.sum() - lost - absorbed) <= std::max(balance.tolerance, 1e-7 * std::abs(absorbed));
    const Matrix sums = zeroed_below(inflows.transpose(), holds ? balance.noise : 0);
    const auto loss = [&](double value) {
        return n.shown({Step::r}, holds && std::abs(value) <= balance.noise ? 0 : value);
    };
    Prose account = loads_and_reactions(n, sums, 0);
    if (convects || absorbs) {
        account = fill_in(
            "the sources and the given fluxes bring in $#$ and the reactions $#$##", n.shown({Step::f}, sums(0, 0)),
            n.shown({Step::r}, sums(0, 1)),
            convects ? fill_in(", #convection carries away $# = #$", absorbs ? "" : "and ", convection, loss(lost))
                     : "",
            absorbs ? fill_in(", and the term $c u$ takes up $# = #$", absorption, loss(absorbed)) : "");
    }
    n.check(holds, fill_in("What flows in flows out: #.#", account, remark_on_rounding(n, std::abs(sums(0, 0)))));
}

} // namespace longhand
