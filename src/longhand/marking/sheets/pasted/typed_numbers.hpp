/// \file
/// One entry of an answer: its value, and how finely it was typed.
#pragma once

#include "longhand/formula/expression.hpp"

#include <limits>

namespace longhand {

/// By default, a blank.
struct TypedNumber {
    double value = std::numeric_limits<double>::quiet_NaN();
    double last_digit = 0; ///< As in Answer.
};

/// One unit of the last digit of a decimal such as -1.49, 1.49e7 or 1.49*10^7; 0 for any other expression.
double unit_of_last_digit(std::string text);

/// Whether a text holds nothing but spaces and question marks.
bool is_blank_text(std::string_view text);

/// Works out an entry or a factor. Throws an InputError that has no place.
TypedNumber read_typed_number(const std::string& text, const Parameters& parameters);

} // namespace longhand
