/// \file
/// Where a value on a sheet ends, and the student's own words begin.
#pragma once

#include "longhand/marking/sheets/sheet_keys.hpp"

#include <span>
#include <string>
#include <string_view>

namespace longhand {

/// How many of these lines belong to the value that begins on the first, which may be empty. At least one does.
std::size_t lines_of_value(std::span<const std::string_view> lines, ValueForm form);

/// The line up to a `#` or a ` // `, or up to a `%` that cannot mean per cent.
std::string_view before_comment(std::string_view line);
/// Whether a line holds only spaces and a comment.
bool says_nothing(std::string_view line);
/// Whether a text holds a number. The 1 of "ux1" is none.
bool holds_number(std::string_view text);

/// Whether a line begins with `>>`, `>>>`, `octave:3>`, `In [3]:` or `Out[3]=`.
bool begins_with_prompt(std::string_view line);
/// Whether it begins with one of those at which a command is typed.
bool is_command(std::string_view line);
/// What follows the prompt, or else the whole line.
std::string_view after_prompt(std::string_view line);

/// The text with straight quotes for curly ones.
std::string with_straight_quotes(std::string_view text);
/// The one or three quotes with which a text begins, once they are straight; empty if there are none.
std::string opening_quotes(std::string_view text);

} // namespace longhand
