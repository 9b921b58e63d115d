#include "longhand/classroom/moodle/moodle_html.hpp"

#include "longhand/document/references.hpp"
#include "longhand/document/web_math.hpp"
#include "longhand/support/text.hpp"

#include <fmt/format.h>
#include <utility>

namespace longhand {
namespace {

std::string mathjax_formula(const std::vector<Term>& terms) { return replaced(web_formula(terms), "&", "&amp;"); }

std::string in_tag(std::string_view tag, std::string_view content) {
    return fmt::format("<{0}>{1}</{0}>", tag, content);
}

struct MoodleWriter {
    std::string_view figure_folder;

    std::string operator()(const Heading& heading) const {
        return in_tag(fill_in("h#", heading.level + 2), moodle_prose(heading.numbered_text()));
    }
    std::string operator()(const Paragraph& paragraph) const { return in_tag("p", moodle_prose(paragraph.text)); }
    std::string operator()(const Listing& listing) const { return in_tag("pre", moodle_text(listing.text)); }
    std::string operator()(const Contents& /*unused*/) const { return ""; }
    std::string operator()(const PageBreak& /*unused*/) const { return ""; }

    std::string operator()(const List& list) const {
        std::string items;
        for (const Prose& item : list.items) {
            items += in_tag("li", moodle_prose(item));
        }
        return in_tag(list.numbered ? "ol" : "ul", items);
    }

    std::string operator()(const Equation& equation) const {
        std::string html;
        if (!equation.id.empty()) {
            html = in_tag("p", in_tag("code", equation.id) +
                                   (equation.unit.empty() ? "" : ", in " + moodle_prose(equation.unit)));
        }
        for (const std::vector<Term>& line : numbered_lines(equation)) {
            html += in_tag("p", "\\[" + mathjax_formula(line) + "\\]");
        }
        return html;
    }

    std::string operator()(const Table& table) const {
        const auto row = [](const std::vector<Prose>& cells, std::string_view tag) {
            std::string html;
            for (const Prose& cell : cells) {
                html += in_tag(tag, moodle_prose(cell));
            }
            return in_tag("tr", html);
        };
        std::string html = row(table.header, "th");
        for (const std::vector<Prose>& cells : table.rows) {
            html += row(cells, "td");
        }
        return R"(<table cellpadding="4">)" + html + "</table>";
    }

    std::string operator()(const Figure& figure) const {
        return figure_folder.empty()
                   ? ""
                   : in_tag("p", fmt::format(R"(<img src="{0}/{1}.svg" alt="Figure: {1}"/><br/>{2})", figure_folder,
                                             figure.name, moodle_prose(figure.caption)));
    }

    std::string operator()(const Aside& aside) const {
        return in_tag("blockquote",
                      in_tag("p", moodle_prose("**" + aside.title + ".** " + join(aside.paragraphs, " "))));
    }
};

} // namespace

std::string moodle_text(std::string_view text) {
    std::string safe;
    for (const char32_t c : code_points(text)) {
        if (c == '\\' || c == '$') { // MathJax reads the decoded text, but no delimiter across an element's end.
            safe += fmt::format("<span>&#{};</span>", static_cast<int>(c));
        } else if (std::u32string_view(U"&<>\"{}").find(c) != std::u32string_view::npos) {
            safe += fmt::format("&#{};", static_cast<int>(c));
        } else {
            safe += (is_control(c) && c != '\n') || c == 0xFFFE || c == 0xFFFF ? " " : utf8(c);
        }
    }
    return safe;
}

std::string moodle_prose(std::string_view prose) {
    std::string html;
    bool bold = false;
    bool emphasis = false;
    for (const Span& span : spans_of(prose)) {
        switch (span.kind) {
        case Span::text:
        case Span::link: html += moodle_text(span.content); break;
        case Span::math: html += "\\(" + mathjax_formula({span.content}) + "\\)"; break;
        case Span::code: html += in_tag("code", moodle_text(span.content)); break;
        case Span::bold: html += std::exchange(bold, !bold) ? "</strong>" : "<strong>"; break;
        case Span::emphasis: html += std::exchange(emphasis, !emphasis) ? "</em>" : "<em>"; break;
        }
    }
    return html + (emphasis ? "</em>" : "") + (bold ? "</strong>" : "");
}

std::string to_moodle_html(const Document& document, std::string_view figure_folder) {
    std::string html;
    for (const auto& block : with_references(document, !figure_folder.empty()).blocks) {
        html += std::visit(MoodleWriter{figure_folder}, block) + "\n";
    }
    return html;
}

} // namespace longhand
