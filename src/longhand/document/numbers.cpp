#include "longhand/document/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/format.h>
#include <stdexcept>

namespace longhand {
namespace {

/// d.ddd × 10^exponent.
struct Decimal {
    std::string digits;
    int exponent;
    bool exact; ///< Whether rounding dropped nothing.
};

/// Halves round away from zero, as by hand. Twelve digits are taken first, so that round-off cannot tip a half.
Decimal rounded(double magnitude, int digits) {
    const std::string text = fmt::format("{:.{}e}", magnitude, std::max(11, digits - 1));
    const std::size_t e = text.find('e');
    const std::string all = text.substr(0, 1) + text.substr(2, e - 2);
    Decimal number{all.substr(0, digits), std::stoi(text.substr(e + 1)),
                   all.find_first_not_of('0', digits) == std::string::npos};
    if (digits < count(all) && all[digits] >= '5') {
        number.digits = std::to_string(std::stoll(number.digits) + 1);
        number.exponent += count(number.digits) - digits;
    }
    number.digits.erase(number.digits.find_last_not_of('0') + 1);
    return number;
}

/// The digits with their sign and point, and the power of ten that is still to be written.
std::pair<std::string, int> written(double value, int digits) {
    if (!std::isfinite(value)) {
        throw std::logic_error("a number that is not finite was about to be printed");
    }
    if (value == 0) {
        return {"0", 0};
    }
    auto [text, exponent, exact] = rounded(std::abs(value), digits);
    // Zeros are padded on only where they are true.
    const bool positional = exponent >= -3 && (exponent < std::clamp(digits, 4, 7) || (exact && exponent < 5));
    const int point = positional ? exponent + 1 : 1;
    if (point <= 0) {
        text = "0." + std::string(-point, '0') + text;
    } else if (point < count(text)) {
        text.insert(point, ".");
    } else {
        text.resize(point, '0');
    }
    return {(value < 0 ? "-" : "") + text, positional ? 0 : exponent};
}

} // namespace

std::string plain_number(double value, int digits) {
    const auto [text, power] = written(value, digits);
    return power == 0 ? text : fmt::format("{}e{}", text, power);
}

std::string tex_number(double value, int digits) {
    const auto [text, power] = written(value, digits);
    if (power != 0 && (text == "1" || text == "-1")) {
        return fmt::format("{}0^{{{}}}", text, power);
    }
    return power == 0 ? text : fmt::format("{} \\times 10^{{{}}}", text, power);
}

int common_power(const Matrix& values) {
    const double size = largest(values);
    return size == 0 || (size >= 1e-2 && size < 1e4) ? 0 : rounded(size, 12).exponent;
}

Matrix without_power(const Matrix& values, int power) {
    const int half = power / 2; // In two steps, because 10^power may itself be out of range.
    return values / std::pow(10.0, half) / std::pow(10.0, power - half);
}

std::string tex_fraction(double value, int digits) {
    for (int denominator = 1; denominator <= 96 && std::abs(value) < 100; ++denominator) {
        const double numerator = std::round(std::abs(value) * denominator);
        if (std::abs(numerator - std::abs(value) * denominator) < 1e-11 * numerator) {
            return denominator == 1
                       ? tex_number(value, digits)
                       : fmt::format("{}\\tfrac{{{}}}{{{}}}", value < 0 ? "-" : "", numerator, denominator);
        }
    }
    return tex_number(value, digits);
}

} // namespace longhand
