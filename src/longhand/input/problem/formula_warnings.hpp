/// \file
/// What the formulas of a problem file say, but can hardly be meant to.
#pragma once

#include "longhand/input/problem/problem_file.hpp"

namespace longhand {

/// Warnings of lost exponents, of factors without brackets, of parameters that nothing uses, and of angles in the wrong
/// unit. The problem's parameters must have been read.
std::vector<Diagnostic> formula_warnings(const Entry& file, const Overrides& overrides, const Problem& problem);

} // namespace longhand
