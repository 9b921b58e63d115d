#include "longhand/formula/tokens.hpp"

#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

std::size_t end_of_number(std::string_view text, std::size_t at) {
    const auto skip = [&](std::size_t i, auto matches) {
        while (i < text.size() && matches(text[i])) {
            ++i;
        }
        return i;
    };
    at = skip(at, [](char c) { return is_digit(c) || c == '.'; });
    if (at + 1 < text.size() && (text[at] == 'e' || text[at] == 'E')) {
        const std::size_t digits = at + (text[at + 1] == '+' || text[at + 1] == '-' ? 2 : 1);
        const std::size_t end = skip(digits, is_digit);
        return end > digits ? end : at;
    }
    return at;
}

bool ends_operand(const Token& token) {
    return token.kind == Token::number || token.kind == Token::name || token.text == ")";
}

std::vector<Token> cut_into_tokens(std::string_view text, const Origin& origin) {
    std::vector<Token> tokens;
    for (std::size_t at = 0; at < text.size();) {
        const char c = text[at];
        std::size_t end = at + 1;
        if (is_digit(c) || c == '.') {
            end = end_of_number(text, at);
            tokens.push_back({Token::number, std::string(text.substr(at, end - at))});
        } else if (is_name_character(c)) {
            while (end < text.size() && is_name_character(text[end])) {
                ++end;
            }
            const std::string word(text.substr(at, end - at));
            const bool is_function = works_in_degrees(word) ? trimmed(text.substr(end)).starts_with('(')
                                                            : std::ranges::count(function_names(), word) > 0;
            tokens.push_back({is_function ? Token::function : Token::name, word});
        } else if (text.substr(at).starts_with(degree_sign) && !tokens.empty() && ends_operand(tokens.back())) {
            end = at + degree_sign.size();
            tokens.push_back({Token::symbol, std::string(degree_sign)});
        } else if (std::string_view("+-*/^(),").find(c) != std::string_view::npos) {
            tokens.push_back({Token::symbol, {c}});
        } else if (!is_space(c)) {
            throw InputError(origin,
                             fmt::format(R"("{}" cannot stand in the expression "{}")",
                                         utf8(code_points(text.substr(at, 4)).front()), text),
                             "use numbers without units, names in plain letters, + - * / ^ and round brackets");
        }
        at = end;
    }
    return tokens;
}

/// In "3 x 10^7" the letter can only be a times sign.
std::string with_times_signs(std::string text) {
    for (std::size_t ten = text.find("10^", 2); ten != std::string::npos; ten = text.find("10^", ten + 1)) {
        const std::size_t letter = ten - (text[ten - 1] == ' ' ? 2 : 1);
        const std::size_t digit = letter - (letter > 0 && text[letter - 1] == ' ' ? 2 : 1);
        if (digit < letter && is_digit(text[digit]) && (text[letter] == 'x' || text[letter] == 'X')) {
            const std::size_t before = text.find_last_not_of("0123456789.", digit);
            text[letter] = before == std::string::npos || !is_name_character(text[before]) ? '*' : text[letter];
        }
    }
    return text;
}

/// Two operands may not meet: "30 GPa", "2x", "1 000", "f(x)".
void reject_neighbours(const Token& left, const Token& right, std::string_view text, const Origin& origin) {
    const bool left_ends = ends_operand(left) || left.text == degree_sign;
    const bool right_begins = right.kind != Token::symbol || right.text == "(";
    if (!left_ends || !right_begins) {
        return;
    }
    if (left.text == degree_sign && right.kind == Token::name) {
        throw InputError(origin, fmt::format(R"(in "{}", "°{}" follows a number, like a unit)", text, right.text),
                         "Longhand converts no units: type the bare number");
    }
    if (left.kind == Token::number && right.kind == Token::name && right.text != "x" && right.text != "y") {
        throw InputError(origin, fmt::format(R"(in "{}", "{}" follows a number, like a unit)", text, right.text),
                         fmt::format("Longhand converts no units: type the bare number in one consistent "
                                     "system (30e9 for 30 GPa). For a product, write {}*{}",
                                     left.text, right.text));
    }
    if (left.kind == Token::name && right.text == "(" && left.text.size() > 1) {
        throw InputError(origin, fmt::format(R"(unknown function "{}" in "{}")", left.text, text),
                         suggestion(left.text, function_names()) + "; for a product, write a *");
    }
    throw InputError(
        origin, fmt::format(R"(an operator is missing between "{}" and "{}" in "{}")", left.text, right.text, text),
        "write every product with a *, and a number without spaces in it");
}

