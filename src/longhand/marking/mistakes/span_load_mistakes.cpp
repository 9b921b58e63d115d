// The mistakes in the equivalent nodal loads of a member that bends.

#include "longhand/marking/mistakes/lists.hpp"

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"

#include <algorithm>

namespace longhand::builders {
namespace {

bool is_loaded_between_nodes(const Problem& p) { return when::spread_loads(p) || when::inner_loads(p); }

/// Whether a step holds loads of a member with a hinge. If so, it is given those of one with two rigid ends.
bool make_rigid(Passing& s) {
    static const Alteration rigid = without_hinges();
    if (!s.problem.hinged_ends.contains(s.id.owner) || !s.problem.material_in(s.id.owner).I || largest(s.value) == 0) {
        return false;
    }
    redo_with(s, {&rigid});
    return true;
}

/// Makes a mistake in the loads of a member with rigid ends, and then passes each hinge's moment on as is right.
Alteration before_condensing(std::vector<Step> steps, const Rewrite& rewrite) {
    return rewriting(std::move(steps),
                     [rewrite](Passing& s) {
                         const bool is_hinged = make_rigid(s);
                         rewrite(s);
                         if (is_hinged) {
                             Matrix K = Matrix(s[Step::e_T].transpose()) * Matrix(s[Step::e_K_rigid] * s[Step::e_T]);
                             for (const Index row : released_places(s)) {
                                 const Matrix carry_over = K.col(row) / K(row, row);
                                 s.value -= Matrix(s.value(row) * carry_over);
                                 K -= Matrix(carry_over * Matrix(K.row(row)));
                             }
                         }
                     })
        .only_if([](const Problem& p) { return when::hinges(p) && is_loaded_between_nodes(p); });
}

/// The mistake in all of a member's span loads; in one kind of them; only on the way to assembly; or before a hinge is
/// condensed.
std::vector<Alteration> in_span_loads(const Rewrite& rewrite) {
    const auto has_both = [](const Problem& p) { return when::spread_loads(p) && when::inner_loads(p); };
    return {rewriting({Step::e_f_body, Step::e_f_point}, rewrite).only_if(is_loaded_between_nodes),
            rewriting(Step::e_f_body, rewrite).only_if(has_both), rewriting(Step::e_f_point, rewrite).only_if(has_both),
            rewriting(Step::e_f, rewrite).only_if(is_loaded_between_nodes),
            before_condensing({Step::e_f_body, Step::e_f_point}, rewrite)};
}

/// Multiplies the moment at the first end by one factor, and that at the second by another.
Rewrite end_moments_times(double first, double second) {
    return [=](Passing& s) {
        s.value(s.value.size() / 2 - 1) *= first;
        s.value(s.value.size() - 1) *= second;
    };
}

std::vector<Alteration> with_wrong_moment_signs() {
    std::vector<Alteration> forms = in_span_loads(end_moments_times(-1, -1));
    forms.push_back(in_span_loads(end_moments_times(1, -1)).front());
    forms.push_back(in_span_loads(end_moments_times(-1, 1)).front());
    return forms;
}

void share_by_lever(Passing& s) {
    s.value.setZero();
    for (const InnerLoad& load : s.problem.inner_loads) {
        if (load.elements.front() == s.id.owner) {
            const Vector force = load.value.at(load.at);
            by_node(s).col(0) += (1 - load.xi.x()) / 2 * force;
            by_node(s).col(1) += (1 + load.xi.x()) / 2 * force;
        }
    }
}

/// The loads of a member with two rigid ends, less the moment at each hinge.
void leave_uncondensed(Passing& s) {
    if (make_rigid(s)) {
        for (const Index row : released_places(s)) {
            s.value(row) = 0;
        }
    }
}

void reverse_moments(Problem& p) {
    const auto reverse = [&](Field& load) { load.components.back() = negated(load.components.back(), p); };
    std::ranges::for_each(p.point_loads, reverse, &PointLoad::value);
    std::ranges::for_each(p.inner_loads, reverse, &InnerLoad::value);
}

bool has_applied_moments(const Problem& p) {
    const auto turns = [](const Field& load) { return !load.components.back().is_zero(); };
    return std::ranges::any_of(p.point_loads, turns, &PointLoad::value) ||
           std::ranges::any_of(p.inner_loads, turns, &InnerLoad::value);
}

} // namespace

MistakeList span_load_mistakes() {
    return {.other_loads =
                {{"fixed-end-moments-dropped",
                  "A load between the nodes is replaced by forces alone. It gives each end a moment too: q L^2/12 and "
                  "-q L^2/12 "
                  "for a uniform q.",
                  in_span_loads(end_moments_times(0, 0))},
                 {"fixed-end-moment-sign",
                  "An equivalent nodal moment has the wrong sign. Counter-clockwise is positive, so a downward load "
                  "gives a "
                  "negative moment at the left end and a positive one at the right.",
                  with_wrong_moment_signs()},
                 {"fixed-end-moment-eighth",
                  "The end moments of a distributed load are taken as q L^2/8. With both ends held they are q L^2/12.",
                  {rewriting(Step::e_f_body, end_moments_times(1.5, 1.5)).only_if(when::spread_loads),
                   before_condensing({Step::e_f_body}, end_moments_times(1.5, 1.5))}},
                 {"span-load-sign",
                  "The fixed-end forces are applied as loads. They are what the supports would exert, so the "
                  "equivalent nodal "
                  "loads are their opposites.",
                  in_span_loads(times(-1))},
                 {"lever-rule",
                  "A point load is shared by the lever rule, as on simple supports. Share it by the four Hermite "
                  "functions at "
                  "its place, which give moments too.",
                  {rewriting(Step::e_f_point, share_by_lever).only_if(when::inner_loads)}},
                 {"hinge-load-not-condensed",
                  "A member with a hinge has the nodal loads of one with two rigid ends. The moment that the hinge "
                  "cannot take "
                  "passes to the other entries.",
                  {rewriting({Step::e_f_body, Step::e_f_point}, leave_uncondensed).only_if([](const Problem& p) {
                      return when::hinges(p) && is_loaded_between_nodes(p);
                  })}},
                 {"applied-moment-sign",
                  "An applied moment has the wrong sign. Counter-clockwise is positive.",
                  {editing(Step::e_f_point, reverse_moments).only_if(has_applied_moments)}}},
            .can_arise = when::bending};
}

} // namespace longhand::builders
