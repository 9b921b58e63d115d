// The equivalent nodal loads of a member: distributed, at points, and from a change of temperature.

#include "longhand/narrate/line/parts.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// One kind of load. Its place in the list is the `part` of its workings.
struct LoadKind {
    Step step;
    const char* symbol;
};

constexpr std::array<LoadKind, 3> load_kinds{{{Step::e_f_body, R"(@f_{\text{distributed}})"},
                                              {Step::e_f_point, R"(@f_{\text{point}})"},
                                              {Step::e_f_thermal, R"(@f_{\text{thermal}})"}}};

/// "q" where a load can have one direction only, and else "q_{y'}".
std::string local_load_symbol(const LineData& line, const char* letter, int axis) {
    return line.is_in_plane ? fill_in("#_{#'}", letter, axis == 0 ? "x" : "y") : letter;
}

Shapes shapes_for(const LineData& line, int axis, int order = 0) {
    return axis == 1 && line.bends ? hermite_shapes(line, order) : nodal_shapes(line, order);
}

std::string resolution(const char* letter, int axis) {
    return fill_in(axis == 0 ? R"( = C #_x + S #_y)" : R"( = -S #_x + C #_y)", letter, letter);
}

/// Puts the shares for one direction in their rows of a local vector.
void place_shares(const Narrator& n, int axis, const std::vector<std::string>& shares,
                  std::vector<std::vector<std::string>>& rows) {
    const std::vector<int> places = !n.physics.bends || !n.physics.stretches ? std::vector{0, 1, 2, 3}
                                    : axis == 0                              ? std::vector{0, 3}
                                    : shares.size() == 4                     ? std::vector{1, 2, 4, 5}
                                                                             : std::vector{1, 4};
    for (int i = 0; (axis == 0 || n.physics.bends) && i < count(shares); ++i) {
        rows[places[i]] = {shares[i]};
    }
}

void tell_intensities(const Narrator& n, const LineData& line, const MemberLoads& loads, bool explained) {
    const bool is_turned = !line.is_aligned && !(loads.global[0].is_zero() && loads.global[1].is_zero());
    const Along& only = loads.local[line.bends ? 1 : 0];
    if (!line.is_in_plane && !is_turned && only.is_constant() && is_its_own_value(n, "q", n.number(only.amount(0)))) {
        return;
    }
    if (explained) {
        const bool has_body =
            std::ranges::any_of(n.problem.body_loads, [&](const auto& b) { return reaches(b, line.e); });
        n.why(fill_in("We first need the load on each unit of length#.##",
                      line.is_in_plane ? ", along the member and across it" : "",
                      has_body ? " A body force acts on each unit of volume, so it is multiplied by the area $A$." : "",
                      is_turned ? " What is given in the global axes is resolved into the member's own." : ""));
    }
    for (int axis = 0; is_turned && axis < 2; ++axis) {
        if (!loads.global[axis].is_zero()) {
            tell_datum(n, line, axis == 0 ? "q_x" : "q_y", loads.global[axis]);
        }
    }
    for (int axis = 0; axis < 2; ++axis) {
        const bool has_own =
            !distributed_along(n, line, axis == 0 ? &DistributedLoad::axial : &DistributedLoad::transverse).is_zero();
        const std::string rule = resolution("q", axis) + (has_own ? R"( + q_{\text{given locally}})" : "");
        if (!loads.local[axis].is_zero()) {
            tell_datum(n, line, local_load_symbol(line, "q", axis) + (is_turned && line.is_in_plane ? rule : ""),
                       loads.local[axis]);
        }
    }
}

