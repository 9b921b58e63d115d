/// \file
/// Solves a problem file again and again, with the divisions of its block mesh doubled each time.
#pragma once

#include "longhand/accuracy/convergence.hpp"
#include "longhand/input/problem/problem_file.hpp"

namespace longhand {

/// The study of so many meshes, the first being the file's own. Throws InputError if the file would not describe
/// the same problem on a finer mesh, or if the last mesh would pass the limit.
Study refine(const Entry& file, const Overrides& overrides, int levels, const Progress& progress = {});

/// The study as JSON: `{"format": 1, "levels": [{"divisions", "unknowns", "quantities", "orders"}], "limits"}`.
std::string study_json(const Study& study, const Problem& problem);

} // namespace longhand
