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
/// The same for a table, with text that wraps at its narrowest.
double least_width(const Table& table);
/// Whether a table can be set without being shrunk.
bool fits_the_page(const Table& table);

/// The lines of a formula. A matrix too wide for a line is cut into blocks of columns, each with its factor.
std::vector<std::vector<Term>> lines_of(const std::vector<Term>& terms, double width = line_width);

/// Whether a line opens with "=", a new statement or a further block of columns, and so can be read apart from the
/// last.
bool starts_afresh(const std::vector<Term>& line);

/// Whether a row of a matrix or a table holds an empty box, which makes it twice as tall.
bool has_box(const std::vector<std::string>& row);

/// The TeX with its outermost fractions at full size, as a matrix or a table would otherwise not set them.
std::string with_tall_fractions(std::string tex);
/// Whether a row of a matrix or a table holds a fraction at full size.
bool has_tall_fraction(const std::vector<std::string>& row);
/// What keeps the fractions of a row clear of the next row's; nothing if it has no tall ones.
std::string strut_for(const std::vector<std::string>& row);

/// About how many lines of a page one line of a formula takes.
double height_in_lines(const std::vector<Term>& line);
/// The same for a block. A figure is not drawn to be measured, and counts as a small one.
double height_in_lines(const Content& block);
/// The same for a document.
double height_in_lines(const Document& document);

} // namespace longhand