/// Each of these three works one kind of load, and returns the steps that lead on to its vector.
Terms tell_member_spread_load(const Narrator& n, const LineData& line, const std::vector<Id>& holders, bool explained) {
    const MemberLoads loads(n, line);
    tell_intensities(n, line, loads, explained);
    std::vector<std::vector<std::string>> rows(n.solved.trace[line.id(Step::e_f_local)].size(), {"0"});
    bool is_closed = true;
    for (int axis = 0; axis < 2; ++axis) {
        const Along& q = loads.local[axis];
        if (q.is_zero()) {
            continue;
        }
        const bool is_uniform = q.is_constant() && line.has_closed_forms;
        if (!is_uniform) {
            n.why("Each nodal load is the integral of the load times its own shape function." +
                  (explained ? how_integrated(n, line, q) : ""));
        } else if (axis == 1 && !line.bends) {
            n.why("The bar has no stiffness across its axis. It hands half of that load to each joint:");
        } else if (explained) {
            n.why(axis == 1 ? "A uniform load across the member gives each end half of the total, and the two ends "
                              "equal and opposite moments:"
                  : line.node_count() == 2
                      ? "A uniform load along the member gives each end half of the total:"
                      : "A uniform load gives each end a sixth of the total, and the middle node two thirds:");
        }
        place_shares(n, axis,
                     tell_shares(n, line, local_load_symbol(line, "q", axis), q, shapes_for(line, axis), holders),
                     rows);
        is_closed = is_closed && is_uniform;
    }
    Grid row = formula_grid({{}});
    for (const std::vector<std::string>& share : rows) {
        row.cells[0].push_back(share[0]);
    }
    row.transposed = true;
    return is_closed && std::ranges::count(row.cells[0], "0") < count(rows) ? Terms{"=", row} : Terms();
}

/// "Nᵀ P = P [values] = shares" for one component of a point load. `order` is 1 for a moment.
void tell_point_shares(const Narrator& n, const LineData& line, const MemberLoads::AtPoint& load, int axis, int order,
                       const std::vector<Id>& holders) {
    const Amount size = order == 1 ? load.couple : load.own[axis];
    if (vanishes(size)) {
        return;
    }
    const Amounts values{shapes_for(line, axis, order).at(load.distance)};
    const std::string shapes = axis == 1 && line.bends ? "@H" : "@N";
    const auto numbers = [&](const Narrator& k) {
        return Terms{as_coefficient(k.number(size)), after_number(k.grid(values))};
    };
    Amounts shares = values;
    for (Amount& share : shares[0]) {
        share = size * share;
    }
    n.working(Terms{order == 1 ? fill_in(R"(m \, \frac{d#}{ds})", shapes)
                               : fill_in(R"(# \, #)", local_load_symbol(line, "P", axis), shapes)} +
              n.substituted(shares, numbers) + Terms{"=", grid_unless_blank(n, holders, shares)});
}

Terms tell_member_point_loads(const Narrator& n, const LineData& line, const std::vector<Id>& holders, bool explained) {
    const MemberLoads loads(n, line);
    if (explained) {
        n.why(
            fill_in("A force $P$ between the nodes is shared out by the values of the shape functions where it acts.#",
                    std::ranges::any_of(loads.at_points, [](const auto& load) { return !vanishes(load.couple); })
                        ? " A moment $m$ works on the rotation, so it is shared out by their slopes."
                        : ""));
    }
    for (const MemberLoads::AtPoint& load : loads.at_points) {
        const Amount& s = load.distance;
        const bool is_central = std::abs(s.value() - line.map.s(0)) < 1e-12 * s.value();
        n.why(fill_in("For the load at $s = #$, where $#$:", n.number(s),
                      line.node_count() == 3
                          ? R"(\xi = )" + n.number(line.settled(line.xi_at(s), is_central ? 1 : 0))
                          : "s/L = " + shown_unless_blank(n, {line.id(Step::e_length)}, s / line.length())));
        for (int axis = 0; axis < 2; ++axis) {
            if (!line.is_aligned && !vanishes(load.own[axis])) {
                tell_datum(n, line,
                           local_load_symbol(line, "P", axis) + (line.is_in_plane ? resolution("P", axis) : ""),
                           resolved_along(n, line, {given_along(line, load.force[0]), given_along(line, load.force[1])},
                                          axis));
            }
            tell_point_shares(n, line, load, axis, 0, holders);
        }
        tell_point_shares(n, line, load, 1, 1, holders);
    }
    return {};
}

