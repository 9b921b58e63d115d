// Square roots. Each prime and each factor gets one root, so that equal numbers are written alike.
#include "longhand/algebra/ginac/field.hpp"

#include <algorithm>

namespace longhand::ginac {
namespace {

bool is_square_number(const numeric& whole) { return !whole.is_negative() && GiNaC::isqrt(whole).power(2) == whole; }

bool is_square(const Factored& product) {
    const auto is_even = [](const auto& power) { return power.second % 2 == 0; };
    const numeric& number = product.monomial.coefficient;
    return is_square_number(number.numer() * number.denom()) &&
           std::ranges::all_of(product.monomial.letters, is_even) && std::ranges::all_of(product.factors, is_even);
}

} // namespace

ex Field::root_letter(const ex& square) {
    if (const auto known = roots_.find(square); known != roots_.end()) {
        return known->second.above;
    }
    const numeric value = GiNaC::sqrt(GiNaC::ex_to<numeric>(ex(ring.value_of(square)).evalf()));
    const ex root = ring.letter(ring.add({GiNaC::symbol(), "", value, false, square})).symbol;
    roots_[square] = {root};
    return root;
}

/// √(p/q) = √(p q)/q. Large prime factors are not sought, and stay together under one root.
ex Field::root_of_number(const numeric& square) {
    numeric rest = square.numer() * square.denom();
    ex root = square.denom().inverse();
    for (int divisor = 2; divisor < 2000 && !is_square_number(rest); divisor += divisor == 2 ? 1 : 2) {
        int times = 0;
        for (; GiNaC::irem(rest, divisor).is_zero(); ++times) {
            rest /= divisor;
        }
        root *= numeric(divisor).power(times / 2) * (times % 2 == 0 ? ex(1) : root_letter(divisor));
    }
    return root * (is_square_number(rest) ? ex(GiNaC::isqrt(rest)) : root_letter(rest));
}

/// √(a + b√r) = √((a + n)/2) ± √((a − n)/2), which helps if n = √(a² − b² r) is rational.
std::optional<Fraction> Field::unnested_root(const ex& square) {
    const std::optional<int> root = ring.last_root_in(square);
    if (!root || size_of(square) > 12) {
        return {};
    }
    const ex a = square.coeff(ring.letter(*root).symbol, 0);
    const ex rest = square - a;
    const ex norm = ring.product(square, a - rest);
    if (ring.last_root_in(a) || norm.is_zero() || ring.last_root_in(norm) || !is_square(ring.factored(norm))) {
        return {};
    }
    const ex n = square_root({norm}).above;
    const Fraction sign{ring.value_of(rest).is_negative() ? -1 : 1};
    return sum(square_root({((a + n) / 2).expand()}), product(sign, square_root({((a - n) / 2).expand()})));
}

Fraction Field::root_of_factor(int number) {
    const ex square = ring.factor(number).polynomial;
    if (const auto known = roots_.find(square); known != roots_.end()) {
        return known->second;
    }
    if (const std::optional<Fraction> root = unnested_root(square)) {
        return roots_[square] = *root;
    }
    // Two nested roots may have a simple product, as those in the six-point rule of a triangle have.
    const bool is_nested = size_of(square) == 2 && ring.last_root_in(square);
    for (const ex& other : is_nested ? nested_squares_ : std::vector<ex>()) {
        if (const std::optional<Fraction> both = unnested_root(ring.product(square, other))) {
            return roots_[square] = product(*both, inverse(roots_.at(other)));
        }
    }
    if (is_nested && nested_squares_.size() < 6) {
        nested_squares_.push_back(square);
    }
    return {root_letter(square)};
}

Fraction Field::square_root(const Fraction& a) {
    if (a.above.is_zero()) {
        return {0};
    }
    if (varies(a) || !value_of(a).is_positive()) {
        throw std::domain_error("a root whose sign is not known");
    }
    const Factored square = ring.joined(factored(a));
    Factored outside;
    Powers inside;
    const auto half_of = [](int exponent) { return (exponent - (exponent % 2 == 0 ? 0 : 1)) / 2; };
    for (const auto& [number, exponent] : square.monomial.letters) {
        numeric sign = 1;
        add_powers(inside, {{ring.factor_for(ring.letter(number).symbol, sign), exponent - 2 * half_of(exponent)}});
        add_powers(outside.monomial.letters, {{number, half_of(exponent)}});
        outside.monomial.coefficient *= sign.power(half_of(exponent));
    }
    for (const auto& [number, exponent] : square.factors) {
        add_powers(inside, {{number, exponent - 2 * half_of(exponent)}});
        add_powers(outside.factors, {{number, half_of(exponent)}});
    }
    Fraction root = product(multiplied_out(outside), {root_of_number(GiNaC::abs(square.monomial.coefficient))});
    for (const auto& [number, exponent] : inside) {
        root = product(root, root_of_factor(number));
    }
    return lowest_terms(root);
}

} // namespace longhand::ginac