/// Brackets must match, and a comma belongs only between the arguments of a function.
void check_brackets(const std::vector<Token>& tokens, std::string_view text, const Origin& origin) {
    std::vector<bool> takes_commas;
    bool matched = true;
    for (int i = 0; matched && i < count(tokens); ++i) {
        if (tokens[i].text == "(") {
            const std::string_view before = i > 0 ? std::string_view(tokens[i - 1].text) : "";
            takes_commas.push_back(before == "min" || before == "max" || before == "atan2" || before == "atan2d");
        } else if (tokens[i].text == ")") {
            matched = !takes_commas.empty();
            takes_commas.resize(takes_commas.size() - (matched ? 1 : 0));
        } else if (tokens[i].text == "," && (takes_commas.empty() || !takes_commas.back())) {
            throw InputError(origin,
                             fmt::format("\"{}\" has a comma: a decimal comma, or a thousands separator?", text),
                             "write decimals with a point and thousands with nothing, as in 0.3 and 12000");
        }
        if (count(takes_commas) > limits::nesting) {
            throw InputError(origin, fmt::format("brackets nest more than {} deep", limits::nesting),
                             "name parts of the expression under [parameters]");
        }
    }
    if (!matched || !takes_commas.empty()) {
        throw InputError(origin, fmt::format("the brackets of \"{}\" do not match", text), "give each ( its )");
    }
}

} // namespace

const std::vector<std::string>& function_names() {
    static const std::vector<std::string> names{
        "sin",   "cos",  "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh",  "exp",   "log",   "ln",
        "log10", "sqrt", "abs", "sign", "min",  "max",  "sind",  "cosd", "tand", "asind", "acosd", "atand", "atan2d"};
    return names;
}

bool works_in_degrees(std::string_view function) {
    return function.ends_with('d') && std::ranges::count(function_names(), function) > 0;
}

std::vector<AngleUnit> angle_units(const std::vector<Token>& tokens) {
    std::vector<AngleUnit> units;
    std::vector<AngleUnit> open{AngleUnit::none};
    for (int i = 0; i < count(tokens); ++i) {
        if (tokens[i].text == "(") {
            const std::string_view before = i > 0 ? std::string_view(tokens[i - 1].text) : "";
            open.push_back(before == "sin" || before == "cos" || before == "tan"      ? AngleUnit::radians
                           : before == "sind" || before == "cosd" || before == "tand" ? AngleUnit::degrees
                                                                                      : open.back());
        } else if (tokens[i].text == ")") {
            open.pop_back();
        }
        units.push_back(open.back());
    }
    return units;
}

std::string plain_arithmetic(std::string_view text) {
    constexpr std::u32string_view raised = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    constexpr std::string_view lowered = "0123456789-+";
    const auto is_among = [](char32_t c, std::u32string_view set) { return set.find(c) != set.npos; };
    std::string plain;
    bool in_exponent = false;
    for (const char32_t c : code_points(text) + U' ') {
        if (is_among(c, raised) != in_exponent) {
            in_exponent = !in_exponent;
            plain += in_exponent ? "^(" : ")";
        }
        if (in_exponent) {
            plain += lowered[raised.find(c)];
        } else if (is_among(c, U"−–‐‑‒—")) {
            plain += '-';
        } else if (is_among(c, U"×·⋅∗")) {
            plain += '*';
        } else if (c >= U'！' && c <= U'～') { // The full-width forms of East Asian keyboards.
            plain += static_cast<char>(c - U'！' + '!');
        } else if (is_among(c, U"º˚")) {
            plain += degree_sign;
        } else if (is_among(c, U"÷⁄")) {
            plain += '/';
        } else if (is_among(c, U"\u00A0\u202F\u205F\u3000") || (c >= 0x2000 && c <= 0x200A)) {
            plain += ' ';
        } else if (!is_among(c, U"\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\uFEFF")) { // These cannot be seen.
            plain += c == U'π' ? "pi" : utf8(c);
        }
    }
    return with_times_signs(trimmed(replaced(plain, "**", "^")));
}

std::vector<Token> tokenise(std::string_view text, const Origin& origin) {
    if (count(text) > limits::expression_length) {
        throw InputError(origin, fmt::format("an expression is longer than {} characters", limits::expression_length),
                         "name parts of it under [parameters]");
    }
    std::vector<Token> tokens = cut_into_tokens(text, origin);
    if (tokens.empty()) {
        throw InputError(origin, "an expression is empty", "type a number or a formula between the quotes");
    }
    check_brackets(tokens, text, origin);
    for (int i = 1; i < count(tokens); ++i) {
        reject_neighbours(tokens[i - 1], tokens[i], text, origin);
    }
    return tokens;
}

} // namespace longhand
