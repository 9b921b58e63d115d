#include "longhand/method/equations.hpp"

namespace longhand {

void complete_loads(const Setup& setup, Vector& f) {
    const Problem& problem = setup.problem;
    if (!problem.point_loads.empty()) {
        Vector f_point = Vector::Zero(f.size());
        for (const PointLoad& load : problem.point_loads) {
            for (const int node : load.nodes) {
                const Point& at = problem.mesh.nodes[node];
                for (int c = 0; c < problem.dofs_per_node(); ++c) {
                    f_point[problem.dofs_per_node() * node + c] += load.value[c](at.x(), at.y());
                }
            }
        }
        setup.global(Step::f_point, f_point);
        f += f_point;
    }
    setup.global(Step::f, f);
}

std::vector<int> list_unknowns(const Setup& setup) {
    std::vector<int> free = setup.problem.free_dofs();
    Vector numbers = Eigen::Map<Eigen::VectorXi>(free.data(), count(free)).cast<double>().array() + 1;
    setup.global(Step::free, numbers);
    return free;
}

Vector prescribed_values(const Problem& problem) {
    Vector d = Vector::Zero(problem.dof_count());
    for (const auto& [dof, value] : problem.prescribed) {
        d[dof] = value;
    }
    return d;
}

double choose_penalty(const Setup& setup, double largest_diagonal) {
    double beta = setup.problem.penalty.value_or(1e8 * largest_diagonal);
    setup.global(Step::penalty, beta);
    return beta;
}

void pass_nodal_values(const Setup& setup, const std::vector<int>& free, Vector& d) {
    Vector d_F = entries_at(d, free);
    setup.global(Step::d_F, d_F);
    set_entries(d, free, d_F);
    setup.global(Step::d, d);
}

} // namespace longhand
