#include "longhand/algebra/ginac/field.hpp"

#include <algorithm>

namespace longhand::ginac {

ex Field::times_factors(ex polynomial, const Powers& factors) const {
    for (const auto& [number, exponent] : factors) {
        for (int i = 0; i < exponent; ++i) {
            polynomial = ring.product(polynomial, ring.factor(number).polynomial);
        }
    }
    return polynomial;
}

Fraction Field::sum(const Fraction& a, const Fraction& b) const {
    if (a.below == b.below) {
        return {a.above + b.above, a.below};
    }
    Powers shared = a.below;
    keep_lesser(shared, b.below);
    Powers only_in_a = a.below;
    Powers only_in_b = b.below;
    add_powers(only_in_a, shared, -1);
    add_powers(only_in_b, shared, -1);
    Fraction total{times_factors(a.above, only_in_b) + times_factors(b.above, only_in_a), a.below};
    add_powers(total.below, only_in_b);
    return total;
}

Fraction Field::product(const Fraction& a, const Fraction& b) const {
    Fraction result{ring.product(a.above, b.above), a.below};
    add_powers(result.below, b.below);
    return result;
}

Fraction Field::lowest_terms(Fraction a) const {
    a.above = ring.cancelled(a.above, a.below);
    return a.above.is_zero() ? Fraction{0} : a;
}

/// Multiplies by each irrational divisor whose conjugates the fraction holds, which cancels them. Counts those
/// divisors.
Fraction Field::without_conjugates(Fraction a, Powers& divisors) const {
    for (const auto& [number, inverse] : irrational_divisors_) {
        if (inverse.below.empty()) {
            continue;
        }
        const auto size = [&](const auto& power) { return size_of(ring.factor(power.first).polynomial); };
        const int norm = std::ranges::max_element(inverse.below, {}, size)->first; // Its main factor.
        while (a.below.contains(norm)) {
            const Fraction plainer = lowest_terms(product(a, {ring.factor(number).polynomial}));
            if (plainer.below.contains(norm) && plainer.below.at(norm) == a.below.at(norm)) {
                break;
            }
            a = plainer;
            ++divisors[number];
        }
    }
    return a;
}

Fraction Field::inverse(const Fraction& a) {
    if (a.above.is_zero()) {
        throw std::domain_error("a division by zero");
    }
    Powers above;
    const Fraction plain = without_conjugates(a, above);
    add_powers(above, plain.below);
    const auto [monomial, factors] = ring.factored_divisor(plain.above);
    add_powers(above, factors, -1);
    Fraction result = inverse_of_monomial(monomial);
    for (const auto& [number, exponent] : above) {
        const ex polynomial = ring.factor(number).polynomial;
        if (exponent < 0 && ring.last_root_in(polynomial) && !irrational_divisors_.contains(number)) {
            irrational_divisors_[number] = rationalised_inverse(polynomial);
        }
        const auto known = irrational_divisors_.find(number);
        const Fraction own = exponent > 0                          ? Fraction{polynomial}
                             : known != irrational_divisors_.end() ? known->second
                                                                   : Fraction{1, {{number, 1}}};
        for (int i = 0; i < std::abs(exponent); ++i) {
            result = product(result, own);
        }
    }
    return lowest_terms(result);
}

Fraction Field::inverse_of_monomial(const Monomial& monomial) {
    const ex term = ring.polynomial_of(monomial);
    return ring.last_root_in(term) ? rationalised_inverse(term) : Fraction{1 / term};
}

Fraction Field::rationalised_inverse(const ex& polynomial) {
    // (p + q√r)(p − q√r) = p² − q² r has one root less.
    ex divisor = polynomial;
    ex conjugates = 1;
    while (const std::optional<int> root = ring.last_root_in(divisor)) {
        const ex& symbol = ring.letter(*root).symbol;
        const ex conjugate = divisor.coeff(symbol, 0).is_zero() ? symbol : divisor.subs(symbol == -symbol).expand();
        divisor = ring.product(divisor, conjugate);
        conjugates = ring.product(conjugates, conjugate);
    }
    return lowest_terms(product({conjugates}, inverse({divisor})));
}

numeric Field::value_of(const Fraction& a) const {
    const auto is_at_pole = [&](const auto& power) {
        return GiNaC::abs(ring.factor(power.first).value) < numeric(10).power(-40);
    };
    Powers below;
    const Fraction plain = std::ranges::any_of(a.below, is_at_pole) ? without_conjugates(a, below) : a;
    add_powers(below, plain.below);
    numeric value = ring.value_of(plain.above);
    for (const auto& [number, exponent] : below) {
        value /= ring.factor(number).value.power(exponent);
    }
    return value;
}

bool Field::varies(const Fraction& a) const {
    return ring.varies(a.above) || std::ranges::any_of(a.below, [&](const auto& power) {
               return ring.varies(ring.factor(power.first).polynomial);
           });
}

Factored Field::factored(const Fraction& a) {
    const Fraction lowest = lowest_terms(a);
    Factored result = ring.factored(lowest.above);
    add_powers(result.factors, lowest.below, -1);
    return result;
}

Factored Field::factored_plainly(const Fraction& a) {
    Powers divisors;
    Factored result = factored(without_conjugates(lowest_terms(a), divisors));
    add_powers(result.factors, divisors, -1);
    return result;
}

Fraction Field::multiplied_out(const Factored& factors) {
    Monomial above{factors.monomial.coefficient, {}};
    Monomial below;
    for (const auto& [number, exponent] : factors.monomial.letters) {
        (exponent > 0 ? above : below).letters[number] = std::abs(exponent);
    }
    const auto expanded = [&](const Monomial& term) { // One letter at a time, so that squares of roots go.
        ex result = term.coefficient;
        for (const auto& [number, exponent] : term.letters) {
            for (int i = 0; i < exponent; ++i) {
                result = ring.product(result, ring.letter(number).symbol);
            }
        }
        return result;
    };
    Fraction result{times_factors(expanded(above), factors.factors)};
    ex divisor = expanded(below);
    for (const auto& [number, exponent] : factors.factors) {
        if (exponent < 0 && ring.last_root_in(ring.factor(number).polynomial)) {
            divisor = times_factors(divisor, {{number, -exponent}});
        } else if (exponent < 0) {
            result.below[number] = -exponent;
        }
    }
    return product(result, inverse({divisor}));
}

} // namespace longhand::ginac
