/// \file
/// Text as editors and spreadsheets really save it.
#pragma once

#include <string>
#include <string_view>

namespace longhand {

/// UTF-8 with `\n` line ends and no byte-order mark, from UTF-8, UTF-16 or Windows-1252 with any line ends.
/// Bytes that are not valid UTF-8 are taken to be Windows-1252.
std::string decode_text(std::string_view bytes);

/// The same, but each line is UTF-8 or Windows-1252 by itself, so that stray bytes in one do not garble the others.
std::string decode_line_by_line(std::string_view bytes);

/// Whether decode_text() has to guess that the bytes are Windows-1252.
bool is_windows_1252(std::string_view bytes);

} // namespace longhand
