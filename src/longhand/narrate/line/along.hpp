/// \file
/// Functions of the distance along a line element, and their integrals, as a report writes them.
#pragma once

#include "longhand/narrate/line/line_data.hpp"

namespace longhand {

/// A function of the distance s from an element's first node. By default it is 0.
struct Along {
    /// Its amount at a distance.
    std::function<Amount(const Amount&)> amount = [](const Amount&) { return Amount(); };
    Numbers tex = [](const Narrator&) { return std::string("0"); }; ///< With the data as they were typed.
    std::optional<PolynomialInS> polynomial = PolynomialInS();      ///< In s, if it is one.
    bool is_sum = false;                                            ///< Whether `tex` needs brackets in a product.

    double at(double distance) const { return amount(Amount(distance)).value(); } ///< Its value there.
    bool is_constant() const { return polynomial && polynomial->is_constant(); }  ///< The same all along.
    bool is_zero() const { return polynomial && polynomial->terms().empty(); }    ///< Zero all along.
};

Along operator+(const Along& a, const Along& b); ///< The sum, without a term that is zero.
Along operator*(const Along& a, const Along& b); ///< The product.

/// A number that is printed as `tex` has it.
Along constant_along(const Amount& value, Numbers tex);
/// A number from the problem file, which is printed as it was typed.
Along given_along(const LineData& line, const Amount& value);
/// A datum of the problem file.
Along datum_along(const Narrator& n, const LineData& line, const Expression& formula);
/// A polynomial in s.
Along polynomial_along(const LineData& line, const PolynomialInS& p);
/// The same function, written as its value or as its polynomial where it has one.
Along simplified(const LineData& line, const Along& a);

/// Some shape functions of an element, or their derivatives.
struct Shapes {
    std::string letter; ///< "N".
    std::vector<Along> functions;

    /// Their values at a distance, as a column.
    Vector at(double distance) const;
    /// Their amounts there.
    std::vector<Amount> at(const Amount& distance) const;
};

/// The element's own Nᵢ, or for `order` 1 their slopes Bᵢ.
Shapes nodal_shapes(const LineData& line, int order = 0);
/// The four Hermite functions Hᵢ, differentiated so many times.
Shapes hermite_shapes(const LineData& line, int order = 0);

/// The terms of a polynomial in s, without those that are round-off on this element.
std::vector<std::string> terms_in_s(const Narrator& n, const LineData& line, const PolynomialInS& p);
/// A polynomial whose variable is ξ.
std::string tex_in_xi(const Narrator& n, const PolynomialInS& p);

/// J = ds/dξ as such a polynomial.
std::string jacobian_in_xi(const Narrator& n, const LineData& line);

/// "`symbol` = the data = their value, or their polynomial".
void tell_datum(const Narrator& n, const LineData& line, const std::string& symbol, const Along& a);

/// A sentence on how this element's integrals of such a function are found. It begins with a space.
Prose how_integrated(const Narrator& n, const LineData& line, const Along& integrand);

/// "∫ `symbols` ds = … = value", by the Gauss rule if one is set, and else in closed form if there is one. The
/// integrand is the product of the `factors`, and the value is an entry of the `holders`.
Terms integral_terms(const Narrator& n, const LineData& line, const std::string& symbols,
                     const std::vector<Along>& factors, const std::vector<Id>& holders);

/// Writes the shapes out with this element's length put in, where they are polynomials in s.
void tell_shapes(const Narrator& n, const LineData& line, const Shapes& shapes);

/// Works a few entries of ∫ a gᵢ gⱼ ds, where a is called `name` and the gᵢ are the shapes. The entry for (i, j) stands
/// in row `places[i]` and column `places[j]` of the `holders`.
void tell_matrix_integrals(const Narrator& n, const LineData& line, const std::string& name, const Along& a,
                           const Shapes& shapes, const std::vector<int>& places, const std::vector<Id>& holders);

/// Works the nodal shares ∫ q gᵢ ds of a load called `name`. Where they have a closed form, it returns that in symbols.
std::vector<std::string> tell_shares(const Narrator& n, const LineData& line, const std::string& name, const Along& q,
                                     const Shapes& shapes, const std::vector<Id>& holders);

/// The body loads on one unknown of a node, for each unit of the element's length: A b.
Along body_load_along(const Narrator& n, const LineData& line, int component);
/// The sum of one key of the `[[distributed]]` tables that reach the element.
Along distributed_along(const Narrator& n, const LineData& line, Expression DistributedLoad::*key);

} // namespace longhand
