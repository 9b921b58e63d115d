#include "longhand/exact/pass/exact_system.hpp"
#include <numeric>

namespace longhand {
namespace {

/// The forces at the nodes. One that was placed by `at` must be on its node whatever the symbols stand for.
ExactMatrix exact_nodal_loads(const ExactData& data) {
    ExactMatrix f(data.problem.dofs.size(), 1);
    for (const PointLoad& load : data.problem.point_loads) {
        for (const int node : load.nodes) {
            const ExactPlace place = data.place_of(node);
            const ExactPlace typed = load.typed_at ? data.place_of(*load.typed_at) : place;
            const bool is_by_chance = !data.problem.symbols.empty() && typed != place;
            f.add_at(data.problem.dofs.of(std::array{node}),
                     (is_by_chance ? Exact::gap(gap_of_coincidence) : 1) * data.at(load.value, place));
        }
    }
    return f;
}

/// K_F d_F = f_F − K_FE d_E.
ExactMatrix exact_partition(const ExactData& data, const ExactMatrix& K, const ExactMatrix& f, ExactMatrix d,
                            const std::vector<int>& free) {
    ExactMatrix K_F = data.global(Step::K_F, K.part(free, free));
    if (!data.solved.solution.is_solved()) {
        return d;
    }
    ExactMatrix rhs_F = data.global(Step::rhs_F, (f - K * d).part(free));
    if (eliminate(K_F, rhs_F)) {
        data.global.keep(Working::eliminated_K, K_F);
        data.global.keep(Working::eliminated_rhs, rhs_F);
    }
    d.add_at(free, solve_exactly(K_F, rhs_F));
    return d;
}

/// Keeps all the equations, and changes those of the prescribed values.
ExactMatrix exact_modification(const ExactData& data, ExactMatrix K, ExactMatrix f, const ExactMatrix& prescribed,
                               std::vector<int> dofs) {
    const Problem& problem = data.problem;
    const ExactMatrix diagonal = ExactMatrix::of(K.rows(), 1, [&](Index i, Index /*only*/) { return K(i, i); });
    const Exact beta = data.global(
        Step::penalty, problem.penalty ? data.read(*problem.penalty)
                                       : 100'000'000 * std::ranges::max(diagonal.entries(), {}, &Exact::value));
    for (const int dof : problem.constraints.dofs()) {
        if (problem.method == Method::penalty) {
            K(dof, dof) += beta;
            f[dof] += beta * prescribed[dof];
        } else {
            K.set_row(dof, ExactMatrix::identity(K.rows()).row(dof).entries());
            f[dof] = prescribed[dof];
        }
        dofs.push_back(dof);
    }
    std::ranges::sort(dofs);
    ExactMatrix d(f.rows(), 1);
    d.add_at(dofs,
             solve_exactly(data.global(Step::K_mod, K).part(dofs, dofs), data.global(Step::rhs_mod, f).part(dofs)));
    return d;
}

} // namespace

std::optional<ExactMatrix> solve_exact_system(const ExactData& data, const ExactElements& elements) {
    const Problem& problem = data.problem;
    const ExactTap step = data.global;
    const int size = problem.dofs.size();
    const ExactSupports supports(data);
    ExactMatrix K = ExactMatrix::of(size, size, [&](Index i, Index j) { return i == j ? supports.springs[i] : 0; });
    ExactMatrix f = exact_nodal_loads(data);
    std::map<Step, ExactMatrix> terms{{Step::f_point, f}};
    for (const std::unique_ptr<ExactElement>& element : elements) {
        const ElementDofs dofs = problem.dofs_of(element->number);
        K.add_at(dofs, element->K);
        f.add_at(dofs, element->f);
        for (const auto& [id, term] : element->terms) {
            terms.try_emplace(id, size, id == Step::K_conduction ? size : 1).first->second.add_at(dofs, term);
        }
    }
    K = step(Step::K, K);
    f = step(Step::f, f);
    for (const auto& [id, term] : terms) {
        step(id, term);
    }

    const std::vector<int> free = problem.free_dofs();
    step(Step::free, ExactMatrix::of(count(free), 1, [&](Index i, Index /*only*/) { return free[i] + 1; }));
    const ExactMatrix& R = supports.R;
    const ExactMatrix K_rotated = step(Step::K_rotated, R * K * R.transpose());
    const ExactMatrix f_rotated = step(Step::f_rotated, R * f);
    const bool is_solved = data.solved.solution.is_solved();
    const ExactMatrix d_rotated = problem.method == Method::partition || !is_solved
                                      ? exact_partition(data, K_rotated, f_rotated, supports.prescribed, free)
                                      : exact_modification(data, K_rotated, f_rotated, supports.prescribed, free);
    if (!is_solved) {
        return {};
    }
    step(Step::d_F, d_rotated.part(free));
    const ExactMatrix d = step(Step::d, R.transpose() * step(Step::d_rotated, d_rotated));

    const std::vector<int> held = problem.constraints.dofs();
    std::vector<int> all(size);
    std::iota(all.begin(), all.end(), 0);
    ExactMatrix r(size, 1);
    r.add_at(held, K_rotated.part(held, all) * d_rotated - f_rotated.part(held));
    r = step(Step::r, R.transpose() * r);
    step(Step::spring_forces,
         ExactMatrix::of(size, 1, [&](Index i, Index /*only*/) { return -supports.springs[i] * d[i]; }));
    step(Step::energy, (d.transpose() * (f + r))[0] / 2); // K d = f + r.
    return d;
}

} // namespace longhand
