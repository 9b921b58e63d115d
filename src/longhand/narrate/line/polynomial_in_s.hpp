/// \file
/// Polynomials in the distance along a line element, whose coefficients keep their closed forms.
#pragma once

#include "longhand/formula/amount.hpp"
#include "longhand/math/polynomial.hpp"

namespace longhand {

/// Whether an amount is zero, and not only at the given values of the symbols. Its formula must have been simplified.
bool vanishes(const Amount& amount);

/// c₀ + c₁ s + c₂ s² + … By default it is 0.
class PolynomialInS {
public:
    /// One term, `coefficient` s^`power`.
    struct Term {
        Amount coefficient;
        int power;
    };

    PolynomialInS() = default;
    /// From c₀, c₁, …
    explicit PolynomialInS(const std::vector<Amount>& coefficients);
    /// The sum of these terms; like terms are collected.
    static PolynomialInS with_terms(std::vector<Term> terms);

    /// Those that do not vanish, by rising power.
    const std::vector<Term>& terms() const { return terms_; }
    /// Whether s does not appear.
    bool is_constant() const { return terms_.empty() || terms_.back().power == 0; }
    /// The value at a distance.
    Amount operator()(const Amount& s) const;
    /// Its slope.
    PolynomialInS derivative() const;
    /// The polynomial whose slope it is, and which is 0 at s = 0.
    PolynomialInS antiderivative() const;
    /// The same in decimals.
    Polynomial in_decimals() const;

private:
    std::vector<Term> terms_;
};

PolynomialInS operator+(const PolynomialInS& p, const PolynomialInS& q); ///< The sum.
PolynomialInS operator-(const PolynomialInS& p, const PolynomialInS& q); ///< The difference.
PolynomialInS operator*(const PolynomialInS& p, const PolynomialInS& q); ///< The product.
PolynomialInS operator*(const Amount& factor, const PolynomialInS& p);   ///< A multiple.

} // namespace longhand
