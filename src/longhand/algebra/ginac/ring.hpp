/// \file
/// Polynomials in letters and square roots, and their factors.
///
/// GiNaC expands, divides and factors polynomials, but does not know that √2 √3 = √6, nor how to divide by 9 + √3. So
/// each root is a letter here, whose square is replaced wherever it arises.
#pragma once

#include <deque>
#include <ginac/ginac.h>
#include <map>
#include <optional>

namespace longhand::ginac {

using GiNaC::ex;
using GiNaC::numeric;

/// The exponent of each letter, or of each factor, by its number.
using Powers = std::map<int, int>;

/// A symbol, a variable of integration, or a root.
struct Letter {
    GiNaC::symbol symbol;
    std::string text;
    numeric value;
    bool is_variable = false;
    std::optional<ex> square = {}; ///< Of a root. It holds only earlier letters.
    numeric trial = 0;             ///< A whole number at which divisions are tried first.

    /// Whether it is the root of a whole number.
    bool is_root_of_number() const { return square && GiNaC::is_a<numeric>(*square); }
};

/// One term of a polynomial.
struct Monomial {
    numeric coefficient = 1;
    Powers letters;
};

/// A polynomial with whole coefficients that share no divisor. Its value is positive.
struct Factor {
    ex polynomial;
    numeric value;
    numeric trial; ///< Its value where each letter is its own `trial`.
};

/// A monomial times powers of factors. Exponents may be negative.
struct Factored {
    Monomial monomial;
    Powers factors;
};

/// The letters and the factors so far. Its polynomials are expanded, and may hold negative powers of all but roots.
class Ring {
public:
    /// Adds a letter, and returns its number.
    int add(Letter letter);
    const Letter& letter(int number) const { return letters_[number]; } ///< One of them.
    const Factor& factor(int number) const { return factors_[number]; } ///< One of the factors.

    /// The terms of a polynomial.
    std::vector<Monomial> terms_of(const ex& polynomial) const;
    /// The reverse, for one term.
    ex polynomial_of(const Monomial& term) const;
    /// a b, expanded, and without squares of roots.
    ex product(const ex& a, const ex& b) const;
    /// At the letters' values, to many digits.
    numeric value_of(const ex& polynomial) const;
    /// Whether it holds a variable.
    bool varies(const ex& polynomial) const;
    /// The number of the latest root that it holds, if it holds any.
    std::optional<int> last_root_in(const ex& polynomial) const;

    /// Divides a polynomial by these factors as often as it can, lowering their exponents.
    ex cancelled(const ex& polynomial, Powers& divisors) const;
    /// A polynomial other than 0, in factors. A long one is tried only against the divisors so far.
    Factored factored(const ex& polynomial);
    /// The same for one that is about to be divided by.
    Factored factored_divisor(const ex& polynomial);
    /// The same product, with (a − b)(a + b) joined again, and the squares of named roots recognised.
    Factored joined(Factored product);
    /// The number of the factor that is this polynomial or its negative; `sign` is multiplied by −1 for the latter.
    int factor_for(const ex& polynomial, numeric& sign);

private:
    numeric evaluated(const ex& polynomial, numeric Letter::*member) const;
    ex without_squared_roots(const ex& polynomial) const;
    std::pair<Monomial, ex> without_shared_part(const ex& polynomial) const;
    Factored factored(const ex& polynomial, std::size_t most_terms);

    std::deque<Letter> letters_;
    std::map<ex, int, GiNaC::ex_is_less> letter_numbers_;
    std::deque<Factor> factors_;
    std::map<ex, int, GiNaC::ex_is_less> factor_numbers_;
    std::map<ex, Factored, GiNaC::ex_is_less> factorings_;
    Powers divisors_; ///< Every factor of a denominator so far, with a high exponent.
};

/// The number of terms of an expanded polynomial.
inline std::size_t size_of(const ex& polynomial) { return GiNaC::is_a<GiNaC::add>(polynomial) ? polynomial.nops() : 1; }

/// The greatest fraction that goes into both a whole number of times.
numeric shared_fraction(const numeric& a, const numeric& b);

/// Keeps the lesser exponent of each, where a missing one counts as 0.
void keep_lesser(Powers& kept, const Powers& other);

/// Adds `times` each exponent, and drops those that come to 0.
void add_powers(Powers& sum, const Powers& more, int times = 1);

} // namespace longhand::ginac
