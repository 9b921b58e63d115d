// The solution at chosen points of line elements.

#include "longhand/narrate/line/results.hpp"
#include "longhand/narrate/names.hpp"
#include "longhand/narrate/steps.hpp"

namespace longhand {
namespace {

/// Σ weightᵢ valueᵢ in numbers, without the terms whose weight is zero. Each of the `entries` is the place of a weight
/// among the probe's shape functions, and the place of its value in `values`.
Terms weighted_values(const Narrator& n, int p, const Id& values, const std::vector<Cell>& entries) {
    const Id N{Step::p_N, p};
    const Matrix weights = n.solved[N];
    std::vector<std::string> terms;
    for (const auto& [i, j] : entries) {
        if (weights(i) != 0 || n.is_box(N, i)) {
            terms.push_back(product_of({n.entry(N, i), n.entry(values, j)}));
        }
    }
    return Terms() + sum_of(terms);
}

void tell_place_on_line(const Narrator& n, const LineData& line, int p, const Amount& s) {
    const Id xi{Step::p_xi, p};
    const Id element{Step::p_element, p};
    const bool is_shared = n.problem.probes[p].locations.size() > 1;
    n.say(fill_in(
        R"(The point lies in element $#$ (#), at $# = #$ from its first node. On a scale from $-1$ to $1$
                  along the element, that is $\xi = #$ (#).# The shape functions there are:)",
        n.entry(element), n.id_text(element), line.s, n.is_box(xi) ? empty_box : n.number(s), n.entry(xi),
        n.id_text(xi),
        is_shared ? fill_in(" Several elements share it, and the # given is their mean.", n.physics.stress_name) : ""));
    n.result({Step::p_N, p}, n.physics.bends && !n.physics.stretches ? "@H" : "@N");
}

/// Each unknown as Σ Nᵢ uᵢ, where nothing bends.
void tell_interpolation(const Narrator& n, const LineData& line, int p) {
    const DofMap& dofs = n.problem.dofs;
    const Id u{Step::p_u, p};
    const bool is_recorded = n.has(line.id(Step::e_d));
    for (int c = 0; c < dofs.per_node(); ++c) {
        std::vector<Cell> entries;
        for (int i = 0; i < line.node_count(); ++i) {
            entries.emplace_back(i, i * dofs.per_node() + c);
        }
        const Unknown& unknown = dofs.unknowns()[c];
        const auto numbers = [&](const Narrator& k) { return weighted_values(k, p, line.id(Step::e_d), entries); };
        const std::string decimal = n.is_box(u, c) ? "" : n.decimal_after(n.amount(u, c));
        n.formula(Terms{fill_in(R"(# = \sum_i N_i #_{#i})", unknown.tex(), unknown.symbol, unknown.subscript)} +
                      (is_recorded ? n.worked_out(u, {c, 0}, numbers) : Terms{"= " + n.entry(u, c)}) +
                      (decimal.empty() ? Terms() : Terms{decimal}),
                  u);
    }
}

/// u′, v′ and θ in the member's own axes, and then the global values.
void tell_bent_interpolation(const Narrator& n, const LineData& line, int p, const Amount& s) {
    const Id u{Step::p_u, p};
    const Id d = line.id(n.has(line.id(Step::e_d_hinged)) ? Step::e_d_hinged : Step::e_d_local);
    if (n.has(d)) {
        const auto tell_sum = [&](const std::string& symbol, const std::vector<int>& places) {
            std::vector<Cell> entries;
            Amount sum;
            for (const int i : places) {
                entries.emplace_back(i, i);
                sum += n.amount({Step::p_N, p}, i) * n.amount(d, i);
            }
            sum = line.settled(sum, n.solved.round_off.floor(u));
            const auto numbers = [&](const Narrator& k) { return weighted_values(k, p, d, entries); };
            n.working(Terms{symbol} + worked_result(n, sum, shown_unless_blank(n, {u}, sum), numbers));
        };
        n.why("They weigh the member's local displacements:");
        if (n.physics.stretches) {
            tell_sum("u'", {0, 3});
        }
        const std::vector<int> across = n.physics.stretches ? std::vector{1, 2, 4, 5} : std::vector{0, 1, 2, 3};
        tell_sum("v'", across);
        if (line.bends) {
            const std::vector<Amount> slopes = hermite_shapes(line, 1).at(s);
            const auto numbers = [&](const Narrator& k) {
                std::vector<std::string> terms;
                for (int i = 0; i < 4; ++i) {
                    terms.push_back(product_of({k.number(slopes[i]), k.entry(d, across[i])}));
                }
                return Terms() + sum_of(terms);
            };
            if (n.problem.probes[p].locations.size() == 1) { // At a hinge, the members that share it turn apart.
                n.why("The slopes of the Hermite functions give the rotation in the same way:");
                n.working(Terms{R"(\theta)"} + worked_result(n, u, n.problem.dofs.per_node() - 1, numbers));
            }
        }
    }
    n.why(line.is_aligned ? "So the displacements there are:" : "Turned into the global axes, the displacements are:");
    n.result(u, "@u");
    const MemberLoads loads(n, line);
    if (line.bends && s.value() > 0 && s.value() < line.map.length &&
        (!loads.local[1].is_zero() || !loads.at_points.empty())) {
        n.why(R"(This member is loaded between its nodes, so its true deflection is no single cubic, and this value is
              only approximate. Put a node at the point to improve it.)");
    }
}

void tell_line_probe(const Narrator& n, int p) {
    const Probe& probe = n.problem.probes[p];
    const LineData line(n, probe.locations.front().element);
    const Amount s = line.distance_at(n.amount({Step::p_xi, p}));
    const Id stress{n.physics.steps.probed, p};
    const bool is_worked = probe.locations.size() == 1 && n.has(line.id(Step::e_d)) && !line.is_spring;
    n.heading(3,
              fill_in("Probe #, at $##$", p + 1, line.is_in_plane ? "" : "x = ", n.point_at(place_of_probe(n, probe))));
    tell_place_on_line(n, line, p, s);
    std::string symbol = n.physics.labels.stress[0].tex;
    if (n.physics.bends) {
        tell_bent_interpolation(n, line, p, s);
        n.why("The internal forces there are those of the diagrams:");
        if (is_worked) {
            tell_forces_at(n, line, s, stress);
        }
        symbol = R"(\text{internal forces})";
        n.result(stress, symbol);
    } else {
        tell_interpolation(n, line, p);
        n.why(fill_in("The # comes from the slopes $B_i$ of the shape functions at the point:", n.physics.stress_name));
        const std::string law = line.is_heat                             ? R"( = -k \sum_i B_i u_i)"
                                : n.has(line.id(Step::e_thermal_strain)) ? R"( = E (\sum_i B_i u'_i - \varepsilon_0))"
                                                                         : R"( = E \sum_i B_i u'_i)";
        n.result(stress, symbol + (is_worked ? law : ""),
                 is_worked ? n.substituted(stress, [&](const Narrator& k) { return stress_numbers(k, line, s); })
                           : Terms());
    }
    for (const int m : n.problem.materials_at(probe)) {
        if (const Id own{stress.step, p, m}; n.has(own)) {
            n.result(own, fill_in(R"(# \text{ in material #})", symbol, m + 1));
        }
    }
}

} // namespace

void tell_line_probes(const Narrator& n) {
    const int total = count(n.problem.probes);
    const int worked = n.is_full() ? std::min(total, 3) : 0;
    for (int p = 0; p < total; ++p) {
        if (p < worked || n.blanks.touches({Step::p_element, p}) || n.blanks.touches({Step::p_xi, p}) ||
            n.blanks.touches({Step::p_N, p})) {
            tell_line_probe(n, p);
        }
    }
    if (worked < total) {
        n.say("All the probes:");
        n.table(probe_table(n, total));
    }
}

} // namespace longhand
