#include "longhand/document/markdown.hpp"

#include "longhand/document/layout.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>

namespace longhand {
namespace {

/// GitHub reads Markdown's escapes, emphasis and tags even inside a formula. These spellings hold none.
std::string markdown_math(std::string tex) {
    for (const auto& [from, to] : {std::pair("\\\\", "\\cr "),
                                   {"\\,", "\\ "},
                                   {"\\;", "\\ "},
                                   {"\\:", "\\ "},
                                   {"\\!", ""},
                                   {"\\{", "\\lbrace "},
                                   {"\\}", "\\rbrace "},
                                   {"\\|", "\\Vert "},
                                   {"|", "\\vert "},
                                   {"<", "\\lt "},
                                   {">", "\\gt "},
                                   {"*", "\\ast "},
                                   {"}_", "}_ "},
                                   {")_", ")_ "},
                                   {"]_", "]_ "}}) {
        tex = replaced(tex, from, to);
    }
    tex = trimmed(replaced(tex, "\n", " "));
    return tex.ends_with('\\') ? tex + " {}" : tex;
}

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
        case Span::math: line += "$" + markdown_math(span.content) + "$"; break;
        case Span::code: line += "`" + span.content + "`"; break;
        case Span::bold: line += "**"; break;
        case Span::emphasis: line += "*"; break;
        }
    }
    // Text that begins like a list item must not become one.
    const std::size_t at = line.find_first_not_of("0123456789");
    const bool like_item =
        at != std::string::npos && (at == 0 ? line[0] == '-' || line[0] == '+' : line[at] == '.' || line[at] == ')');
    return like_item && (line[at + 1] == ' ' || line[at + 1] == '-') ? line.insert(at, "\\") : line;
}

std::string small_label(const std::string& tex) { return "{\\scriptstyle " + markdown_math(tex) + "}"; }

std::string markdown_array(const std::string& columns, const std::vector<std::string>& rows) {
    return fill_in("\\begin{array}{#}\n#\n\\end{array}", columns, join(rows, " \\\\\n"));
}

std::string markdown_grid(const Grid& grid) {
    const bool headed = !grid.column_labels.empty();
    const bool labels_inside = headed && !grid.row_labels.empty();
    std::vector<std::string> rows;
    std::vector<std::string> cells(grid.column_labels.size());
    if (headed) {
        std::ranges::transform(grid.column_labels, cells.begin(), small_label);
        rows.push_back(join(cells, " & ") + (labels_inside ? " &" : ""));
    }
    for (int i = 0; i < count(grid.cells); ++i) {
        cells.clear();
        for (int j = 0; j < count(grid.cells[i]); ++j) {
            constexpr std::array styles{"#", "\\mathbf{#}", "\\underline{#}"};
            cells.push_back(fill_in(styles[grid.marks.empty() ? 0 : static_cast<int>(grid.marks[i][j])],
                                    markdown_math(grid.cells[i][j])));
        }
        if (labels_inside) {
            cells.push_back(small_label(grid.row_labels[i]));
        }
        rows.push_back((headed && i == 0 ? "\\hline " : "") + join(cells, " & "));
    }
    const std::string columns =
        std::string(grid.cells[0].size(), grid.centred ? 'c' : 'r') + (labels_inside ? "|l" : "");
    std::string tex = fill_in("# # # ##", markdown_math(grid.factor), grid.opens ? "\\left[" : "\\cdots \\left.",
                              markdown_array(columns, rows), grid.closes ? "\\right]" : "\\right. \\cdots",
                              grid.closes && grid.transposed ? "^{\\mathsf{T}}" : "");
    if (!headed && !grid.row_labels.empty()) {
        rows.resize(grid.row_labels.size());
        std::ranges::transform(grid.row_labels, rows.begin(), small_label);
        tex += " " + markdown_array("l", rows);
    }
    return trimmed(tex);
}

/// Each block becomes some paragraphs of Markdown.
class MarkdownWriter {
public:
    MarkdownWriter(bool numbered, bool with_figures) : numbers_(numbered), with_figures_(with_figures) {}

    std::string operator()(const Heading& heading) {
        return std::string(heading.level + 1, '#') + " " + numbers_.next(heading.level) + markdown_prose(heading.text);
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
        if (!equation.id.empty()) {
            parts.push_back(
                fill_in("`#`#", equation.id, equation.unit.empty() ? "" : ", in " + markdown_prose(equation.unit)));
        }
        for (const std::vector<Term>& line : lines_of(equation.terms)) {
            const std::string tex = web_formula(line); // A line that began with "- " or "+ " would be a list.
            parts.push_back(fill_in("$$\n##\n$$", tex.find_first_of("-+=") == 0 ? "{} " : "", tex));
        }
        return join(parts, "\n\n");
    }

    std::string operator()(const Table& table) const {
        const auto row = [](std::vector<std::string> cells) {
            std::ranges::transform(cells, cells.begin(), markdown_prose);
            return "| " + join(cells, " | ") + " |";
        };
        std::vector<std::string> lines{row(table.header), "|"};
        for (const char letter : table.full_alignment()) {
            lines[1] += letter != 'r' ? " :-- |" : " --: |";
        }
        std::ranges::transform(table.rows, std::back_inserter(lines), row);
        return join(lines, "\n");
    }

    std::string operator()(const Figure& figure) {
        if (!with_figures_) {
            return "";
        }
        ++figure_;
        return fill_in("![Figure #](figures/#.svg)\n\n**Figure #.** #", figure_, figure.name, figure_,
                       markdown_prose(figure.caption));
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
    SectionNumbers numbers_;
    bool with_figures_;
    int figure_ = 0;
};

} // namespace

std::string web_formula(const std::vector<Term>& line) {
    std::vector<std::string> terms;
    for (const Term& term : line) {
        const Grid* grid = std::get_if<Grid>(&term);
        terms.push_back(grid != nullptr ? markdown_grid(*grid) : markdown_math(std::get<std::string>(term)));
    }
    return join(terms, " ");
}

std::string to_markdown(const Document& document, bool with_figures) {
    std::vector<std::string> parts;
    if (!document.title.empty()) {
        parts.push_back("# " + markdown_prose(document.title));
    }
    parts.push_back(markdown_prose(join(document.byline, " · ")));
    MarkdownWriter writer(document.numbered, with_figures);
    for (const Content& block : document.blocks) {
        parts.push_back(std::visit(writer, block));
    }
    std::erase(parts, "");
    return join(parts, "\n\n") + "\n";
}

} // namespace longhand
