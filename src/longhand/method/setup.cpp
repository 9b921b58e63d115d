#include "longhand/method/setup.hpp"

#include "longhand/physics/physics.hpp"

namespace longhand {
namespace {

int body_rule_size(const MasterElement& master, bool varies) {
    if (master.is_triangle()) {
        return master.is_quadratic() ? (varies ? 7 : 6) : (varies ? 6 : 1);
    }
    return master.is_quadratic() || varies ? 3 : 2;
}

} // namespace

Setup::Setup(const Problem& given, Recorder* listener)
    : problem(given), recorder(listener), global(listener, Scope::global), nodes(given.mesh.node_count(), 2) {
    for (int node = 0; node < problem.mesh.node_count(); ++node) {
        nodes.row(node) = problem.mesh.nodes[node];
    }
    global(Step::nodes, nodes);

    for (const Material& material : problem.materials) {
        D.push_back(material_matrix(material, problem.analysis));
    }
    if (D.size() == 1) {
        global(Step::D, D.front());
    }

    for (const EdgeLoad& load : problem.edge_loads) {
        for (const Side side : load.sides) {
            loaded_sides[side.element][side.side].push_back(&load);
        }
    }

    for (const Kind kind : problem.mesh.kinds()) {
        const MasterElement& master = master_element(kind, problem.mesh.numbering);
        const auto points = [&](int size) {
            return tabulate(master, rule_for(master, size, problem.notation.gauss_order));
        };
        points_[static_cast<int>(kind)] = {points(problem.rule_size(master)), points(body_rule_size(master, false)),
                                           points(body_rule_size(master, true))};
    }
}

} // namespace longhand
