// What a line element carries, once its nodal values are known.

#include "longhand/narrate/line/results.hpp"
#include "longhand/figures/line/figures.hpp"
#include "longhand/narrate/symbols/amounts.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// The element's nodal values in its own axes.
Id own_values(const LineData& line) { return line.id(line.is_heat ? Step::e_d : Step::e_d_local); }

void tell_state(const Narrator& n, const LineData& line) {
    const std::string state = axial_state(n, line.e);
    const MemberLoads loads(n, line);
    const bool varies = !loads.local[0].is_zero() ||
                        std::ranges::any_of(loads.at_points, [](const auto& load) { return load.own[0].value() != 0; });
    const Prose verdict = state == "no force" ? "carries no axial force" : "is in **" + state + "**";
    if (!state.empty()) {
        n.say(fill_in(varies ? "So on average, element # ##. A load acts along it, so its true force varies from one "
                               "end to the other."
                      : line.node_count() == 3 ? "So at its middle, element # ##."
                                               : "So element # ##.",
                      line.e + 1, verdict,
                      keeps_its_sign(n, n.amount(line.id(Step::e_axial))) ? "" : " at the given values"));
    }
}

void tell_own_values(const Narrator& n, const LineData& line, bool explained) {
    const Id d = line.id(Step::e_d);
    const Id local = line.id(Step::e_d_local);
    if (explained) {
        n.why(fill_in("Pick the element's own nodal values out of $@d$#:",
                      line.is_aligned ? "" : ", and turn them into its own axes"));
    }
    if (line.is_aligned) {
        tell_equals(n, line.is_heat ? std::vector{d} : std::vector{d, local}, line.global("@d"));
        return;
    }
    n.result(d, line.global("@d"));
    const auto numbers = [&](const Narrator& k) { return Terms{k.grid(line.id(Step::e_T)), k.grid(d)}; };
    n.result(local, R"(@d_{\text{local}} = \mathbf{T} \, )" + line.global("@d"),
             explained || !n.physics.bends ? n.substituted(local, numbers) : Terms());
}

/// "=" and the end forces under their names, and after closed forms their decimals.
Terms end_force_values(const Narrator& n, const LineData& line) {
    const Id F = line.id(Step::e_end_forces);
    const auto printed = [&](const Narrator& k) {
        Grid forces = column_as_row(k, F);
        for (int row = 0; row < count(forces.cells[0]); ++row) {
            forces.cells[0][row] = repeats_blank_axial(n, line.e, row) ? empty_box : forces.cells[0][row];
        }
        return forces;
    };
    Grid forces = printed(n);
    forces.column_labels = end_force_symbols(n, line.e);
    return prints_in_closed_form(n, n.amounts(F))
               ? Terms{"=", forces, R"(\approx)", printed(n.in_decimals())}
               : Terms{loses_its_symbols(n, n.amounts(F)) ? R"(\approx)" : "=", forces};
}

void tell_end_forces(const Narrator& n, const LineData& line, bool explained) {
    const Id F = line.id(Step::e_end_forces);
    const auto own = [&](Step local, Step global) { // Where the two are equal, a blank in either must stay blank.
        return line.id(line.is_aligned && n.blanks.touches(line.id(global)) ? global : local);
    };
    const Id K = own(Step::e_K_local, Step::e_K);
    const Id d = own(Step::e_d_local, Step::e_d);
    const Id f = own(Step::e_f_local, Step::e_f);
    const bool is_loaded = largest(n.solved[f]) > 0 || n.blanks.touches(f);
    explained =
        explained || introduces(n, line.e, LineTopic::spread_load) || introduces(n, line.e, LineTopic::point_load);
    if (explained) {
        n.why(fill_in(R"(The *end forces* $@F$ are what the nodes exert on the element, in its own axes.#)",
                      is_loaded ? " Its own loads were moved to the nodes for the solve, and must now be taken off "
                                  "again. This adds the fixed-end forces:"
                                : " No load acts between its nodes, so they come from its stiffness alone:"));
    }
    const std::string symbol =
        fill_in(R"(@F = # \, ##)", line.local("@K"), line.local("@d"), is_loaded ? " - " + line.local("@f") : "");
    const std::vector<std::string> names = end_force_symbols(n, line.e);
    Terms steps;
    if (!n.physics.bends) {
        steps = n.substituted(F, [&](const Narrator& k) {
            return Terms{k.grid(K), k.grid(d)} + (is_loaded ? Terms{"-", k.grid(f)} : Terms());
        });
    }
    for (int row = 0; n.physics.bends && row < count(names); ++row) {
        const auto numbers = [&](const Narrator& k) {
            const bool has_load = n.solved[f](row) != 0 || k.is_box(f, row);
            return Terms() + row_times_column(k, K, row, d) +
                   (has_load ? Terms{"- " + bracketed(k.entry(f, row))} : Terms());
        };
        const bool is_trivial = largest(n.solved[K].row(row)) == 0 && n.solved[f](row) == 0;
        if (!is_trivial && !repeats_blank_axial(n, line.e, row) &&
            (explained || (line.bends && row % n.problem.dofs.per_node() + 1 == n.problem.dofs.per_node()))) {
            n.working(Terms{names[row]} + worked_result(n, F, row, numbers));
        }
    }
    n.formula(Terms{symbol} + (n.is_full() ? steps : Terms()) + end_force_values(n, line), F);
}

