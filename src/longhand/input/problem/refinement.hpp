/// \file
/// Solves a problem file again and again, with the divisions of its block mesh doubled each time.
#pragma once

#include "longhand/accuracy/convergence.hpp"
#include "longhand/input/problem/problem_file.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// The study of so many meshes, of which the file's own is solved already as `first`. Throws InputError if the file
/// would not describe the same problem on a finer mesh, or if the last mesh would pass the limit.
Study refine(const Entry& file, const Overrides& overrides, const SolvedProblem& first, int levels,
             const Progress& progress = {});

/// The study as JSON: `{"format": 1, "levels": [{"divisions", "unknowns", "quantities", "orders"}], "limits"}`.
std::string study_json(const Study& study, const Problem& problem);

} // namespace longhand
