/// \file
/// One member of a structure, in its own axes.
///
/// The most general member is a frame's, whose nodes each have (u′, v′, θ). A bar and a truss keep only u′ of these,
/// and a beam v′ and θ. So each formula is written once, for all three, and the rest is struck out.
#pragma once

#include "longhand/method/line/line_element.hpp"

namespace longhand {

/// Where v′ and θ of a member's two nodes stand among all its (u′, v′, θ).
inline constexpr std::array bending_places{1, 2, 4, 5};

/// A member. It refers to the Setup.
class Member : public LineElement {
public:
    /// Gathers, and passes `xy`, `length`, `cs` and `T` along `line`.
    Member(const Setup& shared, int index, Tap line = {});

    Point cs;              ///< (cos, sin) of the angle from the global x to its own.
    std::vector<int> kept; ///< Where its local degrees of freedom stand among (u′, v′, θ) of all its nodes.
    Matrix T;              ///< d_local = T dᵉ.

    /// Whether it resists bending.
    bool bends() const { return material.I.has_value(); }

    /// The rows of these values, one for each of (u′, v′, θ) at all its nodes, that it keeps.
    Vector kept_of(const Vector& all) const { return entries_at(all, kept); }

    /// The reverse, with zeros between.
    Vector among_all(const Vector& local) const;

    /// Gives (u′, v′, θ) at a point from those of all its nodes. v′ is cubic if it bends, and else linear.
    Matrix N(const LinePoint& p) const;

    /// Gives the strain du′/ds if its physics stretches, over the curvature d²v′/ds² if that bends, from d_local.
    Matrix B(const LinePoint& p) const;

    /// EA and EI for those rows, on a diagonal.
    Matrix D(const LinePoint& p) const;

    /// The local matrix, as if there were no hinge.
    Matrix rigid_stiffness() const;

    /// (ux, uy, θ), or its loads, in the member's own axes.
    Eigen::Vector3d in_own_axes(const Components& global) const;
};

} // namespace longhand
