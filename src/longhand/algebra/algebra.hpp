/// \file
/// All that Longhand asks of a computer algebra system. GiNaC does it, in a module that is loaded only when needed.
#pragma once

#include <memory>
#include <string>
#include <vector>

namespace longhand {

/// Arithmetic on ratios of polynomials in letters and square roots, with no root in a denominator.
///
/// Each letter has a value, which settles signs: √((L − a)²) is L − a if that is positive. An operation throws
/// std::domain_error where there is no result of this kind, and std::length_error where the result is too long.
class Algebra {
public:
    /// What the module keeps of one number.
    struct Kept {
        virtual ~Kept() = default;
    };
    using Number = std::shared_ptr<const Kept>; ///< One number, which never changes.

    virtual ~Algebra() = default;

    /// The whole number with these digits.
    virtual Number whole(const std::string& digits) = 0;
    /// A new letter, which is written as `text`. Letters are written in the order in which they are made.
    virtual Number letter(const std::string& text, double value) = 0;
    /// A new variable of integration. It has no value, so no root can be taken of what depends on it.
    virtual Number variable(const std::string& text) = 0;
    /// A new root of `square` that has a name of its own, as sin θ is one of 1 − cos² θ.
    virtual Number named_root(const std::string& text, const Number& square, bool is_negative) = 0;

    virtual Number sum(const Number& a, const Number& b) = 0;     ///< a + b, not yet in lowest terms.
    virtual Number product(const Number& a, const Number& b) = 0; ///< a b, likewise.
    virtual Number inverse(const Number& a) = 0;                  ///< 1/a.
    virtual Number square_root(const Number& a) = 0;              ///< √a.
    virtual Number lowest_terms(const Number& a) = 0;             ///< a, with common factors cancelled.

    virtual bool is_zero(const Number& a) = 0;     ///< Whether a = 0, whatever the letters stand for.
    virtual bool varies(const Number& a) = 0;      ///< Whether it depends on a variable.
    virtual double value(const Number& a) = 0;     ///< At the letters' values.
    virtual std::string text(const Number& a) = 0; ///< In factors, as a user could type it.

    /// The coefficients of the powers of a variable in a polynomial, from the power 0 on.
    virtual std::vector<Number> coefficients(const Number& polynomial, const Number& variable) = 0;
    /// The greatest positive factor that the numbers share.
    virtual Number common_factor(const std::vector<Number>& numbers) = 0;
};

} // namespace longhand

/// The one function of the module. The number in its name changes whenever this header does.
extern "C" longhand::Algebra* longhand_algebra_1();
