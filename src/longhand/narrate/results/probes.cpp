// The solution at chosen points, and its error where the exact one is known.

#include "longhand/element/mapping.hpp"
#include "longhand/narrate/element/body.hpp"
#include "longhand/narrate/names.hpp"
#include "longhand/narrate/steps.hpp"
#include "longhand/narrate/symbols/amounts.hpp"
#include "longhand/physics/labels.hpp"

namespace longhand {
namespace {

/// The stress within each material that meets at a probe; none where there is only one.
std::vector<Id> stresses_by_material(const Narrator& n, int p) {
    std::vector<Id> ids;
    for (const int m : n.problem.materials_at(n.problem.probes[p])) {
        if (const Id id{n.physics.steps.probed, p, m}; n.has(id)) {
            ids.push_back(id);
        }
    }
    return ids;
}

/// Where a probe lies: in which element, and where in that.
void tell_location(const Narrator& n, int p) {
    const Probe& probe = n.problem.probes[p];
    const bool is_secret = n.blanks.covers({Step::p_element, p});
    std::vector<std::string> elements;
    for (const Location& location : probe.locations) {
        elements.push_back(std::to_string(location.element + 1));
    }
    const Prose sharers = is_secret ? "That is the first of several elements that" : "Elements " + listed(elements);
    n.say(fill_in(
        R"(The point # element # at $(\xi, \eta) = (#, #)$.# The shape functions there weigh the nodal values:)",
        probe.locations.front().outside > 1e-3 ? "lies just outside" : "lies in",
        is_secret ? math(empty_box) : elements.front(), n.entry({Step::p_xi, p}, 0), n.entry({Step::p_xi, p}, 1),
        elements.size() > 1 ? fill_in(" # share it, so the # is their mean.", sharers, n.physics.stress_name) : ""));
    if (const Id N{Step::p_N, p}; n.blanks.touches(N)) {
        n.formula({"@N =", n.transposed_grid(N)}, N);
    }
}

/// Whether a step that only a worked probe prints is left to be filled in.
bool has_blank_location(const Narrator& n, int p) {
    return n.blanks.touches({Step::p_element, p}) || n.blanks.touches({Step::p_xi, p}) ||
           n.blanks.touches({Step::p_N, p});
}

void tell_probe(const Narrator& n, int p) {
    const Probe& probe = n.problem.probes[p];
    const int e = probe.locations.front().element;
    n.heading(3, fill_in("Probe #, at $#$", p + 1, n.point_at(place_of_probe(n, probe))));
    tell_location(n, p);
    const Vector N = n.solved[{Step::p_N, p}];
    const DofMap& dofs = n.problem.dofs;
    const Id u{Step::p_u, p};
    for (int c = 0; c < dofs.per_node(); ++c) {
        const auto weighted = [&](const Narrator& k) {
            std::vector<std::string> terms;
            for (int i = 0; i < count(N); ++i) {
                const int dof = dofs.at(n.mesh.nodes_of(e)[i], c);
                const double value = n.solved.trace[{Step::d}](dof);
                if (!is_always_zero(n, n.amount({Step::p_N, p}, i)) || n.is_box({Step::p_N, p}, i)) {
                    terms.push_back(
                        product_of({k.entry({Step::p_N, p}, i),
                                    k.shown({Step::d},
                                            Amount(std::abs(value) <= n.solved.round_off.floor(u) ? 0 : value,
                                                   n.amount({Step::d}, dof).formula()),
                                            Cell(dof, 0))}));
                }
            }
            return Terms() + sum_of(terms);
        };
        const Unknown& unknown = dofs.unknowns()[c];
        const std::string nodal = unknown.subscript.empty() ? "i" : fill_in("{#i}", unknown.subscript);
        Terms decimal{n.is_box(u, c) ? "" : n.decimal_after(n.amount(u, c))};
        std::erase_if(decimal, [](const Term& term) { return std::get<std::string>(term).empty(); });
        n.formula(Terms{fill_in(R"(# = \sum_i N_i #_#)", unknown.tex(), unknown.symbol, nodal)} +
                      n.worked_out(u, {c, 0}, weighted) + decimal,
                  u);
    }
    if (p == 0) {
        n.why(fill_in("The # comes from $@B$ at the point itself. At a node it can differ from the extrapolated one:",
                      n.physics.stress_name));
    }
    n.result({n.physics.steps.probed, p},
             n.wording.symbols.law(n.problem.temperatures.empty() ? "@B @d^e" : "(@B @d^e - @eps_0)"));
    const std::vector<Id> apart = stresses_by_material(n, p);
    if (!apart.empty()) {
        n.say(fill_in("Materials meet here, and the # jumps from one to the next. So that mean need hold in none of "
                      "them, and each has a value of its own:",
                      n.physics.stress_name));
    }
    for (const Id& id : apart) {
        n.result(id, fill_in(R"(#_{\text{material #}})", n.wording.symbols.stress, id.part + 1));
    }
}

} // namespace

Table probe_table(const Narrator& n, int most) {
    Table table{{"probe", place_column(n)}, {}, "rl"};
    for (int c = 0; c < n.problem.dofs.per_node(); ++c) {
        table.header.push_back(n.column(n.physics.unknowns[c].tex(), Step::p_u, c));
    }
    for (int c = 0; c < count(n.physics.labels.stress); ++c) {
        table.header.push_back(
            n.column(n.physics.labels.stress[c].tex, n.physics.steps.probed, n.physics.bends ? c : 0));
    }
    for (int p = 0; p < std::min(count(n.problem.probes), most); ++p) {
        const auto add_row = [&](const Prose& name, const Id& stress) {
            table.rows.push_back({name, math(n.point_at(place_of_probe(n, n.problem.probes[p])))});
            std::vector<Prose> decimals(2);
            for (const Id& id : {Id{Step::p_u, p}, stress}) {
                for (Index c = 0; c < n.solved.trace[id].size(); ++c) {
                    table.rows.back().push_back(math(n.entry(id, c)));
                    const std::string decimal = n.is_box(id, c) ? "" : n.decimal_after(n.amount(id, c));
                    decimals.push_back(decimal.empty() ? "" : math(decimal));
                }
            }
            if (!join(decimals, "").empty()) {
                table.rows.push_back(decimals);
            }
        };
        add_row(fill_in("`p#`", p + 1), {n.physics.steps.probed, p});
        for (const Id& id : stresses_by_material(n, p)) {
            add_row(fill_in("`p#.m#`", p + 1, id.part + 1), id);
        }
    }
    return table;
}

void tell_probes(const Narrator& n) {
    const int worked_out = n.is_full() ? std::min(count(n.problem.probes), 3) : 0;
    for (int p = 0; p < count(n.problem.probes); ++p) {
        if (p < worked_out || has_blank_location(n, p)) {
            tell_probe(n, p);
        }
    }
    if (worked_out < count(n.problem.probes)) {
        n.say("All the probes:");
        n.table(probe_table(n, count(n.problem.probes)));
    }
}

void tell_errors(const Narrator& n) {
    if (!n.problem.exact) {
        return;
    }
    const Field& exact = *n.problem.exact;
    n.say("The exact solution is given as:");
    for (int c = 0; c < count(exact.components); ++c) {
        const std::string tex = exact[c].text().empty() ? n.given(exact[c]()) : n.typed(exact[c].text());
        n.formula({n.physics.unknowns[c].tex() + " =", tex});
    }
    if (is_small(n.problem)) {
        n.say("The nodal errors $@e$ are the computed values less the exact ones:");
        n.result({Step::error_nodal}, "@e");
    }
    if (n.physics.bends) {
        n.say(fill_in("#A rotation has another unit than a deflection, so the largest error is that of $u_y$ alone:",
                      count(exact.components) == 1 && is_small(n.problem)
                          ? "The exact rotation is the slope of the exact deflection. "
                          : ""));
    }
    const Id largest_error{Step::error_max};
    n.result(largest_error, R"(\max_i \lvert e_i \rvert)");
    if (n.physics.is_of_lines() && n.blanks.empty() && n.solved.number(largest_error) == 0) {
        n.why(R"(The nodal values are exact. On a line that is no accident: it happens whenever the shape functions can
              take the exact shape of an element with no load along it, and the loads are integrated exactly.)");
    }
    n.why(fill_in(
        R"(The nodes do not tell the whole error, since the solution between them can be off too. So we also
        integrate over the whole body. The $#^2$ *norm* measures the error of the computed field, which is marked by
        a superscript $#$. The *energy norm*, marked $#$, measures the error of its derivatives. A much finer Gauss
        rule than that of the stiffness evaluates both, since the exact solution need be no polynomial:)",
        guarded("L"), guarded("h"), guarded("E")));
    const std::string piece = n.physics.is_of_lines() ? "dx" : "dA";
    n.result({Step::error_L2},
             fill_in(R"(\lVert e \rVert_{L^2} = \sqrt{\int \lvert # - u \rvert^2 \, #})", guarded("u^h"), piece));
    n.result({Step::error_energy},
             fill_in(R"(\lVert e \rVert_E = \sqrt{\int ## \, #})",
                     n.physics.is_of_lines() ? "" : in_body(n, R"(&t\, )"), n.wording.symbols.energy_norm, piece));
}

} // namespace longhand