Terms tell_member_thermal_load(const Narrator& n, const LineData& line, const std::vector<Id>& holders,
                               bool explained) {
    const Id strain = line.id(Step::e_thermal_strain);
    const Along free = thermal_strain_along(n, line);
    const Along EA = datum_along(n, line, line.material.E) * datum_along(n, line, line.material.A);
    if (explained) {
        n.why(R"(If it were free, a change of temperature $\Delta T$ would give the member the *thermal strain*
              $\varepsilon_0$, where $\alpha$ is its coefficient of expansion. With its ends held, it pushes them apart
              with the force $EA \varepsilon_0$ instead. Those pushes are its nodal loads:)");
    }
    if (free.is_constant()) {
        tell_worked(n, strain, R"(\varepsilon_0 = \alpha \, \Delta T)", free.tex);
    } else {
        tell_datum(n, line, R"(\varepsilon_0 = \alpha \, \Delta T)", free);
        n.result(strain, R"(\varepsilon_0 \text{ at the middle})");
    }
    if (!free.is_constant() || !EA.is_constant() || !line.has_closed_forms) {
        n.why(R"(In general the loads are $\int @B@T EA \varepsilon_0 \, ds$, with $B_i = dN_i/ds$.)" +
              (explained ? how_integrated(n, line, EA * free) : ""));
        const Shapes slopes = nodal_shapes(line, 1);
        tell_shapes(n, line, slopes);
        for (int i = 0; n.is_full() && i < line.node_count(); ++i) {
            n.formula(integral_terms(n, line, fill_in(R"(EA \varepsilon_0 B_#)", i + 1),
                                     {simplified(line, EA * free), slopes.functions[i]}, holders));
        }
        return {};
    }
    n.working(Terms{R"(EA \varepsilon_0)"} +
              worked_terms(n, holders, EA.amount(0) * free.amount(0),
                           [&](const Narrator& k) { return EA.tex(k) + R"( \cdot )" + bracketed(k.entry(strain)); }));
    Grid row = formula_grid({std::vector<std::string>(n.solved.trace[line.id(Step::e_f_local)].size(), "0")});
    row.cells[0][0] = "-1";
    row.cells[0][n.physics.bends ? 3 : line.end_node(1)] = "1";
    row.transposed = true;
    return {R"(= EA \varepsilon_0)", row};
}

/// Turns the local loads, and each of their kinds, into the global axes.
void tell_global_loads(const Narrator& n, const LineData& line, const std::vector<int>& kinds, bool explained) {
    std::vector<Amount> across(n.solved.trace[line.id(Step::e_f)].size());
    double most_across = 0;
    for (int i = 0; i < count(across); ++i) {
        for (const int kind : kinds) {
            across[i] += n.working_amounts({Working::across_shares, line.e, kind})[i][0];
        }
        most_across = std::max(most_across, std::abs(across[i].value()));
    }
    const bool has_across = most_across > 1e-12 * largest(n.solved.trace[line.id(Step::e_f)]);
    std::vector<Id> ids{line.id(Step::e_f)};
    if (kinds.size() == 1) {
        ids.push_back(line.id(load_kinds[kinds[0]].step));
    }
    const auto numbers = [&](const Narrator& k) {
        const Id T = line.id(Step::e_T);
        const Terms product{n.physics.bends ? k.with_factor(1).transposed_grid(T) : k.transposed_grid(T),
                            k.grid(line.id(Step::e_f_local))};
        return has_across ? product + Terms{"+", grid_unless_blank(k, ids, as_column(across))} : product;
    };
    if (explained || has_across) {
        n.why(
            fill_in("The transpose of $\\mathbf{T}$ turns the loads into the global axes#:",
                    has_across ? ". The shares of what acts across the bar point along $(-S, C)$, and are added" : ""));
    }
    tell_equals(n, ids,
                line.global("@f") + R"( = \mathbf{T}@T @f_{\text{local}})" +
                    (has_across ? R"( + @f_{\text{across}})" : ""),
                explained || has_across ? n.substituted(ids[0], numbers) : Terms());
}

} // namespace

