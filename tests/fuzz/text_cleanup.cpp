// Decoding and clean-up, and the TOML parser behind them. The text must come out as UTF-8, with no line moved.

#include "fuzzing.hpp"
#include "longhand/input/toml/decode.hpp"
#include "longhand/input/toml/entry.hpp"
#include "longhand/input/toml/toml_cleanup.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

using namespace longhand;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzzing::feed(data, size, [](std::string_view bytes) {
        const std::string text = decode_text(bytes);
        std::string again;
        for (const char32_t c : code_points(text)) {
            again += utf8(c);
        }
        fuzzing::insist(again == text);
        const std::string clean = clean_toml(std::make_shared<const SourceFile>(SourceFile{"text", text}));
        fuzzing::insist(std::ranges::count(clean, '\n') == std::ranges::count(text, '\n'));
        parse_toml(bytes, "text");
    });
}
