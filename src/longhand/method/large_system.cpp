#include "longhand/method/large_system.hpp"
#include "longhand/method/rollers.hpp"

#include "longhand/method/shifted_copies.hpp"
#include "longhand/method/supports.hpp"

#include <limits>

namespace longhand {

LargeSystem::LargeSystem(const Setup& setup, Vector& f, const Progress& progress)
    : setup_(setup), problem_(setup.problem), progress_(progress) {
    announce(progress_, "numbering the equations");
    unknowns_ = problem_.ends_at_stiffness() ? std::vector<int>() : problem_.free_dofs();
    for (const int dof : problem_.method == Method::penalty ? problem_.constraints.dofs() : std::vector<int>()) {
        unknowns_.push_back(dof);
    }
    system_.emplace(problem_, unknowns_);
    announce(progress_, "assembling");
    assemble(f);
}

void LargeSystem::assemble(Vector& f) {
    const std::vector<bool> is_held = problem_.constraints.mask(problem_.dofs.size());
    f.setZero(problem_.dofs.size());
    std::array<std::vector<HeldRow>, 2> held;
    std::array copies{ShiftedCopies(setup_), ShiftedCopies(setup_)};
    const auto add_matrix = [&](const ElementDofs& dofs, const ElementMatrix& K, int lane) {
        system_->add(dofs, K);
        for (int i = 0; i < count(dofs); ++i) {
            if (is_held[dofs[i]]) {
                held[lane].push_back({dofs[i], dofs, K.row(i)});
            }
        }
    };
    const auto add_turned = [&](const ElementDofs& dofs, ElementMatrix K, int lane) {
        turn_to_roller_axes(problem_, dofs, K);
        add_matrix(dofs, K, lane);
    };
    const auto add = [&](int e, const ElementSystem& element, int lane) {
        const ElementDofs dofs = problem_.dofs_of(e);
        problem_.constraints.inclined().empty() ? add_matrix(dofs, element.K, lane) : add_turned(dofs, element.K, lane);
        for (int i = 0; i < count(dofs); ++i) {
            f[dofs[i]] += element.f[i];
        }
    };
    // A recorder, and a formula in x and y, each serve one thread; so only plain elements are shared out.
    const auto add_if_plain = [&](int e, int lane) {
        const bool is_plain = ShiftedCopies::is_plain(setup_, e);
        if (is_plain) {
            add(e, copies[lane].system_of(e), lane);
        }
        return is_plain;
    };
    for (const int e : system_->share_out_elements(add_if_plain)) {
        add(e, problem_.routine().system(setup_, e, setup_.line_of(e)), 0);
    }
    for (const auto& [dof, k] : problem_.spring_stiffness) {
        const int c = problem_.dofs.component_of(dof);
        ElementMatrix K = ElementMatrix::Zero(problem_.dofs.per_node(), problem_.dofs.per_node());
        K(c, c) = k;
        add_turned(problem_.dofs.of(std::array{problem_.dofs.node_of(dof)}), K, 0);
    }
    held_ = std::move(held[0]);
    held_.insert(held_.end(), held[1].begin(), held[1].end());
}

void LargeSystem::solve(Backend backend, Solution& solution) {
    const bool is_inclined = !problem_.constraints.inclined().empty();
    const Vector rotated = is_inclined ? rotated_loads(setup_, solution.f) : Vector();
    const Vector& f = is_inclined ? rotated : solution.f;
    const std::vector<int> free = list_unknowns(setup_);
    const Vector rhs = right_hand_side(free, f);

    announce(progress_, "solving " + std::to_string(unknowns_.size()) + " equations");
    const Vector diagonal = system_->diagonal();
    const Vector x = system_->factorise(problem_.has_negative_coefficient ? Backend::indefinite : backend)
                         ? system_->solve(rhs)
                         : Vector::Constant(rhs.size(), std::numeric_limits<double>::quiet_NaN());
    system_.reset(); // Its factor is most of the memory.
    solution.condition = condition_of(problem_, diagonal, x, (x.array() != 0).select(rhs, 0));
    solution.d = problem_.constraints.as_vector(problem_.dofs.size());
    set_entries(solution.d, unknowns_, entries_at(x, unknowns_));
    pass_nodal_values(setup_, free, solution.d);
    find_reactions(f, solution);
}

/// Row replacement gives the very numbers of the partition, so at this size the partition serves for both.
Vector LargeSystem::right_hand_side(const std::vector<int>& free, Vector f) {
    if (problem_.method == Method::penalty) {
        const double beta = choose_penalty(setup_, largest(system_->diagonal()));
        for (const auto& [dof, value] : problem_.constraints) {
            system_->add_spring(dof, beta);
            f[dof] += beta * value;
        }
        setup_.global.in_place(Step::rhs_mod, f);
        return f;
    }
    for (const HeldRow& row : held_) { // f − K_FE d_E. K is symmetric, so the held rows are also its columns.
        const ElementDofs& dofs = row.columns;
        const double value = problem_.constraints.value_of(row.dof).value();
        for (int j = 0; j < count(dofs); ++j) {
            f[dofs[j]] -= row.entries[j] * value;
        }
    }
    Vector rhs_F = entries_at(f, free);
    setup_.global.in_place(Step::rhs_F, rhs_F);
    set_entries(f, free, rhs_F);
    return f;
}

void LargeSystem::find_reactions(const Vector& f, Solution& solution) const {
    const Vector d = in_roller_axes(problem_, solution.d);
    Vector r = Vector::Zero(d.size());
    for (const HeldRow& row : held_) {
        const Vector terms = row.entries.cwiseProduct(entries_at(d, row.columns));
        r[row.dof] += terms.sum();
        solution.force_scale = std::max(solution.force_scale, largest(terms));
    }
    for (const int dof : problem_.constraints.dofs()) {
        r[dof] -= f[dof];
    }
    const double energy = d.dot(f + r) / 2; // K d = f + r.
    pass_reactions(setup_, in_global_axes(problem_, std::move(r)), energy, solution);
}

} // namespace longhand
