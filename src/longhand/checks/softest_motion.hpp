/// \file
/// Finds the motion that a model resists least.
#pragma once

#include "longhand/math/sparse/cholesky.hpp"
#include "longhand/model/problem.hpp"

namespace longhand {

/// The motion that strains the elements least for its size, by inverse iteration; empty if there are no unknowns.
/// `unit_stiffness` gives each element's matrix as if its material were 1, and the motion is scaled so that
/// Σ Kᵢᵢ dᵢ² = 1. The degrees of freedom that are `tied` cannot move, like the prescribed ones.
Vector softest_motion(const Problem& problem, const std::vector<int>& tied,
                      const std::function<ElementMatrix(int element)>& unit_stiffness, Backend backend);

} // namespace longhand
