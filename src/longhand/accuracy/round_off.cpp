#include "longhand/accuracy/round_off.hpp"

#include "longhand/element/mapping.hpp"
#include "longhand/physics/stress_measures.hpp"
#include "longhand/trace/load_tables.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// An entry of a stiffness matrix is judged beside the diagonal entries of its row and column, so that a soft
/// material keeps its numbers beside a stiff one.
Matrix tidy_stiffness(Matrix K, const Vector& diagonal, double noise) {
    const Vector root = diagonal.cwiseAbs().cwiseSqrt().cwiseMax(std::sqrt(noise * largest(diagonal)));
    for (Index j = 0; j < K.cols(); ++j) {
        for (Index i = 0; i < K.rows(); ++i) {
            K(i, j) = std::abs(K(i, j)) <= noise * root[i] * root[j] ? 0 : K(i, j);
        }
    }
    return K;
}

/// The largest ε₀ of a plane mesh, as far as a few hundred of its elements show it.
double largest_thermal_strain(const Problem& problem) {
    double strain = 0;
    for (const Temperature& temperature : problem.temperatures) {
        const int heated = temperature.elements.empty() ? problem.mesh.element_count() : count(temperature.elements);
        for (int i = 0; i < heated && !problem.mesh.is_of_lines(); i += 1 + heated / 200) {
            const int e = temperature.elements.empty() ? i : temperature.elements[i];
            const MasterElement& master = problem.mesh.master(e);
            for (const GaussPoint& p : rule_for(master, problem.rule_size(master))) {
                const Point x = position(master.values({p.xi, p.eta}), problem.mesh.xy(e));
                const double change = temperature.change.unchecked(x.x(), x.y());
                strain = std::max(strain, largest(problem.physics().thermal_strain(problem.material_in(e), x, change)));
            }
        }
    }
    return strain;
}

} // namespace

RoundOff::RoundOff(const Problem& problem, const Trace& trace, const Solution& solution)
    : problem_(problem), trace_(trace), solution_(solution), largest_d_(largest(solution.d)),
      largest_f_(largest(solution.f)) {
    const auto [low, high] = problem.mesh.bounds();
    largest_coordinate_ = std::max(largest(low), largest(high));
    typical_length_ = problem.routine().width(problem.mesh, {});
    for (const Material& material : problem.materials) {
        measure_ = std::max(measure_, problem.physics().measure(problem, material, material.sample_point));
        largest_D_ = std::max(largest_D_, largest(problem.physics().D(material, material.sample_point)));
    }
    // A heated body that is held does not move, but its displacements still have the round-off of one that does.
    largest_d_ = std::max(largest_d_, largest_thermal_strain(problem) * problem.mesh.size());
    if (problem.mesh.is_of_lines() && solution.is_solved()) {
        measure_lines();
    }
}

double RoundOff::length(const Id& id) const {
    return belongs_to_element(id.step) ? problem_.routine().width(problem_.mesh, id.owner) : typical_length_;
}

/// The relative error of what follows from the geometry. Far from the origin, coordinates resolve less of it.
double RoundOff::noise(const Id& id) const { return std::min(1e-13 + 4e-16 * largest_coordinate_ / length(id), 1e-6); }

