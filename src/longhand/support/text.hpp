/// \file
/// Small operations on UTF-8 text.
#pragma once

#include "longhand/support/count.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace longhand {

/// The pieces between separators; n separators give n + 1 pieces.
std::vector<std::string> split(std::string_view text, char separator);
/// The pieces with a separator between each pair.
std::string join(const std::vector<std::string>& pieces, std::string_view separator);
/// "a, b and c". Past `most` items the list ends with "and 12 more".
std::string listed(const std::vector<std::string>& items, std::string_view conjunction = "and", int most = 12);
/// "1 node", "4 nodes".
std::string counted(long long number, std::string_view noun);
/// "node 3", "nodes 1 and 2".
std::string named(std::string_view noun, const std::vector<std::string>& numbers);

/// The text without white space at either end.
std::string trimmed(std::string_view text);
/// The text with every `from` turned into `to`.
std::string replaced(std::string_view text, std::string_view from, std::string_view to);
/// The text with its first letter in upper case.
std::string capitalised(std::string text);
/// Lower case, without spaces, hyphens and underscores: "Plane Stress" and "plane-stress" agree.
std::string folded(std::string_view text);
/// The candidate that `word` is most likely a misspelling of; empty if none is close.
std::string nearest(std::string_view word, const std::vector<std::string>& candidates);
/// A remedy for an unknown word: the nearest candidate, if there is one, and the list.
std::string suggestion(std::string_view word, const std::vector<std::string>& candidates);

/// Text that stays text in HTML and XML, in an attribute too. Control characters but the line end become spaces.
std::string xml_text(std::string_view text);

/// Decodes UTF-8; each invalid byte becomes U+FFFD.
std::u32string code_points(std::string_view text);
/// Encodes one character as UTF-8.
std::string utf8(char32_t character);

constexpr bool is_control(char32_t c) { return c < 0x20 || (c >= 0x7F && c < 0xA0); }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool is_name_character(char c) { return is_letter(c) || is_digit(c) || c == '_'; }
constexpr bool is_space(char c) { return c == ' ' || c == '\t' || c == '\n' || c == '\r'; }

} // namespace longhand
