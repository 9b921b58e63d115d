/// \file
/// Any text, made safe for pdflatex.
#pragma once

#include <string>
#include <string_view>

namespace longhand {

/// LaTeX that prints this text. A character that pdflatex's fonts lack prints as its code, as in [U+4E2D].
std::string latex_text(std::string_view text);

/// The TeX command for a Greek letter or a common mathematical sign; empty for any other character.
std::string math_command(char32_t character);

/// Whether `\name` is a Greek letter.
bool is_greek_name(std::string_view name);

} // namespace longhand
