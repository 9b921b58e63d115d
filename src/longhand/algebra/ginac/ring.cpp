#include "longhand/algebra/ginac/ring.hpp"

#include <algorithm>

namespace longhand::ginac {
namespace {

constexpr std::size_t most_products_of_terms = 50'000; ///< In one multiplication.
constexpr std::size_t most_terms_to_factor = 12;       ///< Of a numerator, where factors only read better.
constexpr std::size_t most_terms_of_divisor = 100;     ///< Of a denominator, where they let fractions cancel.

/// The operands of a sum or a product; anything else is its own only one.
template <typename Kind> GiNaC::exvector operands_of(const ex& whole) {
    return GiNaC::is_a<Kind>(whole) ? GiNaC::exvector(whole.begin(), whole.end()) : GiNaC::exvector{whole};
}

std::pair<ex, int> base_and_exponent(const ex& factor) {
    return GiNaC::is_a<GiNaC::power>(factor) ? std::pair(factor.op(0), GiNaC::ex_to<numeric>(factor.op(1)).to_int())
                                             : std::pair(factor, 1);
}

} // namespace

numeric shared_fraction(const numeric& a, const numeric& b) {
    return GiNaC::gcd(a.numer(), b.numer()) / GiNaC::lcm(a.denom(), b.denom());
}

void keep_lesser(Powers& kept, const Powers& other) {
    for (const auto& [number, exponent] : other) {
        kept.try_emplace(number, 0);
    }
    for (auto& [number, exponent] : kept) {
        exponent = std::min(exponent, other.contains(number) ? other.at(number) : 0);
    }
    add_powers(kept, {});
}

void add_powers(Powers& sum, const Powers& more, int times) {
    for (const auto& [number, exponent] : more) {
        sum[number] += times * exponent;
    }
    std::erase_if(sum, [](const auto& power) { return power.second == 0; });
}

int Ring::add(Letter letter) {
    const int number = static_cast<int>(letters_.size());
    letter.trial = 1009 + 37 * number * number + 214 * number;
    letter_numbers_[letter.symbol] = number;
    letters_.push_back(std::move(letter));
    return number;
}

std::vector<Monomial> Ring::terms_of(const ex& polynomial) const {
    std::vector<Monomial> terms;
    for (const ex& term : operands_of<GiNaC::add>(polynomial)) {
        Monomial& monomial = terms.emplace_back();
        for (const ex& factor : operands_of<GiNaC::mul>(term)) {
            if (GiNaC::is_a<numeric>(factor)) {
                monomial.coefficient *= GiNaC::ex_to<numeric>(factor);
            } else {
                const auto [base, exponent] = base_and_exponent(factor);
                monomial.letters[letter_numbers_.at(base)] = exponent;
            }
        }
    }
    return terms;
}

ex Ring::polynomial_of(const Monomial& term) const {
    GiNaC::exvector factors{term.coefficient};
    for (const auto& [number, exponent] : term.letters) {
        factors.push_back(GiNaC::pow(letters_[number].symbol, exponent));
    }
    return GiNaC::mul(factors);
}

ex Ring::without_squared_roots(const ex& polynomial) const {
    GiNaC::exvector terms = operands_of<GiNaC::add>(polynomial);
    bool is_changed = false;
    for (ex& term : terms) {
        for (const ex& factor : operands_of<GiNaC::mul>(term)) {
            const auto [base, exponent] = base_and_exponent(factor);
            const std::optional<ex> square = exponent < 2 ? std::nullopt : letters_[letter_numbers_.at(base)].square;
            if (square) {
                term = term / factor * GiNaC::pow(base, exponent % 2) * GiNaC::pow(*square, exponent / 2);
                is_changed = true;
            }
        }
    }
    return is_changed ? without_squared_roots(ex(GiNaC::add(terms)).expand()) : polynomial;
}

ex Ring::product(const ex& a, const ex& b) const {
    if (size_of(a) * size_of(b) > most_products_of_terms) {
        throw std::length_error("too many terms");
    }
    const ex expanded = (a * b).expand();
    return GiNaC::is_a<numeric>(a) || GiNaC::is_a<numeric>(b) ? expanded : without_squared_roots(expanded);
}

numeric Ring::evaluated(const ex& polynomial, numeric Letter::*member) const {
    numeric sum = 0;
    for (Monomial term : terms_of(polynomial)) {
        for (const auto& [number, exponent] : term.letters) {
            term.coefficient *= (letters_[number].*member).power(exponent);
        }
        sum += term.coefficient;
    }
    return sum;
}

numeric Ring::value_of(const ex& polynomial) const { return evaluated(polynomial, &Letter::value); }

bool Ring::varies(const ex& polynomial) const {
    return std::ranges::any_of(terms_of(polynomial), [&](const Monomial& term) {
        return std::ranges::any_of(term.letters, [&](const auto& power) { return letters_[power.first].is_variable; });
    });
}

std::optional<int> Ring::last_root_in(const ex& polynomial) const {
    int last = -1;
    for (const Monomial& term : terms_of(polynomial)) {
        for (const auto& [number, exponent] : term.letters) {
            last = letters_[number].square ? std::max(last, number) : last;
        }
    }
    return last < 0 ? std::nullopt : std::optional(last);
}

/// What all the terms share, and what is left of the polynomial without it.
std::pair<Monomial, ex> Ring::without_shared_part(const ex& polynomial) const {
    const std::vector<Monomial> terms = terms_of(polynomial);
    Monomial shared = terms.front();
    for (std::size_t i = 1; i < terms.size(); ++i) {
        shared.coefficient = shared_fraction(shared.coefficient, terms[i].coefficient);
        keep_lesser(shared.letters, terms[i].letters);
    }
    return {shared, (polynomial / polynomial_of(shared)).expand()};
}

ex Ring::cancelled(const ex& polynomial, Powers& divisors) const {
    if (divisors.empty() || size_of(polynomial) == 1) {
        return polynomial;
    }
    auto [shared, rest] = without_shared_part(polynomial);
    numeric trial = evaluated(rest, &Letter::trial);
    for (auto& [number, exponent] : divisors) {
        const Factor& divisor = factors_[number];
        // A polynomial divides another only if its value at whole numbers does, which is far quicker to try.
        for (ex quotient; exponent > 0 && (divisor.trial.is_zero() || GiNaC::irem(trial, divisor.trial).is_zero()) &&
                          GiNaC::divide(rest, divisor.polynomial, quotient, false);
             --exponent) {
            rest = quotient.expand();
            trial = evaluated(rest, &Letter::trial);
        }
    }
    add_powers(divisors, {});
    return (polynomial_of(shared) * rest).expand();
}

int Ring::factor_for(const ex& polynomial, numeric& sign) {
    const numeric value = value_of(polynomial);
    const auto lowest = [](const Monomial& a, const Monomial& b) { return a.letters < b.letters; };
    const bool is_negative = value.is_zero() || varies(polynomial)
                                 ? std::ranges::min(terms_of(polynomial), lowest).coefficient.is_negative()
                                 : value.is_negative();
    const numeric own_sign = is_negative ? -1 : 1;
    const ex positive = (own_sign * polynomial).expand();
    sign *= own_sign;
    const auto [known, is_new] = factor_numbers_.try_emplace(positive, static_cast<int>(factors_.size()));
    if (is_new) {
        factors_.push_back({positive, own_sign * value, evaluated(positive, &Letter::trial)});
    }
    return known->second;
}

Factored Ring::factored(const ex& polynomial, std::size_t most_terms) {
    auto [shared, primitive] = without_shared_part(polynomial);
    if (size_of(primitive) == 1) {
        return {shared, {}};
    }
    auto known = factorings_.find(primitive);
    if (known == factorings_.end()) {
        Factored found{{}, divisors_};
        Powers unused = divisors_;
        const ex rest = cancelled(primitive, unused);
        add_powers(found.factors, unused, -1);
        const auto is_number = [&](const Monomial& term) {
            return std::ranges::all_of(term.letters,
                                       [&](const auto& p) { return letters_[p.first].is_root_of_number(); });
        };
        const bool is_worth_it = size_of(rest) <= (last_root_in(rest) ? most_terms / 3 : most_terms) &&
                                 !std::ranges::all_of(terms_of(rest), is_number);
        for (const ex& piece : operands_of<GiNaC::mul>(is_worth_it ? GiNaC::factor(rest) : rest)) {
            const auto [base, exponent] = base_and_exponent(piece);
            auto [number, own] = without_shared_part(base.expand());
            if (size_of(own) > 1) {
                found.factors[factor_for(own, number.coefficient)] += exponent;
            }
            found.monomial.coefficient *= number.coefficient.power(exponent);
        }
        known = factorings_.emplace(primitive, found).first;
    }
    shared.coefficient *= known->second.monomial.coefficient;
    return {shared, known->second.factors};
}

Factored Ring::factored(const ex& polynomial) { return factored(polynomial, most_terms_to_factor); }

Factored Ring::factored_divisor(const ex& polynomial) {
    if (size_of(polynomial) > most_terms_to_factor) {
        factorings_.erase(without_shared_part(polynomial).second);
    }
    const Factored found = factored(polynomial, most_terms_of_divisor);
    for (const auto& [number, exponent] : found.factors) {
        divisors_[number] = 1000;
    }
    return found;
}

Factored Ring::joined(Factored product) {
    Powers& powers = product.factors;
    for (const auto& [a, ignored] : Powers(powers)) {
        for (const auto& [b, unused] : Powers(powers)) {
            if (a >= b || powers[a] * powers[b] <= 0 || size_of(factors_[a].polynomial) != 2 ||
                size_of(factors_[b].polynomial) != 2) {
                continue;
            }
            if (const ex both = (factors_[a].polynomial * factors_[b].polynomial).expand();
                size_of(both) == 2 && !last_root_in(both)) {
                const int times = powers[a] > 0 ? std::min(powers[a], powers[b]) : std::max(powers[a], powers[b]);
                numeric sign = 1;
                add_powers(powers, {{a, -1}, {b, -1}, {factor_for(both, sign), 1}}, times);
                product.monomial.coefficient *= sign.power(times);
            }
        }
    }
    add_powers(powers, {});
    for (const auto& [number, exponent] : Powers(powers)) {
        const auto is_its_root = [&, own = number](const Letter& letter) {
            return letter.square && !letter.text.empty() && letter.square->is_equal(factors_[own].polynomial);
        };
        if (const auto root = std::ranges::find_if(letters_, is_its_root); root != letters_.end()) {
            add_powers(product.monomial.letters, {{static_cast<int>(root - letters_.begin()), 2 * exponent}});
            powers.erase(number);
        }
    }
    return product;
}

} // namespace longhand::ginac
