/// \file
/// Data on which a wrong method gives the right answers, as t = 1 hides a forgotten thickness.
#pragma once

#include "longhand/marking/carry_forward.hpp"
#include "longhand/marking/sheets/questions.hpp"

namespace longhand {

/// A catalogued mistake that would go unnoticed.
struct MaskedMistake {
    std::string name;
    std::string remedy; ///< The change of data that would show it.
};

/// The right answers to an exercise, as far as replays can be afforded for them.
std::vector<Attempt> key_as_attempts(const SolvedProblem& solved, const Exercise& exercise);

/// The mistakes that bear on what is asked, and yet leave every answer within its allowance.
std::vector<MaskedMistake> masked_mistakes(const SolvedProblem& solved, const Exercise& exercise);

} // namespace longhand
