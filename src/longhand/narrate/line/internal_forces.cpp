// The axial force, the shear force and the moment along a member, by the equilibrium of the piece before a cut.

#include "longhand/narrate/line/parts.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// N, V and M between two neighbouring point loads.
struct CutForces {
    double from;
    double to;
    std::array<Polynomial, 3> of_s;
};

constexpr std::array force_letters{"N", "V", "M"};
constexpr std::array force_members{&Station::N, &Station::V, &Station::M};

/// One for each stretch of the member; none unless its distributed loads are polynomials.
std::vector<CutForces> cut_forces(const Narrator& n, const LineData& line, const MemberLoads& loads) {
    const std::optional<Polynomial> along = loads.local[0].polynomial;
    const std::optional<Polynomial> across = loads.local[1].polynomial;
    if (!along || !across) {
        return {};
    }
    const Matrix F = n.solved[line.id(Step::e_end_forces)];
    const int shear = n.physics.stretches ? 1 : 0;
    const auto constant = [](double value) { return Polynomial::line(value, 0, 0); };
    const Polynomial V = constant(F(shear)) + antiderivative(*across);
    std::vector<CutForces> pieces{
        {0,
         line.map.length,
         {constant(-shear * F(0)) - antiderivative(*along), V, antiderivative(V) - constant(F(shear + 1))}}};
    for (const MemberLoads::AtPoint& load : loads.at_points) {
        if (load.s > pieces.back().from) {
            pieces.push_back(pieces.back());
            pieces[pieces.size() - 2].to = pieces.back().from = load.s;
        }
        const double P = load.local.y();
        const std::array jumps{constant(-load.local.x()), constant(P),
                               Polynomial::line(-P * load.s - load.moment, P, 0)};
        for (int i = 0; i < 3; ++i) {
            pieces.back().of_s[i] = pieces.back().of_s[i] + jumps[i];
        }
    }
    const double floor = n.solved.round_off.floor(line.id(Step::e_end_forces));
    for (CutForces& piece : pieces) {
        for (Polynomial& p : piece.of_s) {
            std::vector<Polynomial::Term> terms = p.terms();
            std::erase_if(terms, [&](const Polynomial::Term& term) {
                return std::abs(term.coefficient) * std::pow(line.map.length, term.i) <= floor;
            });
            p = Polynomial(terms);
        }
    }
    return pieces;
}

/// The polynomial with a number in place of s.
Terms polynomial_at(const Narrator& n, const Polynomial& p, double s) {
    std::vector<std::string> terms;
    for (const Polynomial::Term& term : p.terms()) {
        terms.push_back(n.number(term.coefficient) + (term.i == 0 ? "" : R"( \cdot )" + bracketed(n.number(s))) +
                        (term.i > 1 ? fill_in("^{#}", term.i) : ""));
    }
    return Terms() + signed_terms(terms);
}

void tell_cut_formulas(const Narrator& n) {
    n.why(fill_in(R"(Cut a member at the distance $s$ from its first node $i$, and take the piece before the cut. It is
                  held by the end forces at $i$, by the loads on it, and by the internal forces at the cut.# The moment
                  $M$ is positive where it stretches the side of negative $y'$, so that a beam drawn from left to right
                  sags. The shear force is $V = dM/ds$. With a force $P$ or a couple $m$ at each distance $a$ before the
                  cut, equilibrium gives:)",
                  n.physics.stretches ? " The axial force $N$ is positive in tension." : ""));
    if (n.physics.stretches) {
        n.working({R"(N(s) = -F_{x'i} - \int_0^s q_{x'}(a) \, da - \sum P_{x'})"});
    }
    const char* across = n.physics.stretches ? "_{y'}" : "";
    n.working({fill_in(R"(V(s) = F_{y'i} + \int_0^s q#(a) \, da + \sum P#)", across, across)});
    n.working({fill_in(R"(M(s) = -M_i + F_{y'i} \, s + \int_0^s q#(a) \, (s - a) \, da + \sum P# (s - a) - \sum m)",
                       across, across)});
}

/// Where the shear force passes through zero, the moment has a peak.
void tell_moment_peaks(const Narrator& n, const Profile& profile, const CutForces& piece) {
    for (std::size_t i = 1; i + 1 < profile.stations.size(); ++i) {
        const Station& at = profile.stations[i];
        if (at.V == 0 && profile.stations[i - 1].V * profile.stations[i + 1].V < 0 && at.s > piece.from &&
            at.s < piece.to) {
            n.why(fill_in("The shear force passes through zero at $s = #$, so the moment has a peak there:",
                          n.number(at.s)));
            n.working(Terms{fill_in("M(#)", n.number(at.s))} +
                      n.worked_out(at.M, [&](const Narrator& k) { return polynomial_at(k, piece.of_s[2], at.s); }));
        }
    }
}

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

} // namespace

