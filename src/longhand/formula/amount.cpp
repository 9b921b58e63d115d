#include "longhand/formula/amount.hpp"

#include "longhand/math/matrix.hpp"
#include "longhand/support/limits.hpp"

#include <cmath>

namespace longhand {
namespace {

/// `before`, the formula in brackets, and `after`; nothing if there is no formula, or it has grown too long to read.
std::string wrapped_formula(std::string_view before, const Amount& a, std::string_view after = "") {
    const bool is_known = !a.formula().empty() && count(a.formula()) < limits::expression_length;
    return is_known ? std::string(before) + "(" + a.formula() + ")" + std::string(after) : "";
}

/// A long sum or product stays flat, because the left side is bracketed only where it must be.
std::string joined_formula(const Amount& a, char sign, const Amount& b) {
    const bool adds = sign == '+' || sign == '-';
    const std::string left =
        adds || a.formula().find_first_of("+-") == std::string::npos ? a.formula() : wrapped_formula("", a);
    const std::string right = wrapped_formula("", b);
    return left.empty() || right.empty() ? "" : left + sign + right;
}

} // namespace

Amount::Amount(const Expression& typed, const std::array<Amount, 3>& place)
    : value_(typed(place[0].value(), place[1].value(), place[2].value())) {
    for (const Token& token : typed.tokens()) {
        const std::string piece =
            token.text[0] == '#' ? wrapped_formula("", place.at(token.text[1] - '0')) : token.text;
        if (piece.empty()) {
            formula_.clear();
            return;
        }
        formula_ += piece;
    }
}

Amount& Amount::operator+=(const Amount& other) { return *this = *this + other; }

Amount& Amount::operator-=(const Amount& other) { return *this = *this - other; }

Amount operator+(const Amount& a, const Amount& b) { return Amount(a.value() + b.value(), joined_formula(a, '+', b)); }

Amount operator-(const Amount& a, const Amount& b) { return Amount(a.value() - b.value(), joined_formula(a, '-', b)); }

Amount operator*(const Amount& a, const Amount& b) { return Amount(a.value() * b.value(), joined_formula(a, '*', b)); }

Amount operator/(const Amount& a, const Amount& b) { return Amount(a.value() / b.value(), joined_formula(a, '/', b)); }

Amount operator-(const Amount& a) { return Amount(-a.value(), wrapped_formula("-", a)); }

Amount pow(const Amount& base, int exponent) {
    return Amount(std::pow(base.value(), exponent), wrapped_formula("", base, "^(" + std::to_string(exponent) + ")"));
}

Amount sqrt(const Amount& a) { return Amount(std::sqrt(a.value()), wrapped_formula("sqrt", a)); }

Amount abs(const Amount& a) { return a.value() < 0 ? -a : a; }

std::array<Amount, 2> direction_at(const Amount& degrees) {
    const Point direction = direction_at(degrees.value());
    return {Amount(direction.x(), wrapped_formula("cosd", degrees)),
            Amount(direction.y(), wrapped_formula("sind", degrees))};
}

} // namespace longhand
