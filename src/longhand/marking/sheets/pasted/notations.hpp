/// \file
/// Rewrites the notations of NumPy, SymPy, Mathematica and LaTeX as MATLAB's, digit for digit.
#pragma once

#include <string>
#include <string_view>

namespace longhand {

/// The text in plain arithmetic, with square brackets round its lists. Lines and tabs stay where they are.
std::string in_matlab_notation(std::string_view text);

} // namespace longhand
