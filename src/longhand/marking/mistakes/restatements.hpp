/// \file
/// Conventions that leave the calculation as it is, and only write its steps down in another way.
#pragma once

#include "longhand/marking/mistakes/catalogue.hpp"

namespace longhand::builders {

Mistake unknowns_by_direction();   ///< Every ux, and then every uy.
Mistake other_units();             ///< Millimetres for metres, kilonewtons for newtons, and the like.
Mistake stiffness_per_thickness(); ///< K with t taken out in front.
Mistake terms_without_boundary();  ///< K without convection, and f without the loads on the boundary.

/// A matrix or a load without a term that other courses add later: convection, springs or the members' loads.
std::vector<Mistake> terms_kept_apart();
/// Other signs and other axes for a member's forces, and for a roller's.
std::vector<Mistake> member_conventions();
/// Values for one radian, and other orders of the four strains.
std::vector<Mistake> ring_conventions();

/// A convention, as an entry of the catalogue.
inline Mistake restatement(std::string name, std::string hint, std::vector<Alteration> forms) {
    return {std::move(name), std::move(hint), std::move(forms), {}, false};
}
/// Multiplies the steps that are chosen, and those alone.
Alteration rescaling(Step from, bool (*is_chosen)(Step), double (*factor_in)(const Problem&));
/// Writes row `rows[i]` and column `columns[j]` as entry (i, j), or puts them `back`. An empty list keeps its order.
void reorder(Passing& s, const std::vector<int>& rows, const std::vector<int>& columns, bool back);
/// Multiplies each entry of a step by `factor` to its length_powers(), or divides it `back`.
void scale_turning_entries(Passing& s, double factor, bool back);

} // namespace longhand::builders
