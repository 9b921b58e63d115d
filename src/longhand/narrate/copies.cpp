#include "longhand/narrate/copies.hpp"

#include "longhand/physics/labels.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// Steps that pass numbers on unchanged form a family, named after its first member.
Step copied_from(Step step) {
    using enum Step;
    static const std::vector<std::vector<Step>> families{
        {D, e_D, gp_D},
        {e_cs, e_T},
        {gp_dNdx, gp_B},
        {gp_K, e_axial_stiffness, e_conductance, e_K_conduction, e_K_reaction, e_K_fin, e_K_rigid, e_K_local, e_K,
         K_conduction, K, K_rotated, K_F, K_mod},
        {e_thermal_strain, gp_thermal_strain},
        {edge_f, e_f_body, e_f_fin, e_f_edge, e_f_point, e_f_thermal, e_f_local, e_f, f_body, f_edge, f_thermal, f,
         f_rotated, rhs_F, rhs_mod},
        {d_F, d_rotated, d, e_d, e_d_local, e_d_hinged, p_u},
        {r, spring_forces, e_end_forces, e_axial, p_forces},
        {e_strain, gp_strain},
        {e_grad, gp_grad},
        {gp_stress, e_stress, e_nodal_stress, n_stress, p_stress},
        {gp_flux, e_flux, e_nodal_flux, n_flux, p_flux},
        {gp_von_mises, max_von_mises}};
    for (const std::vector<Step>& family : families) {
        if (std::ranges::count(family, step) > 0) {
            return family.front();
        }
    }
    return step;
}

/// What an entry belongs to in every step of its family: its global degrees of freedom, or its components of stress.
/// An entry and its mirror belong to the same. It is empty for a quantity that has neither.
std::vector<Index> subject_of(const Id& id, const Cell& cell, const Problem& problem, const std::vector<int>& free) {
    const std::array axes = axes_of(id.step, problem);
    std::vector<Index> subject;
    for (const auto& [axis, k] : {std::pair(axes[0], cell.first), std::pair(axes[1], cell.second)}) {
        switch (axis) {
        case Axis::dofs:
        case Axis::rotated_dofs: subject.push_back(k); break;
        case Axis::free_dofs: subject.push_back(free[k]); break;
        case Axis::local_dofs: subject.push_back(problem.dofs_of(id.owner)[static_cast<int>(k)]); break;
        case Axis::strain:
        case Axis::stress: subject.push_back(-1 - k); break; // Negative, to tell it from a degree of freedom.
        default: break;
        }
    }
    std::ranges::sort(subject);
    return subject;
}

/// The quantity itself, and those that may hold copies of its entries. The unknowns come before d, but are the same.
std::vector<Id> holders_of_copies(const Id& id, const Trace& trace) {
    std::vector<Id> holders{id};
    for (const Trace::Entry& entry : trace.entries()) {
        const Id& other = entry.id;
        const bool is_elsewhere =
            belongs_to_element(id.step) && belongs_to_element(other.step) && id.owner != other.owner;
        const bool is_same_answer = (id.step == Step::d && other.step == Step::d_rotated) ||
                                    ((id.step == Step::d || id.step == Step::d_rotated) && other.step == Step::d_F);
        if ((is_copied_into(id, other, trace) && !is_elsewhere) || is_same_answer) {
            holders.push_back(other);
        }
    }
    return holders;
}

} // namespace

bool is_copied_into(const Id& source, const Id& later, const Trace& trace) {
    if (source.step == Step::e_f_point && later.step == Step::f_point) { // Its other entries are given data.
        return true;
    }
    const bool is_at_another_point = info(source.step).scope == Scope::point &&
                                     info(later.step).scope == Scope::point &&
                                     (source.owner != later.owner || source.part != later.part);
    return source.step != later.step && copied_from(source.step) == copied_from(later.step) && !is_at_another_point &&
           (!trace.has(later) || trace.position(source) < trace.position(later));
}

std::vector<std::pair<Id, Cell>> copies_of(const Id& id, const Cell& cell, const SolvedProblem& solved) {
    const std::vector<int> free = solved.problem.free_dofs();
    const double value = solved[id](cell.first, cell.second);
    const std::vector<Index> subject = subject_of(id, cell, solved.problem, free);
    // Equal numbers need not be copies. But where their subjects cannot be compared, the value must do.
    const auto is_copy = [&](const Id& holder, const Cell& place) {
        const std::vector<Index> other = subject_of(holder, place, solved.problem, free);
        return subject.empty() || other.empty() ? holder != id && value != 0 : other == subject;
    };
    std::vector<std::pair<Id, Cell>> copies{{id, cell}};
    for (const Id& holder : holders_of_copies(id, solved.trace)) {
        const Matrix values = solved[holder];
        for (Index k = 0; k < values.size(); ++k) {
            const Cell place(k % values.rows(), k / values.rows());
            if (std::abs(values(place.first, place.second) - value) <= 1e-9 * std::abs(value) &&
                is_copy(holder, place)) {
                copies.emplace_back(holder, place);
            }
        }
    }
    return copies;
}

} // namespace longhand