double RoundOff::floor(const Id& id) const {
    const double own = trace_.has(id) ? largest(trace_[id]) : 0;
    const double geometric = noise(id);
    const double solved = std::max(geometric, std::min(1e-15 * solution_.condition, 1e-9));
    if (const std::optional<double> on_line = problem_.mesh.is_of_lines() ? line_floor(id) : std::nullopt) {
        return *on_line;
    }
    // Under a change of temperature the stress is a difference, which the round-off of the solve may be all of.
    const bool is_heated = !problem_.temperatures.empty() && !problem_.mesh.is_of_lines();
    const double strain = 8 * (is_heated ? solved : geometric) * largest_d_ / length(id);
    const Id material{Step::e_D, id.owner};
    const double modulus = belongs_to_element(id.step) && trace_.has(material) ? largest(trace_[material]) : largest_D_;
    const double thermal_force =
        is_heated ? largest_D_ * measure_ * largest_d_ * typical_length_ / problem_.mesh.size() : 0;
    const double force = std::max({solution_.force_scale, largest_f_, thermal_force});
    switch (id.step) {
    case Step::D:
    case Step::e_D:
    case Step::gp_D:
    case Step::rhs_mod:
    case Step::free: return 0;
    case Step::nodes:
    case Step::e_xy:
    case Step::gp_xy: return 1e-15 * largest_coordinate_;
    case Step::e_a: return 1e-15 * largest_coordinate_ * largest_coordinate_;
    case Step::gp_xi:
    case Step::gp_N:
    case Step::gp_dNdxi: return 1e-14;
    case Step::p_xi:
    case Step::p_N: return 1e-9; // A probe is located by iteration.
    case Step::e_extrapolation: return 1e-11;
    case Step::f_thermal:
    case Step::f: return geometric * std::max(own, thermal_force);
    case Step::f_rotated:
    case Step::rhs_F: return geometric * std::max(own, force);
    case Step::spring_forces:
    case Step::r: return 4 * solved * force;
    case Step::energy: return 8 * geometric * largest_D_ * measure_ * largest_d_ * largest_d_ / solution_.condition;
    case Step::d_F:
    case Step::d:
    case Step::d_rotated:
    case Step::e_d:
    case Step::e_d_local:
    case Step::e_d_hinged:
    case Step::p_u:
    case Step::error_nodal:
    case Step::error_max: return solved * largest_d_;
    case Step::error_L2: return solved * largest_d_ * problem_.mesh.size();
    case Step::error_energy:
        return 1e4 * strain * std::sqrt(largest_D_ * measure_) * problem_.mesh.size(); // Differences lose 4 digits.
    case Step::gp_strain:
    case Step::gp_grad: return strain + solved * own;
    case Step::gp_stress:
    case Step::gp_stress_zz:
    case Step::gp_principal:
    case Step::gp_von_mises:
    case Step::gp_flux:
    case Step::e_nodal_stress:
    case Step::e_nodal_flux:
    case Step::n_stress:
    case Step::n_flux:
    case Step::p_stress:
    case Step::p_flux:
    case Step::max_von_mises: return modulus * strain + solved * own;
    default: return geometric * own;
    }
}

Matrix RoundOff::tidy(const WorkingId& id) const {
    const Matrix& value = trace_.working(id);
    switch (id.working) {
    case Working::side_N:
    case Working::reaction_N:
    case Working::body_N: return zeroed_below(value, 1e-14);
    case Working::point_N: return zeroed_below(value, 1e-11); // The point is located by iteration.
    case Working::local_load:
    case Working::across_shares: return zeroed_below(value, 1e-13 * largest(value));
    case Working::side_normals: return zeroed_below(value, 1e-12);
    case Working::eliminated_K: return tidy_stiffness(value, trace_[{Step::K_F}].diagonal(), noise({Step::K_F}));
    case Working::eliminated_rhs: return zeroed_below(value, floor({Step::rhs_F}));
    default: return value;
    }
}

Matrix RoundOff::tidy(const Id& id) const {
    Matrix value = trace_[id];
    switch (id.step) {
    case Step::gp_K:
    case Step::e_K_conduction:
    case Step::e_K:
    case Step::e_K_rigid:
    case Step::e_K_local:
    case Step::K_rotated:
    case Step::K_conduction:
    case Step::K:
    case Step::K_F: return tidy_stiffness(value, value.diagonal(), noise(id));
    case Step::K_mod: { // Its entries are those of K, where they are not new.
        const Id K{trace_.has({Step::K_rotated}) ? Step::K_rotated : Step::K};
        return (value.array() == trace_[K].array()).select(tidy(K), value);
    }
    case Step::gp_angle: {
        Components stress = tidy({Step::gp_stress, id.owner, id.part});
        const bool equal = std::abs(stress[0] - stress[1]) <= floor({Step::gp_stress, id.owner, id.part});
        stress[1] = equal ? stress[0] : stress[1];
        return Matrix::Constant(1, 1, principal_angle(stress));
    }
    case Step::edge_points:
    case Step::e_body_points: // Each column is a different kind of thing; a load's two components are one.
        for (Index j = 0; j < value.cols(); ++j) {
            const Index first = id.step == Step::edge_points ? Index{edge_column::value} : Index{body_column::value};
            const Index components = problem_.dofs.per_node();
            const bool is_load = j >= first && j < first + components;
            value.col(j) = zeroed_below(
                value.col(j), noise(id) * largest(value.middleCols(is_load ? first : j, is_load ? components : 1)));
        }
        return value;
    default: return zeroed_below(value, floor(id));
    }
}

} // namespace longhand
