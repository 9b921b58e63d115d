#include "longhand/input/toml/decode.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

std::u32string from_utf16(std::string_view bytes, bool big_endian) {
    std::u32string text;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
        const char32_t high = static_cast<unsigned char>(bytes[big_endian ? i : i + 1]);
        const char32_t unit = high << 8 | static_cast<unsigned char>(bytes[big_endian ? i + 1 : i]);
        if (unit >> 10 == 0x37 && !text.empty() && text.back() >> 10 == 0x36) { // The second of a surrogate pair.
            text.back() = 0x10000 + ((text.back() & 0x3FF) << 10) + (unit & 0x3FF);
        } else {
            text += unit;
        }
    }
    std::ranges::replace_if(
        text, [](char32_t c) { return c >> 11 == 0x1B; }, U'\uFFFD');
    return text;
}

std::u32string from_windows_1252(std::string_view bytes) {
    constexpr std::u32string_view from_0x80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    std::u32string text;
    for (const char byte : bytes) {
        const char32_t c = static_cast<unsigned char>(byte);
        text += c >= 0x80 && c < 0xA0 ? from_0x80[c - 0x80] : c;
    }
    return text;
}

bool is_utf16(std::string_view bytes) {
    // Without a mark, UTF-16 shows in the zero half of its first character.
    const bool unmarked = bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0);
    return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") || unmarked;
}

std::u32string characters_of(std::string_view bytes) {
    if (is_utf16(bytes)) {
        return from_utf16(bytes, bytes[0] == '\xFE' || bytes[0] == 0);
    }
    return is_windows_1252(bytes) ? from_windows_1252(bytes) : code_points(bytes);
}

std::string with_plain_line_ends(const std::u32string& characters) {
    std::string text;
    std::size_t returns = 0; // Those before a line feed belong to it; the others each end a line.
    for (const char32_t c : characters + U'\uFEFF') {
        if (c != '\r') {
            text.append(c == '\n' ? 0 : returns, '\n');
            text += c == U'\uFEFF' ? "" : utf8(c);
        }
        returns = c == '\r' ? returns + 1 : 0;
    }
    if (text.ends_with('\x1A')) { // The end-of-file mark of old Windows tools.
        text.pop_back();
    }
    return text;
}

} // namespace

bool is_windows_1252(std::string_view bytes) {
    const bool meant_as_utf8 = bytes.starts_with("\xEF\xBB\xBF") || bytes.find("\uFFFD") != std::string_view::npos;
    return !is_utf16(bytes) && !meant_as_utf8 && code_points(bytes).find(U'\uFFFD') != std::u32string::npos;
}

std::string decode_text(std::string_view bytes) { return with_plain_line_ends(characters_of(bytes)); }

std::string decode_line_by_line(std::string_view bytes) {
    if (is_utf16(bytes)) {
        // Stray bytes at the start can look like UTF-16, but then the text loses its equals signs.
        std::string text = decode_text(bytes);
        if (2 * std::ranges::count(text, '=') >= std::ranges::count(bytes, '=')) {
            return text;
        }
    }
    std::u32string characters;
    for (std::size_t start = 0; start < bytes.size();) {
        const std::size_t end = std::min(bytes.find_first_of("\r\n", start), bytes.size() - 1) + 1;
        const std::string_view line = bytes.substr(start, end - start);
        const std::u32string as_utf8 = code_points(line);
        const bool is_utf8 = as_utf8.find(U'\uFFFD') == std::u32string::npos || line.starts_with("\xEF\xBB\xBF");
        characters += is_utf8 ? as_utf8 : from_windows_1252(line);
        start = end;
    }
    return with_plain_line_ends(characters);
}

} // namespace longhand
