#include "longhand/marking/mistakes/restatements.hpp"

#include "longhand/marking/entry_units.hpp"
#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/marking/mistakes/mistake_builders.hpp"
#include "longhand/physics/physics.hpp"

#include <algorithm>
#include <numbers>

namespace longhand::builders {
namespace {

/// The places along an axis, sorted by the direction of their unknowns; none for an axis of something else.
std::vector<int> by_direction(Axis axis, Index size, const Problem& problem) {
    if (axis != Axis::dofs && axis != Axis::local_dofs && axis != Axis::free_dofs) {
        return {};
    }
    const std::vector<int> free = axis == Axis::free_dofs ? problem.free_dofs() : std::vector<int>();
    std::vector<int> order;
    for (int component = 0; component < problem.dofs.per_node(); ++component) {
        for (int k = 0; k < size; ++k) {
            if (problem.dofs.component_of(free.empty() ? k : free[k]) == component) {
                order.push_back(k);
            }
        }
    }
    return order;
}

void sort_by_direction(Passing& s, bool back) {
    const std::vector<int> rows = by_direction(info(s.id.step).rows, s.value.rows(), s.problem);
    const std::vector<int> columns = by_direction(info(s.id.step).columns, s.value.cols(), s.problem);
    if ((!rows.empty() || !columns.empty()) && s.id.step != Step::free && s.id.step != Step::e_T) {
        reorder(s, rows, columns, back);
    }
}

/// The powers of a load and of a length in a step's unit. An unknown that is no length keeps its own unit.
Unit powers_in(Step step, const Physics& physics) {
    const int u = physics.unknowns.front().unit.length;
    if (step == physics.steps.strain || step == Step::e_grad) {
        return {0, u - 1};
    }
    if (physics.is_of_lines() &&
        (step == Step::gp_detJ || (step == Step::gp_B && !physics.stretches && physics.bends))) {
        return {0, step == Step::gp_detJ ? 1 : -2};
    }
    switch (info(step).dimension) {
    case Dimension::none:
        return {step == Step::edge_K || step == Step::e_conductance || step == Step::p_forces ? 1 : 0, 0};
    case Dimension::length: return {0, 1};
    case Dimension::area: return {0, 2};
    case Dimension::per_length: return {0, -1};
    case Dimension::unknown: return {0, u};
    case Dimension::force:
    case Dimension::load: return {1, 0};
    case Dimension::force_per_length: return {1, -1};
    case Dimension::energy: return {1, u};
    case Dimension::stiffness: return {1, -u};
    case Dimension::stress: return {1, precedes_assembly(step) ? -1 - u : -2};
    case Dimension::body_load: break;
    }
    return {1, -3};
}

Alteration in_units(double loads, double lengths) {
    return restating(Step::nodes,
                     [=](Passing& s, bool back) {
                         const Unit unit = powers_in(s.id.step, s.problem.physics());
                         if (unit != Unit()) {
                             const double factor = std::pow(loads, unit.force) * std::pow(lengths, unit.length);
                             s.value *= back ? 1 / factor : factor;
                             scale_turning_entries(s, lengths, back);
                         }
                     })
        .only_if(when::written_out);
}

/// Displacements in millimetres or rotations in degrees, and all else as it is.
Alteration nodal_values_in(double lengths, double angles) {
    return restating(Step::d_F,
                     [=](Passing& s, bool back) {
                         if (info(s.id.step).dimension == Dimension::unknown) {
                             s.value *= back ? 1 / lengths : lengths;
                             scale_turning_entries(s, lengths / angles, back);
                         }
                     })
        .only_if([](const Problem& p) { return when::bending(p) && when::written_out(p); });
}

/// Writes an element's K, and its f if so asked, without what its sides or ends add.
Alteration without_side_terms(bool in_loads) {
    return restating(Step::e_K, [in_loads, sums = std::array<Matrix, 2>()](Passing& s, bool back) mutable {
        Matrix& sum = sums[s.value.cols() > 1 ? 0 : 1];
        if (s.id.step == Step::e_xy) {
            sums = {};
        } else if (back && (s.id.step == Step::edge_K || s.id.step == Step::edge_f)) {
            sum = sum.size() == 0 ? Matrix(s.value) : Matrix(sum + s.value);
        } else if (sum.size() > 0 && (s.id.step == Step::e_K || (in_loads && s.id.step == Step::e_f))) {
            s.value += (back ? 1.0 : -1.0) * sum;
        }
    });
}

bool has_one_thickness(const Problem& p) {
    return when::plate(p) && p.thickness.is_constant() &&
           std::ranges::none_of(p.materials, [](const Material& m) { return m.thickness.has_value(); });
}

/// Writes each of some steps as the sum of some terms that passed before it. The rest goes back in afterwards.
Alteration as_terms(std::vector<std::pair<Step, std::vector<Step>>> sums) {
    const Step first = sums.front().first;
    return restating(first, [sums = std::move(sums), left_out = Matrix()](Passing& s, bool back) mutable {
        const auto sum = std::ranges::find(sums, s.id.step, [](const auto& pair) { return pair.first; });
        if (sum == sums.end() || s[sum->second.front()].size() != s.value.size()) {
            return;
        }
        if (!back) {
            left_out = s.value;
            for (const Step term : sum->second) {
                left_out -= s[term];
            }
        }
        s.value += (back ? 1.0 : -1.0) * left_out;
    });
}

} // namespace

Alteration rescaling(Step from, bool (*is_chosen)(Step), double (*factor_in)(const Problem&)) {
    return restating(from, [=](Passing& s, bool back) {
        if (is_chosen(s.id.step)) {
            s.value *= back ? 1 / factor_in(s.problem) : factor_in(s.problem);
        }
    });
}

void reorder(Passing& s, const std::vector<int>& rows, const std::vector<int>& columns, bool back) {
    const Matrix before = s.value;
    for (Index j = 0; j < before.cols(); ++j) {
        for (Index i = 0; i < before.rows(); ++i) {
            const Index row = rows.empty() ? i : rows[i];
            const Index column = columns.empty() ? j : columns[j];
            (back ? s.value(row, column) : s.value(i, j)) = back ? before(i, j) : before(row, column);
        }
    }
}

void scale_turning_entries(Passing& s, double factor, bool back) {
    const Matrix powers = length_powers(s.id.step, s.value.rows(), s.value.cols(), s.problem);
    for (Index k = 0; k < powers.size(); ++k) {
        s.value(k) *= powers(k) == 0 ? 1 : std::pow(factor, back ? -powers(k) : powers(k));
    }
}

Mistake unknowns_by_direction() {
    const auto sorting = [](bool in_elements, bool in_the_whole) {
        return restating(in_elements ? Step::gp_B : Step::K_conduction,
                         [=](Passing& s, bool back) {
                             if (belongs_to_element(s.id.step) ? in_elements : in_the_whole) {
                                 sort_by_direction(s, back);
                             }
                         })
            .only_if([](const Problem& p) { return p.dofs.per_node() > 1 && !when::bending(p); });
    };
    return {"other-dof-order",
            "Every ux is listed before every uy. Here the order is node by node: ux1, uy1, ux2, uy2, and so on.",
            {sorting(true, true), sorting(true, false), sorting(false, true)},
            {},
            false};
}

Mistake other_units() {
    Mistake mistake{
        "other-units",
        "The numbers are right in other units, such as mm for m or kN for N. Keep to the units of the data.",
        {},
        {},
        false};
    for (const double lengths : {1.0, 1e3, 1e-3, 1e2, 1e-2}) {
        for (const double loads : {1.0, 1e-3, 1e3}) {
            mistake.forms.push_back(in_units(loads, lengths));
        }
    }
    mistake.forms.front() = in_units(1e-6, 1);
    mistake.forms.insert(mistake.forms.end(), {in_units(1, 12), in_units(1, 1.0 / 12)}); // Inches and feet.
    const auto is_displacement = [](Step step) { return info(step).dimension == Dimension::unknown; };
    mistake.forms.push_back(rescaling(Step::d_F, is_displacement, [](const Problem&) {
                                return 1e3;
                            }).only_if([](const Problem& p) { return p.dofs.moves_nodes() && when::written_out(p); }));
    constexpr double degrees = 180 / std::numbers::pi;
    mistake.forms.insert(mistake.forms.end(),
                         {nodal_values_in(1e3, 1), nodal_values_in(1, degrees), nodal_values_in(1e3, degrees)});
    return mistake;
}

Mistake stiffness_per_thickness() {
    const auto per_thickness = [](bool (*is_chosen)(Step)) {
        return rescaling(Step::gp_K, is_chosen, [](const Problem& p) { return 1 / p.thickness(); })
            .only_if(has_one_thickness);
    };
    static constexpr auto is_stiffness = [](Step step) { return info(step).dimension == Dimension::stiffness; };
    static constexpr auto is_in_system = [](Step step) {
        return is_stiffness(step) || info(step).dimension == Dimension::load;
    };
    return {"other-thickness",
            "This is given for a unit of thickness, and t is put in later. Give it with t in it.",
            {per_thickness(is_stiffness),
             per_thickness([](Step step) { return is_in_system(step) && step != Step::r; }),
             per_thickness(is_in_system).only_if([](const Problem& p) {
                 return has_one_thickness(p) && when::point_loads(p);
             })},
            {},
            false};
}

Mistake terms_without_boundary() {
    using enum Step;
    const auto has_other_loads = [](const Problem& p) {
        return !when::members(p) && when::spread_loads(p) && (when::edge_loads(p) || when::point_loads(p));
    };
    const auto has_both = [](const Problem& p) { return when::edge_loads(p) && when::point_loads(p); };
    return {"other-terms",
            "These are the terms without the boundary's, as courses write them that keep it apart. Here K includes "
            "convection, and f every load. Your numbers have ids of their own: K_conduction and f_body.",
            {as_terms({{e_K, {e_K_conduction}}, {e_f, {e_f_body}}, {K, {K_conduction}}, {f, {f_body}}})
                 .only_if(&Problem::has_convection),
             as_terms({{e_K, {e_K_conduction}}, {K, {K_conduction}}}).only_if(&Problem::has_convection),
             as_terms({{e_f, {e_f_body}}, {f, {f_body}}}).only_if(has_other_loads),
             as_terms({{e_f, {e_f_body}}, {f, {f_body, f_point}}}).only_if(has_both)},
            {},
            false};
}

std::vector<Mistake> terms_kept_apart() {
    const auto has_more_than_conduction = [](const Problem& p) {
        return when::edge_loads(p) && (when::lines(p) || p.has_reaction_term());
    };
    const Alteration springs_apart = restating(Step::K, [](Passing& s, bool back) {
        if (s.id.step == Step::K) {
            add_ground_springs(s, back ? 1 : -1);
        }
    });
    const Alteration joint_loads_alone = restating(Step::f, [left_out = Matrix()](Passing& s, bool back) mutable {
        if (s.id.step == Step::f) {
            left_out = back ? left_out : Matrix(s.value - loads_at_nodes(s.problem));
            s.value += (back ? 1.0 : -1.0) * left_out;
        }
    });
    const Alteration springs_as_supports = restating(Step::r, [](Passing& s, bool back) {
        for (const auto& [dof, k] : s.problem.spring_stiffness) {
            if (s.id.step == Step::r) {
                s.value(dof) += (back ? k : -k) * s[Step::d](dof);
            }
        }
    });
    return {
        restatement("other-terms",
                    "The flux or convection at the boundary is kept out of the element, and added at assembly. Here an "
                    "element's K and f include it.",
                    {without_side_terms(true).only_if(has_more_than_conduction),
                     without_side_terms(false).only_if(has_more_than_conduction)}),
        restatement("other-terms",
                    "The springs to the ground are counted as supports. Here they are part of K, and their forces are "
                    "spring_forces, not r.",
                    {springs_apart.only_if(when::springs), springs_as_supports.only_if(when::springs)}),
        restatement(
            "other-terms",
            "These are the loads at the joints alone. Here f includes the equivalent nodal loads of the members.",
            {joint_loads_alone.only_if(
                [](const Problem& p) { return when::members(p) && when::member_loads(p) && when::point_loads(p); })})};
}

} // namespace longhand::builders
