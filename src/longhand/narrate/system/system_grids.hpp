/// \file
/// The global matrices, with the parts that matter picked out.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// A global matrix with more rows than this is not printed whole.
inline constexpr int largest_printed_system = 40;

/// One of line elements with more rows than this is printed a few columns at a time.
inline constexpr int largest_unbroken_system = 18;

/// The id of K, or of f, in the axes in which the supports are imposed: with an inclined roller, the rotated one.
Id in_support_axes(const Narrator& n, Step step);

/// K in those axes, with K_F in bold and K_FE underlined.
Grid partitioned_stiffness(const Narrator& n);

/// Whether show_stiffness() has room for the global matrix.
bool can_show_stiffness(const Narrator& n);

/// "`symbol` = `matrix`". A large one of line elements is cut into blocks of columns, without their rows of zeros.
void show_stiffness(const Narrator& n, const Id& id, const std::string& symbol, const Grid& matrix);

/// The sentence that says what the marks of partitioned_stiffness() mean, if it has any.
void introduce_partition(const Narrator& n);

/// `K_mod` or `rhs_mod`, with the entries that differ from K or f in bold.
Grid modified_system(const Narrator& n, Step step);

} // namespace longhand
