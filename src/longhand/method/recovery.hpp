/// \file
/// From nodal values back to what happens inside the elements.
#pragma once

#include "longhand/method/solution.hpp"

namespace longhand {

/// Has each element find its stresses, takes the peak, and averages at the nodes. Without `everywhere`, averages
/// are found only for the nodes that the recorder follows.
void recover(const Setup& setup, bool everywhere, Solution& solution);
/// The solution and the stress at each probe: the mean over the elements that share the point. Where materials
/// meet, the mean within each passes too.
void evaluate_probes(const Setup& setup, Solution& solution);
/// Keeps what convection and the term c u carry away, for a report's balance.
void show_losses(const Setup& setup, const Vector& d);

} // namespace longhand
