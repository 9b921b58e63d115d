#include "longhand/document/prose.hpp"

#include "longhand/support/text.hpp"

#include <stdexcept>

namespace longhand {
namespace {

std::string on_one_line(std::string_view text) {
    std::string line;
    for (const char c : trimmed(text)) {
        if (!is_space(c) || !line.ends_with(' ')) {
            line += is_space(c) ? ' ' : c;
        }
    }
    return line;
}

} // namespace

std::vector<Span> spans_of(std::string_view prose) {
    const std::string line = on_one_line(prose);
    std::vector<Span> spans;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char c = line[at];
        const std::size_t end = c == '$' || c == '`' ? line.find(c, at + 1) : std::string::npos;
        if (end != std::string::npos) {
            spans.push_back({c == '$' ? Span::math : Span::code, trimmed(line.substr(at + 1, end - at - 1))});
            at = end;
        } else if (c == '*') {
            const bool doubled = line[at + 1] == '*';
            spans.push_back({doubled ? Span::bold : Span::emphasis, ""});
            at += doubled ? 1 : 0;
        } else {
            if (spans.empty() || spans.back().kind != Span::text) {
                spans.push_back({Span::text, ""});
            }
            spans.back().content += c == '\\' && at + 1 < line.size() ? line[++at] : c;
        }
    }
    return spans;
}

Prose literal(std::string_view text) {
    Prose prose;
    for (const char32_t c : code_points(text)) {
        prose += std::u32string_view(U"\\$*`@").find(c) == std::u32string_view::npos ? "" : "\\";
        prose += is_control(c) ? " " : utf8(c);
    }
    return prose;
}

std::string filled(std::string_view pattern, const std::vector<std::string>& values) {
    const std::vector<std::string> pieces = split(pattern, '#');
    if (pieces.size() != values.size() + 1) {
        throw std::logic_error("the values do not fit the pattern " + std::string(pattern));
    }
    std::string text = pieces[0];
    for (std::size_t i = 0; i < values.size(); ++i) {
        text += values[i] + pieces[i + 1];
    }
    return text;
}

std::string with_symbols(std::string_view text, std::string_view D, std::string_view d, std::string_view f) {
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (const std::string_view entry = text.substr(at, 4); entry == "@{D}" || entry == "@{d}" || entry == "@{f}") {
            const std::string_view name = entry[2] == 'D' ? D : entry[2] == 'd' ? d : f;
            result += fill_in(name.size() > 1 ? "{\\#}" : "#", name);
            at += 3;
            continue;
        }
        if (text[at] != '@' || at + 1 == text.size() || !is_letter(text[at + 1])) {
            result += text[at];
            if (text[at] == '\\' && at + 1 < text.size()) {
                result += text[++at];
            }
            continue;
        }
        std::string_view name = text.substr(at + 1, 1);
        for (const std::string_view greek : {"sigma", "eps", "alpha"}) {
            name = text.substr(at + 1).starts_with(greek) ? greek : name;
        }
        at += name.size();
        name = name == "D" ? D : name == "d" ? d : name == "f" ? f : name == "eps" ? "varepsilon" : name;
        result += name == "T" ? "^{\\mathsf{T}}" : fill_in(name.size() > 1 ? "\\boldsymbol{\\#}" : "\\mathbf{#}", name);
    }
    return result;
}

} // namespace longhand
