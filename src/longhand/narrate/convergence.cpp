#include "longhand/narrate/convergence.hpp"

#include "longhand/graphics/axes.hpp"
#include "longhand/narrate/names.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/symbols/notes.hpp"
#include "longhand/physics/labels.hpp"
#include <algorithm>

#include <fmt/format.h>

namespace longhand {
namespace {

Label component_label(const Sequence& sequence, const Problem& problem) {
    const Axis axis = info(sequence.id.step).rows;
    return axis == Axis::none ? Label() : labels_along(axis, sequence.component + 1, problem).back();
}

Table mesh_columns(const Narrator& n, const Study& study) {
    const bool is_line = n.physics.is_of_lines();
    Table table{{is_line ? "elements" : "cells", "unknowns"}, {}, ""};
    for (int level = 0; level < study.size(); ++level) {
        const auto [across, up] = study.divisions[level];
        table.rows.push_back({is_line ? std::to_string(across) : fill_in(R"($# \times #$)", across, up),
                              std::to_string(study.unknowns[level])});
    }
    return table;
}

/// What is halved from mesh to mesh.
std::string size_name(const Narrator& n) { return n.physics.is_of_lines() ? "element length" : "cell size"; }

/// Why the error at the nodes of a line is nothing, or falls faster than the rest.
void tell_nodal_exactness(const Narrator& n, const Study& study) {
    const auto nodal = std::ranges::find(study.errors, Id{Step::error_max}, &Sequence::id);
    if (nodal == study.errors.end()) {
        return;
    }
    if (std::ranges::all_of(nodal->values, [](double error) { return error == 0; })) {
        n.aside(Aside::Kind::note, "Exact at the nodes",
                {R"(The largest nodal error is 0 on every mesh. On a line this happens whenever the shape functions can
                 take the exact shape of an element with no load along it, and the loads are integrated exactly. The
                 solution between the nodes may still be in error, and the two norms measure that.)"});
    } else if (n.mesh.master(0).is_quadratic()) {
        n.say("At the nodes of an L3 the error often falls faster than it does between them.");
    }
}

Prose order_text(const std::optional<double>& order) {
    return order ? math(fmt::format("{:.2f}", std::abs(*order) < 0.005 ? 0.0 : *order)) : "–";
}

void show_chart(const Narrator& n, Chart chart, const std::string& name, std::string_view caption) {
    std::erase_if(chart.series, [](const Series& series) { return series.points.empty(); });
    if (!chart.series.empty()) {
        n.figure(name, caption, [chart] { return draw_chart(chart); });
    }
}

void tell_orders(const Narrator& n, const Study& study) {
    n.heading(1, "Errors and their orders");
    // The degree of the shape functions, and the order of the derivative in the energy.
    const int p = n.physics.bends ? 3 : n.mesh.master(0).is_quadratic() ? 2 : 1;
    const int derivative = n.physics.bends ? 2 : 1;
    n.say(fill_in(
        R"(If an error falls as $h^m$ with the # $h$, halving $h$ divides it by $2^m$. So the observed order
        is $m = \log_2 (e_{\text{before}} / e_{\text{now}})$. For a smooth solution the # should approach # in the
        $L^2$ norm and # in the energy norm. A dash stands where there is no error to compare.)",
        size_name(n), n.physics.bends ? "cubic beam element" : n.mesh.master(0).name, p + 1, p + 1 - derivative));
    n.table(error_table(n, study));
    if (n.physics.is_of_lines()) {
        tell_nodal_exactness(n, study);
    }
    Chart chart{size_name(n) + ", as a share of the first", "error", true, {}, false};
    for (const Sequence& error : study.errors) {
        chart.series.push_back({error.id.step == Step::error_L2       ? "L^{2} norm"
                                : error.id.step == Step::error_energy ? "energy norm"
                                                                      : "largest nodal",
                                {}});
        for (int level = 0; level < study.size(); ++level) {
            if (error.values[level] > 0) {
                chart.series.back().points.emplace_back(std::pow(0.5, level), error.values[level]);
            }
        }
    }
    show_chart(n, chart, "errors", "The errors on logarithmic axes, where the slope of a line is its order.");
}

void tell_limits(const Narrator& n, const Study& study) {
    n.heading(1, "Results and their limits");
    n.say(
        R"(From the last three values $a$, $b$ and $c$, the steps shrink by the ratio $\rho = (b - a)/(c - b)$. If
        they go on doing so, the order is $\log_2 \rho$ and the limit is $c + (c - b)/(\rho - 1)$; this is
        Richardson's extrapolation. It is an estimate. A dash means that there are fewer than three meshes, or that
        the values do not yet settle.)");
    std::map<int, std::vector<Sequence>> by_probe;
    Chart chart{size_name(n) + ", as a share of the first", "relative change", true, {}, false};
    for (const Sequence& result : study.results) {
        by_probe[std::max(result.id.owner, 0)].push_back(result);
        if ((result.id.step == Step::energy || result.id.step == Step::p_u) && chart.series.size() < 5 &&
            result.values.back() != 0) {
            chart.series.push_back({sequence_name(result, n.problem), {}});
            for (int level = 1; level < study.size(); ++level) {
                if (const double change =
                        std::abs((result.values[level] - result.values[level - 1]) / result.values.back());
                    change > 1e-11) {
                    chart.series.back().points.emplace_back(std::pow(0.5, level), change);
                }
            }
        }
    }
    for (const auto& [probe, results] : by_probe) {
        if (!n.problem.probes.empty()) {
            n.say(fill_in(
                "# probe #, $#$:", probe == 0 ? R"(The energy $\tfrac{1}{2} @d@T @K @d$, and the results at)" : "At",
                probe + 1, located(n, n.problem.probes[probe].at)));
        }
        n.table(result_table(n, study, results));
    }
    show_chart(
        n, chart, "changes",
        "How much each result changed from the mesh before, on logarithmic axes. The slope of a line is its order.");
    if (!n.physics.is_of_lines() && !(n.problem.point_loads.empty() && n.problem.inner_loads.empty())) {
        n.aside(Aside::Kind::note, "Point loads",
                {"Under a point load the exact solution is infinite, and so is its energy. Both grow a little with "
                 "every mesh, and have no limit; results away from the load do."});
    }
    tell_point_supports(n);
}

} // namespace

std::string sequence_name(const Sequence& sequence, const Problem& problem) {
    const std::string component = component_label(sequence, problem).plain;
    return component.empty() ? name_of(sequence.id, problem.mesh) : fill_in("p#.#", sequence.id.owner + 1, component);
}

Table error_table(const Narrator& n, const Study& study) {
    Table table = mesh_columns(n, study);
    for (const Sequence& error : study.errors) {
        table.header.insert(table.header.end(), {n.id_text(error.id), "order"});
        for (int level = 0; level < study.size(); ++level) {
            table.rows[level].insert(table.rows[level].end(),
                                     {math(n.number(error.values[level])), order_text(error.order_at(level))});
        }
    }
    return table;
}

Table result_table(const Narrator& n, const Study& study, const std::vector<Sequence>& results) {
    Table table = mesh_columns(n, study);
    table.rows.push_back({"**limit**", ""});
    table.rows.push_back({"order", ""});
    const int digits = std::min(n.style.digits + 1, 15); // The digits that change are the last ones.
    for (const Sequence& result : results) {
        table.header.push_back(result.id.step == Step::energy
                                   ? "energy"
                                   : n.column(component_label(result, n.problem).tex, result.id.step,
                                              n.physics.bends ? result.component : 0));
        for (int level = 0; level < study.size(); ++level) {
            table.rows[level].push_back(math(tex_number(result.values[level], digits)));
        }
        const std::optional<Limit> limit = extrapolated(result);
        table.rows[study.size()].push_back(limit ? math(tex_number(limit->value, digits)) : "–");
        table.rows.back().push_back(order_text(limit ? limit->order : std::nullopt));
    }
    return table;
}

Document convergence_report(const SolvedProblem& coarse, const Study& study, const Style& style) {
    const std::string& title = coarse.problem.title;
    Document document{title.empty() ? "Convergence" : "Convergence: " + literal(title),
                      style.page.byline,
                      style.page.paper,
                      true,
                      {}};
    Style in_decimals = style;
    in_decimals.is_question = true; // Only the data are in symbols.
    const Narrator n(coarse, in_decimals, document);
    n.say(fill_in("The problem is solved on #. The first is given below; each of the others halves the #.",
                  study.size() == 1 ? "1 mesh" : fill_in("# meshes", study.size()),
                  n.physics.is_of_lines() ? "elements of the one before"
                                          : "cells of the one before, in both directions"));
    n.table(given_data(n));
    show_problem(n);
    if (!study.errors.empty()) {
        tell_orders(n, study);
    }
    if (study.errors.empty() || !coarse.problem.probes.empty()) {
        tell_limits(n, study);
    }
    if (n.letters != nullptr) {
        std::get<Paragraph>(document.blocks.front()).text +=
            " All results are for the given values of the symbols. " + remark_on_renaming(n);
    }
    return document;
}

} // namespace longhand