void tell_axial_results(const Narrator& n, const LineData& line, bool explained) {
    const Id strain = line.id(Step::e_strain);
    const Id stress = line.id(Step::e_stress);
    const Id axial = line.id(Step::e_axial);
    const Id thermal = line.id(Step::e_thermal_strain);
    const auto middle = [&](const Narrator& k, const Expression& datum) {
        const Amount value = line.amount(datum, line.distance_at(0));
        return datum.is_constant() ? k.given(value) : k.number(value);
    };
    if (line.is_spring) {
        tell_worked(n, axial, "N = k (" + stretch_symbols(n, line, "u'") + ")", [&](const Narrator& k) {
            const std::string stiffness = k.entry(line.id(Step::e_axial_stiffness));
            return fill_in(is_sum(stiffness) ? R"((#) \cdot (#))" : R"(# \cdot (#))", stiffness,
                           stretch_numbers(k, line));
        });
    } else {
        if (explained) {
            const bool varies = line.node_count() == 3 || line.material.has_formula();
            n.why(fill_in("The strain# is the change of length over the length. The stress and the axial force $N$ "
                          "follow#.#",
                          line.node_count() == 3 ? " at the middle node" : "", varies ? ", also at the middle" : "",
                          n.has(thermal) ? R"( Free expansion causes no stress, so the thermal strain $\varepsilon_0$ is
                                           taken off first.)"
                                         : ""));
        }
        tell_worked(n, strain, fill_in(R"(\varepsilon = \frac{#}{L})", stretch_symbols(n, line, "u'")),
                    [&](const Narrator& k) { return fill_in(R"(\frac{#}{#})", stretch_numbers(k, line), line.L(k)); });
        tell_worked(
            n, stress, n.has(thermal) ? R"(\sigma = E (\varepsilon - \varepsilon_0))" : R"(\sigma = E \varepsilon)",
            [&](const Narrator& k) {
                return product_of({middle(k, line.material.E),
                                   n.has(thermal) ? fill_in("(# - #)", k.entry(strain), bracketed(k.entry(thermal)))
                                                  : k.entry(strain)});
            });
        tell_worked(n, axial, R"(N = A \sigma)", [&](const Narrator& k) {
            return product_of({middle(k, line.material.A), k.entry(stress)});
        });
    }
    tell_state(n, line);
}

void tell_results_at_points(const Narrator& n, const LineData& line) {
    const Step strain = n.physics.steps.strain;
    const Step stress = n.physics.steps.stress;
    if (!n.has(line.id(stress, 0))) {
        return;
    }
    Table table{
        {"point", R"($\xi$)", math(n.physics.labels.strain[0].tex), n.column(n.physics.labels.stress[0].tex, stress)},
        {},
        "l"};
    for (int p = 0; n.has(line.id(stress, p)); ++p) {
        table.rows.push_back({fill_in("`e#.gp#`", line.e + 1, p + 1), math(n.entry(line.id(Step::gp_xi, p))),
                              math(n.entry(line.id(strain, p))), math(n.entry(line.id(stress, p)))});
    }
    n.say("At the Gauss points, each with its own $@B$:");
    n.table(table);
}

/// The stress or the flux at the element's own nodes, where it is not the same all along.
void tell_results_at_nodes(const Narrator& n, const LineData& line, bool explained) {
    const Id nodal = line.id(n.physics.steps.extrapolated);
    if (!n.has(nodal)) {
        return;
    }
    const Matrix values = n.solved[nodal];
    if (values.maxCoeff() - values.minCoeff() <= 1e-10 * largest(values) && !n.blanks.touches(nodal)) {
        return;
    }
    const std::string& symbol = n.physics.labels.stress[0].tex;
    if (explained) {
        n.why(fill_in("The # varies along this element. At each node, it comes from the slopes $B_i$ there:",
                      n.physics.stress_name));
        n.working(Terms{fill_in(R"(# \text{ at node #})", symbol, n.mesh.tag(n.mesh.nodes_of(line.e)[0]))} +
                  worked_result(n, nodal, 0, [&](const Narrator& k) { return stress_numbers(k, line, Amount()); }));
    }
    n.result(nodal, fill_in(R"(# \text{ at the nodes})", symbol));
}

