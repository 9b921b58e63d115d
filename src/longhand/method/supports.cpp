// The global steps as they are done by hand, on full matrices.

#include "longhand/method/supports.hpp"

#include "longhand/math/dense.hpp"
#include "longhand/method/elimination.hpp"

#include <limits>

namespace longhand {
namespace {

Vector solved_or_nan(const Matrix& A, const Vector& b) {
    return solve_dense(A, b).value_or(Matrix::Constant(b.size(), 1, std::numeric_limits<double>::quiet_NaN()));
}

/// K_F d_F = f_F − K_FE d_E.
Vector by_partition(const Setup& setup, const Matrix& K, const Vector& f, const std::vector<int>& free) {
    Vector d = setup.problem.constraints.as_vector(count(f));
    const Matrix K_F = setup.global(Step::K_F, submatrix(K, free, free));
    const Vector rhs_F = setup.global(Step::rhs_F, entries_at(f - K * d, free));
    show_elimination(K_F, rhs_F, setup.global);
    set_entries(d, free, solved_or_nan(K_F, rhs_F));
    return d;
}

/// Keeps all the equations, and changes those of the prescribed values.
Vector by_modification(const Setup& setup, Matrix K, Vector f, std::vector<int> dofs) {
    const Problem& problem = setup.problem;
    const double beta = problem.method == Method::penalty ? choose_penalty(setup, K.diagonal().maxCoeff()) : 0;
    for (const auto& [dof, value] : problem.constraints) {
        if (problem.method == Method::penalty) { // A very stiff spring pulls the node to its value.
            K(dof, dof) += beta;
            f[dof] += beta * value;
        } else { // The row becomes the equation 1 · d = value.
            K.row(dof).setZero();
            K(dof, dof) = 1;
            f[dof] = value;
        }
        dofs.push_back(dof);
    }
    setup.global.in_place(Step::K_mod, K);
    setup.global.in_place(Step::rhs_mod, f);
    Vector d = Vector::Zero(f.size());
    set_entries(d, dofs, solved_or_nan(submatrix(K, dofs, dofs), entries_at(f, dofs)));
    return d;
}

void measure_round_off(const Problem& problem, const Matrix& K, const std::vector<int>& free, Solution& solution) {
    for (const int dof : problem.constraints.dofs()) {
        solution.force_scale = std::max(solution.force_scale, largest(K.row(dof).transpose().cwiseProduct(solution.d)));
    }
    if (const Vector d_F = entries_at(solution.d, free); largest(d_F) > 0) {
        const Vector shape = d_F / largest(d_F);
        const Matrix K_F = submatrix(K, free, free);
        solution.condition = shape.cwiseAbs2().dot(K_F.diagonal()) / std::abs(shape.dot(K_F * shape));
    }
}

} // namespace

void solve_in_full(const Setup& setup, const Matrix& K, Solution& solution) {
    const std::vector<int> free = list_unknowns(setup);
    const Vector& f = solution.f;
    Vector& d = solution.d;
    d = setup.problem.method == Method::partition ? by_partition(setup, K, f, free)
                                                  : by_modification(setup, K, f, free);
    pass_nodal_values(setup, free, d);

    const Vector Kd = K * d;
    Vector r = Vector::Zero(d.size());
    for (const int dof : setup.problem.constraints.dofs()) {
        r[dof] = Kd[dof] - f[dof];
    }
    solution.r = setup.global(Step::r, r);
    solution.energy = setup.global(Step::energy, d.dot(Kd) / 2);
    measure_round_off(setup.problem, K, free, solution);
}

void show_singular_system(const Setup& setup, const Matrix& K) {
    if (setup.global.keeps_workings()) {
        const std::vector<int> free = list_unknowns(setup);
        show_zero_pivots(setup.global(Step::K_F, submatrix(K, free, free)), setup.global);
    }
}

std::vector<int> list_unknowns(const Setup& setup) {
    std::vector<int> free = setup.problem.free_dofs();
    setup.global(Step::free, (Eigen::Map<Eigen::ArrayXi>(free.data(), count(free)) + 1).cast<double>().matrix());
    return free;
}

double choose_penalty(const Setup& setup, double largest_diagonal) {
    return setup.global(Step::penalty, setup.problem.penalty.value_or(1e8 * largest_diagonal));
}

void pass_nodal_values(const Setup& setup, const std::vector<int>& free, Vector& d) {
    Vector d_F = entries_at(d, free);
    setup.global.in_place(Step::d_F, d_F);
    set_entries(d, free, d_F);
    setup.global.in_place(Step::d, d);
}

} // namespace longhand
