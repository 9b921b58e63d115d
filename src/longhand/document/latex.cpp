#include "longhand/document/latex.hpp"

#include "longhand/document/latex_style.hpp"
#include "longhand/document/latex_text.hpp"
#include "longhand/document/layout.hpp"
#include "longhand/document/references.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>

namespace longhand {
namespace {

std::string with_boxes(const std::string& tex) { return replaced(tex, empty_box, "\\lhbox{}"); }

std::string latex_target(const Number& number) {
    return number.anchor.empty() ? "" : fill_in("\\lhtarget{#}", number.anchor);
}

std::string latex_prose(std::string_view prose) {
    std::string line;
    std::vector<Span::Kind> open;
    for (const Span& span : spans_of(prose)) {
        if (span.kind == Span::text) {
            line += latex_text(span.content);
        } else if (span.kind == Span::math) {
            line += "$" + with_boxes(span.content) + "$";
        } else if (span.kind == Span::link) {
            if (line.ends_with(' ')) { // A number stays on the line of the word before it.
                line.back() = '~';
            }
            line += span.leads_away() ? span.content : fill_in("\\lhlink{#}{#}", span.target, span.content);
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
    std::vector<std::string> row_labels = grid.row_labels;
    for (int i = 0; i < count(grid.cells); ++i) {
        if (!row_labels.empty() && has_box(grid.cells[i])) { // The label must be as tall as its row.
            row_labels[i] += "\\lhboxstrut";
        }
        const std::string strut = strut_for(grid.cells[i]);
        if (!row_labels.empty()) {
            row_labels[i] += strut;
        }
        std::vector<std::string> cells;
        for (int j = 0; j < count(grid.cells[i]); ++j) {
            constexpr std::array styles{"#", "\\lhstrong{#}", "\\underline{#}"};
            cells.push_back(
                fill_in(styles[grid.marks.empty() ? 0 : static_cast<int>(grid.marks[i][j])], grid.cells[i][j]));
        }
        rows.push_back(join(cells, " & ") + strut);
    }
    const std::string next_row = grid.centred ? " \\\\[2pt]" : " \\\\"; // Formulas are taller than numbers.
    const std::string header = grid.column_labels.empty() ? "" : latex_labels(grid.column_labels, " & ") + " \\\\";
    return fill_in("#\\lhmatrix{#}{#}{#}{\n  #}{#}###", grid.factor + (grid.opens ? "" : "\\cdots"),
                   grid.opens ? "[" : ".", std::string(grid.cells[0].size(), grid.centred ? 'c' : 'r'), header,
                   join(rows, next_row + "\n  "), grid.closes ? "]" : ".",
                   grid.closes && grid.transposed ? "{}^{\\mathsf{T}}" : "", grid.closes ? "" : "\\cdots",
                   grid.row_labels.empty() ? "" : "\\lhlabels{" + latex_labels(row_labels, next_row + " ") + "}");
}

std::string latex_line(const std::vector<Term>& line) {
    std::vector<std::string> terms;
    for (const Term& term : line) {
        const Grid* grid = std::get_if<Grid>(&term);
        terms.push_back(grid != nullptr ? latex_grid(*grid) : std::get<std::string>(term));
    }
    return with_boxes(join(terms, " "));
}

/// What stands beside a formula: its unit, and its id or its number.
std::string latex_tag(const Equation& equation) {
    std::vector<std::string> parts;
    if (!equation.unit.empty()) {
        parts.push_back("in " + latex_prose(equation.unit));
    }
    if (!equation.id.empty()) {
        parts.push_back(fill_in("\\texttt{#}", latex_text(equation.id)));
    } else if (!equation.number.text.empty()) {
        parts.push_back(fill_in("#\\lhnumber{#}", latex_target(equation.number), equation.number.text));
    }
    return join(parts, "\\quad ");
}

/// A wide matrix takes the whole line, and has its symbol and its factor above it, beside its id.
std::string latex_compact(const Equation& equation) {
    const Grid* grid = std::get_if<Grid>(&equation.terms.back());
    if (grid == nullptr || width_of(*grid) < 0.9 * line_width) {
        return fill_in("\\lhsmall{#}{#}", latex_tag(equation), latex_line(equation.terms));
    }
    const std::string opening = latex_line({equation.terms.begin(), equation.terms.end() - 1}) + grid->factor;
    const std::string above =
        fill_in("#\\lhopening{#}{#}", latex_tag(equation), opening, grid->factor.empty() ? "" : "times");
    Grid bare = *grid;
    bare.factor.clear();
    std::vector<std::string> parts;
    for (const std::vector<Term>& line : lines_of({bare}, 1.5 * line_width)) {
        parts.push_back(fill_in("\\lhsmall{#}{#}", above, latex_line(line)));
    }
    return join(parts, "\n");
}

bool is_compact(const Content& block) {
    const Equation* equation = std::get_if<Equation>(&block);
    return equation != nullptr && equation->is_compact;
}

/// Each block becomes some paragraphs of LaTeX.
class LatexWriter {
public:
    LatexWriter(bool numbered, bool body_only) : numbered_(numbered), body_only_(body_only) {}

    std::string operator()(const Heading& heading) const {
        const std::string text = latex_prose(heading.text);
        if (heading.level > 2) {
            return fill_in("\\lhstep{\\boldmath #}", text);
        }
        const std::string& anchor = heading.number.anchor;
        return fill_in("\\#section#{#}#", heading.level == 2 ? "sub" : "", numbered_ ? "" : "*", text,
                       anchor.empty() ? "" : "\\label{lh:" + anchor + "}");
    }

    /// In two columns. A document that takes the body in has contents and section numbers of its own.
    std::string operator()(const Contents& contents) const {
        std::array<std::string, 2> columns;
        for (int i = 0; i < count(contents.headings); ++i) {
            const Heading& heading = contents.headings[i];
            columns[2 * i / (count(contents.headings) + count(contents.headings) % 2)] +=
                fill_in("\n  \\lhentry{#}{#}{#}{#}", heading.level == 1 ? "0em" : "1.7em", heading.number.text,
                        latex_prose(heading.text), heading.number.anchor);
        }
        return body_only_ || contents.headings.empty() ? "" : fill_in("\\lhcontents{#}{#}", columns[0], columns[1]);
    }

    std::string operator()(const Paragraph& paragraph) const { return latex_prose(paragraph.text); }

    std::string operator()(const List& list) const {
        std::string text = fill_in("\\lhlist{#}{\n", list.numbered ? "enumerate" : "itemize");
        for (const Prose& item : list.items) {
            text += fill_in("\\item #\n", latex_prose(item));
        }
        return text + "}";
    }

    /// A page may break only after a tall matrix, and only before a line that can be read by itself.
    std::string operator()(const Equation& equation) const {
        constexpr double tall = 12;
        if (equation.is_compact) {
            return latex_compact(equation);
        }
        const std::vector<std::vector<Term>> lines = lines_of(equation.terms);
        std::string text;
        double unbroken = 0;
        for (const std::vector<Term>& line : lines) {
            const bool is_first = &line == &lines.front();
            if (!is_first) {
                const bool may_break = unbroken >= tall && starts_afresh(line);
                text += may_break ? "\n" : "\\lhkeep\n";
                unbroken = may_break ? 0 : unbroken;
            }
            const std::string tag = &line == &lines.back() ? latex_tag(equation) : "";
            text += fill_in("\\lhmath#{##}", tag.empty() ? "" : "[" + tag + "]", is_first ? "" : "\\quad{} ",
                            latex_line(line));
            unbroken += height_in_lines(line);
        }
        return text;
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
        const int lines = count(table.rows) + static_cast<int>(std::ranges::count_if(table.rows, has_tall_fraction));
        const int pieces = std::max((count(table.rows) + 19) / 20, (lines + 27) / 28);
        std::vector<std::string> parts;
        for (int piece = 0; piece < pieces; ++piece) {
            std::string rows;
            for (int i = piece * count(table.rows) / pieces; i < (piece + 1) * count(table.rows) / pieces; ++i) {
                const std::string cells = row(table.rows[i]); // Fractions in two rows would touch.
                rows += "  " + strut_for(table.rows[i]) + cells +
                        (cells.find("frac") == std::string::npos ? " \\\\\n" : " \\\\[2pt]\n");
            }
            parts.push_back(fill_in("\\lhtable{#}{#}{\n#}", columns, row(table.header), rows));
        }
        return join(parts, "\n");
    }

    std::string operator()(const Figure& figure) const {
        return fill_in("\\lhfigure[#]{figures/#.pdf}{#}{#}", latex_target(figure.number), figure.name,
                       figure.number.text, latex_prose(figure.caption));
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
        return fill_in("\\lhlisting{#}", join(lines, lines.size() < 8 ? "\\\\*\n" : "\\\\\n")); // Few stay together.
    }

    std::string operator()(const PageBreak& /*unused*/) const { return "\\clearpage"; }

private:
    bool numbered_;
    bool body_only_;
};

/// A sentence stays on the page of its formula, or of whatever its colon announces. So does a formula with its check,
/// and a short line of working with the formula after it.
bool belong_together(const Content& block, const Content& next) {
    if (const Paragraph* paragraph = std::get_if<Paragraph>(&block)) {
        return trimmed(paragraph->text).ends_with(':') || std::holds_alternative<Equation>(next);
    }
    const Equation* equation = std::get_if<Equation>(&block);
    if (equation == nullptr || equation->is_compact) {
        return false;
    }
    const Aside* aside = std::get_if<Aside>(&next);
    return aside != nullptr
               ? aside->kind == Aside::Kind::check
               : std::holds_alternative<Equation>(next) && equation->id.empty() && height_in_lines(block) < 3.5;
}

/// For each block, whether it is among the last before the end or before a new page. These stay together, so that no
/// page is left with a line or two.
std::vector<bool> closing_blocks(const std::vector<Content>& blocks) {
    constexpr double fewest_lines = 16;
    std::vector<bool> closes(blocks.size());
    double lines = 0;
    for (int b = count(blocks) - 1; b >= 0; --b) {
        const bool is_break = std::holds_alternative<PageBreak>(blocks[b]);
        closes[b] = !is_break && lines < fewest_lines;
        lines = is_break ? 0 : lines + (closes[b] ? height_in_lines(blocks[b]) : 0);
    }
    return closes;
}

/// Where sections are numbered, figures may float. A question paper keeps its figure with its data.
std::vector<std::string> latex_body(const std::vector<Content>& blocks, bool numbered, bool body_only) {
    const LatexWriter writer(numbered, body_only);
    const std::vector<bool> closes = closing_blocks(blocks);
    std::vector<std::string> parts;
    for (int b = 0; b < count(blocks); ++b) {
        const bool floats = numbered && !closes[b] && std::holds_alternative<Figure>(blocks[b]);
        const std::string text = fill_in(floats ? "\\lhfloat{#}" : "#", std::visit(writer, blocks[b]));
        if (closes[b] && (b == 0 || !closes[b - 1])) {
            parts.emplace_back("\\begingroup\\lhtogether");
        }
        if (b > 0 && is_compact(blocks[b]) && is_compact(blocks[b - 1])) {
            parts.back() += "\n" + text; // They share a paragraph, and so its lines.
        } else {
            parts.push_back(text);
        }
        if (is_compact(blocks[b]) && (b + 1 == count(blocks) || !is_compact(blocks[b + 1]))) {
            parts.back() += "\\lhsmallend";
        }
        const bool next_closes = b + 1 < count(blocks) && closes[b + 1];
        if (closes[b] && !next_closes) {
            parts.emplace_back("\\par\\endgroup");
        } else if ((b + 1 < count(blocks) && belong_together(blocks[b], blocks[b + 1])) ||
                   (closes[b] && !is_compact(blocks[b]))) {
            parts.back() += "\\lhkeep";
        }
    }
    return parts;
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
    std::vector<Content> blocks = with_references(document, with_figures).blocks;
    std::erase_if(blocks, [&](const Content& block) { return !with_figures && std::holds_alternative<Figure>(block); });
    std::ranges::move(latex_body(blocks, document.numbered, body_only), std::back_inserter(parts));
    parts.emplace_back(body_only ? "" : "\\end{document}");
    std::erase(parts, "");
    return join(parts, "\n\n") + "\n";
}

} // namespace longhand
