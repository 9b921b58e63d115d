// The extreme values of the axial force, the shear force and the moment in each member.

#include "longhand/narrate/line/results.hpp"

#include <algorithm>

namespace longhand {
namespace {

constexpr std::array force_members{&Station::N, &Station::V, &Station::M};

/// A value, and its distance from the first node.
struct PeakForce {
    double value;
    double s;
};

/// The first station at which `rank` is greatest. Between smooth neighbours, a parabola finds the peak of N or V.
PeakForce peak_along(const Profile& profile, double Station::*force, double (*rank)(double)) {
    const std::vector<Station>& at = profile.stations;
    double size = 0;
    for (const Station& station : at) {
        size = std::max(size, std::abs(station.*force));
    }
    std::size_t best = 0;
    for (std::size_t i = 1; i < at.size(); ++i) {
        best = rank(at[i].*force) > rank(at[best].*force) + 1e-10 * size ? i : best;
    }
    const PeakForce found{at[best].*force, at[best].s};
    if (force == &Station::M || best == 0 || best + 1 == at.size() || at[best - 1].s == found.s ||
        at[best + 1].s == found.s) {
        return found;
    }
    const double before = found.s - at[best - 1].s;
    const double after = at[best + 1].s - found.s;
    const double rise = (found.value - at[best - 1].*force) / before;
    const double bend = ((at[best + 1].*force - found.value) / after - rise) / (before + after);
    const double slope = rise + bend * before;
    return bend == 0 ? found : PeakForce{found.value - slope * slope / (4 * bend), found.s - slope / (2 * bend)};
}

/// The same peak as amounts. It lies at the end of a piece, or where the slope is zero.
std::array<Amount, 2> peak_amounts(const LineData& line, const std::vector<CutForces>& pieces, int force,
                                   const PeakForce& peak) {
    const double near = 1e-9 * line.map.length;
    for (const CutForces& piece : pieces) {
        if (peak.s < piece.from.value() - near || peak.s > piece.to.value() + near) {
            continue;
        }
        const PolynomialInS& p = piece.of_s[force];
        const Amount s = peak.s <= piece.from.value() + near ? piece.from
                         : peak.s >= piece.to.value() - near ? piece.to
                                                             : root_near(line, p.derivative(), peak.s);
        const Amount value = line.settled(p(s));
        if (vanishes(value) ? peak.value == 0 : std::abs(value.value() - peak.value) <= 1e-5 * std::abs(peak.value)) {
            return {value, s};
        }
    }
    return {Amount(peak.value), Amount(peak.s)};
}

/// The same table with a row for each extreme, which leaves room for the long closed forms of a frame.
Table row_for_each_extreme(const Table& wide, const std::vector<std::vector<ResultCell>>& rows) {
    std::vector<std::vector<ResultCell>> tall;
    for (const std::vector<ResultCell>& row : rows) {
        for (int j = 1; j < count(row); j += 2) {
            tall.push_back({j == 1 ? row[0] : ResultCell(), {wide.header[j]}, row[j], row[j + 1]});
        }
    }
    return fitted_table({{"element", "extreme", "value", "at $s$"}, {}, "ll"}, tall);
}

} // namespace

std::pair<Amount, std::array<Amount, 3>> extreme_at(const Narrator& n, int e, double Station::*force,
                                                    const Station& at) {
    const std::array place{Amount(at.x.x()), Amount(at.x.y()), Amount(at.s)};
    if (n.exact == nullptr || !n.has({Step::e_end_forces, e})) {
        return {Amount(at.*force), place};
    }
    if (!n.physics.bends) {
        const Amount N = n.amount({Step::e_axial, e});
        return {std::abs(N.value() - at.N) <= 1e-10 * std::abs(at.N) ? N : Amount(at.N), place};
    }
    const LineData line(n, e);
    const auto which = static_cast<int>(std::ranges::find(force_members, force) - force_members.begin());
    const auto [value, s] = peak_amounts(line, cut_forces(n, line), which, {at.*force, at.s});
    const auto along = [&, distance = s](int axis) {
        return Amount(at.x[axis], (line.start()[axis] + distance * line.direction()[axis]).formula());
    };
    return {value, {along(0), along(1), s}};
}

void tell_extreme_forces(const Narrator& n) {
    if (forces_are_secret(n)) {
        return;
    }
    struct Column {
        std::string symbol;
        int force;
        double (*rank)(double);
    };
    std::vector<Column> columns{{R"(M_{\max})", 2, [](double M) { return M; }},
                                {R"(M_{\min})", 2, [](double M) { return -M; }},
                                {"V", 1, [](double V) { return std::abs(V); }},
                                {"N", 0, [](double N) { return std::abs(N); }}};
    columns.resize(n.physics.stretches ? 4 : 3);
    Table table{{"element"}, {}, "l"};
    for (const Column& column : columns) {
        table.header.push_back(
            n.column(column.symbol, Step::e_end_forces, column.force == 2 ? n.problem.dofs.per_node() - 1 : 0));
        table.header.emplace_back("at $s$");
    }
    std::vector<std::vector<ResultCell>> rows;
    std::array<Amount, 2> greatest;
    int where = 0;
    for (const int e : recorded_lines(n)) {
        const Profile profile =
            profile_of(n.solved, e, n.problem.distributed_loads.empty() && n.problem.body_loads.empty() ? 1 : 96);
        const LineData line(n, e);
        const std::vector<CutForces> pieces = n.exact == nullptr ? std::vector<CutForces>() : cut_forces(n, line);
        rows.push_back({{std::to_string(e + 1)}});
        for (const Column& column : columns) {
            const auto force = force_members[column.force];
            const PeakForce peak = peak_along(profile, force, column.rank);
            const bool is_uniform = std::ranges::all_of(profile.stations, [&](const Station& at) {
                return std::abs(at.*force - peak.value) <= 1e-9 * std::abs(peak.value);
            });
            const auto [value, s] = peak_amounts(line, pieces, column.force, peak);
            rows.back().push_back(result_cell(n, value, n.number(value)));
            rows.back().push_back(is_uniform ? ResultCell{"all"} : result_cell(n, s, n.number(s)));
            if (column.force == 2 && std::abs(peak.value) > (1 + 1e-9) * std::abs(greatest[0].value())) {
                greatest = {value, s};
                where = e;
            }
        }
    }
    n.say(
        fill_in(R"(The table has the greatest and the least moment in each# element, and the # of the largest size, each
                  with the first distance $s$ at which it occurs.#)",
                is_small(n.problem) ? "" : " traced", n.physics.stretches ? "shear and axial forces" : "shear force",
                if_in_symbols(n, " These are the extremes at the given values; at others they may lie elsewhere.")));
    n.table(n.uses_symbols() && n.physics.stretches ? row_for_each_extreme(table, rows) : fitted_table(table, rows));
    if (!n.physics.stretches &&
        std::ranges::any_of(recorded_lines(n), [&](int e) { return !LineData(n, e).is_aligned; })) {
        n.say("These signs are each element's own. In one that is listed from right to left, the moment has the "
              "opposite sign to that of the figure.");
    }
    if (greatest[0].value() != 0 && is_small(n.problem) && n.mesh.element_count() > 1) {
        n.say(fill_in("# moment of the largest size is #, in element # at $s = #$.",
                      n.uses_symbols() ? "At the given values, the" : "The",
                      trimmed(math(n.with_decimal(greatest[0])) + " " +
                              n.unit(Step::e_end_forces, n.problem.dofs.per_node() - 1)),
                      where + 1, n.number(greatest[1])));
    }
}

} // namespace longhand
