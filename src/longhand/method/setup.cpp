#include "longhand/method/setup.hpp"

#include "longhand/element/extrapolation.hpp"

#include <algorithm>

namespace longhand {
namespace {

int body_rule_size(const MasterElement& master, bool varies) {
    if (master.is_triangle()) {
        return master.is_quadratic() ? (varies ? 7 : 6) : (varies ? 6 : 1);
    }
    return master.is_quadratic() || varies ? 3 : 2;
}

/// Marking solves one problem a thousand times, so each tabulation is kept.
const Tabulation& tabulation_of(const MasterElement& master, const Problem& problem) {
    thread_local std::map<std::tuple<const MasterElement*, int, GaussOrder>, Tabulation> known;
    const auto [kept, is_new] = known.try_emplace({&master, problem.rule_size(master), problem.notation.gauss_order});
    if (!is_new) {
        return kept->second;
    }
    const auto points = [&](int size) {
        return tabulate(master, rule_for(master, size, problem.notation.gauss_order));
    };
    const std::vector<Sample> stiffness = points(problem.rule_size(master));
    return kept->second = {stiffness, points(body_rule_size(master, false)), points(body_rule_size(master, true)),
                           extrapolation_matrix(master, stiffness)};
}

} // namespace

Setup::Setup(const Problem& given, Recorder* listener)
    : problem(given), recorder(listener), global(listener, Scope::global) {
    pass_nodes();

    for (const Material& material : problem.materials) {
        D.push_back(problem.physics().D(material, material.sample_point));
        if (global.keeps_workings()) {
            global.part(count(D) - 1).keep(Working::material_D, D.back());
        }
    }
    if (D.size() == 1 && !problem.physics().is_of_lines() && !problem.materials[0].varies()) {
        global.in_place(Step::D, D.front());
    }

    for (const EdgeLoad& load : problem.edge_loads) {
        for (const Side side : load.sides) {
            loaded_sides[side.element][side.side].push_back(&load);
        }
    }
    for (const BodyLoad& load : problem.body_loads) {
        add_body_load(load);
    }
    for (const Kind kind : problem.mesh.is_of_lines() ? std::vector<Kind>() : problem.mesh.kinds()) {
        points_[static_cast<std::size_t>(kind)] = &tabulation_of(master_element(kind, problem.mesh.numbering), problem);
    }
}

double Setup::temperature_change(int element, const Point& x) const {
    double change = 0;
    for (const Temperature* temperature : temperatures.on(element)) {
        change += temperature->change(x.x(), x.y());
    }
    return change;
}

void Setup::pass_nodes() {
    const std::vector<Point>& given = problem.mesh.nodes;
    Matrix nodes(global ? given.size() : 0, 2);
    for (int node = 0; node < nodes.rows(); ++node) {
        nodes.row(node) = given[node];
    }
    Value coordinates(nodes.data(), nodes.rows(), count(problem.coordinates));
    global.in_place(Step::nodes, coordinates);
    for (int node = 0; node < nodes.rows(); ++node) {
        if (const Point at = nodes.row(node); at != given[node]) {
            if (moved_nodes_.empty()) {
                moved_nodes_ = given;
            }
            moved_nodes_[node] = at;
        }
    }
}

void Setup::add_body_load(const BodyLoad& load) {
    const auto join = [&](ActingLoads& set) {
        set.loads.push_back(&load);
        set.varies = set.varies || load.value.varies();
        set.interpolates = set.interpolates || load.interpolate;
    };
    if (load.elements.empty()) {
        std::ranges::for_each(load_sets_, join);
        return;
    }
    set_of_.resize(problem.mesh.element_count());
    std::map<int, int> joined; // Each combination that this load meets, and the one that it makes of it.
    for (const int e : load.elements) {
        const auto [next, is_new] = joined.try_emplace(set_of_[e], count(load_sets_));
        if (is_new) {
            join(load_sets_.emplace_back(ActingLoads(load_sets_[set_of_[e]])));
        }
        set_of_[e] = next->second;
    }
}

} // namespace longhand
