#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>
#include <fmt/format.h>

namespace longhand {
namespace {

/// The fewest insertions, deletions, changes and swaps of neighbours that turn `a` into `b`.
int edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::vector<int>> cost(a.size() + 1, std::vector<int>(b.size() + 1));
    for (int i = 0; i <= count(a); ++i) {
        for (int j = 0; j <= count(b); ++j) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            const int change = a[i - 1] == b[j - 1] ? 0 : 1;
            cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1, cost[i - 1][j - 1] + change});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost.back().back();
}

int sequence_length(unsigned char lead) {
    if (lead < 0x80) {
        return 1;
    }
    if (lead < 0xC2 || lead > 0xF4) {
        return 0;
    }
    return lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
}

} // namespace

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> pieces;
    for (std::size_t start = 0;;) {
        const std::size_t end = text.find(separator, start);
        pieces.emplace_back(text.substr(start, end - start));
        if (end == std::string_view::npos) {
            return pieces;
        }
        start = end + 1;
    }
}

std::string join(const std::vector<std::string>& pieces, std::string_view separator) {
    std::string text;
    for (int i = 0; i < count(pieces); ++i) {
        text += i == 0 ? "" : separator;
        text += pieces[i];
    }
    return text;
}

std::string listed(const std::vector<std::string>& items, std::string_view conjunction, int most) {
    if (items.size() <= 1) {
        return join(items, "");
    }
    if (count(items) > most) {
        return fmt::format("{} and {} more", join({items.begin(), items.begin() + most - 1}, ", "),
                           count(items) - most + 1);
    }
    return fmt::format("{} {} {}", join({items.begin(), items.end() - 1}, ", "), conjunction, items.back());
}

std::string counted(long long number, std::string_view noun) {
    return fmt::format("{} {}{}", number, noun, number == 1 ? "" : "s");
}

std::string named(std::string_view noun, const std::vector<std::string>& numbers) {
    return fmt::format("{}{} {}", noun, numbers.size() == 1 ? "" : "s", listed(numbers));
}

std::string trimmed(std::string_view text) {
    while (!text.empty() && is_space(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && is_space(text.back())) {
        text.remove_suffix(1);
    }
    return std::string(text);
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    std::size_t start = 0;
    for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from, start)) {
        result.append(text.substr(start, at - start)).append(to);
        start = at + from.size();
    }
    return result.append(text.substr(start));
}

std::string capitalised(std::string text) {
    if (!text.empty() && text[0] >= 'a' && text[0] <= 'z') {
        text[0] = static_cast<char>(text[0] - 'a' + 'A');
    }
    return text;
}

std::string folded(std::string_view text) {
    std::string result;
    for (const char c : text) {
        if (!is_space(c) && c != '-' && c != '_') {
            result += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
        }
    }
    return result;
}

std::string nearest(std::string_view word, const std::vector<std::string>& candidates) {
    constexpr std::size_t longest_compared = 64;
    const std::string typed = folded(word.substr(0, longest_compared));
    std::string best;
    int least = std::min(3, (count(typed) + 1) / 3) + 1;
    for (const std::string& candidate : candidates) {
        const int distance = edit_distance(typed, folded(candidate.substr(0, longest_compared)));
        if (distance < least) {
            least = distance;
            best = candidate;
        }
    }
    return best;
}

std::string suggestion(std::string_view word, const std::vector<std::string>& candidates) {
    const std::string guess = nearest(word, candidates);
    const std::string choices = listed(candidates, "or", 30);
    return guess.empty() ? "use " + choices : fmt::format("did you mean \"{}\"? Use {}", guess, choices);
}

std::string xml_text(std::string_view text) {
    std::string safe;
    for (const char32_t c : code_points(text)) {
        switch (c) {
        case '&': safe += "&amp;"; break;
        case '<': safe += "&lt;"; break;
        case '>': safe += "&gt;"; break;
        case '"': safe += "&quot;"; break;
        default: safe += (is_control(c) && c != '\n') || c == 0xFFFE || c == 0xFFFF ? " " : utf8(c);
        }
    }
    return safe;
}

std::u32string code_points(std::string_view text) {
    constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
    std::u32string result;
    for (std::size_t i = 0; i < text.size();) {
        const auto lead = static_cast<unsigned char>(text[i]);
        const int length = sequence_length(lead);
        bool valid = length > 0 && i + length <= text.size();
        char32_t c = length == 1 ? lead : lead & (0x7FU >> length);
        for (int k = 1; valid && k < length; ++k) {
            const auto next = static_cast<unsigned char>(text[i + k]);
            valid = (next & 0xC0U) == 0x80;
            c = (c << 6) | (next & 0x3FU);
        }
        valid = valid && c >= smallest[length] && c <= 0x10FFFF && (c < 0xD800 || c > 0xDFFF);
        result += valid ? c : U'\uFFFD';
        i += valid ? length : 1;
    }
    return result;
}

std::string utf8(char32_t character) {
    if (character < 0x80) {
        return {static_cast<char>(character)};
    }
    const int tail = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    std::string bytes(1, static_cast<char>((0xFF80U >> tail) | (character >> (6 * tail))));
    for (int k = tail - 1; k >= 0; --k) {
        bytes += static_cast<char>(0x80U | ((character >> (6 * k)) & 0x3FU));
    }
    return bytes;
}

} // namespace longhand
