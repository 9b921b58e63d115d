// The global steps as they are done by hand, on full matrices.

#include "longhand/method/supports.hpp"
#include "longhand/method/rollers.hpp"

#include "longhand/math/dense.hpp"
#include "longhand/method/elimination.hpp"

#include <limits>

#include <numeric>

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
    const Vector d = in_roller_axes(problem, solution.d);
    for (const int dof : problem.constraints.dofs()) {
        solution.force_scale = std::max(solution.force_scale, largest(K.row(dof).transpose().cwiseProduct(d)));
    }
    const Matrix K_F = submatrix(K, free, free);
    const Vector d_F = entries_at(d, free);
    solution.condition = condition_of(problem, K_F.diagonal(), d_F, K_F * d_F);
}

/// R K Rᵀ, passed as `K_rotated`; without an inclined roller, K itself.
Matrix rotated_stiffness(const Setup& setup, Matrix K) {
    if (!setup.problem.constraints.inclined().empty()) {
        std::vector<int> dofs(K.rows());
        std::iota(dofs.begin(), dofs.end(), 0);
        turn_to_roller_axes(setup.problem, dofs, K);
        setup.global.in_place(Step::K_rotated, K);
    }
    return K;
}

} // namespace

void solve_in_full(const Setup& setup, const Matrix& K, Solution& solution) {
    const Problem& problem = setup.problem;
    const Matrix K_rotated = rotated_stiffness(setup, K);
    const Vector f = rotated_loads(setup, solution.f);
    const std::vector<int> free = list_unknowns(setup);
    Vector& d = solution.d;
    d = problem.method == Method::partition ? by_partition(setup, K_rotated, f, free)
                                            : by_modification(setup, K_rotated, f, free);
    pass_nodal_values(setup, free, d);

    const Vector Kd = K * d;
    const Vector unbalanced = in_roller_axes(problem, Kd - solution.f);
    Vector r = Vector::Zero(d.size());
    for (const int dof : problem.constraints.dofs()) {
        r[dof] = unbalanced[dof];
    }
    pass_reactions(setup, in_global_axes(problem, r), d.dot(Kd) / 2, solution);
    measure_round_off(problem, K_rotated, free, solution);
}

void show_singular_system(const Setup& setup, const Matrix& K) {
    if (setup.global.keeps_workings()) {
        const Matrix K_rotated = rotated_stiffness(setup, K);
        const std::vector<int> free = list_unknowns(setup);
        show_zero_pivots(setup.global(Step::K_F, submatrix(K_rotated, free, free)), setup.global);
    }
}

Vector rotated_loads(const Setup& setup, const Vector& f) {
    return setup.problem.constraints.inclined().empty()
               ? f
               : setup.global(Step::f_rotated, in_roller_axes(setup.problem, f));
}

std::vector<int> list_unknowns(const Setup& setup) {
    std::vector<int> free = setup.problem.free_dofs();
    setup.global(Step::free, (Eigen::Map<Eigen::ArrayXi>(free.data(), count(free)) + 1).cast<double>().matrix());
    return free;
}

double choose_penalty(const Setup& setup, double largest_diagonal) {
    const std::optional<Expression>& given = setup.problem.penalty;
    return setup.global(Step::penalty, given ? (*given)() : 1e8 * largest_diagonal);
}

void pass_nodal_values(const Setup& setup, const std::vector<int>& free, Vector& d) {
    Vector d_F = entries_at(d, free);
    setup.global.in_place(Step::d_F, d_F);
    set_entries(d, free, d_F);
    if (!setup.problem.constraints.inclined().empty()) {
        d = in_global_axes(setup.problem, setup.global(Step::d_rotated, d));
    }
    setup.global.in_place(Step::d, d);
}

void pass_reactions(const Setup& setup, Vector r, double energy, Solution& solution) {
    setup.global.in_place(Step::r, r);
    solution.r = std::move(r);
    if (setup.global && !setup.problem.springs.empty()) {
        Vector forces = Vector::Zero(solution.d.size());
        for (const auto& [dof, k] : setup.problem.spring_stiffness) {
            forces[dof] = -k * solution.d[dof];
        }
        setup.global.in_place(Step::spring_forces, forces);
    }
    solution.energy = setup.global(Step::energy, energy);
}

double condition_of(const Problem& problem, const Vector& diagonal, const Vector& d, const Vector& Kd) {
    const double scale = largest(d);
    if (!(scale > 0)) {
        return 1;
    }
    if (problem.has_negative_coefficient) { // dᵀK d may then be 0 by chance.
        return std::max(1.0, largest(diagonal.cwiseProduct(d / scale)) / largest(Kd / scale));
    }
    return (d / scale).cwiseAbs2().dot(diagonal) / std::abs((d / scale).dot(Kd / scale));
}

} // namespace longhand
