/// \file
/// The analyses that a problem file can ask for.
#pragma once

#include "longhand/model/problem.hpp"

namespace longhand {

/// All of them.
const std::vector<Analysis>& all_analyses();

} // namespace longhand
