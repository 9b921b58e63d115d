/// \file
/// Supports that act at a single point. In a plane body the exact stress there is infinite, if they carry anything.
#pragma once

#include "longhand/model/problem.hpp"

namespace longhand {

/// The prescribed degrees of freedom whose node lies on no side that is prescribed all along in the same direction.
std::vector<int> point_supports(const Problem& problem);

} // namespace longhand
