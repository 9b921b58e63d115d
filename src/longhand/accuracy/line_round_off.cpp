// The round-off of line elements. A frame's members are often far stiffer along their axes than across them, so its
// forces are judged by the terms of K d, and not by the condition of K.

#include "longhand/accuracy/round_off.hpp"

#include <cmath>

namespace longhand {

void RoundOff::measure_lines() {
    const Vector sizes = solution_.d.cwiseAbs();
    double terms = solution_.force_scale;
    double loads = std::max(largest_f_, largest(solution_.r));
    Vector shares = Vector::Zero(sizes.size()); // The elements' loads at a node may cancel, and leave only round-off.
    for (const auto& [id, value] : trace_.entries()) {
        const ElementDofs dofs =
            id.step == Step::e_K || id.step == Step::e_f ? problem_.dofs_of(id.owner) : ElementDofs();
        if (id.step == Step::e_K) {
            terms = std::max(terms, largest(Matrix(value.cwiseAbs()) * entries_at(sizes, dofs)));
        } else if (id.step == Step::e_f) {
            loads = std::max(loads, largest(value));
            set_entries(shares, dofs, entries_at(shares, dofs) + value.cwiseAbs());
        }
    }
    for (const int dof : trace_.has({Step::K}) ? problem_.free_dofs() : std::vector<int>()) {
        if (const Matrix& K = trace_[{Step::K}]; K(dof, dof) > 1e-12 * largest(K.row(dof))) {
            largest_d_ = std::max(largest_d_, shares[dof] / K(dof, dof));
        }
    }
    const double far_off = 4e-16 * largest_coordinate_ / typical_length_;
    line_force_ = (4e-15 * std::sqrt(count(sizes)) + far_off) * terms + (1e-11 + far_off) * loads;
}

std::optional<double> RoundOff::line_floor(const Id& id) const {
    const double force = line_force_ > 0 ? line_force_ : noise(id) * largest_f_;
    switch (id.step) {
    case Step::r:
    case Step::spring_forces:
    case Step::e_end_forces:
    case Step::e_axial:
    case Step::p_forces: return force;
    case Step::rhs_F:
    case Step::f:
    case Step::f_body:
    case Step::f_thermal: {
        const double own = trace_.has(id) ? largest(trace_[id]) : 0;
        return std::min(force, 1e-12 * (own + largest_f_ + largest(solution_.r)));
    }
    case Step::energy: return force * largest_d_;
    case Step::error_energy: // Differences lose some digits.
        return 1e-7 * std::sqrt(2 * std::abs(solution_.energy));
    case Step::e_strain:
    case Step::e_grad: return 8 * noise(id) * largest_d_ / length(id);
    case Step::e_stress:
    case Step::e_flux:
    case Step::gp_stress:
    case Step::gp_flux:
    case Step::e_nodal_stress:
    case Step::e_nodal_flux:
    case Step::n_stress:
    case Step::n_flux:
    case Step::p_stress:
    case Step::p_flux: {
        const Material& material = problem_.material_in(belongs_to_element(id.step) ? id.owner : 0);
        const double area = belongs_to_element(id.step)
                                ? problem_.physics().measure(problem_, material, material.sample_point)
                                : measure_;
        return area > 0 ? force / area : 0;
    }
    default: return {};
    }
}

} // namespace longhand
