// The global steps for a large mesh. The elements are integrated by the same code as in a small one.

#include "longhand/checks/ill_posed.hpp"
#include "longhand/method/equations.hpp"
#include "longhand/method/isoparametric.hpp"
#include "longhand/method/sparse_system.hpp"

#include <limits>

namespace longhand {
namespace {

/// A row of an element's matrix that belongs to a prescribed value. Together they are K's rows for the reactions.
struct HeldRow {
    int dof;
    int element;
    Vector entries;
};

/// Fills `system` and `f`, and returns the rest of K.
std::vector<HeldRow> assemble_sparse(const Setup& setup, SparseSystem& system, Vector& f) {
    const Problem& problem = setup.problem;
    std::vector<bool> is_prescribed(problem.dof_count());
    for (const auto& [dof, value] : problem.prescribed) {
        is_prescribed[dof] = true;
    }
    std::vector<HeldRow> held;
    const int per_node = problem.dofs_per_node();
    f.setZero(problem.dof_count());
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        const ElementSystem element = integrate(Element(setup, e));
        system.add(e, element.K);
        int i = 0;
        for (const int node : problem.mesh.nodes_of(e)) {
            for (int dof = per_node * node; dof < per_node * (node + 1); ++dof, ++i) {
                f[dof] += element.f[i];
                if (is_prescribed[dof]) {
                    held.push_back({dof, e, element.K.row(i)});
                }
            }
        }
    }
    return held;
}

/// f − K_FE d_E. K is symmetric, so the held rows are also the columns that multiply d_E.
Vector moved_to_the_right(const Problem& problem, const std::vector<HeldRow>& held, Vector f) {
    for (const HeldRow& row : held) {
        const std::vector<int> dofs = problem.dofs_of(row.element);
        const double value = problem.prescribed.at(row.dof);
        for (int j = 0; j < count(dofs); ++j) {
            f[dofs[j]] -= row.entries[j] * value;
        }
    }
    return f;
}

/// Row replacement gives the very numbers of the partition, so at this size the partition serves for both.
Vector right_hand_side(const Setup& setup, SparseSystem& system, const std::vector<HeldRow>& held,
                       const std::vector<int>& free, Vector f) {
    if (setup.problem.method == Method::penalty) {
        const double beta = choose_penalty(setup, largest(system.diagonal()));
        for (const auto& [dof, value] : setup.problem.prescribed) {
            system.add_spring(dof, beta);
            f[dof] += beta * value;
        }
        setup.global(Step::rhs_mod, f);
        return f;
    }
    f = moved_to_the_right(setup.problem, held, std::move(f));
    Vector rhs_F = entries_at(f, free);
    setup.global(Step::rhs_F, rhs_F);
    set_entries(f, free, rhs_F);
    return f;
}

/// Takes the system over, so that its factor, which is most of the memory, is freed at once.
Vector solve_once(SparseSystem system, const Vector& rhs, Backend backend) {
    return system.factorise(backend) ? system.solve(rhs)
                                     : Vector::Constant(rhs.size(), std::numeric_limits<double>::quiet_NaN());
}

void find_reactions(const Setup& setup, const std::vector<HeldRow>& held, Solution& solution) {
    solution.r.setZero(solution.d.size());
    for (const HeldRow& row : held) {
        const Vector terms = row.entries.cwiseProduct(entries_at(solution.d, setup.problem.dofs_of(row.element)));
        solution.r[row.dof] += terms.sum();
        solution.force_scale = std::max(solution.force_scale, largest(terms));
    }
    for (const auto& [dof, value] : setup.problem.prescribed) {
        solution.r[dof] -= solution.f[dof];
    }
    solution.energy = solution.d.dot(solution.f + solution.r) / 2; // K d = f + r.
    setup.global(Step::r, solution.r);
    setup.global(Step::energy, solution.energy);
}

} // namespace

void solve_large_system(const Setup& setup, const SolveOptions& options, Solution& solution) {
    const Problem& problem = setup.problem;
    announce(options.progress, "numbering the equations");
    std::vector<int> unknowns = problem.ends_at_stiffness() ? std::vector<int>() : problem.free_dofs();
    for (const auto& [dof, value] : problem.prescribed) {
        if (problem.method == Method::penalty) {
            unknowns.push_back(dof);
        }
    }
    SparseSystem system(problem, unknowns);

    announce(options.progress, "assembling");
    const std::vector<HeldRow> held = assemble_sparse(setup, system, solution.f);
    if (!options.replay && (!system.diagonal().allFinite() || !solution.f.allFinite())) {
        refuse_overflow(problem);
    }
    if (problem.ends_at_stiffness()) {
        return;
    }
    complete_loads(setup, solution.f);
    if (!options.replay) {
        check_stability(problem, options.backend);
    }
    const std::vector<int> free = list_unknowns(setup);
    const Vector rhs = right_hand_side(setup, system, held, free, solution.f);

    announce(options.progress, "solving " + std::to_string(unknowns.size()) + " equations");
    const Vector diagonal = system.diagonal();
    const Vector x = solve_once(std::move(system), rhs, options.backend);
    if (const double scale = largest(x); scale > 0) {
        solution.condition = (x / scale).cwiseAbs2().dot(diagonal) / std::abs((x / scale).dot(rhs / scale));
    }
    solution.d = prescribed_values(problem);
    set_entries(solution.d, unknowns, entries_at(x, unknowns));
    pass_nodal_values(setup, free, solution.d);
    find_reactions(setup, held, solution);
}

} // namespace longhand
