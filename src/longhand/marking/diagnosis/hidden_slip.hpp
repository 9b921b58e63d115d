/// \file
/// One slip in a step that is not on the sheet can spoil two answers, neither of which follows from the other: a wrong
/// area of element 2 reaches both K_F and the reactions. The second answer is carried only if such a slip is found.
#pragma once

#include "longhand/marking/diagnosis/hypotheses.hpp"
#include "longhand/trace/trace.hpp"

namespace longhand {

/// Looks for one wrong number in one step of `trace`, or one wrong factor repeated in every element, which with the
/// hypothesis gives all the attempts `targets`, in ascending order. Each replay is taken from `replays_left`.
std::optional<Alteration> find_hidden_slip(Hypotheses& hypotheses, const Hypothesis& hypothesis,
                                           const std::vector<int>& targets, const Trace& trace, int& replays_left);

} // namespace longhand
