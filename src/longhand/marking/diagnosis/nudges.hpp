/// \file
/// Finds what depends on what, by nudging a step and seeing which numbers move. No table of the method's steps is
/// needed, so this serves any physics.
#pragma once

#include "longhand/marking/carry_forward.hpp"

namespace longhand {

/// Changes every entry of the chosen quantities by a few parts in a hundred, each by its own amount.
Alteration nudging(Step from, std::function<bool(const Id&)> is_chosen);

/// Whether two values of a quantity differ by more than round-off, or one is missing.
bool has_moved(const Matrix& before, const Matrix& after);
/// Whether they do in each of these entries.
bool has_moved_all(const Matrix& before, const Matrix& after, const std::vector<Cell>& entries);

} // namespace longhand
