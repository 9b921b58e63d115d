/// \file
/// HTML for a page that brings its own style and MathJax, as a course system's does.
#pragma once

#include "longhand/document/document.hpp"

namespace longhand {

/// Text that stays text in HTML and in XML. Braces and backslashes are escaped too, so that it starts neither a
/// formula nor a course system's own markup.
std::string moodle_text(std::string_view text);

/// Running text, with formulas between `\(` and `\)`.
std::string moodle_prose(std::string_view prose);

/// The document's blocks, without its title. Figures are linked as `figure_folder/NAME.svg`; with no folder they
/// are left out.
std::string to_moodle_html(const Document& document, std::string_view figure_folder);

} // namespace longhand
