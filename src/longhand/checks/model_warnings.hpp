/// \file
/// Things that are allowed, but seldom meant.
#pragma once

#include "longhand/model/problem.hpp"

namespace longhand {

/// Warnings of unused, coincident and hanging nodes; of loads that go straight into a support;
/// of probes where materials meet; and the physics' own.
std::vector<Diagnostic> model_warnings(const Problem& problem);

} // namespace longhand
