/// \file
/// Breaks a formula into lines that fit the page. Every writer uses the same lines.
#pragma once

#include "longhand/document/document.hpp"

namespace longhand {

/// The width of a line of text, in ems.
inline constexpr double line_width = 46;

/// About how wide TeX sets a formula, in ems.
double tex_width(std::string_view tex);

/// The same for running text on one line.
double prose_width(const Prose& prose);
/// The same for a piece of a formula, which may be a matrix.
double width_of(const Term& term);

/// The lines of a formula. A matrix too wide for a line is cut into blocks of columns.
std::vector<std::vector<Term>> lines_of(const std::vector<Term>& terms);

/// About how many lines of a page a document takes. Only its text and its tables are measured with care.
double height_in_lines(const Document& document);

} // namespace longhand
