#include "longhand/document/latex.hpp"

#include "longhand/document/latex_style.hpp"
#include "longhand/document/latex_text.hpp"
#include "longhand/document/layout.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>

namespace longhand {
namespace {

std::string latex_prose(std::string_view prose) {
    std::string line;
    std::vector<Span::Kind> open;
    for (const Span& span : spans_of(prose)) {
        if (span.kind == Span::text) {
            line += latex_text(span.content);
        } else if (span.kind == Span::math) {
            line += "$" + span.content + "$";
        } else if (span.kind == Span::code) {
            line += "\\texttt{" + latex_text(span.content) + "}";
        } else if (!open.empty() && open.back() == span.kind) {
            line += "}";
            open.pop_back();
        } else {
            line += span.kind == Span::bold ? "\\textbf{" : "\\emph{";
            open.push_back(span.kind);
        }
    }
    return line + std::string(open.size(), '}');
}

std::string latex_labels(std::vector<std::string> labels, std::string_view separator) {
    std::ranges::transform(labels, labels.begin(), [](const std::string& label) { return "\\lhl{" + label + "}"; });
    return join(labels, separator);
}

std::string latex_grid(const Grid& grid) {
    std::vector<std::string> rows;
    for (int i = 0; i < count(grid.cells); ++i) {
        std::vector<std::string> cells;
        for (int j = 0; j < count(grid.cells[i]); ++j) {
            constexpr std::array styles{"#", "\\lhstrong{#}", "\\underline{#}"};
            cells.push_back(
                fill_in(styles[grid.marks.empty() ? 0 : static_cast<int>(grid.marks[i][j])], grid.cells[i][j]));
        }
        rows.push_back(join(cells, " & "));
    }
    const std::string next_row = grid.centred ? " \\\\[2pt]" : " \\\\"; // Formulas are taller than numbers.
    const std::string header = grid.column_labels.empty() ? "" : latex_labels(grid.column_labels, " & ") + " \\\\";
    return fill_in("#\\lhmatrix{#}{#}{#}{\n  #}{#}###", grid.opens ? grid.factor : "\\cdots", grid.opens ? "[" : ".",
                   std::string(grid.cells[0].size(), grid.centred ? 'c' : 'r'), header, join(rows, next_row + "\n  "),
                   grid.closes ? "]" : ".", grid.closes && grid.transposed ? "{}^{\\mathsf{T}}" : "",
                   grid.closes ? "" : "\\cdots",
                   grid.row_labels.empty() ? "" : "\\lhlabels{" + latex_labels(grid.row_labels, next_row + " ") + "}");
}

/// Each block becomes some paragraphs of LaTeX.
class LatexWriter {
public:
    LatexWriter(bool numbered, bool with_figures) : numbered_(numbered), with_figures_(with_figures) {}

    std::string operator()(const Heading& heading) const {
        const std::string text = latex_prose(heading.text);
        if (heading.level > 2) {
            return fill_in("\\lhstep{\\boldmath #}", text);
        }
        return fill_in("\\#section#{#}", heading.level == 2 ? "sub" : "", numbered_ ? "" : "*", text);
    }

    std::string operator()(const Paragraph& paragraph) const { return latex_prose(paragraph.text); }

    std::string operator()(const List& list) const {
        std::string text = fill_in("\\lhlist{#}{\n", list.numbered ? "enumerate" : "itemize");
        for (const Prose& item : list.items) {
            text += fill_in("\\item #\n", latex_prose(item));
        }
        return text + "}";
    }

    std::string operator()(const Equation& equation) const {
        const std::vector<std::vector<Term>> lines = lines_of(equation.terms);
        std::vector<std::string> parts;
        for (const std::vector<Term>& line : lines) {
            std::string tex = parts.empty() ? "" : "\\quad{}";
            for (const Term& term : line) {
                const Grid* grid = std::get_if<Grid>(&term);
                tex += (tex.empty() ? "" : " ") + (grid != nullptr ? latex_grid(*grid) : std::get<std::string>(term));
            }
            std::string tag;
            if (&line == &lines.back() && !equation.id.empty()) {
                tag =
                    fill_in("[#\\texttt{#}]", equation.unit.empty() ? "" : "(" + latex_prose(equation.unit) + ")\\quad",
                            latex_text(equation.id));
            }
            // A first line of text alone stays with what it introduces.
            const bool leads =
                &line != &lines.back() && std::ranges::none_of(line, [](const Term& t) { return t.index() == 1; });
            parts.push_back(fill_in("\\lhmath#{#}#", tag, tex, leads ? "\\lhkeep" : ""));
        }
        return join(parts, "\n");
    }

