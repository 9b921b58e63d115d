/// \file
/// The named steps of the calculation, and what is known of each before any problem is.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace longhand {

/// Every kind of quantity that the solver records.
enum class Step : std::uint8_t {
    // clang-format off
    nodes, D,
    e_xy, e_D, e_a, e_b, e_c, e_area, e_length, e_cs, e_T,
    gp_xi, gp_w, gp_N, gp_xy, gp_dNdxi, gp_J, gp_detJ, gp_invJ, gp_dNdx, gp_B, gp_D, gp_measure, gp_K,
    e_axial_stiffness, e_bending_stiffness, e_conductance, e_K_conduction, e_K_reaction, e_K_fin, e_K_rigid, e_K_local,
    edge_length, edge_points, edge_K, edge_f,
    e_K, e_body_nodal, e_body_points, e_f_body, e_f_fin, e_f_edge, e_f_point,
    e_thermal_strain, gp_thermal_strain, e_f_thermal, e_f_local, e_f,
    K_conduction, K, f_body, f_edge, f_thermal, f_point, f, K_rotated, f_rotated,
    free, K_F, rhs_F, penalty, K_mod, rhs_mod, d_F, d_rotated, d, r, spring_forces, energy,
    e_d, e_d_local, e_d_hinged, e_end_forces, e_strain, e_stress, e_axial, e_grad, e_flux,
    gp_strain, gp_stress, gp_stress_zz, gp_principal, gp_angle, gp_von_mises, gp_grad, gp_flux,
    e_extrapolation, e_nodal_stress, e_nodal_flux, n_stress, n_flux,
    max_von_mises, safety_factor, p_element, p_xi, p_N, p_u, p_stress, p_flux, p_forces,
    error_nodal, error_max, error_L2, error_energy,
    end_of_list ///< Not a step: how many there are.
    // clang-format on
};

/// What a quantity belongs to.
enum class Scope : std::uint8_t {
    global,  ///< `K`.
    element, ///< `e1.K`.
    point,   ///< `e1.gp2.B`.
    edge,    ///< `e1.edge4.f`.
    node,    ///< `n3.stress`; where materials meet, `n3.m2.stress`.
    probe    ///< `p1.u`; where materials meet, `p1.m2.stress` too.
};

/// What the rows or the columns of a quantity stand for.
enum class Axis : std::uint8_t {
    // clang-format off
    none, nodes, local_nodes, dofs, local_dofs, free_dofs, xy, xi, d_dxy, d_dxi, strain, stress, principal,
    unknown, load, points, counting, probed_nodes, edge_table, body_table,
    member_dofs, ///< Those of a line element, in its own axes.
    rotated_dofs, ///< All, with each inclined roller's in its own axes.
    cos_sin
    // clang-format on
};

/// The part of the calculation that a step belongs to.
enum class Stage : std::uint8_t {
    // clang-format off
    material, shape_functions, stiffness, loads, assembly, supports, reactions, stresses, nodal_values, probes, errors
    // clang-format on
};

/// The kind of unit that a quantity has. The physics says what an unknown, a load and a stress are measured in.
enum class Dimension : std::uint8_t {
    // clang-format off
    none, length, area, per_length, unknown, load, energy, stiffness, stress, body_load, force, force_per_length
    // clang-format on
};

/// What is known of a step. With no columns it is a vector; with no rows, a number.
struct StepInfo {
    Step step;
    Scope scope;
    std::string_view name; ///< The last word of the id.
    Axis rows;
    Axis columns;
    Stage stage;
    Dimension dimension;
    std::string_view meaning; ///< "the Jacobian matrix J".
};

/// All steps, in the order of the calculation.
std::span<const StepInfo> all_steps();
/// One of them.
const StepInfo& info(Step step);
/// Whether `a` comes earlier in the calculation than `b`.
bool comes_before(Step a, Step b);
/// Whether a step is `first`, or `last`, or comes between them.
inline bool lies_between(Step step, Step first, Step last) {
    return !comes_before(step, first) && !comes_before(last, step);
}
/// Whether a step comes before assembly, so that no other element bears on it.
inline bool precedes_assembly(Step step) { return comes_before(step, Step::K_conduction); }
/// Whether a step's owner is an element.
bool belongs_to_element(Step step);
/// Whether a step's entries are the numbers of things, such as unknowns or elements, and so are never rounded.
inline bool is_whole_number(Step step) { return step == Step::free || step == Step::p_element; }
/// Whether an exercise asks for a step only by its whole id. The beginning of an id, such as "e1", leaves these out:
/// they came after format 1, whose class sets must keep their questions.
bool is_asked_only_by_name(Step step);

} // namespace longhand
