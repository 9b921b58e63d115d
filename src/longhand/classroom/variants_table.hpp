/// \file
/// Reads `[variants]`.
#pragma once

#include "longhand/classroom/variants.hpp"
#include "longhand/formula/expression.hpp"
#include "longhand/input/toml/entry.hpp"

namespace longhand {

/// The variants of a problem file; without the table they have no choices. `parameters` are the file's own values.
/// Throws InputError.
Variants read_variants(const Entry& file, const Parameters& parameters);

} // namespace longhand