    /// A long table is cut into parts, each of which a page can hold.
    std::string operator()(const Table& table) const {
        const auto row = [](std::vector<std::string> cells) {
            std::ranges::transform(cells, cells.begin(), latex_prose);
            return join(cells, " & ");
        };
        std::string columns = table.full_alignment();
        for (std::size_t at = columns.size(); table.part_width > 0 && at > table.part_width;) {
            at -= table.part_width;
            columns.insert(at, "@{\\qquad\\quad}");
        }
        const auto wrapping = std::ranges::count(table.alignment, 'p');
        if (wrapping > 0) {
            columns = replaced(columns, "p", wrapping > 1 ? "p{0.38\\linewidth}" : "p{0.72\\linewidth}");
        }
        const int pieces = (count(table.rows) + 19) / 20;
        std::vector<std::string> parts;
        for (int piece = 0; piece < pieces; ++piece) {
            std::string rows;
            for (int i = piece * count(table.rows) / pieces; i < (piece + 1) * count(table.rows) / pieces; ++i) {
                rows += "  " + row(table.rows[i]) + " \\\\\n";
            }
            parts.push_back(fill_in("\\lhtable{#}{#}{\n#}", columns, row(table.header), rows));
        }
        return join(parts, "\n");
    }

    std::string operator()(const Figure& figure) {
        return with_figures_
                   ? fill_in("\\lhfigure{figures/#.pdf}{#}{#}", figure.name, ++figure_, latex_prose(figure.caption))
                   : "";
    }

    std::string operator()(const Aside& aside) const {
        constexpr std::array colours{"0,0.45,0.33", "0,0.36,0.6", "0.75,0.3,0"};
        std::vector<std::string> paragraphs(aside.paragraphs.size());
        std::ranges::transform(aside.paragraphs, paragraphs.begin(), latex_prose);
        return fill_in("\\lhaside{#}{#}{#}", colours[static_cast<int>(aside.kind)], latex_prose(aside.title),
                       join(paragraphs, "\\par\n"));
    }

    std::string operator()(const Listing& listing) const {
        std::vector<std::string> lines = split(trimmed(listing.text), '\n');
        for (std::string& line : lines) {
            line = "\\strut " + replaced(latex_text(line), "  ", "~~");
        }
        return fill_in("\\lhlisting{#}", join(lines, "\\\\\n"));
    }

    std::string operator()(const PageBreak& /*unused*/) const { return "\\clearpage"; }

private:
    bool numbered_;
    bool with_figures_;
    int figure_ = 0;
};

/// A sentence that ends in a colon stays on the page of what it announces.
bool announces(const Content& block) {
    const Paragraph* paragraph = std::get_if<Paragraph>(&block);
    return paragraph != nullptr && trimmed(paragraph->text).ends_with(':');
}

} // namespace

std::string to_latex(const Document& document, bool with_figures, bool body_only) {
    std::vector<std::string> parts{body_only ? ""
                                             : fill_in(latex_preamble, document.paper == Paper::a4 ? "a4" : "letter"),
                                   std::string(latex_commands), body_only ? "" : "\\begin{document}"};
    if (!document.title.empty()) {
        parts.push_back(
            fill_in("\\lhtitle{#}{#}", latex_prose(document.title), latex_prose(join(document.byline, " · "))));
    }
    LatexWriter writer(document.numbered, with_figures);
    for (const Content& block : document.blocks) {
        parts.push_back(std::visit(writer, block) + (announces(block) ? "\\lhkeep" : ""));
    }
    parts.emplace_back(body_only ? "" : "\\end{document}");
    std::erase(parts, "");
    return join(parts, "\n\n") + "\n";
}

} // namespace longhand
