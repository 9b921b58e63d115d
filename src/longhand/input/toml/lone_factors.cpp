#include "longhand/input/toml/lone_factors.hpp"

#include "longhand/formula/tokens.hpp"
#include "longhand/input/toml/matrix_text.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

bool is_decimal_or_fraction(std::string_view text) {
    return !text.empty() &&
           text.find_first_not_of("0123456789./", text[0] == '-' || text[0] == '+' ? 1 : 0) == text.npos;
}

/// "1e-6", "10^-6" or "3.3*10^7".
bool has_power_of_ten(std::string_view text) {
    return text.find("10^") != text.npos ||
           (text.find_first_of("eE") != text.npos && text.find_first_not_of("0123456789.eE+-") == text.npos);
}

/// The entries, row after row; none if the text is no matrix.
std::vector<std::string> entries_in_order(const std::string& text) {
    std::vector<std::string> entries;
    try {
        for (const std::vector<std::string>& row : parse_matrix_text("[" + text + "]", {}).rows) {
            entries.insert(entries.end(), row.begin(), row.end());
        }
    } catch (const InputError&) {
        return {};
    }
    return entries;
}

} // namespace

std::optional<Diagnostic> lone_factor(std::string_view text, const Origin& origin) {
    const std::string plain = plain_arithmetic(without_comments(text));
    if (plain.find('[') != std::string::npos || plain.find('*') == std::string::npos) {
        return {};
    }
    std::vector<std::string> others = entries_in_order(plain);
    const auto product = std::ranges::find_if(others, [](auto& entry) { return entry.find('*') != entry.npos; });
    const bool is_first = product == others.begin();
    if (product == others.end() || (!is_first && product + 1 != others.end())) {
        return {};
    }
    const std::string entry = *product;
    others.erase(product);
    const std::size_t sign = is_first ? entry.rfind('*') : entry.find('*');
    const std::string factor = is_first ? entry.substr(0, sign) : entry.substr(sign + 1);
    const std::string number = is_first ? entry.substr(sign + 1) : entry.substr(0, sign);

    // A factor would not change zeros. Less than a power of ten in front must be set off by spaces, in a longer list.
    const auto changed =
        std::ranges::count_if(others, [](auto& other) { return other.find_first_of("123456789") != other.npos; });
    const bool is_set_off = plain.find(" * ") != std::string::npos && changed > 1;
    const bool is_likely = is_first ? has_power_of_ten(factor) || is_set_off : has_power_of_ten(factor) && is_set_off;
    const auto is_plain = [](const std::string& other) { return other == "?" || is_decimal_or_fraction(other); };
    if (!is_likely || changed == 0 || !is_decimal_or_fraction(number) || !std::ranges::all_of(others, is_plain)) {
        return {};
    }
    return Diagnostic{
        origin,
        fmt::format("the factor {} multiplies only the {} entry, {}; the others are read just as they stand", factor,
                    is_first ? "first" : "last", number),
        fmt::format("if it is common to all, put square brackets round the entries: {} * [...]; if not, "
                    "write that entry as ({})",
                    factor, entry)};
}

} // namespace longhand
