/// \file
/// A number without round-off, on which the method's formulas can be evaluated as they are on a double.
#pragma once

#include "longhand/algebra/algebra.hpp"

#include <concepts>
#include <optional>

namespace longhand {

/// Why a number has no closed form. Each follows the word "because".
namespace gaps {
inline constexpr const char* too_long = "the problem is too large: they would be too long to work out";
inline constexpr const char* too_slow = "the problem is too large: working them out would take too long";
inline constexpr const char* not_polynomial = "they need the integral of something that is not a polynomial";
inline constexpr const char* undefined = "a formula in them has no closed form";
} // namespace gaps

/// A ratio of polynomials in letters and roots; or a *gap*, which, like a NaN, spreads to all that is made from it.
class Exact {
public:
    /// Zero.
    Exact() = default;
    /// A whole number. A double is refused, since its exact value is seldom the one that was meant.
    template <std::integral Whole> Exact(Whole whole) : Exact(of_whole(static_cast<long long>(whole))) {}
    /// What the algebra has made.
    explicit Exact(Algebra::Number number);
    /// A gap, for this reason.
    static Exact gap(const char* reason);
    /// The number that a decimal such as "0.3" or "2.1e11" stands for.
    static Exact decimal(const std::string& text);

    const char* gap_reason() const { return gap_; }                        ///< Null unless it is a gap.
    bool is_zero() const { return gap_ == nullptr && number_ == nullptr; } ///< For all values of its letters.
    bool varies() const;                                                   ///< Whether it holds a variable.
    double value() const;                                                  ///< At its letters' values; NaN for a gap.
    std::string text() const;       ///< As a user could type it; empty for a gap.
    Exact lowest_terms() const;     ///< With common factors cancelled.
    Algebra::Number number() const; ///< As the algebra takes it.

    Exact& operator+=(const Exact& other); ///< Adds.
    Exact& operator-=(const Exact& other); ///< Subtracts.
    Exact& operator*=(const Exact& other); ///< Multiplies.

private:
    static Exact of_whole(long long whole);

    Algebra::Number number_;
    const char* gap_ = nullptr;
};

Exact operator+(const Exact& a, const Exact& b); ///< The sum.
Exact operator-(const Exact& a, const Exact& b); ///< The difference.
Exact operator*(const Exact& a, const Exact& b); ///< The product; 0 times a gap is 0.
Exact operator/(const Exact& a, const Exact& b); ///< The quotient.
Exact operator-(const Exact& a);                 ///< The negative.
bool operator==(const Exact& a, const Exact& b); ///< Whether they are equal for all values of their letters.

Exact pow(const Exact& base, int exponent);                      ///< A whole power.
Exact sqrt(const Exact& a);                                      ///< The root that is positive at the letters' values.
Exact abs(const Exact& a);                                       ///< a or −a, likewise.
Exact hypot(const Exact& a, const Exact& b, const Exact& c = 0); ///< √(a² + b² + c²).

/// The greatest positive factor that the numbers share.
Exact common_factor(const std::vector<Exact>& numbers);
/// The coefficients of 1, x, x², … in a polynomial in the variable x; a single gap if it is none.
std::vector<Exact> coefficients_of(const Exact& polynomial, const Exact& x);
/// Its derivative.
Exact derivative_of(const Exact& polynomial, const Exact& x);
/// Its value where x is `at`.
Exact polynomial_at(const Exact& polynomial, const Exact& x, const Exact& at);
/// Its integral from x = a to b.
Exact integral_between(const Exact& polynomial, const Exact& x, const Exact& a, const Exact& b);

/// From now on, exact numbers are those of this algebra.
void use_algebra(Algebra& algebra);
/// The one in use.
Algebra& the_algebra();
/// All that is worked out after so many more seconds of the processor's time is a gap.
void allow_seconds(double seconds);

} // namespace longhand
