// The axial force, the shear force and the moment along a member, by the equilibrium of the piece before a cut.

#include "longhand/narrate/line/results.hpp"

#include <algorithm>

namespace longhand {
namespace {

constexpr std::array force_letters{"N", "V", "M"};

/// The polynomial with a number in place of s.
Terms polynomial_at(const Narrator& n, const PolynomialInS& p, const Amount& s) {
    std::vector<std::string> terms;
    const std::string place = n.number(s);
    for (const auto& [coefficient, power] : p.terms()) {
        const std::string factor = n.number(coefficient);
        const std::string of_s = power == 1           ? bracketed(place)
                                 : n.exact == nullptr ? fill_in("#^{#}", bracketed(place), power)
                                                      : raised(place, power);
        terms.push_back(power == 0 ? factor
                                   : fill_in(is_sum(factor) ? R"((#) \cdot #)" : R"(# \cdot #)", factor, of_s));
    }
    return Terms() + signed_terms(terms);
}

bool has_closed_coefficients(const Narrator& n, const PolynomialInS& p) {
    return std::ranges::all_of(p.terms(),
                               [&](const auto& term) { return n.closed_form(term.coefficient).has_value(); });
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
void tell_moment_peaks(const Narrator& n, const LineData& line, const Profile& profile, const CutForces& piece) {
    for (std::size_t i = 1; i + 1 < profile.stations.size(); ++i) {
        const Station& at = profile.stations[i];
        if (at.V != 0 || profile.stations[i - 1].V * profile.stations[i + 1].V >= 0 || at.s <= piece.from.value() ||
            at.s >= piece.to.value()) {
            continue;
        }
        const Amount root = root_near(line, piece.of_s[1], at.s);
        const Amount s = n.closed_form(root) ? root : Amount(at.s);
        const Amount M(at.M, piece.of_s[2](s).formula());
        const bool is_general =
            n.closed_form(s) && keeps_its_sign(n, s - piece.from) && keeps_its_sign(n, piece.to - s);
        n.why(fill_in("# shear force passes through zero at $s = #$, so the moment has a peak there:",
                      is_general || !n.uses_symbols() ? "The" : "At the given values, the", n.with_decimal(s)));
        const std::string decimal = n.decimal_after(M);
        n.working(Terms{fill_in("M(#)", n.closed_form(M) ? n.number(s) : n.number(at.s))} +
                  n.worked_out(M, [&](const Narrator& k) { return polynomial_at(k, piece.of_s[2], s); }) +
                  (decimal.empty() ? Terms() : Terms{decimal}));
    }
}

void tell_sampled_forces(const Narrator& n, int e) {
    Table table{{n.column("s", Step::e_length), "$V$", "$M$", "$N$"}, {}, ""};
    table.header.resize(n.physics.stretches ? 4 : 3);
    const Profile quarters = profile_of(n.solved, e, 4);
    for (const Station& at : quarters.stations) {
        table.rows.push_back({math(n.number(at.s)), math(n.number(at.V)), math(n.number(at.M)), math(n.number(at.N))});
        table.rows.back().resize(table.header.size());
    }
    n.table(table);
}

} // namespace

std::vector<CutForces> cut_forces(const Narrator& n, const LineData& line) {
    const MemberLoads loads(n, line);
    const std::optional<PolynomialInS> along = loads.local[0].polynomial;
    const std::optional<PolynomialInS> across = loads.local[1].polynomial;
    if (!along || !across) {
        return {};
    }
    const Id F = line.id(Step::e_end_forces);
    const int shear = n.physics.stretches ? 1 : 0;
    const auto constant = [](const Amount& value) { return PolynomialInS(std::vector{value}); };
    const PolynomialInS N = constant(n.physics.stretches ? -n.amount(F) : 0) - along->antiderivative();
    const PolynomialInS V = constant(n.amount(F, shear)) + across->antiderivative();
    std::vector<CutForces> pieces{{0, line.length(), {N, V, V.antiderivative() - constant(n.amount(F, shear + 1))}}};
    for (const MemberLoads::AtPoint& load : loads.at_points) {
        if (load.distance.value() > pieces.back().from.value()) {
            pieces.push_back(pieces.back());
            pieces[pieces.size() - 2].to = pieces.back().from = load.distance;
        }
        const Amount& P = load.own[1];
        const std::array jumps{constant(-load.own[0]), constant(P),
                               PolynomialInS(std::vector{-P * load.distance - load.couple, P})};
        for (int i = 0; i < 3; ++i) {
            pieces.back().of_s[i] = pieces.back().of_s[i] + jumps[i];
        }
    }
    for (CutForces& piece : pieces) {
        for (PolynomialInS& p : piece.of_s) {
            p = line.settled(p, n.solved.round_off.floor(F));
        }
    }
    return pieces;
}

Amount root_near(const LineData& line, const PolynomialInS& p, double distance) {
    if (line.exact == nullptr || p.terms().size() < 2) {
        return Amount(distance);
    }
    const Amount L = line.length();
    const int lowest = p.terms().front().power;
    const int degree = p.terms().back().power - lowest;
    std::vector<Amount> c(degree + 1); // Of the powers of s/L, with the last made 1, so that little is under a root.
    for (const auto& [coefficient, power] : p.terms()) {
        c[power - lowest] = line.settled(coefficient / p.terms().back().coefficient / pow(L, degree + lowest - power));
    }
    std::vector<Amount> shares;
    if (degree == 1) {
        shares = {-c[0]};
    } else if (degree == 2) {
        const Amount radius = sqrt(line.settled(c[1] * c[1] / 4 - c[0]));
        shares = {-c[1] / 2 + radius, -c[1] / 2 - radius};
    } else if (line.settled(p(L / 2)).formula() == "0") {
        shares = {Amount(1) / 2};
    }
    for (const Amount& share : shares) {
        if (std::abs(share.value() - distance / L.value()) < 1e-3) {
            return line.settled(share * L);
        }
    }
    return Amount(distance);
}

void tell_internal_forces(const Narrator& n, int e, bool explained) {
    const LineData line(n, e);
    if (explained) {
        tell_cut_formulas(n);
    }
    if (forces_are_secret(n) || !n.is_full()) {
        return;
    }
    const std::vector<CutForces> pieces = cut_forces(n, line);
    const Profile profile = profile_of(n.solved, e);
    const Prose opening =
        fill_in("**Element #**, with $s$ from node ##", e + 1, n.mesh.tag(n.mesh.ends_of(e)[0]),
                line.is_in_plane || line.is_aligned ? "" : " (so $y'$ points down, and a positive $M$ hogs)");
    if (pieces.empty()) {
        n.say(fill_in("#. Its load is no polynomial, so the integrals are evaluated numerically#:", opening,
                      if_in_symbols(n, ", at the given values")));
        tell_sampled_forces(n, e);
    }
    for (const CutForces& piece : pieces) {
        const bool is_general = !n.uses_symbols() || std::ranges::all_of(piece.of_s, [&](const PolynomialInS& p) {
            return has_closed_coefficients(n, p);
        });
        n.say(fill_in(R"(# for $# < s < #$#:)", &piece == pieces.data() ? opening + "," : "Past the point load,",
                      n.number(piece.from), n.number(piece.to),
                      is_general ? "" : ", with decimals at the given values"));
        Terms terms;
        for (int i = n.physics.stretches ? 0 : 1; i < 3; ++i) {
            terms = terms + Terms{fill_in("## =", terms.empty() ? "" : R"(\qquad )", force_letters[i])} +
                    terms_in_s(n, line, piece.of_s[i]);
        }
        n.formula(terms);
        tell_moment_peaks(n, line, profile, piece);
    }
    if (explained && !pieces.empty()) {
        const Matrix F = n.solved[line.id(Step::e_end_forces)];
        const double at_end = pieces.back().of_s[2](line.length()).value();
        const double tolerance = 1e-7 * largest(F) + 16 * n.solved.round_off.floor(line.id(Step::e_end_forces));
        if (!n.problem.line_rule) { // A Gauss rule need not keep the loads' moment.
            n.check(std::abs(at_end - F(F.size() - 1)) <= tolerance * std::max(1.0, line.map.length),
                    fill_in("At the far end this gives $M(#) = #$, which is the end moment $#$ found before.",
                            n.number(line.length()), n.entry(line.id(Step::e_end_forces), F.size() - 1),
                            end_force_symbols(n, e).back()));
        }
    }
}

void tell_forces_at(const Narrator& n, const LineData& line, const Amount& distance, const Id& result) {
    const std::vector<CutForces> pieces = cut_forces(n, line);
    const auto piece = std::ranges::find_if(
        pieces, [&](const CutForces& p) { return distance.value() <= p.to.value() + 1e-9 * line.map.length; });
    if (piece == pieces.end() || forces_are_secret(n)) {
        return;
    }
    if (n.uses_symbols() && pieces.size() > 1) {
        n.why(fill_in("At the given values, the point lies between $s = #$ and $s = #$.", n.number(piece->from),
                      n.number(piece->to)));
    }
    const int first = n.physics.stretches ? 0 : 1;
    for (int i = first; i < 3; ++i) {
        if (!piece->of_s[i].is_constant()) {
            n.working(Terms{force_letters[i]} + worked_result(n, result, i - first, [&](const Narrator& k) {
                          return polynomial_at(k, piece->of_s[i], distance);
                      }));
        }
    }
}

} // namespace longhand
