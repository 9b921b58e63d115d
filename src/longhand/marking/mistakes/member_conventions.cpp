// Other courses' conventions for members and rollers.

#include "longhand/marking/mistakes/restatements.hpp"

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/method/rollers.hpp"
#include "longhand/physics/labels.hpp"

#include <algorithm>
#include <numeric>

namespace longhand::builders {
namespace {

/// Counts moments and rotations clockwise, from a step on.
Alteration clockwise_from(Step first) {
    return restating(first,
                     [first](Passing& s, bool back) {
                         if (!comes_before(s.id.step, first) && s.id.step != Step::p_forces) {
                             scale_turning_entries(s, -1, back);
                         }
                     })
        .only_if(when::bending);
}

/// Writes the end forces in another way.
Alteration end_forces_as(const Restate& restate) {
    return restating(Step::e_end_forces, [restate](Passing& s, bool back) {
        if (s.id.step == Step::e_end_forces) {
            restate(s, back);
        }
    });
}

/// As N, V and M: each has the sign of the end force at one end, and the opposite at the other.
void as_internal_forces(Passing& s, bool /*back*/) {
    const std::vector<Unknown> own = member_unknowns(s.problem.physics());
    const int last_end = s.master().sides[1][0];
    for (int c = 0; c < count(own); ++c) {
        s.value(own[c].axis == 1 ? last_end * count(own) + c : c) *= -1;
    }
}

void as_global_forces(Passing& s, bool back) {
    s.value = (back ? s[Step::e_T] : Matrix(s[Step::e_T].transpose())) * Matrix(s.value);
}

Alteration in_rollers_own_axes(const std::vector<Step>& steps) {
    return restating(steps.front(),
                     [steps](Passing& s, bool back) {
                         if (std::ranges::count(steps, s.id.step) > 0) {
                             s.value = back ? in_global_axes(s.problem, s.value) : in_roller_axes(s.problem, s.value);
                         }
                     })
        .only_if(when::rollers);
}

bool is_member_load(Step step) {
    return belongs_to_element(step) && lies_between(step, Step::e_f_body, Step::e_f) &&
           info(step).dimension == Dimension::load;
}

/// The places along an axis when the ends of a line element change places; none for an axis of something else.
std::vector<int> with_ends_swapped(Axis axis, Index size, const MasterElement& master) {
    if (axis != Axis::local_dofs && axis != Axis::member_dofs && axis != Axis::local_nodes) {
        return {};
    }
    std::vector<int> order(size);
    std::iota(order.begin(), order.end(), 0);
    const Index per_node = size / master.node_count();
    std::swap_ranges(order.begin(), order.begin() + per_node, order.begin() + per_node * master.sides[1][0]);
    return order;
}

/// Its own axes turn by half a turn, so u′ and v′ change sign, and θ does not.
void from_other_end(Passing& s, bool back) {
    const auto [rows, columns] = axes_of(s.id.step, s.problem);
    reorder(s, with_ends_swapped(rows, s.value.rows(), s.master()),
            with_ends_swapped(columns, s.value.cols(), s.master()), back);
    const auto sign_at = [&](Axis axis, Index k) {
        const bool is_own = axis == Axis::member_dofs && !s.problem.dofs.unknown_of(static_cast<int>(k)).is_rotation;
        return is_own || axis == Axis::cos_sin ? -1 : 1;
    };
    for (Index k = 0; k < s.value.size(); ++k) {
        s.value(k) *= sign_at(rows, k % s.value.rows()) * sign_at(columns, k / s.value.rows());
    }
}

} // namespace

std::vector<Mistake> member_conventions() {
    const auto is_frame = [](const Problem& p) { return when::framework(p) && when::bending(p); };
    return {
        restatement("other-moment-sign",
                    "Moments and rotations are counted clockwise. Here counter-clockwise is positive.",
                    {clockwise_from(Step::gp_B), clockwise_from(Step::d_F), clockwise_from(Step::r),
                     clockwise_from(Step::e_end_forces)}),
        restatement("other-fixed-end-forces",
                    "These are the fixed-end forces, which supports would exert on the member. The equivalent nodal "
                    "loads are their opposites.",
                    {rescaling(Step::e_f_body, is_member_load, [](const Problem&) { return -1.0; })
                         .only_if([](const Problem& p) { return when::members(p) && when::member_loads(p); })}),
        restatement("other-internal-forces",
                    "These have the signs of the diagrams of N, V and M. The end forces are what acts on the member, "
                    "along its own axes and counter-clockwise at both ends.",
                    {end_forces_as(as_internal_forces).only_if(when::members)}),
        restatement("other-axes", "The end forces are given along x and y. Give them in the member's own axes.",
                    {end_forces_as(as_global_forces).only_if(is_frame)}),
        restatement("other-axes",
                    "The inclined roller's entries are given along its own t and n. In d and r they are along x and y.",
                    {in_rollers_own_axes({Step::d, Step::r}), in_rollers_own_axes({Step::r})})};
}

} // namespace longhand::builders

namespace longhand {

Mistake other_first_node(int element) {
    const auto restate = [element](Passing& s, bool back) {
        if (info(s.id.step).scope == Scope::element && s.id.owner == element) {
            builders::from_other_end(s, back);
        }
    };
    return builders::restatement(
        "other-first-node",
        "The element is taken from its other end. Begin at the node that the problem lists first: "
        "that sets its own x axis, and the order of its rows and columns.",
        {restating(Step::e_xy, restate)});
}

} // namespace longhand
