#include "longhand/formula/expression.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>
#include <muParser.h>
#include <numbers>

namespace longhand {

struct Expression::Evaluator {
    mu::Parser parser;
    std::array<double, 3> values{};
    std::vector<std::string> variables;
    Origin origin;
};

namespace {

constexpr double radians_per_degree = std::numbers::pi / 180;

[[noreturn]] void reject_name(const std::string& name, const std::string& text, const Parameters& parameters,
                              std::vector<std::string> known, const Origin& origin) {
    std::erase(known, "");
    if (name == "x" || name == "y") {
        throw InputError(
            origin, fmt::format("\"{}\" uses {}, which has no meaning here", text, name),
            known.empty()
                ? "prescribed values, loads, [exact] and most material data, but not this key, may vary with x and y"
                : "write it in terms of " + listed(known));
    }
    if ((name == "r" || name == "z") && std::ranges::count(known, "y") > 0) {
        throw InputError(
            origin, fmt::format(R"(unknown name "{}" in "{}")", name, text),
            "the coordinates are x and y, which in a ring stand for r and z; define any other name under [parameters]");
    }
    if (name == "e" && !parameters.contains("E")) {
        throw InputError(origin, fmt::format(R"(unknown name "e" in "{}")", text),
                         "write exp(x) for e^x, or define e under [parameters]");
    }
    for (const auto& parameter : parameters) {
        known.push_back(parameter.first);
    }
    known.emplace_back("pi");
    const std::string guess = nearest(name, known);
    throw InputError(origin, fmt::format(R"(unknown name "{}" in "{}")", name, text),
                     (guess.empty() ? "" : fmt::format("did you mean \"{}\"? Otherwise ", guess)) +
                         "define it under [parameters]");
}

/// muParser allows no space between a function and its bracket, and not every run of signs.
void append_token(std::string& compact, const std::string& token) {
    if ((token == "+" || token == "-") && (compact.ends_with('+') || compact.ends_with('-'))) {
        compact.back() = compact.back() == token[0] ? '+' : '-';
    } else {
        compact += token;
    }
}

/// Exact at the multiples of 30° and 90°, so that a load at a right angle has no stray component.
double sine_of_degrees(double angle) {
    const double sine = std::sin(std::remainder(angle, 360) * radians_per_degree);
    const bool is_round = std::fmod(angle, 90) == 0 || (std::fmod(angle, 30) == 0 && std::abs(sine) < 0.6);
    return is_round ? std::round(2 * sine) / 2 + 0.0 : sine;
}

void define_functions(mu::Parser& parser) {
    parser.DefineFun(
        "atan2", +[](double y, double x) { return std::atan2(y, x); });
    parser.DefineFun(
        "log", +[](double x) { return std::log(x); });
    parser.DefineFun("sind", sine_of_degrees);
    parser.DefineFun(
        "cosd", +[](double a) { return sine_of_degrees(90 - a); });
    parser.DefineFun(
        "tand", +[](double a) { return sine_of_degrees(a) / sine_of_degrees(90 - a); });
    parser.DefineFun(
        "asind", +[](double x) { return std::asin(x) / radians_per_degree; });
    parser.DefineFun(
        "acosd", +[](double x) { return std::acos(x) / radians_per_degree; });
    parser.DefineFun(
        "atand", +[](double x) { return std::atan(x) / radians_per_degree; });
    parser.DefineFun(
        "atan2d", +[](double y, double x) { return std::atan2(y, x) / radians_per_degree; });
}

/// Where the operand begins that ends with token `last`.
int start_of_operand(const std::vector<Token>& tokens, int last) {
    int first = last;
    for (int depth = 0; (depth += tokens[first].text == ")" ? 1 : tokens[first].text == "(" ? -1 : 0) > 0;) {
        --first;
    }
    return first > 0 && tokens[first - 1].kind == Token::function ? first - 1 : first;
}

/// The same formula without degree signs: cos(30°) becomes cosd(30), and any other such angle radians.
std::vector<Token> without_degree_signs(std::vector<Token> tokens, BareDegrees bare, const std::string& text,
                                        const Origin& origin) {
    for (int at = 0; at < count(tokens); ++at) {
        if (tokens[at].text != degree_sign) {
            continue;
        }
        const AngleUnit unit = angle_units(tokens)[at];
        if (unit == AngleUnit::none && bare == BareDegrees::refused) {
            throw InputError(origin, fmt::format("in \"{}\", a degree sign stands outside sin, cos and tan", text),
                             "type the bare number; an angle can be written as in cos(30°)");
        }
        const int first = start_of_operand(tokens, at - 1);
        const bool is_whole_argument = unit == AngleUnit::radians && tokens[at + 1].text == ")" &&
                                       tokens[first - 1].text == "(" &&
                                       angle_units(tokens)[first - 2] == AngleUnit::none;
        if (is_whole_argument) {
            tokens[first - 2].text += "d";
        }
        if (is_whole_argument || unit == AngleUnit::degrees) {
            tokens.erase(tokens.begin() + at--);
        } else {
            tokens[at].text = ")";
            tokens.insert(tokens.begin() + at, {{Token::symbol, "*"},
                                                {Token::symbol, "("},
                                                {Token::name, "pi"},
                                                {Token::symbol, "/"},
                                                {Token::number, "180"},
                                                {Token::symbol, ")"}});
            tokens.insert(tokens.begin() + first, {Token::symbol, "("});
        }
    }
    return tokens;
}

} // namespace

Expression::Expression(double value) : value_(value) {}

Expression::Expression(std::string_view text, const Parameters& parameters, const std::vector<std::string>& variables,
                       const Origin& origin, BareDegrees bare_degrees)
    : text_(plain_arithmetic(text)) {
    const std::vector<Token> tokens = without_degree_signs(tokenise(text_, origin), bare_degrees, text_, origin);
    auto evaluator = std::make_shared<Evaluator>();
    evaluator->variables = variables;
    evaluator->origin = origin;
    mu::Parser& parser = evaluator->parser;
    bool varies = false;
    std::string compact;
    try {
        define_functions(parser);
        for (const Token& token : tokens) {
            // muParser has one table of names, in which a parameter may not shadow a function.
            const std::string name =
                token.kind == Token::name && works_in_degrees(token.text) ? "_" + token.text + "_" : token.text;
            append_token(compact, name);
            if (token.kind != Token::name) {
                continue;
            }
            if (const auto at = std::ranges::find(variables, token.text); at != variables.end()) {
                parser.DefineVar(token.text, &evaluator->values[at - variables.begin()]);
                varies = true;
            } else if (const auto parameter = parameters.find(token.text); parameter != parameters.end()) {
                parser.DefineConst(name, parameter->second);
            } else if (token.text == "pi") {
                parser.DefineConst("pi", std::numbers::pi);
            } else {
                reject_name(token.text, text_, parameters, variables, origin);
            }
        }
        parser.SetExpr(compact);
        value_ = parser.Eval();
    } catch (const mu::Parser::exception_type& error) {
        const bool ends_with_sign =
            compact.ends_with('+') || compact.ends_with('-'); // muParser blames itself for that.
        throw InputError(origin,
                         fmt::format("cannot read the expression \"{}\": {}", text_,
                                     ends_with_sign ? "nothing follows its last sign" : error.GetMsg()),
                         "use numbers, names, + - * / ^ and brackets, as in \"2*x + sin(pi*y)\"");
    }
    if (varies) {
        evaluator_ = std::move(evaluator);
    } else if (!std::isfinite(value_)) {
        throw InputError(origin, fmt::format("\"{}\" is not a finite number", text_),
                         "look for a division by zero, or the root or logarithm of a negative number");
    }
}

std::vector<Token> Expression::tokens() const {
    const std::string text = text_.empty() ? fmt::format("{}", value_) : text_;
    std::vector<Token> all = without_degree_signs(tokenise(text, {}), BareDegrees::to_radians, text, {});
    for (Token& token : all) {
        for (int i = 0; !is_constant() && token.kind == Token::name && i < count(evaluator_->variables); ++i) {
            token.text = token.text == evaluator_->variables[i] ? fmt::format("#{}", i) : token.text;
        }
    }
    return all;
}

double Expression::unchecked(double x, double y, double s) const {
    if (is_constant()) {
        return value_;
    }
    evaluator_->values = {x, y, s};
    return evaluator_->parser.Eval();
}

double Expression::checked(double x, double y, double s) const {
    const double value = unchecked(x, y, s);
    if (!std::isfinite(value)) {
        std::vector<std::string> place;
        for (int i = 0; i < count(evaluator_->variables); ++i) {
            if (!evaluator_->variables[i].empty()) {
                place.push_back(fmt::format("{} = {:.6g}", evaluator_->variables[i], evaluator_->values[i]));
            }
        }
        throw InputError(evaluator_->origin,
                         fmt::format("\"{}\" is not a finite number at {}", text_, join(place, ", ")),
                         "look for a division by zero, or the root or logarithm of a negative number, there");
    }
    return value;
}

std::vector<std::string> names_in(std::string_view text, const Origin& origin) {
    std::vector<std::string> names;
    for (const Token& token : tokenise(plain_arithmetic(text), origin)) {
        if (token.kind == Token::name) {
            names.push_back(token.text);
        }
    }
    return names;
}

bool is_reserved_name(std::string_view name) {
    return name == "x" || name == "y" || name == "pi" ||
           (std::ranges::count(function_names(), name) > 0 && !works_in_degrees(name));
}

} // namespace longhand
