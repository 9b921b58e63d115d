/// \file
/// The exact pass: the method once more, on exact numbers, with the formulas and the ids of the decimal solve.
#pragma once

#include "longhand/algebra/algebra.hpp"
#include "longhand/exact/conversation.hpp"

namespace longhand {

/// After so much of the processor's time the pass gives up by itself, and leaves the rest out.
inline constexpr double seconds_for_exact_pass = 2;
/// Likewise for all the questions that follow it.
inline constexpr double seconds_for_exact_questions = 1;

/// Sends what it finds, and then answers questions until the other end has gone. Its letters last as long as the
/// program does, so a program runs it once; and one step of the algebra may take any time, so that program must be one
/// that can be stopped.
void run_exact_pass(const SolvedProblem& solved, Algebra& algebra, Conversation& line);

} // namespace longhand
