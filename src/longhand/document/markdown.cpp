#include "longhand/document/markdown.hpp"

#include "longhand/document/references.hpp"
#include "longhand/document/web_math.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

std::string markdown_text(std::string_view text) {
    std::string safe;
    for (const char c : text) {
        if (c == '<' || c == '>' || c == '&') {
            safe += c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;";
        } else {
            safe += std::string_view("\\`*_[]$|#~").find(c) == std::string_view::npos ? std::string{c}
                                                                                      : std::string{'\\', c};
        }
    }
    return safe;
}

std::string markdown_prose(std::string_view prose) {
    std::string line;
    for (const Span& span : spans_of(prose)) {
        switch (span.kind) {
        case Span::text: line += markdown_text(span.content); break;
        case Span::math: line += "$" + web_formula({span.content}) + "$"; break;
        case Span::code: line += "`" + span.content + "`"; break;
        case Span::bold: line += "**"; break;
        case Span::emphasis: line += "*"; break;
        case Span::link:
            line += span.leads_away() ? fill_in("[#](#/report.md)", span.content, span.target) : span.content;
            break;
        }
    }
    // Text that begins like a list item must not become one.
    const std::size_t at = line.find_first_not_of("0123456789");
    const bool like_item =
        at != std::string::npos && (at == 0 ? line[0] == '-' || line[0] == '+' : line[at] == '.' || line[at] == ')');
    return like_item && (line[at + 1] == ' ' || line[at + 1] == '-') ? line.insert(at, "\\") : line;
}

/// A cell that holds a plain number is written as text, which spares the page a formula.
std::string markdown_cell(const Prose& cell) {
    const bool is_number = cell.size() > 2 && cell.front() == '$' &&
                           cell.find_first_not_of("-0123456789.", 1) == cell.size() - 1 && cell.back() == '$';
    return is_number ? cell.substr(1, cell.size() - 2) : markdown_prose(cell);
}

/// The anchor that GitHub and VS Code give a heading.
std::string heading_slug(const Heading& heading) {
    std::string slug = "#";
    for (const char c : heading.numbered_text()) {
        slug += c == ' ' || c == '-' ? "-" : is_letter(c) || is_digit(c) ? folded(std::string{c}) : "";
    }
    return slug;
}

/// Each block becomes some paragraphs of Markdown.
class MarkdownWriter {
public:
    explicit MarkdownWriter(bool with_figures) : with_figures_(with_figures) {}

    std::string operator()(const Heading& heading) const {
        return std::string(heading.level + 1, '#') + " " + markdown_prose(heading.numbered_text());
    }

    std::string operator()(const Contents& contents) const {
        std::string text = "**Contents**\n";
        for (const Heading& heading : contents.headings) {
            text += fill_in("\n#- [#](#)", heading.level == 1 ? "" : "  ", markdown_prose(heading.numbered_text()),
                            heading_slug(heading));
        }
        return contents.headings.empty() ? "" : text;
    }

    std::string operator()(const Paragraph& paragraph) const { return markdown_prose(paragraph.text); }

    std::string operator()(const List& list) const {
        std::vector<std::string> lines;
        for (const Prose& item : list.items) {
            lines.push_back((list.numbered ? fill_in("#. ", lines.size() + 1) : "- ") + markdown_prose(item));
        }
        return join(lines, "\n");
    }

    std::string operator()(const Equation& equation) const {
        std::vector<std::string> parts;
        const std::string unit = markdown_prose(equation.unit);
        if (!equation.id.empty()) {
            parts.push_back(fill_in("`#`#", equation.id, unit.empty() ? "" : ", in " + unit));
        } else if (!unit.empty()) {
            parts.push_back("In " + unit + ":");
        }
        for (const std::vector<Term>& line : numbered_lines(equation)) {
            const std::string tex = web_formula(line); // A line that began with "- " or "+ " would be a list.
            parts.push_back(fill_in("$$\n##\n$$", tex.find_first_of("-+=") == 0 ? "\\quad " : "", tex));
        }
        return join(parts, "\n\n");
    }

    std::string operator()(const Table& table) const {
        const auto row = [](std::vector<std::string> cells) {
            std::ranges::transform(cells, cells.begin(), markdown_cell);
            return "| " + join(cells, " | ") + " |";
        };
        std::vector<std::string> lines{row(table.header), "|"};
        for (const char letter : table.full_alignment()) {
            lines[1] += letter != 'r' ? " :-- |" : " --: |";
        }
        std::ranges::transform(table.rows, std::back_inserter(lines), row);
        return join(lines, "\n");
    }

    std::string operator()(const Figure& figure) const {
        const std::string& number = figure.number.text;
        return with_figures_ ? fill_in("![Figure #](figures/#.svg)\n\n**Figure #.** #", number, figure.name, number,
                                       markdown_prose(figure.caption))
                             : "";
    }

    std::string operator()(const Aside& aside) const {
        std::vector<std::string> paragraphs(aside.paragraphs.size());
        std::ranges::transform(aside.paragraphs, paragraphs.begin(), markdown_prose);
        return fill_in("> **#.** #", markdown_prose(aside.title), join(paragraphs, "\n>\n> "));
    }

    std::string operator()(const Listing& listing) const {
        std::string fence = "```";
        while (listing.text.find(fence) != std::string::npos) {
            fence += '`';
        }
        return fill_in("##\n#\n#", fence, listing.language, trimmed(listing.text), fence);
    }

    std::string operator()(const PageBreak& /*unused*/) const { return ""; }

private:
    bool with_figures_;
};

} // namespace

std::string to_markdown(const Document& document, bool with_figures) {
    std::vector<std::string> parts;
    if (!document.title.empty()) {
        parts.push_back("# " + markdown_prose(document.title));
    }
    parts.push_back(markdown_prose(join(document.byline, " · ")));
    const MarkdownWriter writer(with_figures);
    for (const Content& block : with_references(document, with_figures).blocks) {
        parts.push_back(std::visit(writer, block));
    }
    std::erase(parts, "");
    return join(parts, "\n\n") + "\n";
}

} // namespace longhand
