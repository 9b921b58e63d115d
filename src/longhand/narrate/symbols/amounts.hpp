/// \file
/// Small sums and tests on amounts, which must hold for all values of the symbols and not just for the given ones.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// Whether an amount is 0, and not merely so at the given values.
bool is_always_zero(const Narrator& n, const Amount& amount);
/// The sum, with its formula kept short.
Amount total_of_amounts(const Narrator& n, const std::vector<Amount>& terms);
/// An entry of a vector as a final result, with the decimal after a closed form; or a box.
std::string entry_with_decimal(const Narrator& n, const Id& id, Index row = 0);
/// Whether a matrix is printed in closed form, and would read differently in decimals.
bool prints_in_closed_form(const Narrator& n, const Amounts& matrix);
/// Whether a matrix holds symbols, but is too long to be printed in them.
bool loses_its_symbols(const Narrator& n, const Amounts& matrix);

} // namespace longhand
