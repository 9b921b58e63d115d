/// \file
/// The pieces of a plane element's working that are made of Amounts, and so are in closed form where they can be.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// A place where typed data is taken: x, y, and s = 0.
using PlaneSpot = std::array<Amount, 3>;

/// Whether an amount is 0, and stays so at other values of the symbols.
bool vanishes(const Narrator& n, const Amount& amount);
/// Whether two amounts that have the same value keep it at other values of the symbols.
bool stay_equal(const Narrator& n, const Amount& a, const Amount& b);
/// Whether a recorded matrix is printed in closed form.
bool is_in_closed_form(const Narrator& n, const Id& id);
/// The entries in these rows and columns.
Amounts block_of(const Amounts& all, const std::vector<int>& rows, const std::vector<int>& columns);

/// "a / b" for decimals, and a fraction for closed forms.
std::string one_over_another(const Narrator& n, const std::string& above, const std::string& below);
/// A coordinate that has been worked out.
std::string worked_coordinate(const Narrator& n, const Amount& x);
/// ξ, η or ζ of a Gauss point.
std::string master_coordinate(const Narrator& n, const Amount& xi);
/// A column or a row that is worked out from the vector `id`, entry by entry, and so has the same boxes.
Grid derived_vector(const Narrator& n, const Id& id, const Amounts& values);

/// Whether every one of these amounts has a closed form that is short enough to print.
bool have_closed_forms(const Narrator& n, const Amounts& amounts);
/// The terms of a polynomial, each with its sign. The coefficient of ξⁱ ηʲ is in row i and column j.
std::vector<std::string> polynomial_terms(const Narrator& n, const Amounts& coefficients,
                                          const std::array<std::string, 2>& variables = {"\\xi", "\\eta"});

/// About how wide a table is, in ems.
double width_of_table(const Table& table);
/// Prints the table that `made_by` makes: in closed form if that fits the page, and else in decimals.
void tell_table_that_fits(const Narrator& n, const std::function<Table(const Narrator&)>& made_by);

} // namespace longhand