void tell_line_loads(const Narrator& n, int e, bool explained) {
    const LineData line(n, e);
    if (line.is_heat) {
        tell_rod_loads(n, line, explained);
        return;
    }
    const MemberLoads loads(n, line);
    const std::array is_present{!loads.local[0].is_zero() || !loads.local[1].is_zero(), n.has(line.id(Step::e_f_point)),
                                n.has(line.id(Step::e_f_thermal))};
    std::vector<int> kinds{0, 1, 2};
    std::erase_if(kinds, [&](int kind) { return !is_present[kind]; });
    if (kinds.empty()) {
        if (has_blank_between(n, e, Step::e_f_body, Step::e_f)) {
            tell_equals(n, {line.id(Step::e_f), line.id(Step::e_f_body), line.id(Step::e_f_local)}, line.global("@f"));
        }
        return;
    }
    if (!is_present[0] && n.blanks.touches(line.id(Step::e_f_body))) {
        n.result(line.id(Step::e_f_body), load_kinds[0].symbol);
    }
    const bool has_hinge = n.has(line.id(Step::e_K_rigid));
    std::vector<Id> totals{line.id(Step::e_f_local)};
    if (line.is_aligned) {
        totals.insert(totals.begin(), line.id(Step::e_f));
        if (kinds.size() == 1) {
            totals.push_back(line.id(load_kinds[kinds[0]].step));
        }
    }
    constexpr std::array tellers{tell_member_spread_load, tell_member_point_loads, tell_member_thermal_load};
    constexpr std::array topics{LineTopic::spread_load, LineTopic::point_load, LineTopic::temperature};
    std::vector<std::string> symbols;
    for (const int kind : kinds) {
        const Id own = line.id(load_kinds[kind].step);
        const bool is_whole = kinds.size() == 1 && !has_hinge;
        const std::vector<Id> holders = is_whole ? totals : std::vector<Id>(has_hinge || !line.is_aligned ? 0 : 1, own);
        const bool is_new = explained || introduces(n, e, topics[kind]);
        const Terms steps = tellers[kind](n, line, holders, is_new);
        symbols.emplace_back(load_kinds[kind].symbol);
        if (holders.empty()) {
            Amounts entries(1);
            for (const std::vector<Amount>& entry : n.working_amounts({Working::local_load, e, kind})) {
                entries[0].push_back(entry[0]);
            }
            Grid row = n.grid(entries);
            row.transposed = true;
            n.working(Terms{symbols.back()} + steps + Terms{"=", row});
        } else {
            tell_equals(n, holders, is_whole ? line.local("@f") : symbols.back(), steps);
        }
        explained = is_new;
    }
    if (has_hinge) {
        tell_condensed_loads(n, line, totals, explained || introduces(n, e, LineTopic::hinge));
    } else if (kinds.size() > 1) {
        tell_equals(n, totals, line.local("@f"), {"= " + join(symbols, " + ")});
    }
    if (!line.is_aligned) {
        tell_global_loads(n, line, kinds, explained);
    }
    if (kinds.size() > 1 && (has_hinge || !line.is_aligned)) {
        n.say(fill_in("Its parts, each #in the global axes, are:", has_hinge ? "condensed and " : ""));
        for (const int kind : kinds) {
            n.result(line.id(load_kinds[kind].step), line.global(load_kinds[kind].symbol));
        }
    }
}

} // namespace longhand
