/// \file
/// Hinges, by static condensation.
///
/// At a hinge the member's end turns on its own, by θₕ, and its moment there is zero: Kₕₕ θₕ + Kₕᵣ dᵣ − fₕ = 0, where r
/// stands for the rest. Solving for θₕ, and putting that into the other equations, leaves
/// Kᵣᵣ − Kᵣₕ Kₕᵣ / Kₕₕ and fᵣ − Kᵣₕ fₕ / Kₕₕ.
#pragma once

#include "longhand/method/line/member.hpp"

namespace longhand {

/// The hinges of one member; it may have none.
class Condensation {
public:
    /// Finds the member's matrix and condenses it. Passes `K_rigid` if there is a hinge.
    explicit Condensation(const Member& member);

    bool has_hinge() const { return !released_.empty(); } ///< Whether anything was condensed.
    const Matrix& K() const { return K_; }                ///< With zeros in a hinge's row and column.

    /// Local nodal loads, condensed.
    Vector condensed(const Vector& f_rigid) const { return has_hinge() ? Vector(carry_over_ * f_rigid) : f_rigid; }

    /// The local displacements, with the member's own rotation at each hinge in place of its node's.
    Vector with_own_rotations(Vector d_local, const Vector& f_rigid) const;

private:
    std::vector<int> released_;
    Matrix K_rigid_;
    Matrix K_;
    Matrix carry_over_;
};

} // namespace longhand
