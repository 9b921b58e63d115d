/// \file
/// Numbers that a report prints on its way to a step, but that have no id of their own.
///
/// Nobody can ask for them or answer them, so they are computed only for a recorder that keeps them.
#pragma once

#include <compare>
#include <cstdint>

namespace longhand {

/// Every kind of working.
enum class Working : std::uint8_t {
    material_D,      ///< D of the material `part`.
    map_position,    ///< The coefficients of an element's x(ξ, η), or for `part` 1 of its y(ξ, η).
    map_J,           ///< Those of entry (i, j) of its J, where `part` is 2i + j.
    map_detJ,        ///< Those of its det J.
    side_N,          ///< The element's shape functions at the points of its side `part`, one row for each point.
    side_normals,    ///< The outward normal at those points.
    body_N,          ///< The shape functions at the points of an element's body load.
    eliminated_K,    ///< K_F once Gaussian elimination has left only zeros under its diagonal.
    eliminated_rhs,  ///< The right-hand side that goes with it.
    pivots,          ///< The diagonal of that matrix, where K_F is singular.
    convected,       ///< ∫ t h u dℓ and ∫ t h u∞ dℓ, over all the sides that convect.
    absorbed,        ///< ∫ c u dV, over all the elements.
    local_load,      ///< A member's nodal loads in its own axes, before any hinge: `part` 0 of the distributed and body
                     ///< loads, 1 of the point loads, 2 of the temperature.
    across_shares,   ///< What the loads across a truss bar give its joints, in global axes; `part` as for local_load.
    reaction_N,      ///< The shape functions at the points of the rule for c NᵀN, one row for each point.
    reaction_points, ///< Those points: ξ, η, w, x, y, det J, the measure and c.
    point_N,         ///< The shape functions at the point load `part` of an element.
    stress_ratio,    ///< σzz / (σxx + σyy) at an element's Gauss point `part`, in plane strain.
    // The problem itself holds the values of the rest, so only their closed forms are kept.
    prescribed, ///< d_E in its places among all the degrees of freedom.
    springs,    ///< The stiffness of the springs to the ground, likewise.
    load_xi     ///< (ξ, η) of `problem.inner_loads[part]`.
};

/// One working of one problem. Its numbers count from 0.
struct WorkingId {
    Working working;
    int owner = -1;                                     ///< The element or probe.
    int part = -1;                                      ///< As each kind says.
    bool operator==(const WorkingId&) const = default;  ///< The same working.
    auto operator<=>(const WorkingId&) const = default; ///< Some order, for maps.
};

} // namespace longhand
