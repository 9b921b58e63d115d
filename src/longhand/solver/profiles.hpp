/// \file
/// What happens along the line elements of a solved problem: the data of its diagrams.
#pragma once

#include "longhand/method/line/profile.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// The profile of every element, with round-off set to 0. Each has so many equal intervals, and more stations where
/// something happens.
std::vector<Profile> profiles_of(const SolvedProblem& solved, int intervals = 24);

/// That of one element.
Profile profile_of(const SolvedProblem& solved, int element, int intervals = 24);

/// Those of a motion that nothing resists, in which no load acts. Only `s`, `x`, `motion` and `u` mean anything.
std::vector<Profile> profiles_in_motion(const Problem& problem, const Vector& motion, int intervals = 24);

} // namespace longhand
