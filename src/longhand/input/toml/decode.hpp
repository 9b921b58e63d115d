/// \file
/// Text as editors and spreadsheets really save it.
#pragma once

#include <string>
#include <string_view>

namespace longhand {

/// UTF-8 with `\n` line ends and no byte-order mark, from UTF-8, UTF-16 or Windows-1252 with any line ends.
/// Bytes that are not valid UTF-8 are taken to be Windows-1252.
std::string decode_text(std::string_view bytes);

/// Whether decode_text() has to guess that the bytes are Windows-1252.
bool is_windows_1252(std::string_view bytes);

} // namespace longhand
