#include "longhand/trace/steps.hpp"

#include <algorithm>
#include <array>

namespace longhand {
namespace {

namespace step_table {

using enum Axis;
using enum Scope;

// The order of these rows is that of the calculation. The order of Step's names means nothing.
// clang-format off
constexpr auto rows = std::to_array<StepInfo>({
    {Step::nodes, global, "nodes", nodes, xy, Stage::stiffness, Dimension::length, "the node coordinates"},
    {Step::D, global, "D", stress, strain, Stage::material, Dimension::stress, "the material matrix"},
    {Step::e_xy, element, "xy", local_nodes, xy, Stage::stiffness, Dimension::length, "the node coordinates"},
    {Step::e_D, element, "D", stress, strain, Stage::material, Dimension::stress, "the material matrix"},
    {Step::e_a, element, "a", local_nodes, none, Stage::stiffness, Dimension::area,
     "the constants a_i = x_j y_k - x_k y_j"},
    {Step::e_b, element, "b", local_nodes, none, Stage::stiffness, Dimension::length, "the constants b_i = y_j - y_k"},
    {Step::e_c, element, "c", local_nodes, none, Stage::stiffness, Dimension::length, "the constants c_i = x_k - x_j"},
    {Step::e_area, element, "area", none, none, Stage::stiffness, Dimension::area, "the area"},
    {Step::e_length, element, "length", none, none, Stage::stiffness, Dimension::length, "the length"},
    {Step::e_cs, element, "cs", cos_sin, none, Stage::stiffness, Dimension::none, "the direction cosines"},
    {Step::e_T, element, "T", member_dofs, local_dofs, Stage::stiffness, Dimension::none, "the rotation matrix T"},
    {Step::gp_xi, point, "xi", xi, none, Stage::stiffness, Dimension::none, "the master coordinates"},
    {Step::gp_w, point, "w", none, none, Stage::stiffness, Dimension::none, "the weight"},
    {Step::gp_N, point, "N", local_nodes, none, Stage::shape_functions, Dimension::none,
     "the values of the shape functions"},
    {Step::gp_xy, point, "xy", xy, none, Stage::stiffness, Dimension::length, "the position"},
    {Step::gp_dNdxi, point, "dNdxi", d_dxi, local_nodes, Stage::shape_functions, Dimension::none,
     "the shape functions' master derivatives"},
    {Step::gp_J, point, "J", d_dxi, xy, Stage::stiffness, Dimension::length, "the Jacobian matrix J"},
    {Step::gp_detJ, point, "detJ", none, none, Stage::stiffness, Dimension::area, "the determinant of J"},
    {Step::gp_invJ, point, "invJ", d_dxy, xi, Stage::stiffness, Dimension::per_length, "the inverse of J"},
    {Step::gp_dNdx, point, "dNdx", d_dxy, local_nodes, Stage::stiffness, Dimension::per_length,
     "the shape functions' derivatives in x and y"},
    {Step::gp_B, point, "B", strain, local_dofs, Stage::stiffness, Dimension::per_length, "the matrix B"},
    {Step::gp_D, point, "D", stress, strain, Stage::stiffness, Dimension::stress, "the material matrix"},
    {Step::gp_measure, point, "measure", none, none, Stage::stiffness, Dimension::length,
     "the thickness, or the length of the ring,"},
    {Step::gp_K, point, "K", local_dofs, local_dofs, Stage::stiffness, Dimension::stiffness,
     "the term of the stiffness sum"},
    {Step::e_axial_stiffness, element, "axial_stiffness", none, none, Stage::stiffness, Dimension::force_per_length,
     "the axial stiffness"},
    {Step::e_bending_stiffness, element, "bending_stiffness", none, none, Stage::stiffness, Dimension::force_per_length,
     "the factor EI/L^3"},
    {Step::e_conductance, element, "conductance", none, none, Stage::stiffness, Dimension::none,
     "the conductance kA/L"},
    {Step::e_K_conduction, element, "K_conduction", local_dofs, local_dofs, Stage::stiffness, Dimension::stiffness,
     "the conduction matrix"},
    {Step::e_K_reaction, element, "K_reaction", local_dofs, local_dofs, Stage::stiffness, Dimension::stiffness,
     "the matrix of the term c u"},
    {Step::e_K_fin, element, "K_fin", local_dofs, local_dofs, Stage::stiffness, Dimension::stiffness,
     "the matrix of convection from the side"},
    {Step::e_K_rigid, element, "K_rigid", member_dofs, member_dofs, Stage::stiffness, Dimension::stiffness,
     "the local stiffness matrix without the hinge"},
    {Step::e_K_local, element, "K_local", member_dofs, member_dofs, Stage::stiffness, Dimension::stiffness,
     "the local stiffness matrix"},
    {Step::edge_length, edge, "length", none, none, Stage::loads, Dimension::length, "the length"},
    {Step::edge_points, edge, "points", counting, edge_table, Stage::loads, Dimension::none,
     "the table of integration points"},
    {Step::edge_K, edge, "K", local_dofs, local_dofs, Stage::loads, Dimension::none, "the convection matrix"},
    {Step::edge_f, edge, "f", local_dofs, none, Stage::loads, Dimension::load, "the nodal loads"},
    {Step::e_K, element, "K", local_dofs, local_dofs, Stage::stiffness, Dimension::stiffness, "the stiffness matrix"},
    {Step::e_body_nodal, element, "body_nodal", local_nodes, load, Stage::loads, Dimension::body_load,
     "the nodal values of the body load"},
    {Step::e_body_points, element, "body_points", counting, body_table, Stage::loads, Dimension::none,
     "the body load's integration points"},
    {Step::e_f_body, element, "f_body", local_dofs, none, Stage::loads, Dimension::load, "the body load vector"},
    {Step::e_f_fin, element, "f_fin", local_dofs, none, Stage::loads, Dimension::load,
     "the load of convection from the side"},
    {Step::e_f_edge, element, "f_edge", local_dofs, none, Stage::loads, Dimension::load, "the edge load vector"},
    {Step::e_f_point, element, "f_point", local_dofs, none, Stage::loads, Dimension::load,
     "the nodal shares of the point loads"},
    {Step::e_thermal_strain, element, "thermal_strain", none, none, Stage::loads, Dimension::none,
     "the thermal strain"},
    {Step::gp_thermal_strain, point, "thermal_strain", strain, none, Stage::loads, Dimension::none,
     "the thermal strain"},
    {Step::e_f_thermal, element, "f_thermal", local_dofs, none, Stage::loads, Dimension::load,
     "the thermal load vector"},
    {Step::e_f_local, element, "f_local", member_dofs, none, Stage::loads, Dimension::load, "the local load vector"},
    {Step::e_f, element, "f", local_dofs, none, Stage::loads, Dimension::load, "the load vector"},
    {Step::K_conduction, global, "K_conduction", dofs, dofs, Stage::assembly, Dimension::stiffness,
     "the assembled conduction matrix"},
    {Step::K, global, "K", dofs, dofs, Stage::assembly, Dimension::stiffness, "the assembled stiffness matrix"},
    {Step::f_body, global, "f_body", dofs, none, Stage::assembly, Dimension::load, "the assembled body loads"},
    {Step::f_edge, global, "f_edge", dofs, none, Stage::assembly, Dimension::load, "the assembled edge loads"},
    {Step::f_thermal, global, "f_thermal", dofs, none, Stage::assembly, Dimension::load, "the assembled thermal loads"},
    {Step::f_point, global, "f_point", dofs, none, Stage::assembly, Dimension::load, "the point loads"},
    {Step::f, global, "f", dofs, none, Stage::assembly, Dimension::load, "the assembled load vector"},
    {Step::K_rotated, global, "K_rotated", rotated_dofs, rotated_dofs, Stage::supports, Dimension::stiffness,
     "the stiffness matrix in the rollers' axes"},
    {Step::f_rotated, global, "f_rotated", rotated_dofs, none, Stage::supports, Dimension::load,
     "the load vector in the rollers' axes"},
    {Step::free, global, "free", free_dofs, none, Stage::supports, Dimension::none, "the numbers of the unknowns"},
    {Step::K_F, global, "K_F", free_dofs, free_dofs, Stage::supports, Dimension::stiffness,
     "the reduced stiffness matrix"},
    {Step::rhs_F, global, "rhs_F", free_dofs, none, Stage::supports, Dimension::load, "the reduced right-hand side"},
    {Step::penalty, global, "penalty", none, none, Stage::supports, Dimension::stiffness, "the penalty number"},
    {Step::K_mod, global, "K_mod", dofs, dofs, Stage::supports, Dimension::none, "the modified stiffness matrix"},
    {Step::rhs_mod, global, "rhs_mod", dofs, none, Stage::supports, Dimension::none, "the modified right-hand side"},
    {Step::d_F, global, "d_F", free_dofs, none, Stage::supports, Dimension::unknown, "the unknown nodal values"},
    {Step::d_rotated, global, "d_rotated", rotated_dofs, none, Stage::supports, Dimension::unknown,
     "the nodal values in the rollers' axes"},
    {Step::d, global, "d", dofs, none, Stage::supports, Dimension::unknown, "all the nodal values"},
    {Step::r, global, "r", dofs, none, Stage::reactions, Dimension::load, "the reactions"},
    {Step::spring_forces, global, "spring_forces", dofs, none, Stage::reactions, Dimension::load,
     "the forces of the springs on their nodes"},
    {Step::energy, global, "energy", none, none, Stage::reactions, Dimension::energy, "the stored energy"},
    {Step::e_d, element, "d", local_dofs, none, Stage::stresses, Dimension::unknown, "the nodal values"},
    {Step::e_d_local, element, "d_local", member_dofs, none, Stage::stresses, Dimension::unknown,
     "the local displacements"},
    {Step::e_d_hinged, element, "d_hinged", member_dofs, none, Stage::stresses, Dimension::unknown,
     "the local displacements with the rotation at the hinge"},
    {Step::e_end_forces, element, "end_forces", member_dofs, none, Stage::stresses, Dimension::load, "the end forces"},
    {Step::e_strain, element, "strain", none, none, Stage::stresses, Dimension::none, "the strain"},
    {Step::e_stress, element, "stress", none, none, Stage::stresses, Dimension::stress, "the stress"},
    {Step::e_axial, element, "axial", none, none, Stage::stresses, Dimension::force, "the axial force"},
    {Step::e_grad, element, "grad", none, none, Stage::stresses, Dimension::none, "the gradient of u"},
    {Step::e_flux, element, "flux", none, none, Stage::stresses, Dimension::stress, "the flux"},
    {Step::gp_strain, point, "strain", strain, none, Stage::stresses, Dimension::none, "the strain"},
    {Step::gp_stress, point, "stress", stress, none, Stage::stresses, Dimension::stress, "the stress"},
    {Step::gp_stress_zz, point, "stress_zz", none, none, Stage::stresses, Dimension::stress,
     "the out-of-plane stress"},
    {Step::gp_principal, point, "principal", principal, none, Stage::stresses, Dimension::stress,
     "the principal stresses"},
    {Step::gp_angle, point, "angle", none, none, Stage::stresses, Dimension::none,
     "the first principal direction, in degrees from x,"},
    {Step::gp_von_mises, point, "von_mises", none, none, Stage::stresses, Dimension::stress, "the von Mises stress"},
    {Step::gp_grad, point, "grad", strain, none, Stage::stresses, Dimension::none, "the gradient of u"},
    {Step::gp_flux, point, "flux", stress, none, Stage::stresses, Dimension::stress, "the flux"},
    {Step::e_extrapolation, element, "extrapolation", local_nodes, points, Stage::nodal_values, Dimension::none,
     "the extrapolation matrix"},
    {Step::e_nodal_stress, element, "nodal_stress", local_nodes, stress, Stage::nodal_values, Dimension::stress,
     "the stresses extrapolated to the nodes"},
    {Step::e_nodal_flux, element, "nodal_flux", local_nodes, stress, Stage::nodal_values, Dimension::stress,
     "the fluxes extrapolated to the nodes"},
    {Step::n_stress, node, "stress", stress, none, Stage::nodal_values, Dimension::stress, "the averaged stress"},
    {Step::n_flux, node, "flux", stress, none, Stage::nodal_values, Dimension::stress, "the averaged flux"},
    {Step::max_von_mises, global, "max_von_mises", none, none, Stage::stresses, Dimension::stress,
     "the largest von Mises stress at a Gauss point"},
    {Step::safety_factor, global, "safety_factor", none, none, Stage::stresses, Dimension::none,
     "the safety factor against yield"},
    {Step::p_element, probe, "element", none, none, Stage::probes, Dimension::none, "the number of the element"},
    {Step::p_xi, probe, "xi", xi, none, Stage::probes, Dimension::none, "the master coordinates"},
    {Step::p_N, probe, "N", probed_nodes, none, Stage::probes, Dimension::none, "the values of the shape functions"},
    {Step::p_u, probe, "u", unknown, none, Stage::probes, Dimension::unknown, "the solution"},
    {Step::p_stress, probe, "stress", stress, none, Stage::probes, Dimension::stress, "the stress"},
    {Step::p_flux, probe, "flux", stress, none, Stage::probes, Dimension::stress, "the flux"},
    {Step::p_forces, probe, "forces", stress, none, Stage::probes, Dimension::none, "the internal forces"},
    {Step::error_nodal, global, "error_nodal", dofs, none, Stage::errors, Dimension::unknown,
     "the computed less the exact nodal values"},
    {Step::error_max, global, "error_max", none, none, Stage::errors, Dimension::unknown, "the largest nodal error"},
    {Step::error_L2, global, "error_L2", none, none, Stage::errors, Dimension::none, "the error in the L2 norm"},
    {Step::error_energy, global, "error_energy", none, none, Stage::errors, Dimension::none,
     "the error in the energy norm"},
});
// clang-format on

constexpr std::size_t step_count = static_cast<std::size_t>(Step::end_of_list);
constexpr std::array<std::size_t, step_count> row_numbers = [] {
    std::array<std::size_t, step_count> numbers{};
    numbers.fill(step_count);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        numbers[static_cast<std::size_t>(rows[row].step)] = row;
    }
    return numbers;
}();
static_assert(rows.size() == step_count && std::count(row_numbers.begin(), row_numbers.end(), step_count) == 0,
              "every Step needs one row");

std::size_t row_of(Step step) { return row_numbers[static_cast<std::size_t>(step)]; }

} // namespace step_table

} // namespace

std::span<const StepInfo> all_steps() { return step_table::rows; }

const StepInfo& info(Step step) { return step_table::rows[step_table::row_of(step)]; }

bool comes_before(Step a, Step b) { return step_table::row_of(a) < step_table::row_of(b); }

bool belongs_to_element(Step step) {
    const Scope scope = info(step).scope;
    return scope == Scope::element || scope == Scope::point || scope == Scope::edge;
}

bool is_asked_only_by_name(Step step) {
    return step == Step::e_K_conduction || lies_between(step, Step::p_element, Step::p_N);
}

} // namespace longhand
