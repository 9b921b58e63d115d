/// \file
/// Polynomials in two variables, so that a formula can be printed as well as evaluated.
#pragma once

#include "longhand/math/matrix.hpp"

#include <vector>

namespace longhand {

/// A sum of terms c ξⁱ ηʲ.
class Polynomial {
public:
    /// One term, `coefficient` ξ^`i` η^`j`.
    struct Term {
        double coefficient;
        int i;
        int j;
    };

    Polynomial() = default;
    /// The sum of these terms; like terms are collected.
    explicit Polynomial(std::vector<Term> terms);
    /// a + bξ + cη.
    static Polynomial line(double a, double b, double c);

    /// The polynomial whose term in ξⁱ ηʲ has the coefficient in row i and column j.
    static Polynomial with_coefficients(const Matrix& coefficients);
    /// The reverse.
    Matrix coefficients() const;

    /// The non-zero terms, by rising degree and then by falling power of ξ.
    const std::vector<Term>& terms() const { return terms_; }
    /// The value at (ξ, η).
    double operator()(double xi, double eta) const;
    /// ∂/∂ξ for `variable` 0, ∂/∂η for 1.
    Polynomial derivative(int variable) const;
    /// The largest magnitude among the coefficients.
    double largest_coefficient() const;
    /// Without the terms whose coefficient is at most `floor` in magnitude.
    Polynomial without_terms_below(double floor) const;
    /// Whether neither variable appears.
    bool is_constant() const;

private:
    std::vector<Term> terms_;
};

Polynomial operator+(const Polynomial& p, const Polynomial& q); ///< The sum.
Polynomial operator-(const Polynomial& p, const Polynomial& q); ///< The difference.
Polynomial operator*(const Polynomial& p, const Polynomial& q); ///< The product.
Polynomial operator*(double factor, const Polynomial& p);       ///< A multiple.

} // namespace longhand
