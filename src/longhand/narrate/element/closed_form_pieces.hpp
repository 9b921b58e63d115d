/// \file
/// The pieces of a plane element's working that are made of Amounts, and so are in closed form where they can be.
#pragma once

#include "longhand/narrate/symbols/amounts.hpp"

namespace longhand {

/// A place where typed data is taken: x, y, and s = 0.
using PlaneSpot = std::array<Amount, 3>;

/// Whether two amounts that have the same value keep it at other values of the symbols.
bool stay_equal(const Narrator& n, const Amount& a, const Amount& b);
/// The entries in these rows and columns.
Amounts block_of(const Amounts& all, const std::vector<int>& rows, const std::vector<int>& columns);

/// A letter that counts points or nodes, as prose. It stays as it is in the subscripts, so it is never renamed.
inline Prose index_letter(const std::string& letters) { return math(guarded(letters)); }
/// "a / b" for decimals, and a fraction for closed forms.
std::string one_over_another(const Narrator& n, const std::string& above, const std::string& below);
/// One over a number's TeX. A fraction is turned upside down.
std::string reciprocal_of(const std::string& tex);
/// A coordinate of a local node as it enters a line of working, where 1.5 is 3/2 like the rest; or a box.
std::string node_coordinate(const Narrator& n, int e, int node, int axis);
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

/// Whether a Gauss point's coordinates are short enough for the work at it to be done in closed form.
bool is_short_point(const Narrator& n, const Amount& xi, const Amount& eta);
/// A substituted line that cannot be broken. Where it would be too wide in closed form, it is left out if it has
/// symbols, and else is in decimals.
Terms substituted_if_narrow(const Narrator& n, const Id& id, const Substitution& line);

/// Prints a wide table in parts that fit the page, each of which repeats the first `kept` columns.
void tell_table_in_parts(const Narrator& n, const Table& table, int kept);
/// Prints the table of Gauss points that `made_by` makes: in closed form if all its cells are short, and else in
/// decimals. Returns the narrator that did so, for the sum over those points.
Narrator tell_gauss_table(const Narrator& n, const std::function<Table(const Narrator&)>& made_by);

} // namespace longhand
