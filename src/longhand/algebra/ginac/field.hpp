/// \file
/// Fractions of the ring's polynomials, and their square roots.
#pragma once

#include "longhand/algebra/ginac/ring.hpp"

namespace longhand::ginac {

/// A polynomial over powers of factors, which hold no root. Since these are kept apart, no sum needs a greatest common
/// divisor of polynomials, which is where exact elimination would spend its time.
struct Fraction {
    ex above;
    Powers below = {};
};

/// The arithmetic of fractions.
class Field {
public:
    Ring ring; ///< Their letters and factors.

    Fraction sum(const Fraction& a, const Fraction& b) const;     ///< a + b, over the least common denominator.
    Fraction product(const Fraction& a, const Fraction& b) const; ///< a b.
    Fraction lowest_terms(Fraction a) const;                      ///< a, with common factors cancelled.
    Fraction inverse(const Fraction& a);                          ///< 1/a, with its denominator made rational.
    Fraction square_root(const Fraction& a);                      ///< √a, with all squares taken out.

    numeric value_of(const Fraction& a) const; ///< At the letters' values.
    bool varies(const Fraction& a) const;      ///< Whether it holds a variable.

    /// A fraction other than 0, in lowest terms and in factors.
    Factored factored(const Fraction& a);
    /// The same, but with a sum of letters and roots back in the denominator, if it has been divided by. 1/(a + √2 b)
    /// is shorter than (a − √2 b)/(a² − 2b²), and has no pole where a = √2 b.
    Factored factored_plainly(const Fraction& a);
    /// The reverse.
    Fraction multiplied_out(const Factored& product);

private:
    ex times_factors(ex polynomial, const Powers& factors) const;
    Fraction inverse_of_monomial(const Monomial& monomial);
    Fraction rationalised_inverse(const ex& polynomial);
    Fraction without_conjugates(Fraction a, Powers& divisors) const;
    ex root_letter(const ex& square);
    ex root_of_number(const numeric& square);
    Fraction root_of_factor(int number);
    std::optional<Fraction> unnested_root(const ex& square);

    std::map<int, Fraction>
        irrational_divisors_; ///< The factors with roots that have been divided by, and their inverses.
    std::map<ex, Fraction, GiNaC::ex_is_less> roots_; ///< By their squares.
    std::vector<ex> nested_squares_;                  ///< Those of them that are numbers with roots in them.
};

/// A fraction as a user could type it: `-P*L^3/(3*E*I)`, or `3/8 + sqrt(3)/24`.
std::string text_of(Field& field, const Fraction& a);

} // namespace longhand::ginac
