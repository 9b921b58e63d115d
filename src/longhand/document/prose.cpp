#include "longhand/document/prose.hpp"

#include "longhand/support/text.hpp"

#include <algorithm>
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

/// Where the math or the code that opens here closes; npos if none opens.
std::size_t end_of_verbatim(std::string_view prose, std::size_t at) {
    return prose[at] == '$' || prose[at] == '`' ? prose.find(prose[at], at + 1) : std::string::npos;
}

/// The same for braces that open with one of these words.
std::size_t end_of_braces(std::string_view prose, std::size_t at, std::initializer_list<std::string_view> openings) {
    const auto opens = [&](std::string_view opening) { return prose.substr(at).starts_with(opening); };
    return prose[at] == '{' && std::ranges::any_of(openings, opens) ? prose.find('}', at) : std::string::npos;
}

} // namespace

Prose link_to(std::string_view target, std::string_view text) { return fill_in("{to:# #}", target, text); }

Prose with_references_replaced(std::string_view prose, const std::function<Prose(const std::string&)>& replacement) {
    Prose result;
    for (std::size_t at = 0; at < prose.size(); ++at) {
        if (const std::size_t end = end_of_braces(prose, at, {"{eq:", "{fig:", "{sec:", "{ch:"});
            end != std::string::npos) {
            result += replacement(on_one_line(prose.substr(at + 1, end - at - 1)));
            at = end;
            continue;
        }
        const std::size_t end = prose[at] == '\\' ? at + 1 : end_of_verbatim(prose, at);
        const std::size_t last = end == std::string::npos ? at : end;
        result += prose.substr(at, last - at + 1);
        at = last;
    }
    return result;
}

std::vector<Span> spans_of(std::string_view prose) {
    const std::string line = on_one_line(prose);
    std::vector<Span> spans;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char c = line[at];
        if (const std::size_t end = end_of_verbatim(line, at); end != std::string::npos) {
            spans.push_back({c == '$' ? Span::math : Span::code, trimmed(line.substr(at + 1, end - at - 1))});
            at = end;
        } else if (const std::size_t brace = end_of_braces(line, at, {"{to:"}); brace != std::string::npos) {
            const std::size_t space = std::min(line.find(' ', at), brace - 1);
            spans.push_back(
                {Span::link, line.substr(space + 1, brace - space - 1), line.substr(at + 4, space - at - 4)});
            at = brace;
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
        prose += std::u32string_view(U"\\$*`@{").find(c) == std::u32string_view::npos ? "" : "\\";
        prose += is_control(c) ? " " : utf8(c);
    }
    return prose;
}

std::string filled(std::string_view pattern, const std::vector<std::string>& values) {
    if (std::ranges::count(pattern, '#') != std::ssize(values)) {
        throw std::logic_error("the values do not fit the pattern " + std::string(pattern));
    }
    std::string text;
    for (const std::string& value : values) {
        const std::size_t mark = pattern.find('#');
        text.append(pattern.substr(0, mark)).append(value);
        pattern.remove_prefix(mark + 1);
    }
    return text.append(pattern);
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
