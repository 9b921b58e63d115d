#include "longhand/support/error.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// Control characters in a user's text must not reach the terminal as commands.
std::string printable(std::string_view text) {
    std::string safe;
    for (const char32_t c : code_points(text)) {
        safe += is_control(c) ? " " : utf8(c);
    }
    return safe;
}

/// A message that quotes a runaway word keeps its two ends.
std::string within_reason(const std::string& text) {
    constexpr std::size_t each_end = 1200;
    return text.size() <= 2 * each_end ? text
                                       : text.substr(0, each_end) + " ... " + text.substr(text.size() - each_end);
}

/// The offending line with a caret under the column. A long line is cut down to a window.
std::string quote_line(const Origin& origin) {
    const std::vector<std::string> lines = split(origin.file->text, '\n');
    if (origin.file->text.empty() || origin.line > count(lines)) {
        return "";
    }
    constexpr int window = 100;
    const std::u32string line = code_points(lines[origin.line - 1]);
    const int caret = std::clamp(origin.column - 1, 0, count(line));
    const int first = caret < window - 10 ? 0 : caret - window / 2;
    std::string shown;
    for (const char32_t c : line.substr(first, window)) {
        shown += utf8(c);
    }
    return fmt::format("\n{:>5} | {}{}\n      | {:>{}}", origin.line, printable(shown),
                       first + window < count(line) ? " ..." : "", "^", caret - first + 1);
}

} // namespace

Origin Origin::named(std::string name) { return {std::make_shared<const SourceFile>(SourceFile{std::move(name), ""})}; }

std::string describe(const Diagnostic& diagnostic, std::string_view severity) {
    const Origin& origin = diagnostic.origin;
    const bool has_line = origin.file && origin.line > 0;
    std::string message = origin.file ? printable(origin.file->name) : "longhand";
    if (has_line) {
        message += fmt::format(":{}:{}", origin.line, std::max(origin.column, 1));
    }
    message += fmt::format(": {}: {}", severity, printable(within_reason(diagnostic.cause)));
    if (has_line) {
        message += quote_line(origin);
    }
    if (!diagnostic.remedy.empty()) {
        message += "\n  help: " + printable(within_reason(diagnostic.remedy));
    }
    return message;
}

Diagnostic diagnostic_of(const std::exception& failure) {
    if (const auto* explained = dynamic_cast<const Error*>(&failure)) {
        return explained->diagnostic();
    }
    if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) {
        return {{}, "the machine has too little memory for this problem", "use a coarser mesh"};
    }
    return {
        {}, fmt::format("a fault in Longhand itself: {}", failure.what()), "please report it, with your input files"};
}

Error::Error(Origin origin, std::string cause, std::string remedy)
    : std::runtime_error(describe({origin, cause, remedy}, "error")), diagnostic_{std::move(origin), std::move(cause),
                                                                                  std::move(remedy)} {}

} // namespace longhand
