/// \file
/// The checks that belong to line elements.
#pragma once

#include "longhand/checks/ill_posed.hpp"

namespace longhand {

/// Refuses an element of no length, and an L3 whose map folds.
void check_line_elements(const Problem& problem);

/// Refuses a structure that is held as a whole, but can fold: too few bars, too many hinges, or too few Gauss points.
/// `tied` holds the degrees of freedom that something other than a support holds, ascending.
void check_mechanisms(const Setup& setup, const std::vector<int>& tied, Backend backend);

/// Warnings of members that seem to be joined, and are not.
std::vector<Diagnostic> joint_warnings(const Problem& problem);

} // namespace longhand
