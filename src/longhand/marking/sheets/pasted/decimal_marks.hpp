/// \file
/// Decimal commas, and the separators of thousands.
#pragma once

#include "longhand/input/toml/matrix_text.hpp"

namespace longhand {

/// The same entries with decimal points, and with nothing between thousands. In 1,234 the comma may be either, and the
/// other entries must tell. They are trusted to do so if a program wrote them all: `is_uniform`. Throws InputError.
MatrixText with_decimal_points(MatrixText matrix, bool is_uniform);

} // namespace longhand
