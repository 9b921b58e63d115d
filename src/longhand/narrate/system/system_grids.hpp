/// \file
/// The global matrices, with the parts that matter picked out.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// A global matrix with more rows than this is named, but not printed.
inline constexpr int largest_printed_system = 40;

/// K, with K_F in bold and K_FE underlined.
Grid partitioned_stiffness(const Narrator& n);

/// `K_mod` or `rhs_mod`, with the entries that differ from K or f in bold.
Grid modified_system(const Narrator& n, Step step);

} // namespace longhand
