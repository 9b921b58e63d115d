/// \file
/// Data on which a wrong method gives the right answers, as t = 1 hides a forgotten thickness.
#pragma once

#include "longhand/analysis/worked.hpp"

namespace longhand {

/// A catalogued mistake that would go unnoticed.
struct HiddenMistake {
    std::string name;
    std::string remedy; ///< The change of data that would show it.
};

/// The mistakes that bear on the `asked` quantities, and yet leave every one of them within tolerance.
std::vector<HiddenMistake> hidden_mistakes(const Worked& worked, const std::vector<Id>& asked, double tolerance);

} // namespace longhand
