/// \file
/// Things that are allowed, but seldom meant.
#pragma once

#include "longhand/model/problem.hpp"

namespace longhand {

/// Warnings of unused, coincident and hanging nodes, and of loads that go straight into a support.
std::vector<Diagnostic> model_warnings(const Problem& problem);

} // namespace longhand
