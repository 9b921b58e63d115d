// The global steps as they are done by hand, on full matrices.

#include "longhand/checks/ill_posed.hpp"
#include "longhand/math/dense.hpp"
#include "longhand/method/equations.hpp"
#include "longhand/method/isoparametric.hpp"

#include <limits>

namespace longhand {
namespace {

/// Entry (i, j) of an element's matrix is added to the row and column of its i-th and j-th degrees of freedom.
void assemble(const Setup& setup, Matrix& K, Vector& f) {
    K.setZero(setup.problem.dof_count(), setup.problem.dof_count());
    f.setZero(setup.problem.dof_count());
    for (int e = 0; e < setup.problem.mesh.element_count(); ++e) {
        const ElementSystem element = integrate(Element(setup, e));
        const std::vector<int> dofs = setup.problem.dofs_of(e);
        for (int i = 0; i < count(dofs); ++i) {
            f[dofs[i]] += element.f[i];
            for (int j = 0; j < count(dofs); ++j) {
                K(dofs[i], dofs[j]) += element.K(i, j);
            }
        }
    }
}

Vector solved_or_nan(const Matrix& A, const Vector& b) {
    return solve_dense(A, b).value_or(Matrix::Constant(b.size(), 1, std::numeric_limits<double>::quiet_NaN()));
}

/// K_F d_F = f_F − K_FE d_E.
Vector by_partition(const Setup& setup, const Matrix& K, const Vector& f, const std::vector<int>& free) {
    Vector d = prescribed_values(setup.problem);
    Matrix K_F = submatrix(K, free, free);
    setup.global(Step::K_F, K_F);
    Vector rhs_F = entries_at(f - K * d, free);
    setup.global(Step::rhs_F, rhs_F);
    set_entries(d, free, solved_or_nan(K_F, rhs_F));
    return d;
}

/// Keeps all the equations, and changes those of the prescribed values.
Vector by_modification(const Setup& setup, Matrix K, Vector f, std::vector<int> dofs) {
    const Problem& problem = setup.problem;
    const double beta = problem.method == Method::penalty ? choose_penalty(setup, K.diagonal().maxCoeff()) : 0;
    for (const auto& [dof, value] : problem.prescribed) {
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
    setup.global(Step::K_mod, K);
    setup.global(Step::rhs_mod, f);
    Vector d = Vector::Zero(f.size());
    set_entries(d, dofs, solved_or_nan(submatrix(K, dofs, dofs), entries_at(f, dofs)));
    return d;
}

} // namespace

void solve_small_system(const Setup& setup, const SolveOptions& options, Solution& solution) {
    const Problem& problem = setup.problem;
    Matrix K;
    assemble(setup, K, solution.f);
    if (!options.replay && (!K.allFinite() || !solution.f.allFinite())) {
        refuse_overflow(problem);
    }
    setup.global(Step::K, K);
    if (problem.ends_at_stiffness()) {
        return;
    }
    complete_loads(setup, solution.f);
    if (!options.replay) {
        check_stability(problem, options.backend);
    }

    const std::vector<int> free = list_unknowns(setup);
    Vector& d = solution.d;
    d = problem.method == Method::partition ? by_partition(setup, K, solution.f, free)
                                            : by_modification(setup, K, solution.f, free);
    pass_nodal_values(setup, free, d);

    const Vector Kd = K * d;
    solution.r.setZero(d.size());
    for (const auto& [dof, value] : problem.prescribed) {
        solution.r[dof] = Kd[dof] - solution.f[dof];
        solution.force_scale = std::max(solution.force_scale, largest(K.row(dof).transpose().cwiseProduct(d)));
    }
    setup.global(Step::r, solution.r);
    solution.energy = d.dot(Kd) / 2;
    setup.global(Step::energy, solution.energy);

    if (const Vector d_F = entries_at(d, free); largest(d_F) > 0) {
        const Vector shape = d_F / largest(d_F);
        const Matrix K_F = submatrix(K, free, free);
        solution.condition = shape.cwiseAbs2().dot(K_F.diagonal()) / std::abs(shape.dot(K_F * shape));
    }
}

} // namespace longhand
