/// \file
/// The questions as data, from which `src/web/sheet/` builds a grid to type each answer into. It holds no result.
#pragma once

#include "longhand/marking/sheets/questions.hpp"

#include <nlohmann/json_fwd.hpp>

namespace longhand {

/// A list of `Question`s, as `src/web/sheet/question.ts` declares them.
nlohmann::json answer_grids(const SolvedProblem& solved, const std::vector<Question>& questions);

} // namespace longhand
