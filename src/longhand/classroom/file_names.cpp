#include "longhand/classroom/file_names.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <map>

namespace longhand {
namespace {

// The plain letter under each accented one, from U+00C0 and from U+1E00 on; a dot where there is none.
constexpr std::string_view plain_latin =
    "AAAAAA.CEEEEIIIIDNOOOOO.OUUUUY..aaaaaa.ceeeeiiiidnooooo.ouuuuy.yAaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"
    "GgGgHhHhIiIiIiIiIi..JjKkkLlLlLlLlLlNnNnNnnNnOoOoOo..RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"
    "................................Oo.............Uu............................AaIiOoUuUuUuUuUu.Aa"
    "Aa....GgKkOoOo..j...Gg..NnAa....AaAaEeEeIiIiOoOoRrRrUuUuSsTt..Hh";
constexpr std::string_view plain_latin_additional =
    "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMmMmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRr"
    "SsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVvWwWwWwWwWwXxXxYyZzZzZzhtwy......AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe"
    "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy......";

/// What stands for a character in a file name: letters, nothing, or "_" between words.
std::string spelling_of(char32_t c) {
    static const std::map<char32_t, std::string> special{{U'ß', "ss"}, {U'Æ', "Ae"}, {U'æ', "ae"}, {U'Œ', "Oe"},
                                                         {U'œ', "oe"}, {U'Þ', "Th"}, {U'þ', "th"}, {U'\'', ""},
                                                         {U'’', ""},   {U'-', "-"},  {U'×', "_"},  {U'÷', "_"}};
    if (const auto found = special.find(c); found != special.end()) {
        return found->second;
    }
    if (c < 0xC0) {
        return c < 0x80 && is_name_character(static_cast<char>(c)) ? utf8(c) : "_";
    }
    const char plain = c - 0xC0 < plain_latin.size()                ? plain_latin[c - 0xC0]
                       : c - 0x1E00 < plain_latin_additional.size() ? plain_latin_additional[c - 0x1E00]
                                                                    : '.';
    const bool is_accent = c >= 0x300 && c < 0x370;
    const bool is_sign = (c >= 0x2000 && c < 0x2C00) || (c >= 0x3000 && c < 0x3005) || (c >= 0xFE00 && c < 0xFF10) ||
                         (c >= 0xFFF0 && c < 0x10000) || c == 0x61C;
    return plain != '.' ? std::string(1, plain) : is_accent ? "" : is_sign ? "_" : utf8(c);
}

/// Windows keeps some names for devices.
bool is_device_name(const std::string& name) {
    const std::string lower = folded(name);
    const bool is_port =
        lower.size() == 4 && is_digit(lower[3]) && (lower.starts_with("com") || lower.starts_with("lpt"));
    return is_port || lower == "con" || lower == "prn" || lower == "aux" || lower == "nul";
}

} // namespace

std::string file_name_for(std::string_view name) {
    constexpr std::size_t longest = 80;
    std::string safe;
    for (const char32_t c : code_points(name)) {
        const std::string piece = spelling_of(c);
        const bool is_gap = piece == "_" || piece == "-";
        if (safe.size() >= longest) {
            break;
        }
        if (!is_gap || (!safe.empty() && safe.back() != '_' && safe.back() != '-')) {
            safe += piece;
        }
    }
    safe.erase(safe.find_last_not_of("_-") + 1);
    return safe.empty() ? "student" : is_device_name(safe) ? safe + "-student" : safe;
}

std::string plainly_spelt(std::string_view name) {
    std::string key;
    for (char32_t c : code_points(name)) {
        const bool is_capital = (c >= U'Α' && c <= U'Ω') || (c >= U'А' && c <= U'Я');
        key += spelling_of(is_capital ? c + 0x20 : c);
    }
    return key;
}

std::string matching_key(std::string_view name) { return folded(plainly_spelt(name)); }

bool is_safe_file_name(std::string_view name) {
    return !name.empty() && name.size() <= 200 && name[0] != '-' &&
           std::ranges::all_of(code_points(name), [](char32_t c) { return spelling_of(c) == utf8(c); });
}

} // namespace longhand
