/// \file
/// The named steps of the calculation, and the ids by which users ask for them.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace longhand {

class Mesh;

/// Every kind of quantity that the solver records.
enum class Step : std::uint8_t {
    // clang-format off
    nodes, D,
    e_xy, e_D, e_a, e_b, e_c, e_area,
    gp_xi, gp_w, gp_N, gp_xy, gp_dNdxi, gp_J, gp_detJ, gp_invJ, gp_dNdx, gp_B, gp_K,
    edge_length, edge_points, edge_K, edge_f,
    e_K, e_body_nodal, e_body_points, e_f_body, e_f_edge, e_f,
    K, f_point, f, free, K_F, rhs_F, penalty, K_mod, rhs_mod, d_F, d, r, energy,
    e_d, gp_strain, gp_stress, gp_stress_zz, gp_principal, gp_angle, gp_von_mises, gp_grad, gp_flux,
    e_extrapolation, e_nodal_stress, e_nodal_flux, n_stress, n_flux,
    max_von_mises, safety_factor, p_u, p_stress, p_flux,
    error_nodal, error_max, error_L2, error_energy
    // clang-format on
};

/// What a quantity belongs to.
enum class Scope : std::uint8_t {
    global,  ///< `K`.
    element, ///< `e1.K`.
    point,   ///< `e1.gp2.B`.
    edge,    ///< `e1.edge4.f`.
    node,    ///< `n3.stress`; where materials meet, `n3.m2.stress`.
    probe    ///< `p1.u`.
};

/// What the rows or the columns of a quantity stand for.
enum class Axis : std::uint8_t {
    // clang-format off
    none, nodes, local_nodes, dofs, local_dofs, free_dofs, xy, xi, d_dxy, d_dxi, strain, stress, principal,
    unknown, load, points, counting, edge_table, body_table
    // clang-format on
};

/// What is known of a step before any problem is. With no columns it is a vector; with no rows, a number.
struct StepInfo {
    Step step;
    Scope scope;
    std::string_view name; ///< The last word of the id.
    Axis rows;
    Axis columns;
    std::string_view meaning; ///< "the Jacobian matrix J".
};

/// All steps, in the order of Step.
const std::vector<StepInfo>& all_steps();
/// One of them.
const StepInfo& info(Step step);

/// One quantity of one problem. Its numbers count from 0.
struct Id {
    Step step = Step::nodes;
    int owner = -1;                              ///< The element, node or probe.
    int part = -1;                               ///< The Gauss point, side or material.
    bool operator==(const Id&) const = default;  ///< The same quantity.
    auto operator<=>(const Id&) const = default; ///< Some order, for maps; not that of the calculation.
};

/// The id as users write it: "e1.gp2.B".
std::string name_of(const Id& id, const Mesh& mesh);
/// The reverse, whether or not this problem has that quantity. Nothing for a malformed or unknown name.
std::optional<Id> parse_id(std::string_view name, const Mesh& mesh);
/// "the Jacobian matrix J at Gauss point 2 of element 1".
std::string meaning_of(const Id& id, const Mesh& mesh);
/// Whether `name` is `prefix` or lies below it: "e1.gp2.B" lies below "e1" and "e1.gp2".
bool lies_below(std::string_view name, std::string_view prefix);
/// The number in a word such as "gp2", if the word is `letters` and then digits.
std::optional<int> number_after(std::string_view letters, std::string_view word);

} // namespace longhand
