// Fractions as text. GiNaC's own order of terms differs from run to run, so it is fixed here.
#include "longhand/algebra/ginac/field.hpp"
#include <set>

#include <algorithm>
#include <sstream>

namespace longhand::ginac {
namespace {

using Pieces = std::vector<std::string>;

std::string digits_of(const numeric& whole) {
    std::ostringstream text;
    text << whole;
    return text.str();
}

std::string power_text(const std::string& base, int exponent) {
    return exponent == 1 ? base : base + "^" + std::to_string(exponent);
}

std::string product_text(const Pieces& pieces) {
    std::string text;
    for (const std::string& piece : pieces) {
        text += (text.empty() ? "" : "*") + piece;
    }
    return text.empty() ? "1" : text;
}

bool is_shorter(const std::string& a, const std::string& b) { return std::pair(a.size(), a) < std::pair(b.size(), b); }

class Writer {
public:
    explicit Writer(Ring& ring) : ring_(ring) {}

    /// The number first, then its root, the letters, the factors, and last the other roots.
    std::string product(const Factored& product) const {
        const numeric& number = product.monomial.coefficient;
        numeric under_root = 1;
        std::array<Pieces, 2> letters; // Above and below.
        std::array<Pieces, 2> brackets;
        std::map<std::string, int> halves; // Twice the exponent of each sum.
        for (const auto& [index, exponent] : product.monomial.letters) {
            const Letter& letter = ring_.letter(index);
            if (letter.square && letter.is_root_of_number()) {
                under_root *= GiNaC::ex_to<numeric>(*letter.square);
            } else if (letter.square && letter.text.empty()) {
                halves[sum(*letter.square)] += 1;
            } else {
                letters[exponent < 0 ? 1 : 0].push_back(power_text(letter.text, std::abs(exponent)));
            }
        }
        for (const auto& [index, exponent] : product.factors) {
            halves[sum(ring_.factor(index).polynomial)] += 2 * exponent;
        }
        for (const auto& [inside, signed_halves] : halves) { // A root of letters joins their power: a/√(a² + b²).
            const int size = std::abs(signed_halves);
            brackets[signed_halves < 0 ? 1 : 0].push_back(size % 2 == 0 ? power_text("(" + inside + ")", size / 2)
                                                          : size == 1
                                                              ? "sqrt(" + inside + ")"
                                                              : "(" + inside + ")^(" + std::to_string(size) + "/2)");
        }
        std::array sides{Pieces{digits_of(GiNaC::abs(number.numer())), "sqrt(" + digits_of(under_root) + ")"},
                         Pieces{digits_of(number.denom())}};
        for (int side = 0; side < 2; ++side) {
            std::erase_if(sides[side], [](const std::string& piece) { return piece == "1" || piece == "sqrt(1)"; });
            std::ranges::sort(brackets[side], is_shorter);
            std::stable_partition(brackets[side].begin(), brackets[side].end(),
                                  [](const std::string& piece) { return piece[0] == '('; });
            sides[side].insert(sides[side].end(), letters[side].begin(), letters[side].end());
            sides[side].insert(sides[side].end(), brackets[side].begin(), brackets[side].end());
        }
        const std::string below = sides[1].size() > 1 ? "(" + product_text(sides[1]) + ")" : product_text(sides[1]);
        return (number.is_negative() ? "-" : "") + product_text(sides[0]) + (sides[1].empty() ? "" : "/" + below);
    }