void show_free_member(const Narrator& n, const LineData& line) {
    if (line.bends && n.is_full() && !forces_are_secret(n)) {
        show_result_figure(
            n, fill_in("free-body-#", line.e + 1),
            fill_in("Element # as a free body, held by its end forces, in blue. Each arrow points the way that it "
                    "acts, and carries its size.",
                    line.e + 1),
            [&solved = n.solved, e = line.e] { return draw_free_member(solved.problem, e, profile_of(solved, e)); });
    }
}

} // namespace

Terms stress_numbers(const Narrator& n, const LineData& line, const Amount& distance) {
    const std::vector<Amount> B = nodal_shapes(line, 1).at(distance);
    const bool is_reversed = line.is_heat && line.map.direction.x() < 0;
    std::vector<std::string> terms;
    for (int i = 0; i < line.node_count(); ++i) {
        if (!vanishes(line.settled(B[i]))) {
            terms.push_back(product_of({n.number(is_reversed ? -B[i] : B[i]), n.entry(own_values(line), i)}));
        }
    }
    if (const Id thermal = line.id(Step::e_thermal_strain); n.has(thermal)) {
        terms.push_back(shown_unless_blank(n, {thermal}, -thermal_strain_along(n, line).amount(distance)));
    }
    const Amount modulus = line.amount(line.is_heat ? line.material.k : line.material.E, distance);
    return times_sum((line.is_heat ? "-" : "") + bracketed(n.given(modulus)), terms);
}

std::vector<std::string> end_force_symbols(const Narrator& n, int e) {
    std::vector<std::string> symbols;
    for (const std::string& tag : n.mesh.tags_of(n.mesh.nodes_of(e))) {
        if (n.physics.stretches) {
            symbols.push_back(fill_in(!n.physics.bends && LineData(n, e).is_aligned ? "F_{x#}" : "F_{x'#}", tag));
        }
        if (n.physics.bends) {
            symbols.insert(symbols.end(), {fill_in("F_{y'#}", tag), fill_in("M_{#}", tag)});
        }
    }
    return symbols;
}

void tell_line_result(const Narrator& n, int e, bool explained) {
    const LineData line(n, e);
    tell_own_values(n, line, explained);
    const bool is_new =
        explained || introduces(n, e, LineTopic::three_nodes) || introduces(n, e, LineTopic::temperature);
    if (line.is_heat) {
        tell_rod_results(n, line, is_new);
    } else if (!n.physics.bends) {
        tell_axial_results(n, line, is_new);
        tell_end_forces(n, line, explained);
    } else {
        tell_end_forces(n, line, explained);
        if (explained || introduces(n, e, LineTopic::spread_load)) {
            show_free_member(n, line);
        }
        if (n.has(line.id(Step::e_d_hinged))) {
            tell_own_rotations(n, line, explained || introduces(n, e, LineTopic::hinge));
        }
        if (n.physics.stretches) {
            tell_axial_results(n, line, is_new);
        }
    }
    tell_results_at_points(n, line);
    tell_results_at_nodes(n, line, is_new);
}

std::string stretch_numbers(const Narrator& n, const LineData& line) {
    const int last = n.physics.bends ? 3 : line.end_node(1);
    return n.entry(own_values(line), last) + " - " + bracketed(n.entry(own_values(line), 0));
}

std::string stretch_symbols(const Narrator& n, const LineData& line, const char* letter) {
    const auto [first, last] = n.mesh.ends_of(line.e);
    if (!line.is_heat && line.is_aligned) {
        return n.dof(n.problem.dofs.at(last, 0)) + " - " + n.dof(n.problem.dofs.at(first, 0));
    }
    return fill_in("#_{#} - #_{#}", letter, n.mesh.tag(last), letter, n.mesh.tag(first));
}

std::string axial_state(const Narrator& n, int e) {
    const Id axial{Step::e_axial, e};
    const double force = n.solved.number(axial);
    return n.is_box(axial) || n.blanks.touches({Step::e_stress, e}) ? ""
           : force == 0                                             ? "no force"
           : force > 0                                              ? "tension"
                                                                    : "compression";
}

bool repeats_blank_axial(const Narrator& n, int e, int row) {
    return n.blanks.touches({Step::e_axial, e}) && (!n.physics.bends || row % 3 == 0);
}

} // namespace longhand
