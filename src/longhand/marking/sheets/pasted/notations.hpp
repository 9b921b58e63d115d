/// \file
/// Rewrites the notations of NumPy, SymPy, Mathematica and LaTeX as MATLAB's, digit for digit.
#pragma once

#include <string>
#include <string_view>

namespace longhand {

/// The text in plain arithmetic, with square brackets round its lists. Lines and tabs stay where they are.
std::string in_matlab_notation(std::string_view text);

/// Such a text with 2*sqrt(3) for "2 sqrt(3)", and 2*pi for "2 pi", unless it is a list that only spaces part.
std::string with_constants_multiplied(std::string text);

} // namespace longhand
