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
    double x = 0;
    double y = 0;
    std::vector<std::string> variables;
    Origin origin;
};

namespace {

[[noreturn]] void reject_name(const std::string& name, const std::string& text, const Parameters& parameters,
                              std::vector<std::string> known, const Origin& origin) {
    if (name == "x" || name == "y") {
        throw InputError(origin, fmt::format("\"{}\" uses {}, which has no meaning here", text, name),
                         known.empty() ? "only prescribed values, loads and [exact] may vary with x and y"
                                       : "write it in terms of " + listed(known));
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

} // namespace

Expression::Expression(double value) : value_(value) {}

Expression::Expression(std::string_view text, const Parameters& parameters, const std::vector<std::string>& variables,
                       const Origin& origin)
    : text_(plain_arithmetic(text)) {
    const std::vector<Token> tokens = tokenise(text_, origin);
    auto evaluator = std::make_shared<Evaluator>();
    evaluator->variables = variables;
    evaluator->origin = origin;
    mu::Parser& parser = evaluator->parser;
    bool varies = false;
    std::string compact;
    try {
        parser.DefineFun("atan2", static_cast<double (*)(double, double)>(std::atan2));
        parser.DefineFun("log", static_cast<double (*)(double)>(std::log));
        for (const Token& token : tokens) {
            append_token(compact, token.text);
            if (token.kind != Token::name) {
                continue;
            }
            if (const auto at = std::ranges::find(variables, token.text); at != variables.end()) {
                parser.DefineVar(token.text, at == variables.begin() ? &evaluator->x : &evaluator->y);
                varies = true;
            } else if (const auto parameter = parameters.find(token.text); parameter != parameters.end()) {
                parser.DefineConst(token.text, parameter->second);
            } else if (token.text == "pi") {
                parser.DefineConst("pi", std::numbers::pi);
            } else {
                reject_name(token.text, text_, parameters, variables, origin);
            }
        }
        parser.SetExpr(compact);
        value_ = parser.Eval();
    } catch (const mu::Parser::exception_type& error) {
        throw InputError(origin, fmt::format("cannot read the expression \"{}\": {}", text_, error.GetMsg()),
                         "use numbers, names, + - * / ^ and brackets, as in \"2*x + sin(pi*y)\"");
    }
    if (varies) {
        evaluator_ = std::move(evaluator);
    } else if (!std::isfinite(value_)) {
        throw InputError(origin, fmt::format("\"{}\" is not a finite number", text_),
                         "look for a division by zero, or the root or logarithm of a negative number");
    }
}

double Expression::unchecked(double x, double y) const {
    if (is_constant()) {
        return value_;
    }
    evaluator_->x = x;
    evaluator_->y = y;
    return evaluator_->parser.Eval();
}

double Expression::checked(double x, double y) const {
    const double value = unchecked(x, y);
    if (!std::isfinite(value)) {
        throw InputError(evaluator_->origin,
                         fmt::format("\"{}\" is not a finite number at {} = {:.6g}, {} = {:.6g}", text_,
                                     evaluator_->variables[0], x, evaluator_->variables[1], y),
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
    return name == "x" || name == "y" || name == "pi" || std::ranges::count(function_names(), name) > 0;
}

} // namespace longhand
