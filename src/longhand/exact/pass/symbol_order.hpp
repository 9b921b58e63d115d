/// \file
/// The order in which the letters of a product are written.
#pragma once

#include "longhand/model/problem.hpp"

namespace longhand {

/// A problem's symbols as a textbook orders them, by what they are used for: loads, moduli, sections, temperatures and
/// lengths. So it is PL³/(3EI), kA/L and EAαΔT, whatever the letters are.
std::vector<std::string> symbols_in_order(const Problem& problem);

} // namespace longhand
