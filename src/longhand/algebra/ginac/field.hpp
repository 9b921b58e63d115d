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
    /// The reverse.
    Fraction multiplied_out(const Factored& product);

private:
    ex times_factors(ex polynomial, const Powers& factors) const;
    ex root_letter(const ex& square);
    ex root_of_number(const numeric& square);
    Fraction root_of_factor(int number);
    std::optional<Fraction> unnested_root(const ex& square);

    std::map<ex, Fraction, GiNaC::ex_is_less> roots_; ///< By their squares.
    std::vector<ex> nested_squares_;                  ///< Those of them that are numbers with roots in them.
};

/// A fraction as a user could type it: `-P*L^3/(3*E*I)`, or `3/8 + sqrt(3)/24`.
std::string text_of(Field& field, const Fraction& a);

} // namespace longhand::ginac
