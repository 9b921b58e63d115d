// From the Gauss points to the nodes: extrapolation within each element, then the mean over those that meet.

#include "longhand/element/extrapolation.hpp"
#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/results/result_tables.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

std::vector<Id> recorded_averages(const Narrator& n) {
    std::vector<Id> ids;
    for (const Trace::Entry& entry : n.solved.trace.entries()) {
        if (info(entry.id.step).scope == Scope::node) {
            ids.push_back(entry.id);
        }
    }
    return ids;
}

void tell_extrapolation(const Narrator& n, int e) {
    const MasterElement& master = n.mesh.master(e);
    const int points = n.solved.point_count(e);
    const int degree = extrapolation_degree(master, points);
    const std::string& what = n.physics.stress_name;
    if (degree == 0 || is_one_point_triangle(n, e)) {
        n.say(fill_in("Element # has a single #, so it offers that # to each of its nodes:", e + 1,
                      degree == 0 ? "Gauss point" : what, degree == 0 ? "point's " + what : what));
        n.result({n.physics.steps.extrapolated, e}, R"(@S_{\text{nodes}})");
        return;
    }
    n.say(fill_in(
        R"(In element #, fit a # polynomial in $\xi$ and $\eta$ to the values at the # Gauss points, and read it off at
                  the nodes. That is one matrix $@P$, the same for every #:)",
        e + 1, fill_in("##", master.is_triangle() ? "" : "bi", degree == 1 ? "linear" : "quadratic"), points,
        master.name));
    n.result({Step::e_extrapolation, e}, "@P");
    n.why(fill_in(R"(It multiplies $@S_{\text{points}}$, which has the # at one Gauss point in each row, and gives
                  $@S_{\text{nodes}}$, with one node in each row. The first entry, and then the whole:)",
                  what));
    n.working(Terms{n.physics.labels.stress.front().tex} +
              n.worked_out({n.physics.steps.extrapolated, e}, {0, 0}, [&](const Narrator& k) {
                  std::vector<std::string> terms(points);
                  for (int p = 0; p < points; ++p) {
                      terms[p] = product_of(
                          {k.entry({Step::e_extrapolation, e}, 0, p), k.entry({k.physics.steps.stress, e, p})});
                  }
                  return Terms() + sum_of(terms);
              }));
    n.result({n.physics.steps.extrapolated, e}, R"(@S_{\text{nodes}} = @P \, @S_{\text{points}})");
}

/// The mean at the node where most elements meet.
void tell_one_average(const Narrator& n) {
    const auto offers_to = [](const Narrator& k, const Id& id) {
        std::vector<std::string> offers;
        for (int e = 0; e < k.mesh.element_count(); ++e) {
            const std::span<const int> nodes = k.mesh.nodes_of(e);
            const auto at = std::ranges::find(nodes, id.owner);
            if (at != nodes.end() && (id.part < 0 || k.problem.material_of[e] == id.part)) {
                offers.push_back(k.entry({k.physics.steps.extrapolated, e}, at - nodes.begin(), 0));
            }
        }
        return offers;
    };
    const Id chosen = std::ranges::max(recorded_averages(n), {}, [&](const Id& id) { return offers_to(n, id).size(); });
    if (const int meeting = count(offers_to(n, chosen)); meeting > 1) {
        n.say(fill_in("The elements that meet at a node disagree, so take their mean. At node #, where # meet, the "
                      "first component is:",
                      n.mesh.tag(chosen.owner), meeting));
        const auto mean = [&](const Narrator& k) {
            return times_sum(fill_in(R"(\tfrac{1}{#})", meeting), offers_to(k, chosen));
        };
        n.formula(Terms{n.physics.labels.stress.front().tex} + n.worked_out(chosen, {0, 0}, mean), chosen);
    }
}

} // namespace

void tell_nodal_stresses(const Narrator& n) {
    const Narrator k = narrator_for_results(n);
    k.why(capitalised(k.physics.stresses_name) +
          R"( tend to be most accurate at the Gauss points, well inside an element, and they jump from one element to
          the next. Plots and programs usually show them at the nodes instead. Those are other numbers, so take care
          which kind you compare.)");
    if (k.is_full()) {
        std::set<Kind> told;
        for (const int e : elements_in_full(k)) {
            if (told.insert(k.mesh.kind(e)).second) {
                tell_extrapolation(k, e);
            }
        }
    }
    if (k.is_full() && is_small(k.problem)) {
        tell_one_average(k);
    }
    const std::vector<Id> averages = recorded_averages(k);
    const bool interfaces = std::ranges::any_of(averages, [](const Id& id) { return id.part >= 0; });
    const Prose unit = k.unit(k.physics.steps.averaged);
    k.say(fill_in("#The averaged # at the nodes## (# and so on):",
                  interfaces ? "Where materials meet the jump is real, so each keeps a mean of its own. "
                  : k.mesh.element_count() == 1
                      ? "Where elements meet, their values are averaged; one element leaves nothing to change. "
                      : "",
                  k.physics.stresses_name, is_small(k.problem) ? "" : " of the traced elements",
                  unit.empty() ? "" : ", in " + unit, k.id_text(averages.front())));
    const int components = count(k.physics.labels.stress);
    Table places{{"node"}, {}, ""};
    for (const Id& id : averages) {
        places.rows.push_back(
            {fill_in("**#**#", k.mesh.tag(id.owner), id.part < 0 ? "" : fill_in(", material #", id.part + 1))});
    }
    std::vector<ResultColumn> columns;
    for (const Label& label : k.physics.labels.stress) {
        columns.push_back({math(label.tex), averages, count(columns)});
    }
    tell_closed_form_columns(k, places, columns);
    const Table table = with_decimal_columns(k, places, columns);
    k.table(side_by_side(table, count(averages) <= 6 || (interfaces && components > 2) ? 1
                                : components > 2 || interfaces                         ? 2
                                                                                       : 3));
}

} // namespace longhand
