/// \file
/// Inclined rollers. A node on one is given axes of its own, in which the support prescribes a single value:
/// (uₜ, uₙ) = R (ux, uy), with R = [cos sin; −sin cos]. The equations become (R K Rᵀ)(R d) = R f + R r.
#pragma once

#include "longhand/model/problem.hpp"

namespace longhand {

/// R v, for a vector with an entry for every degree of freedom.
Vector in_roller_axes(const Problem& problem, Vector values);

/// Rᵀ v: the way back.
Vector in_global_axes(const Problem& problem, Vector values);

/// Turns a matrix whose rows and columns belong to these degrees of freedom, which are those of whole nodes, into R K
/// Rᵀ.
void turn_to_roller_axes(const Problem& problem, std::span<const int> dofs, Eigen::Ref<Matrix> K);

} // namespace longhand
