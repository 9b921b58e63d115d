/// \file
/// The page's "Check my work". No reply holds a right value. Each function throws InputError.
#pragma once

#include "longhand/browser/open_problem.hpp"

namespace longhand {

/// The question as HTML, and a grid for each quantity that the exercise asks for or that `more` names, in the order of
/// the calculation. Of `more`, those that this problem lacks come back with the reason.
nlohmann::json question_reply(const OpenProblem& problem, const std::vector<std::string>& more);

/// The answers of a sheet as they were typed, entry by entry, and what is wrong with those that cannot be read.
nlohmann::json typed_answers(const OpenProblem& problem, const std::string& sheet);

/// The marks of a sheet. An answer that cannot be read costs only itself.
nlohmann::json marks_reply(const OpenProblem& problem, const std::string& sheet);

} // namespace longhand
