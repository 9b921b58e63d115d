/// \file
/// Running text, in a markup small enough for every writer: `$math$`, `**bold**`, `*emphasis*` and `` `code` ``.
/// Outside math, a backslash makes the next character plain. references.hpp describes `{eq:LABEL}` and its kin.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace longhand {

/// Text in that markup.
using Prose = std::string;

/// A run of one kind of text.
struct Span {
    /// `bold` and `emphasis` hold no text: each switches its style on, or off again.
    enum Kind { text, math, code, bold, emphasis, link };
    Kind kind;
    std::string content;
    std::string target = {}; ///< Of a link: an anchor, or the folder of another document.

    /// Whether it is a link to another document.
    bool leads_away() const { return target.find('/') != std::string::npos; }
};

/// Cuts prose into its spans. Line ends and runs of spaces become one space.
std::vector<Span> spans_of(std::string_view prose);

/// Prose for a link with this plain text.
Prose link_to(std::string_view target, std::string_view text);

/// The prose with each reference, such as `{eq:weak-form}`, replaced by what is made of the text within its braces.
Prose with_references_replaced(std::string_view prose, const std::function<Prose(const std::string&)>& replacement);

/// Prose that prints exactly this text. Everything that a user typed goes through here.
Prose literal(std::string_view text);

/// The pattern with each `#` replaced by the next value. TeX has too many braces for `{}` to serve.
std::string filled(std::string_view pattern, const std::vector<std::string>& values);

/// The same, for strings and whole numbers.
template <typename... Values> std::string fill_in(std::string_view pattern, const Values&... values) {
    [[maybe_unused]] const auto as_text = [](const auto& value) {
        if constexpr (std::is_integral_v<std::decay_t<decltype(value)>>) {
            return std::to_string(value);
        } else {
            return std::string(value);
        }
    };
    return filled(pattern, {as_text(values)...});
}

/// Expands the shorthand of formulas: `@K` is a bold K, and likewise any letter; `@sigma`, `@eps` and `@alpha`
/// are bold Greek; `@T` is the mark of a transpose. `@D`, `@d` and `@f` take the letters given here,
/// and `@{D}`, `@{d}` and `@{f}` are the same letters for one entry, not bold.
std::string with_symbols(std::string_view text, std::string_view D = "D", std::string_view d = "d",
                         std::string_view f = "f");

} // namespace longhand
