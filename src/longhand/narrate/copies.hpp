/// \file
/// Where a later step repeats a number unchanged, as K_F repeats entries of K.
#pragma once

#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// Whether the numbers of the recorded quantity `source` can pass unchanged into `later`.
bool is_copied_into(const Id& source, const Id& later, const Trace& trace);

/// The recorded entries that are this very number: itself, its mirror in a symmetric matrix, and their copies.
std::vector<std::pair<Id, Cell>> copies_of(const Id& id, const Cell& cell, const SolvedProblem& solved);

} // namespace longhand
