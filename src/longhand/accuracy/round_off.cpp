#include "longhand/accuracy/round_off.hpp"

#include "longhand/element/mapping.hpp"
#include "longhand/physics/physics.hpp"

#include <algorithm>

namespace longhand {
namespace {

bool belongs_to_element(const Id& id) {
    const Scope scope = info(id.step).scope;
    return scope == Scope::element || scope == Scope::point || scope == Scope::edge;
}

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

} // namespace

RoundOff::RoundOff(const Problem& problem, const Trace& trace, const Solution& solution)
    : problem_(problem), trace_(trace), solution_(solution), largest_d_(largest(solution.d)) {
    const auto [low, high] = problem.mesh.bounds();
    largest_coordinate_ = std::max(largest(low), largest(high));
    typical_length_ = std::sqrt((high - low).prod() / problem.mesh.element_count());
    for (const Material& material : problem.materials) {
        largest_D_ = std::max(largest_D_, largest(material_matrix(material, problem.analysis)));
    }
}

double RoundOff::length(const Id& id) const {
    if (!belongs_to_element(id)) {
        return typical_length_;
    }
    const Coordinates xy = problem_.mesh.xy(id.owner);
    return std::abs(element_area(problem_.mesh.master(id.owner), xy)) / element_size(xy);
}

/// The relative error of what follows from the geometry. Far from the origin, coordinates resolve less of it.
double RoundOff::noise(const Id& id) const { return std::min(1e-13 + 4e-16 * largest_coordinate_ / length(id), 1e-6); }

double RoundOff::floor(const Id& id) const {
    const double own = trace_.has(id) ? largest(trace_[id]) : 0;
    const double geometric = noise(id);
    const double solved = std::max(geometric, std::min(1e-15 * solution_.condition, 1e-9));
    const double strain = 8 * geometric * largest_d_ / length(id);
    const Id material{Step::e_D, id.owner};
    const double modulus = belongs_to_element(id) && trace_.has(material) ? largest(trace_[material]) : largest_D_;
    const double force = std::max(solution_.force_scale, largest(solution_.f));
    switch (id.step) {
    case Step::D:
    case Step::e_D:
    case Step::rhs_mod:
    case Step::free: return 0;
    case Step::nodes:
    case Step::e_xy:
    case Step::gp_xy: return 1e-15 * largest_coordinate_;
    case Step::e_a: return 1e-15 * largest_coordinate_ * largest_coordinate_;
    case Step::gp_xi:
    case Step::gp_N:
    case Step::gp_dNdxi: return 1e-14;
    case Step::e_extrapolation: return 1e-11;
    case Step::rhs_F: return geometric * std::max(own, force);
    case Step::r: return 4 * solved * force;
    case Step::energy:
        return 8 * geometric * largest_D_ * problem_.thickness * largest_d_ * largest_d_ / solution_.condition;
    case Step::d_F:
    case Step::d:
    case Step::e_d:
    case Step::p_u:
    case Step::error_nodal:
    case Step::error_max: return solved * largest_d_;
    case Step::error_L2: return solved * largest_d_ * problem_.mesh.size();
    case Step::error_energy:
        return 1e4 * strain * std::sqrt(largest_D_ * problem_.thickness) *
               problem_.mesh.size(); // Differences lose 4 digits.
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

Matrix RoundOff::tidy(const Id& id) const {
    Matrix value = trace_[id];
    switch (id.step) {
    case Step::gp_K:
    case Step::e_K:
    case Step::K:
    case Step::K_F: return tidy_stiffness(value, value.diagonal(), noise(id));
    case Step::K_mod: // Its entries are those of K, where they are not new.
        return (value.array() == trace_[{Step::K}].array()).select(tidy({Step::K}), value);
    case Step::gp_angle: {
        Components stress = tidy({Step::gp_stress, id.owner, id.part});
        const bool equal = std::abs(stress[0] - stress[1]) <= floor({Step::gp_stress, id.owner, id.part});
        stress[1] = equal ? stress[0] : stress[1];
        return Matrix::Constant(1, 1, principal_angle(stress));
    }
    case Step::edge_points:
    case Step::e_body_points: // Each column is a different kind of thing; a load's two components are one.
        for (Index j = 0; j < value.cols(); ++j) {
            const bool paired = problem_.is_elastic() && j >= value.cols() - 2;
            value.col(j) =
                zeroed_below(value.col(j), noise(id) * (paired ? largest(value.rightCols(2)) : largest(value.col(j))));
        }
        return value;
    default: return zeroed_below(value, floor(id));
    }
}

} // namespace longhand
