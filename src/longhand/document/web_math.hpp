/// \file
/// Formulas in TeX that KaTeX, MathJax and pandoc all take, and that Markdown leaves alone.
#pragma once

#include "longhand/document/document.hpp"

namespace longhand {

/// The lines of a formula, with its number at the end of the last.
std::vector<std::vector<Term>> numbered_lines(const Equation& equation);

/// One line of a formula. It holds no `<` or `>`, and few braces: GitHub renders only so many on a page.
std::string web_formula(const std::vector<Term>& line);

} // namespace longhand
