#include "longhand/input/toml/lost_exponents.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/input/toml/matrix_text.hpp"
#include "longhand/support/text.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

/// Whether the number from `first` up to `end` stands where a power of ten would: after a number and a times sign, or
/// in front of a matrix.
bool is_factor(const std::string& text, std::size_t first, std::size_t end) {
    const auto last_before = [&](std::size_t at) {
        return at == 0 ? std::string::npos : text.find_last_not_of(' ', at - 1);
    };
    if (is_name_character(text[end]) || text[end] == '.' || text[end] == '^') {
        return false;
    }
    const std::size_t sign = last_before(first);
    if (sign == std::string::npos) {
        return text[std::min(text.find_first_not_of(" *x", end), text.size())] == '[';
    }
    const std::size_t mantissa = last_before(sign);
    if (text[sign] != '*' || mantissa == std::string::npos) {
        return false;
    }
    const std::size_t word = text.find_last_not_of("0123456789.", mantissa); // "L2" is no number.
    return text[mantissa] == ']' || (word != mantissa && (word == std::string::npos || !is_name_character(text[word])));
}

} // namespace

std::optional<Diagnostic> lost_exponent(std::string_view text, const Origin& origin) {
    const std::string plain = plain_arithmetic(without_comments(text));
    for (std::size_t ten = plain.find("10"); ten != std::string::npos; ten = plain.find("10", ten + 1)) {
        const std::size_t digits = ten + (plain[ten + 2] == '-' ? 3 : 2);
        std::size_t end = digits;
        while (end < digits + 3 && is_digit(plain[end])) {
            ++end;
        }
        const bool is_exponent = end > digits && end <= digits + 2 && plain[digits] != '0' &&
                                 std::stoi(plain.substr(digits, end - digits)) <= 20;
        if (is_exponent && is_factor(plain, ten, end)) {
            const std::string typed = plain.substr(ten, end - ten);
            return Diagnostic{origin,
                              fmt::format("{} is read just as it stands, but may be a power of ten whose raised digits "
                                          "were lost in a paste from a PDF",
                                          typed),
                              fmt::format("did you mean 10^{}? Then write that; if {} is meant, put it in brackets",
                                          typed.substr(2), typed)};
        }
    }
    return {};
}

} // namespace longhand
