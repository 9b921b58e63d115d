// Strains and stresses, or gradients and fluxes, at the Gauss points.

#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/results/result_tables.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/physics/labels.hpp"

#include <utility>

namespace longhand {
namespace {

/// The recorded Gauss points, as the ids of one step at each. A T3 may have the same values at all of its own.
std::vector<Id> recorded_points(const Narrator& n, Step step) {
    std::vector<Id> ids;
    for (const Trace::Entry& entry : n.solved.trace.entries()) {
        if (entry.id.step == step && (entry.id.part == 0 || !is_one_point_triangle(n, entry.id.owner))) {
            ids.push_back(entry.id);
        }
    }
    return ids;
}

/// σ = D (ε − ε₀).
void tell_heated_stress(const Narrator& n, int e, int p, bool explained) {
    const Id strain{Step::gp_strain, e, p};
    const Id thermal{Step::gp_thermal_strain, e, p};
    const Id stress{Step::gp_stress, e, p};
    Terms product;
    if (explained && n.is_full()) {
        const Matrix values = zeroed_below(n.solved[strain] - n.solved[thermal], n.solved.round_off.floor(strain));
        Amounts elastic;
        for (Index i = 0; i < values.rows(); ++i) {
            elastic.push_back({Amount(values(i), (n.amount(strain, i) - n.amount(thermal, i)).formula())});
        }
        n.say("The thermal strain makes no stress, so take it off first:");
        n.formula(Terms{"@eps - @eps_0"} + n.substituted(elastic, [&](const Narrator& k) {
            return Terms{k.grid(strain), "-", k.grid(thermal)};
        }) + Terms{"=", derived_vector(n, strain, elastic)});
        product = n.substituted(stress, [&](const Narrator& k) {
            return Terms{D_grid(k, e, p), derived_vector(k, strain, elastic)};
        });
    } else {
        n.compact(thermal, "@eps_0");
    }
    n.result(stress, "@sigma = @D (@eps - @eps_0)", product);
}

void tell_point(const Narrator& n, int e, int p, bool explained) {
    const Symbols& symbols = n.wording.symbols;
    const Id strain{n.physics.steps.strain, e, p};
    const Id stress{n.physics.steps.stress, e, p};
    const Id B{Step::gp_B, e, p};
    const Id d{Step::e_d, e};
    if (explained && n.is_full()) {
        n.say(n.wording.sentences.strain);
        const Matrix products = n.solved[B] * n.solved[d].col(0).asDiagonal();
        const int row = largest(products.row(0)) > 0 ? 0 : 1;
        n.formula(Terms{n.physics.labels.strain[row].tex} + n.worked_out(strain, {row, 0}, [&](const Narrator& k) {
            std::vector<std::string> terms;
            for (Index j = 0; j < products.cols(); ++j) {
                if (products(row, j) != 0 || (largest(products.row(row)) == 0 && k.solved[B](row, j) != 0)) {
                    terms.push_back(product_of({k.entry(B, row, j), k.entry(d, j)}));
                }
            }
            return Terms() + sum_of(terms);
        }));
    }
    n.result(strain, fill_in("# = @B @d^{(#)}", symbols.strain, e + 1));
    const auto law = [&](const Narrator& k) {
        return (symbols.law_sign == "=" ? Terms() : Terms{"-"}) + Terms{D_grid(k, e, p), k.grid(strain)};
    };
    if (has_temperature(n, e)) {
        tell_heated_stress(n, e, p, explained);
    } else {
        n.result(stress, symbols.law(symbols.strain), explained ? n.substituted(stress, law) : Terms());
    }
    n.wording.tell_stress_measures(n, e, p, explained);
}

/// A later point repeats those steps, so it gives only their results.
void tell_results_compactly(const Narrator& n, int e, int p) {
    const ResultSteps& steps = n.physics.steps;
    n.compact({steps.strain, e, p}, n.wording.symbols.strain);
    if (has_temperature(n, e)) {
        n.compact({Step::gp_thermal_strain, e, p}, "@eps_0");
    }
    n.compact({steps.stress, e, p}, n.wording.symbols.stress);
    for (const PointColumn& column : n.wording.stress_columns()) {
        if (const Id id{column.step, e, p}; !column.symbol.empty() && !column.in_degrees && n.has(id)) {
            n.compact(id, column.symbol);
        }
    }
}

void tell_yield(const Narrator& n) {
    const Solution& solution = n.solved.solution;
    if (solution.max_von_mises && n.solved.number({Step::max_von_mises}) != 0) {
        n.say(fill_in("# all the Gauss points, point # of element # has the largest von Mises stress:",
                      n.uses_symbols() ? "At the given values, of" : "Of", solution.max_von_mises->point + 1,
                      solution.max_von_mises->element + 1));
        n.result({Step::max_von_mises}, R"(\max \sigma_{\mathrm{vM}})");
    }
    if (const std::optional<Extreme>& factor = solution.safety_factor) {
        const Amount yield = n.amount(n.problem.material_in(factor->element).yield.value());
        n.say(fill_in("The *safety factor* is the yield stress $\\sigma_Y$ over the von Mises stress. It says by how "
                      "much all the loading could grow before a Gauss point yields#:",
                      n.problem.materials.size() > 1
                          ? fill_in(". It is least at point # of element #", factor->point + 1, factor->element + 1)
                          : ""));
        const Id id{Step::safety_factor};
        n.result(id, R"(\sigma_Y / \sigma_{\mathrm{vM}})", n.substituted(id, [&](const Narrator& k) -> Terms {
            const Amount stress = yield / Amount(factor->value, k.amount(id).formula());
            return {one_over_another(k, k.given(yield), k.shown({Step::max_von_mises}, stress))};
        }));
        if (!n.blanks.covers(id)) {
            n.say(fill_in(factor->value >= 1 ? "# is at least 1, so no Gauss point of this mesh yields."
                                             : "# is below 1, so on this mesh the material yields, and a linear "
                                               "solution no longer describes it.",
                          n.uses_symbols() ? "At the given values it" : "It"));
        }
        n.aside(Aside::Kind::note, "No verdict on the part",
                {R"(A coarse mesh misses the peaks of stress, which mostly lie on the boundary and not at Gauss
                 points. Refine the mesh until the factor settles before you rely on it. It may never settle: the
                 exact stress is infinite under a point load, and as a rule at a sharp inner corner and where a
                 clamped edge ends.)"});
    }
}

/// The first two columns of a table with a row for each recorded Gauss point.
Table point_places(const Narrator& n) {
    Table table{{"element", "point"}, {}, ""};
    for (const Id& at : recorded_points(n, n.physics.steps.stress)) {
        table.rows.push_back({std::to_string(at.owner + 1), std::to_string(at.part + 1)});
    }
    return table;
}

/// The others.
std::vector<ResultColumn> point_results(const Narrator& n, const std::vector<PointColumn>& columns) {
    std::vector<ResultColumn> results;
    for (const auto& [step, symbol, in_degrees] : columns) {
        if (recorded_points(n, step).empty()) {
            continue;
        }
        std::vector<Label> labels = component_labels(info(step).rows, n.physics);
        if (labels.empty()) {
            labels.push_back({"", symbol});
        }
        std::vector<Id> ids = recorded_points(n, n.physics.steps.stress);
        for (Id& id : ids) {
            id.step = step;
        }
        for (int c = 0; c < count(labels); ++c) {
            results.push_back({math(labels[c].tex), ids, c, in_degrees});
        }
    }
    return results;
}

} // namespace

Table point_table(const Narrator& n, const std::vector<PointColumn>& columns) {
    return with_decimal_columns(n, point_places(n), point_results(n, columns));
}

void tell_point_table(const Narrator& n, const std::vector<PointColumn>& columns) {
    tell_closed_form_columns(narrator_for_results(n), point_places(n), point_results(n, columns));
    n.table(point_table(n, columns));
}

Table stress_table(const Narrator& n) { return point_table(n, n.wording.stress_columns()); }

void tell_stresses(const Narrator& n) {
    const Narrator k = narrator_for_results(n);
    if (n.uses_symbols() && !k.uses_symbols()) {
        k.say("These results are too long in the symbols, so they are printed at the given values.");
    }
    bool explained = true;
    for (const int e : k.style.page.detail == Detail::answers ? std::vector<int>() : elements_in_full(k)) {
        const bool constant = is_one_point_triangle(k, e);
        k.heading(3, fill_in("Element #", e + 1));
        if (explained) {
            k.why("Gather the element's own values from $@d$, in its local order:");
        }
        k.result({Step::e_d, e}, fill_in("@d^{(#)}", e + 1));
        for (int p = 0; p < (constant ? 1 : k.solved.point_count(e)); ++p) {
            const auto tell = [&] {
                explained || k.blanks.touches_point(e, p) ? tell_point(k, e, p, std::exchange(explained, false))
                                                          : tell_results_compactly(k, e, p);
            };
            constant ? tell() : k.fold(fill_in("Element #, Gauss point #", e + 1, p + 1), "", p == 0, tell);
        }
    }
    if (point_places(k).rows.size() > 1 || k.style.page.detail == Detail::answers) {
        k.heading(3, is_small(k.problem) ? "All the Gauss points" : "The Gauss points of the traced elements");
        k.wording.introduce_stress_table(k);
        tell_point_table(k, k.wording.stress_columns());
    }
    tell_yield(k);
}

} // namespace longhand
