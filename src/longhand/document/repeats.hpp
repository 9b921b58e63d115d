/// \file
/// Drops a step that says nothing new, as where putting E, I and L into EI/L³ gives EI/L³.
#pragma once

#include "longhand/document/document.hpp"

namespace longhand {

/// The formula without any side that reads like the one before it, but for spaces, brackets and the order of factors.
std::vector<Term> without_repeats(const std::vector<Term>& terms);

/// The prose with each formula replaced by what is made of the TeX between its dollar signs.
Prose with_math_replaced(std::string_view prose, const std::function<std::string(const std::string&)>& replacement);

} // namespace longhand