    /// By rising degree, but with a positive term first if there is one. The terms under one root of letters are
    /// collected.
    std::string sum(const ex& polynomial) const {
        std::vector<std::pair<Rank, ex>> ranked;
        for (const Monomial& term : ring_.terms_of(polynomial)) {
            ranked.emplace_back(rank_of(term), ring_.polynomial_of(term));
        }
        std::ranges::sort(ranked, {}, &std::pair<Rank, ex>::first);
        std::vector<ex> groups;
        std::map<Powers, std::size_t> group_under;
        for (const auto& [rank, term] : ranked) {
            Powers roots = ring_.terms_of(term)[0].letters;
            std::erase_if(roots, [&](const auto& power) {
                return !ring_.letter(power.first).text.empty() || ring_.letter(power.first).is_root_of_number();
            });
            if (const auto [group, is_new] = group_under.try_emplace(roots, groups.size()); is_new || roots.empty()) {
                groups.push_back(term);
            } else {
                groups[group->second] += term;
            }
        }
        Pieces pieces;
        for (const ex& group : groups) {
            pieces.push_back(product(size_of(group) == 1 ? Factored{ring_.terms_of(group)[0], {}}
                                                         : ring_.joined(ring_.factored(group))));
        }
        const auto positive = std::ranges::find_if(pieces, [](const std::string& piece) { return piece[0] != '-'; });
        std::rotate(pieces.begin(), positive, positive == pieces.end() ? positive : positive + 1);
        std::string text;
        for (const std::string& piece : pieces) {
            text += text.empty() ? piece : piece[0] == '-' ? " - " + piece.substr(1) : " + " + piece;
        }
        return text;
    }

private:
    using Rank = std::tuple<int, std::vector<std::pair<int, int>>, std::size_t, std::string>;

    Rank rank_of(const Monomial& term) const {
        int degree = 0;
        std::vector<std::pair<int, int>> letters;
        for (const auto& [index, exponent] : term.letters) {
            if (!ring_.letter(index).text.empty()) {
                degree += exponent;
                letters.emplace_back(index, -exponent);
            } else if (!ring_.letter(index).is_root_of_number()) {
                degree += 1000; // A long root reads best at the end.
            }
        }
        const std::string text = product({{1, term.letters}, {}});
        return {degree, letters, text.size(), text};
    }

    Ring& ring_;
};

/// A fraction as the sum of the effect of one load and the rest, if either of these cancels further; else nothing. A
/// load is the first letter that is in some terms once, and in the others not at all.
std::string text_by_loads(Field& field, const Fraction& a) {
    std::set<int> letters;
    for (const Monomial& term : size_of(a.above) <= 40 ? field.ring.terms_of(a.above) : std::vector<Monomial>()) {
        std::ranges::for_each(term.letters, [&](const auto& power) { letters.insert(power.first); });
    }
    for (const int number : letters) {
        const Letter& load = field.ring.letter(number);
        if (load.square || load.text == "pi" || a.above.degree(load.symbol) != 1 || a.above.ldegree(load.symbol) != 0) {
            continue;
        }
        const ex others = a.above.coeff(load.symbol, 0);
        const Fraction own = field.lowest_terms({a.above - others, a.below});
        const Fraction rest = field.lowest_terms({others, a.below});
        if (own.below == a.below && rest.below == a.below) {
            return "";
        }
        const std::string second = text_of(field, rest);
        return text_of(field, own) + (second[0] == '-' ? " - " + second.substr(1) : " + " + second);
    }
    return "";
}

} // namespace

std::string text_of(Field& field, const Fraction& a) {
    const Writer writer(field.ring);
    const Fraction lowest = field.lowest_terms(a);
    if (lowest.below.empty() && size_of(lowest.above) == 1) {
        return lowest.above.is_zero() ? "0" : writer.sum(lowest.above);
    }
    const Factored factors = field.ring.joined(field.factored_plainly(lowest));
    std::string in_factors = writer.product(factors);
    if (!lowest.below.empty()) {
        const std::string by_loads = text_by_loads(field, lowest);
        return !by_loads.empty() && by_loads.size() < in_factors.size() ? by_loads : in_factors;
    }
    // A sum stays a sum where nothing is gained by taking a factor out.
    const std::string as_sum = writer.sum(lowest.above);
    const auto is_number = [&](const Monomial& term) {
        return std::ranges::all_of(term.letters,
                                   [&](const auto& p) { return field.ring.letter(p.first).is_root_of_number(); });
    };
    const bool is_plainer = std::ranges::all_of(field.ring.terms_of(lowest.above), is_number)
                                ? as_sum.size() <= in_factors.size() + 2
                                : factors.monomial.letters.empty() && GiNaC::abs(factors.monomial.coefficient) == 1 &&
                                      as_sum.size() < in_factors.size();
    return is_plainer ? as_sum : in_factors;
}

} // namespace longhand::ginac
