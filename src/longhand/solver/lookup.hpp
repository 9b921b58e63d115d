/// \file
/// From the names that users type to recorded quantities.
#pragma once

#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// What must be recorded to answer for these names, each an id or the start of one: "K", "e7", "e1.gp2".
Selection selection_for(const std::vector<std::string>& names, const Problem& problem);

/// The recorded quantities that a name stands for, in the order of the calculation. If there are none,
/// throws an InputError at `origin` that says why, and suggests the nearest id.
std::vector<Id> look_up(const std::string& name, const SolvedProblem& solved, const Origin& origin = {});

/// The same, for a name that may end in subscripts, which count from 1: "K(5,2)", "d(3)". Such a name stands for that
/// one entry.
std::vector<Target> look_up_targets(const std::string& name, const SolvedProblem& solved, const Origin& origin = {});

/// What a name asks of a student, in `ask` or in `blanks`: its targets, less those that are is_asked_only_by_name() if
/// it is only the beginning of their ids.
std::vector<Target> look_up_asked(const std::string& name, const SolvedProblem& solved, const Origin& origin = {});

/// The name without its subscripts: "K" of "K(5,2)".
std::string quantity_in(const std::string& name);

} // namespace longhand
