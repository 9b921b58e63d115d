/// \file
/// Tables of stresses or fluxes. Closed forms are wide, so they get a table of their own, before that of the decimals.
#pragma once

#include "longhand/narrate/wording.hpp"

namespace longhand {

/// The narrator of the strains and stresses. It prints decimals where their closed forms are too long to help.
Narrator narrator_for_results(const Narrator& n);

/// One component of a quantity, at all the places that a table lists.
struct ResultColumn {
    Prose heading;
    std::vector<Id> ids; ///< One for each row. The cell of one that was not recorded stays empty.
    int component = 0;
    bool in_degrees = false;
};

/// The table of `places` with these columns added, in decimals.
Table with_decimal_columns(const Narrator& n, Table places, const std::vector<ResultColumn>& columns);
/// Prints the `places` with those columns whose closed forms are all short, and leads on to the decimals. It prints
/// nothing if they would tell no more than the decimals do.
void tell_closed_form_columns(const Narrator& n, const Table& places, const std::vector<ResultColumn>& columns);

/// Prints a row for each recorded Gauss point, with those of these columns that were recorded.
void tell_point_table(const Narrator& n, const std::vector<PointColumn>& columns);

} // namespace longhand
