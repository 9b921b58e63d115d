/// \file
/// A number together with the formula that gives it exactly.
#pragma once

#include "longhand/formula/expression.hpp"

#include <array>
#include <concepts>

namespace longhand {

/// Arithmetic on amounts works out the value, and writes the formula down without simplifying it. A result has a
/// formula only if all its operands have, so nothing is ever guessed from a value.
class Amount {
public:
    /// A whole number, which is its own formula.
    template <std::integral Whole> Amount(Whole whole)
        : value_(static_cast<double>(whole)), formula_(std::to_string(whole)) {}
    /// Zero.
    Amount() : Amount(0) {}
    /// A value and its formula in the problem's parameters; an empty one if it is not known.
    explicit Amount(double value, std::string formula = {}) : value_(value), formula_(std::move(formula)) {}
    /// Typed data where x, y and s have these amounts. Throws InputError where it is not a finite number.
    Amount(const Expression& typed, const std::array<Amount, 3>& place);

    double value() const { return value_; }                 ///< At the parameters' values.
    const std::string& formula() const { return formula_; } ///< Empty if it is not known.

    Amount& operator+=(const Amount& other); ///< Adds.
    Amount& operator-=(const Amount& other); ///< Subtracts.

private:
    double value_;
    std::string formula_;
};

Amount operator+(const Amount& a, const Amount& b); ///< The sum.
Amount operator-(const Amount& a, const Amount& b); ///< The difference.
Amount operator*(const Amount& a, const Amount& b); ///< The product.
Amount operator/(const Amount& a, const Amount& b); ///< The quotient.
Amount operator-(const Amount& a);                  ///< The negative.
Amount pow(const Amount& base, int exponent);       ///< A power.
Amount sqrt(const Amount& a);                       ///< The square root.
Amount abs(const Amount& a);                        ///< The magnitude, by the sign of the value.
/// (cos, sin) of an angle in degrees.
std::array<Amount, 2> direction_at(const Amount& degrees);

/// A matrix of amounts, row by row.
using Amounts = std::vector<std::vector<Amount>>;

} // namespace longhand
