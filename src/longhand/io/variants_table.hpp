/// \file
/// Reads `[variants]`.
#pragma once

#include "longhand/exercise/variants.hpp"
#include "longhand/io/entry.hpp"
#include "longhand/math/expression.hpp"

namespace longhand {

/// The variants of a problem file; without the table they have no choices. `parameters` are the file's own values.
/// Throws InputError.
Variants read_variants(const Entry& file, const Parameters& parameters);

} // namespace longhand
