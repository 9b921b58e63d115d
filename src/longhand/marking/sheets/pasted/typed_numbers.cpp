#include "longhand/marking/sheets/pasted/typed_numbers.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/input/toml/values.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <cmath>

namespace longhand {

double unit_of_last_digit(std::string text) {
    std::erase_if(text, [](char c) { return is_space(c) || c == '(' || c == ')'; });
    text = replaced(replaced(replaced(text, "*10^", "e"), "*1e", "e"), "E", "e");
    const std::vector<std::string> parts = split(text, 'e');
    const auto is_decimal = [](const std::string& part) {
        return !part.empty() &&
               part.find_first_not_of("0123456789.", part[0] == '-' || part[0] == '+' ? 1 : 0) == std::string::npos;
    };
    if (parts.size() > 2 || !std::ranges::all_of(parts, is_decimal)) {
        return 0;
    }
    const std::size_t point = parts[0].find('.');
    const double decimals = point == std::string::npos ? 0 : static_cast<double>(parts[0].size() - point - 1);
    return std::pow(10, (parts.size() == 2 ? std::strtod(parts[1].c_str(), nullptr) : 0) - decimals);
}

bool is_blank_text(std::string_view text) {
    return plain_arithmetic(text).find_first_not_of("? \t\n") == std::string::npos;
}

TypedNumber read_typed_number(const std::string& text, const Parameters& parameters) {
    const std::string plain = plain_arithmetic(text);
    if (plain.find_first_not_of("? \t\n") == std::string::npos) {
        return {};
    }
    try {
        return {read_real({Entry::Type::text, "", {}, {}, text, 0, {}}, parameters), unit_of_last_digit(plain)};
    } catch (const InputError& error) {
        // A sheet has no [parameters] of its own, so the usual remedy for an unknown name would mislead.
        if (error.diagnostic().remedy.find("[parameters]") == std::string::npos) {
            throw;
        }
        throw InputError({}, error.diagnostic().cause, "put its value in; an answer is numbers alone");
    }
}

} // namespace longhand
