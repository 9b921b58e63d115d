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

Fraction Field::inverse(const Fraction& a) {
    // (p + q√r)(p − q√r) = p² − q² r has one root less.
    ex divisor = a.above;
    ex conjugates = 1;
    while (const std::optional<int> root = ring.last_root_in(divisor)) {
        const ex& symbol = ring.letter(*root).symbol;
        const ex conjugate = divisor.coeff(symbol, 0).is_zero() ? symbol : divisor.subs(symbol == -symbol).expand();
        divisor = ring.product(divisor, conjugate);
        conjugates = ring.product(conjugates, conjugate);
    }
    if (divisor.is_zero()) {
        throw std::domain_error("a division by zero");
    }
    const auto [monomial, factors] = ring.factored_divisor(divisor);
    Powers above = a.below;
    add_powers(above, factors, -1);
    Fraction result{times_factors(ring.product(conjugates, 1 / ring.polynomial_of(monomial)), above)};
    for (const auto& [number, exponent] : above) {
        add_powers(result.below, {{number, std::max(0, -exponent)}});
    }
    return lowest_terms(result);
}

numeric Field::value_of(const Fraction& a) const {
    numeric value = ring.value_of(a.above);
    for (const auto& [number, exponent] : a.below) {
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
