/// \file
/// Splits an expression into tokens, and catches the slips that deserve their own message.
#pragma once

#include "longhand/support/error.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace longhand {

/// One word of an expression.
struct Token {
    enum Kind { number, name, function, symbol };
    Kind kind;
    std::string text;
};

/// The functions that an expression may call.
const std::vector<std::string>& function_names();

/// Whether a function works in degrees, as `cosd` does. Such a name is a function only before a bracket, so it can
/// name a parameter too.
bool works_in_degrees(std::string_view function);

/// The symbol after an angle in degrees.
inline constexpr std::string_view degree_sign = "°";
/// What a token is taken for by the nearest sine, cosine or tangent around it.
enum class AngleUnit { none, radians, degrees };
/// That, for each token.
std::vector<AngleUnit> angle_units(const std::vector<Token>& tokens);

/// Turns pasted arithmetic into typed: "−3×10⁷" becomes "-3*10^(7)", and "π" becomes "pi".
std::string plain_arithmetic(std::string_view text);

/// The tokens of plain arithmetic. Throws InputError for a decimal comma, a unit, a missing `*`,
/// a stray character, unmatched brackets, or text past the limits.
std::vector<Token> tokenise(std::string_view text, const Origin& origin);

} // namespace longhand
