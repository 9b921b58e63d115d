/// \file
/// Makes room for closed forms, which are taller and wider than decimals.
#pragma once

#include "longhand/document/document.hpp"

namespace longhand {

/// The TeX of a cell with its fractions at full size, and the brackets round them grown to match.
std::string at_full_size(const std::string& tex);

/// The same for a displayed formula and its matrices, in which sums also keep clear of their neighbours.
std::vector<Term> with_room_for_fractions(std::vector<Term> terms);

} // namespace longhand
