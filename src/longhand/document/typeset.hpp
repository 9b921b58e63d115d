/// \file
/// Formulas and matrices as TeX.
#pragma once

#include "longhand/document/document.hpp"
#include "longhand/math/matrix.hpp"
#include "longhand/math/polynomial.hpp"

#include <array>
#include <optional>
#include <set>

namespace longhand {

/// A matrix of numbers with its common power of ten in front, or with the one that is given.
Grid number_grid(const Matrix& values, int digits, std::optional<int> power_of_ten = {});

/// A matrix of formulas.
Grid formula_grid(std::vector<std::vector<std::string>> cells);

/// Whether a sign outside all brackets joins two terms of this TeX.
bool is_sum(std::string_view tex);
/// A number's or a closed form's TeX to a power, in brackets unless it is a plain number or one letter.
std::string raised(const std::string& base, int exponent);
/// A number's or a closed form's TeX, in brackets if it would otherwise run into an operator before it.
std::string bracketed(const std::string& number);

/// The terms joined by their signs: {"1", "-2", "3"} gives "1", "- 2", "+ 3". No terms give "0".
std::vector<std::string> signed_terms(const std::vector<std::string>& terms);

/// How a polynomial is written.
struct PolynomialStyle {
    int digits = 4;
    bool fractions = false; ///< ½ for 0.5.
    std::array<std::string, 2> variables{"\\xi", "\\eta"};
};

/// The terms of a polynomial, each with its sign, so that a line may break between them.
std::vector<std::string> tex_terms(const Polynomial& polynomial, const PolynomialStyle& style);

/// The same in one piece.
std::string tex_polynomial(const Polynomial& polynomial, const PolynomialStyle& style);

/// How the factors of a product stand.
enum class Products {
    spaced, ///< E A.
    close   ///< EA, as in a closed form. Its names are those of tex_symbol(), and its cosine is cos²θ.
};
/// A name as a symbol: "nu" is ν, and "q0" is q₀.
std::string tex_name(const std::string& name);
/// The same in a closed form, where "EI" stays in italics, "Es" is E with a subscript, and "dT" and "DeltaT" are ΔT.
std::string tex_symbol(const std::string& name);
/// A valid expression as a user typed it: "2*x + sin(pi*y)/3" becomes a product, a sine and a fraction. The names in
/// `to_guard` are guarded().
std::string tex_expression(std::string_view text, Products products = Products::spaced,
                           const std::set<std::string>& to_guard = {});

/// TeX that prints the same, but whose letters are never renamed: a user's L, as opposed to an element's length.
std::string guarded(const std::string& tex);
/// The text without those marks.
std::string unguarded(std::string text);
/// Where the argument that begins at `at` ends: a group in braces, a command, or one character.
std::size_t end_of_argument(std::string_view tex, std::size_t at);

} // namespace longhand
