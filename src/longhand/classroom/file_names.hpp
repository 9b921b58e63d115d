/// \file
/// People's names as the names of files and folders.
#pragma once

#include <string>
#include <string_view>

namespace longhand {

/// Letters, digits, `_` and `-` alone, safe on every system: "José O'Neil" gives "Jose_ONeil". Letters of other
/// scripts stay as they are. Never empty.
std::string file_name_for(std::string_view name);

/// The name without accents, and with `_` for each space or sign other than `-`.
std::string plainly_spelt(std::string_view name);

/// What is left of a name without its case, accents, spaces and punctuation. Names that agree in this are taken to
/// be the same file.
std::string matching_key(std::string_view name);

/// Whether a name holds only what file_name_for() lets through.
bool is_safe_file_name(std::string_view name);

} // namespace longhand
