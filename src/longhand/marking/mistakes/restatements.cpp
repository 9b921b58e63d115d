#include "longhand/marking/mistakes/restatements.hpp"

#include "longhand/marking/mistakes/conditions.hpp"
#include "longhand/physics/physics.hpp"

#include <algorithm>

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
    if ((rows.empty() && columns.empty()) || s.id.step == Step::free) {
        return;
    }
    const Matrix before = s.value;
    for (Index j = 0; j < before.cols(); ++j) {
        for (Index i = 0; i < before.rows(); ++i) {
            const Index row = rows.empty() ? i : rows[i];
            const Index column = columns.empty() ? j : columns[j];
            (back ? s.value(row, column) : s.value(i, j)) = back ? before(i, j) : before(row, column);
        }
    }
}

/// The powers of a load and of a length in a step's unit. An unknown that is no length keeps its own unit.
Unit powers_in(Step step, const Physics& physics) {
    const int u = physics.unknowns.front().unit.length;
    if (step == physics.steps.strain) {
        return {0, u - 1};
    }
    switch (info(step).dimension) {
    case Dimension::none: return {step == Step::edge_K ? 1 : 0, 0};
    case Dimension::length: return {0, 1};
    case Dimension::area: return {0, 2};
    case Dimension::per_length: return {0, -1};
    case Dimension::unknown: return {0, u};
    case Dimension::load: return {1, 0};
    case Dimension::energy: return {1, u};
    case Dimension::stiffness: return {1, -u};
    case Dimension::stress: return {1, info(step).stage == Stage::material ? -1 - u : -2};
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
                         }
                     })
        .only_if(when::written_out);
}

/// Writes each of some steps as the term that passed before it. What is left out goes back in afterwards.
Alteration as_terms(std::vector<std::pair<Step, Step>> wholes_and_terms) {
    const Step first = wholes_and_terms.front().first;
    return restating(first, [pairs = std::move(wholes_and_terms), left_out = Matrix()](Passing& s, bool back) mutable {
        for (const auto& [whole, term] : pairs) {
            if (s.id.step == whole && s[term].size() == s.value.size()) {
                left_out = back ? left_out : Matrix(s.value - s[term]);
                s.value += (back ? 1.0 : -1.0) * left_out;
            }
        }
    });
}

} // namespace

Mistake unknowns_by_direction() {
    const auto sorting = [](bool in_elements, bool in_the_whole) {
        return restating(in_elements ? Step::gp_B : Step::K_conduction,
                         [=](Passing& s, bool back) {
                             if (belongs_to_element(s.id.step) ? in_elements : in_the_whole) {
                                 sort_by_direction(s, back);
                             }
                         })
            .only_if([](const Problem& p) { return p.dofs.per_node() > 1; });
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
    return mistake;
}

Mistake stiffness_per_thickness() {
    const auto divided = [](Passing& s, bool back) {
        if (info(s.id.step).dimension == Dimension::stiffness) {
            s.value *= back ? s.problem.thickness() : 1 / s.problem.thickness();
        }
    };
    return {"other-thickness",
            "The stiffness is given for a unit of thickness, and t is put in later. Give it with t in it.",
            {restating(Step::gp_K, divided)},
            {},
            false};
}

Mistake terms_without_boundary() {
    using enum Step;
    const auto has_other_loads = [](const Problem& p) {
        return when::body_loads(p) && (when::edge_loads(p) || when::point_loads(p));
    };
    return {"other-terms",
            "These are the terms without the boundary's, as courses write them that keep it apart. Here K includes "
            "convection, and f every load. Your numbers have ids of their own: K_conduction and f_body.",
            {as_terms({{e_K, e_K_conduction}, {e_f, e_f_body}, {K, K_conduction}, {f, f_body}})
                 .only_if([=](const Problem& p) { return p.has_convection() && has_other_loads(p); }),
             as_terms({{e_K, e_K_conduction}, {K, K_conduction}}).only_if(&Problem::has_convection),
             as_terms({{e_f, e_f_body}, {f, f_body}}).only_if(has_other_loads)},
            {},
            false};
}

} // namespace longhand::builders
