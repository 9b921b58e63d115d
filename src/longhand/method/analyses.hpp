/// \file
/// The analyses that a problem file can ask for.
#pragma once

#include "longhand/model/problem.hpp"

namespace longhand {

/// All of them. A keyword may have two, one for a plane mesh and a later one for a mesh of lines.
const std::vector<Analysis>& all_analyses();

} // namespace longhand
