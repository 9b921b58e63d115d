/// \file
/// Data on which a wrong method gives the right answers, as t = 1 hides a forgotten thickness.
#pragma once

#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// A catalogued mistake that would go unnoticed.
struct MaskedMistake {
    std::string name;
    std::string remedy; ///< The change of data that would show it.
};

/// The mistakes that bear on the `asked` quantities, and yet leave every one of them within tolerance.
std::vector<MaskedMistake> masked_mistakes(const SolvedProblem& solved, const std::vector<Id>& asked, double tolerance);

} // namespace longhand
