#include "longhand/document/web_math.hpp"

#include "longhand/document/latex_text.hpp"
#include "longhand/document/layout.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>

namespace longhand {
namespace {

/// Whether this is one letter, one digit, or a command that stands for a Greek letter.
bool is_one_token(std::string_view tex) {
    return tex.size() == 1 ? is_letter(tex[0]) || is_digit(tex[0])
                           : tex.starts_with('\\') && is_greek_name(tex.substr(1));
}

/// Drops the braces round an argument that is one token: a script, a bold letter, or a digit in a fraction.
std::string with_fewer_braces(std::string_view tex) {
    constexpr std::array commands{"_", "^", "\\mathbf", "\\boldsymbol", "\\sqrt", "\\frac", "\\tfrac"};
    std::string lean;
    bool second_argument = false;
    for (std::size_t at = 0; at < tex.size(); ++at) {
        const std::size_t end = tex[at] == '{' ? tex.find('}', at) : std::string::npos;
        const std::string_view inside = end == std::string::npos ? "" : tex.substr(at + 1, end - at - 1);
        const auto follows = [&](std::string_view command) { return lean.ends_with(command); };
        if (!is_one_token(inside) || !(second_argument || std::ranges::any_of(commands, follows))) {
            lean += tex[at];
            second_argument = false;
            continue;
        }
        second_argument = follows("frac");
        lean += follows("_") || follows("^") ? "" : " ";
        lean += inside;
        at = end;
        lean += at + 1 < tex.size() && (is_letter(tex[at + 1]) || is_digit(tex[at + 1])) ? " " : "";
    }
    return lean;
}

/// GitHub reads Markdown's escapes, emphasis and tags even inside a formula. These spellings hold none.
std::string web_tex(std::string tex) {
    if (tex.find_first_not_of("0123456789.-") == std::string::npos) { // As most entries of a matrix are.
        return tex;
    }
    tex = with_fewer_braces(replaced(tex, "^{\\mathsf{T}}", "^\\top "));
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
                                   {"]_", "]_ "},
                                   {"\\top  ", "\\top "}}) {
        if (tex.find(from) != std::string::npos) {
            tex = replaced(tex, from, to);
        }
    }
    tex = trimmed(replaced(tex, "\n", " "));
    return tex.ends_with('\\') ? tex + " {}" : tex;
}

std::string small_label(const std::string& tex) { return "\\scriptstyle " + web_tex(tex); }

std::string web_array(const std::string& columns, const std::vector<std::string>& rows) {
    return fill_in("\\begin{array}{#}\n#\n\\end{array}", columns, join(rows, " \\\\\n"));
}

std::string web_grid(const Grid& grid) {
    const bool headed = !grid.column_labels.empty();
    // In an array of their own, the labels would not keep level with a heading or with tall rows.
    const bool labels_inside =
        !grid.row_labels.empty() && (headed || std::ranges::any_of(grid.cells, has_tall_fraction));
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
                                    web_tex(grid.cells[i][j])));
        }
        if (labels_inside) {
            cells.push_back(small_label(grid.row_labels[i]));
        }
        if (i > 0 && has_tall_fraction(grid.cells[i - 1]) && has_tall_fraction(grid.cells[i])) {
            rows.emplace_back(); // An empty row parts the fractions: pandoc knows no strut, and GitHub damages \\[1em].
        }
        rows.push_back((headed && i == 0 ? "\\hline " : "") + join(cells, " & "));
    }
    const std::string columns =
        std::string(grid.cells[0].size(), grid.centred ? 'c' : 'r') + (labels_inside ? "|l" : "");
    std::string tex =
        fill_in("# # # ##", web_tex(grid.factor), grid.opens ? "\\left[" : "\\cdots \\left.", web_array(columns, rows),
                grid.closes ? "\\right]" : "\\right. \\cdots", grid.closes && grid.transposed ? "^\\top" : "");
    if (!labels_inside && !grid.row_labels.empty()) {
        rows.resize(grid.row_labels.size());
        std::ranges::transform(grid.row_labels, rows.begin(), small_label);
        tex += " " + web_array("l", rows);
    }
    return trimmed(tex);
}

} // namespace

std::vector<std::vector<Term>> numbered_lines(const Equation& equation) {
    std::vector<std::vector<Term>> lines = lines_of(equation.terms);
    if (!equation.number.text.empty()) {
        lines.back().emplace_back(fill_in("\\qquad (#)", equation.number.text));
    }
    return lines;
}

std::string web_formula(const std::vector<Term>& line) {
    std::vector<std::string> terms;
    for (const Term& term : line) {
        const Grid* grid = std::get_if<Grid>(&term);
        terms.push_back(grid != nullptr ? web_grid(*grid) : web_tex(std::get<std::string>(term)));
    }
    return join(terms, " ");
}

} // namespace longhand
