/// \file
/// A member with its local matrix and loads: what both its assembly and its results start from.
#pragma once

#include "longhand/method/line/hinges.hpp"
#include "longhand/method/line/profile.hpp"
#include "longhand/method/line/span_loads.hpp"

namespace longhand {

/// It stays where it is made, because its parts refer to one another.
class WorkedMember {
public:
    /// Passes every step up to `K`, and then up to `f`.
    WorkedMember(const Setup& setup, int element, Tap step = {});
    WorkedMember(const WorkedMember&) = delete;
    WorkedMember& operator=(const WorkedMember&) = delete;

    const Member member;
    const Condensation hinges;
    const Matrix K_local;
    const Matrix K; ///< Tᵀ K_local T.
    const SpanLoads loads;
    Vector f_local;
    Vector f; ///< Tᵀ f_local; in a truss, with the joints' shares of what acts across the bar.

    /// What follows from the nodal values.
    struct State {
        Vector d_local;    ///< With the member's own rotation at a hinge.
        Vector end_forces; ///< K_local d_local − f_local.
        Vector all;        ///< (u′, v′, θ) of every node, whether or not the member keeps them.
    };

    /// The state for all the nodal values d. Passes `d`, `d_local`, `d_hinged` and `end_forces`.
    State state(const Vector& d, bool with_loads = true) const;

    /// The solution at a point, by the shape functions; all of a Station but N, V and M.
    Station interpolated(const State& state, const LinePoint& p) const;

private:
    void add_loads(Step id, int kind, const Vector& all);

    Vector f_rigid_;
    Vector across_;
};

} // namespace longhand
