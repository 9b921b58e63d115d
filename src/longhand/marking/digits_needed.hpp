/// \file
/// How many digits a problem needs, if work by hand is to come out right.
#pragma once

#include "longhand/marking/sheets/questions.hpp"

namespace longhand {

/// The least number of significant digits, from those that the exercise asks for, with which three rounded replays in
/// four get every answer within its allowance. A problem that is too large to work by hand needs no more.
int digits_needed(const SolvedProblem& solved, const Exercise& exercise);

} // namespace longhand
