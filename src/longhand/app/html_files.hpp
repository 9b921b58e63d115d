/// \file
/// Whole HTML files. Each holds its figures, scripts and fonts, and may make no network request.
#pragma once

#include "longhand/app/class_set.hpp"

namespace longhand {

/// A document, as `--format html` writes it.
std::string html_report(const Document& document, bool with_figures);

/// A student's question with a grid for each answer, which saves their sheet. It holds no solver and no result.
std::string html_question(const Assignment& assignment, bool with_figures);

/// The warning that formulas will show as TeX; none, if this build has KaTeX.
std::vector<Diagnostic> html_warnings();

} // namespace longhand