void tell_internal_forces(const Narrator& n, int e, bool explained) {
    const LineData line(n, e);
    if (explained) {
        tell_cut_formulas(n);
    }
    if (forces_are_secret(n) || !n.is_full()) {
        return;
    }
    const MemberLoads loads(n, line);
    const std::vector<CutForces> pieces = cut_forces(n, line, loads);
    const Profile profile = profile_of(n.solved, e);
    const Prose opening =
        fill_in("**Element #**, with $s$ from node ##", e + 1, n.mesh.tag(n.mesh.ends_of(e)[0]),
                line.is_in_plane || line.is_aligned ? "" : " (so $y'$ points down, and a positive $M$ hogs)");
    if (pieces.empty()) {
        n.say(opening + ". Its load is no polynomial, so the integrals are evaluated numerically:");
        Table table{{n.column("s", Step::e_length), "$V$", "$M$", "$N$"}, {}, ""};
        table.header.resize(n.physics.stretches ? 4 : 3);
        const Profile quarters = profile_of(n.solved, e, 4);
        for (const Station& at : quarters.stations) {
            table.rows.push_back(
                {math(n.number(at.s)), math(n.number(at.V)), math(n.number(at.M)), math(n.number(at.N))});
            table.rows.back().resize(table.header.size());
        }
        n.table(table);
    }
    for (const CutForces& piece : pieces) {
        n.say(fill_in(R"(# for $# < s < #$:)", &piece == pieces.data() ? opening + "," : "Past the point load,",
                      n.number(piece.from), n.number(piece.to)));
        Terms terms;
        for (int i = n.physics.stretches ? 0 : 1; i < 3; ++i) {
            terms = terms + Terms{fill_in("## =", terms.empty() ? "" : R"(\qquad )", force_letters[i])} +
                    terms_in_s(n, line, piece.of_s[i]);
        }
        n.formula(terms);
        tell_moment_peaks(n, profile, piece);
    }
    if (explained && !pieces.empty()) {
        const Matrix F = n.solved[line.id(Step::e_end_forces)];
        const double at_end = pieces.back().of_s[2](line.map.length, 0);
        const double tolerance = 1e-7 * largest(F) + 16 * n.solved.round_off.floor(line.id(Step::e_end_forces));
        if (!n.problem.line_rule) { // A Gauss rule need not keep the loads' moment.
            n.check(std::abs(at_end - F(F.size() - 1)) <= tolerance * std::max(1.0, line.map.length),
                    fill_in("At the far end this gives $M(#) = #$, which is the end moment $#$ found before.",
                            n.number(line.map.length), n.entry(line.id(Step::e_end_forces), F.size() - 1),
                            end_force_symbols(n, e).back()));
        }
    }
}

void tell_forces_at(const Narrator& n, const LineData& line, double distance, const Id& result) {
    const std::vector<CutForces> pieces = cut_forces(n, line, MemberLoads(n, line));
    const auto piece =
        std::ranges::find_if(pieces, [&](const CutForces& p) { return distance <= p.to + 1e-9 * line.map.length; });
    if (piece == pieces.end() || forces_are_secret(n)) {
        return;
    }
    const int first = n.physics.stretches ? 0 : 1;
    for (int i = first; i < 3; ++i) {
        if (!piece->of_s[i].is_constant()) {
            n.working(Terms{force_letters[i]} + n.worked_out(result, {i - first, 0}, [&](const Narrator& k) {
                return polynomial_at(k, piece->of_s[i], distance);
            }));
        }
    }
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
    PeakForce greatest{0, 0};
    int where = 0;
    for (const int e : recorded_lines(n)) {
        const Profile profile =
            profile_of(n.solved, e, n.problem.distributed_loads.empty() && n.problem.body_loads.empty() ? 1 : 96);
        table.rows.push_back({std::to_string(e + 1)});
        for (const Column& column : columns) {
            const auto force = force_members[column.force];
            const PeakForce peak = peak_along(profile, force, column.rank);
            const bool is_uniform = std::ranges::all_of(profile.stations, [&](const Station& at) {
                return std::abs(at.*force - peak.value) <= 1e-9 * std::abs(peak.value);
            });
            table.rows.back().push_back(math(n.number(peak.value)));
            table.rows.back().push_back(is_uniform ? "all" : math(n.number(peak.s)));
            if (column.force == 2 && std::abs(peak.value) > (1 + 1e-9) * std::abs(greatest.value)) {
                greatest = peak;
                where = e;
            }
        }
    }
    n.say(
        fill_in(R"(The table has the greatest and the least moment in each# element, and the # of the largest size, each
                  with the first distance $s$ at which it occurs.)",
                is_small(n.problem) ? "" : " traced", n.physics.stretches ? "shear and axial forces" : "shear force"));
    n.table(table);
    if (!n.physics.stretches &&
        std::ranges::any_of(recorded_lines(n), [&](int e) { return !LineData(n, e).is_aligned; })) {
        n.say("These signs are each element's own. In one that is listed from right to left, the moment has the "
              "opposite sign to that of the figure.");
    }
    if (greatest.value != 0 && is_small(n.problem) && n.mesh.element_count() > 1) {
        n.say(fill_in(
            "The moment of the largest size is #, in element # at $s = #$.",
            trimmed(math(n.number(greatest.value)) + " " + n.unit(Step::e_end_forces, n.problem.dofs.per_node() - 1)),
            where + 1, n.number(greatest.s)));
    }
}

} // namespace longhand
