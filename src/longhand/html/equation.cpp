#include "longhand/html/equation.hpp"

#include "longhand/document/layout.hpp"
#include "longhand/support/text.hpp"

#include <array>
#include <fmt/format.h>

namespace longhand {
namespace {

std::string html_entry(const Grid& grid, int i, int j, const Anchors& anchors) {
    constexpr std::array classes{"", R"( class="strong")", R"( class="underlined")"};
    const std::string value = html_math(grid.cells[i][j] + strut_for({grid.cells[i][j]}));
    return fmt::format("<td{}>{}</td>", classes[grid.marks.empty() ? 0 : static_cast<int>(grid.marks[i][j])],
                       grid.notes.empty()
                           ? value
                           : fmt::format(R"(<button type="button" tabindex="-1">{}</button><template>{}</template>)",
                                         value, html_prose(grid.notes[i][j], anchors)));
}

std::string html_matrix(const Grid& grid, const Anchors& anchors) {
    std::string html =
        fmt::format(R"(<table class="matrix{}{}{}{}">)", grid.opens ? " opens" : "", grid.closes ? " closes" : "",
                    grid.centred ? " centred" : "", grid.column_labels.empty() ? "" : " headed");
    if (!grid.column_labels.empty()) {
        html += "<thead><tr>";
        for (const std::string& label : grid.column_labels) {
            html += R"(<th scope="col">)" + html_math(label) + "</th>";
        }
        html += "</tr></thead>";
    }
    for (int i = 0; i < count(grid.cells); ++i) {
        html += "<tr>";
        for (int j = 0; j < count(grid.cells[i]); ++j) {
            html += html_entry(grid, i, j, anchors);
        }
        html += grid.row_labels.empty() ? "" : R"(<th scope="row">)" + html_math(grid.row_labels[i]) + "</th>";
        html += "</tr>\n";
    }
    return html + "</table>";
}

/// The empty groups give a sign its space, where a matrix stands on its other side.
std::string displayed(const std::string& tex) { return tex.empty() ? "" : html_math("\\displaystyle{}" + tex + " {}"); }

/// A matrix is never parted from its factor, or from the mark of its transpose.
std::string html_grid(const Grid& grid, const Anchors& anchors) {
    return R"(<div class="unbroken">)" + displayed(grid.factor + (grid.opens ? "" : "\\cdots")) +
           html_matrix(grid, anchors) +
           (!grid.closes      ? displayed("\\cdots")
            : grid.transposed ? html_math("{}^{\\mathsf{T}}")
                              : "") +
           "</div>";
}

/// The style sheet reads `--width`, and sets a line smaller where it would not fit.
std::string html_line(const std::vector<Term>& line, const std::string& ending, const Anchors& anchors) {
    std::string html;
    std::string tex;
    double widest = 1;
    for (const Term& term : line) {
        if (const Grid* grid = std::get_if<Grid>(&term)) {
            html += displayed(tex) + html_grid(*grid, anchors);
            tex.clear();
            widest = std::max(widest, width_of(term));
        } else {
            tex += (tex.empty() ? "" : " ") + std::get<std::string>(term);
        }
    }
    return fmt::format(R"(<div class="line"><div class="scrolls" style="--width:{:.0f}">{}{}</div>{}</div>)", widest,
                       html, displayed(tex), ending);
}

} // namespace

std::string html_equation(const Equation& equation, bool is_anchor, const Anchors& anchors) {
    std::string tag = equation.unit.empty() ? "" : "in " + html_prose(equation.unit) + "&emsp;";
    tag += !equation.id.empty()           ? "<code>" + xml_text(equation.id) + "</code>"
           : equation.number.text.empty() ? ""
                                          : "(" + equation.number.text + ")";
    tag = tag.empty() ? "" : R"(<p class="id">)" + tag + "</p>";
    std::string html =
        fmt::format(R"(<div class="equation"{}>)", id_attribute(is_anchor ? equation.id : equation.number.anchor));
    const std::vector<std::vector<Term>> lines = lines_of(equation.terms);
    for (const std::vector<Term>& line : lines) {
        html += html_line(line, &line == &lines.back() ? tag : "", anchors);
    }
    return html + "</div>";
}

} // namespace longhand
