/// \file
/// Marks an answer sheet: right, wrong and why, or carried forward from an earlier slip.
#pragma once

#include "longhand/analysis/worked.hpp"
#include "longhand/exercise/verdicts.hpp"

namespace longhand {

/// The tolerance of one quantity, with the usual allowance times `scale`.
Tolerance tolerance_for(const Id& id, const Worked& worked, double scale);

/// Marks answers to quantities that `worked` has recorded, and returns the marks in the order of the calculation.
/// `tolerance` scales the allowance.
std::vector<Mark> mark_answers(const Worked& worked, std::vector<Answer> answers, double tolerance = 1,
                               const Progress& progress = {});

} // namespace longhand
