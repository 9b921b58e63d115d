/// \file
/// The page's figure of the mesh, its worked solution, and the files that it saves. Each function throws InputError.
#pragma once

#include "longhand/browser/open_problem.hpp"

namespace longhand {

/// The mesh with its supports and loads, which needs no solve. A table with an error is left out, if it can be.
nlohmann::json drawn_problem(const std::string& text, const FileFinder& files);

/// The report, its ids and the warnings; of an ill-posed model, also the refusal and its figure.
nlohmann::json solution_reply(const OpenProblem& problem);

/// The values of an id, or of all that begin so, as HTML.
nlohmann::json shown_quantities(const OpenProblem& problem, const std::string& name);

/// The files that `longhand solve` writes for "md", "tex", "json" or "vtu", by their names.
nlohmann::json saved_files(const OpenProblem& problem, const std::string& format);

} // namespace longhand
