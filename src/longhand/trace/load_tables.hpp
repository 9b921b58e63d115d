/// \file
/// How the integration points of a load are laid out as a quantity, one row for each point.
#pragma once

#include "longhand/math/matrix.hpp"

namespace longhand {

/// The columns of `e1.edge1.points`. The last two hold (tx, ty), or for Poisson g + h·ambient and h.
namespace edge_column {
enum : Index { zeta, w, x, y, stretch, value, second_value, total };
}

/// The columns of `e1.body_points`. From `value` on there is one for each component of the load.
namespace body_column {
enum : Index { xi, eta, w, x, y, detJ, value };
}

} // namespace longhand
