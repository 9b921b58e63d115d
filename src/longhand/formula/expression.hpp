/// \file
/// Numbers and formulas as users type them: `"1/3"`, `"-delta"`, `"2*x + sin(pi*y)"`.
#pragma once

#include "longhand/formula/tokens.hpp"
#include "longhand/support/error.hpp"

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace longhand {

/// Named numbers for use in expressions.
using Parameters = std::map<std::string, double, std::less<>>;

/// What a degree sign means where no sine, cosine or tangent stands around it.
enum class BareDegrees {
    refused,   ///< It may as well be a temperature.
    to_radians ///< It is an angle, as in a parameter.
};

/// A constant, or a function of up to three variables. Copies share one evaluator, so they serve one thread.
class Expression {
public:
    /// The constant 0.
    Expression() = default;
    /// The constant `value`.
    explicit Expression(double value);
    /// The constant `value`, which the formula `text` gives exactly.
    Expression(double value, std::string text) : value_(value), text_(std::move(text)) {}

    /// Parses `text`. `variables` holds up to three names, such as x, y and s, and an empty one skips its place. Throws
    /// InputError.
    Expression(std::string_view text, const Parameters& parameters, const std::vector<std::string>& variables,
               const Origin& origin, BareDegrees bare_degrees = BareDegrees::refused);

    /// The value at a point. Throws InputError where it is not a finite number.
    double operator()(double x = 0, double y = 0, double s = 0) const {
        return is_constant() ? value_ : checked(x, y, s);
    }
    /// The value at a point, which may be infinite or not a number.
    double unchecked(double x, double y, double s = 0) const;

    /// Whether the value is the same at every point.
    bool is_constant() const { return evaluator_ == nullptr; }
    /// Whether it is the constant 0.
    bool is_zero() const { return is_constant() && value_ == 0; }
    /// What was typed, in plain ASCII; empty for a bare number.
    const std::string& text() const { return text_; }
    /// The same as tokens, without degree signs, and with "#0", "#1" and "#2" for the variables. A bare number is the
    /// shortest decimal that gives its value, which is the one that was typed if that had up to 15 digits.
    std::vector<Token> tokens() const;

private:
    double checked(double x, double y, double s) const;

    struct Evaluator;
    std::shared_ptr<Evaluator> evaluator_;
    double value_ = 0;
    std::string text_;
};

/// The names that an expression mentions, other than functions. Throws InputError.
std::vector<std::string> names_in(std::string_view text, const Origin& origin);

/// Whether a name is taken by a function, by `pi`, or by the coordinates.
bool is_reserved_name(std::string_view name);

} // namespace longhand
