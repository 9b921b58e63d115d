#include "longhand/html/article.hpp"

#include "longhand/document/layout.hpp"
#include "longhand/document/references.hpp"
#include "longhand/graphics/svg.hpp"
#include "longhand/html/equation.hpp"
#include "longhand/support/text.hpp"

#include <array>
#include <fmt/format.h>
#include <map>

namespace longhand {
namespace {

bool is_bare_matrix(const Equation& equation) {
    return equation.terms.size() == 1 && std::holds_alternative<Grid>(equation.terms.front());
}

/// "section-values-at-the-nodes": an anchor that no id of a quantity can equal.
std::string anchor_for(const Prose& title, const Anchors& taken) {
    std::string words = "section-";
    for (const char c : plain_text(title)) {
        words += is_letter(c) || is_digit(c) ? folded(std::string{c}) : words.ends_with('-') ? "" : "-";
    }
    std::string anchor = words;
    for (int n = 2; taken.contains(anchor); ++n) {
        anchor = fill_in("#-#", words, n);
    }
    return anchor;
}

/// Each block becomes one element.
class ArticleWriter {
public:
    ArticleWriter(const Document& document, bool with_figures)
        : with_figures_(with_figures), has_title_(!document.title.empty()) {
        for (const Content& block : document.blocks) {
            if (const Heading* heading = std::get_if<Heading>(&block); heading != nullptr && !heading->id.empty()) {
                ids_.insert(heading->id);
            } else if (const Equation* result = std::get_if<Equation>(&block);
                       result != nullptr && !result->id.empty()) {
                ids_.insert(result->id);
                // The first page may quote a result; its step comes last. A matrix in blocks begins with the first.
                const Equation*& anchor = result_of_id_[result->id];
                anchor = anchor != nullptr && is_bare_matrix(*anchor) && is_bare_matrix(*result) ? anchor : result;
            }
        }
    }

    std::string operator()(const Heading& heading) {
        const std::string anchor =
            heading.id.empty() || taken_.contains(heading.id) ? anchor_for(heading.text, taken_) : heading.id;
        taken_.insert(anchor);
        // A step may stand straight under the title, and a screen reader expects no rank to be skipped.
        std::erase_if(open_levels_, [&](int level) { return level >= heading.level; });
        open_levels_.push_back(heading.level);
        const std::string text = html_prose(heading.numbered_text());
        if (heading.level < 3 || open_levels_.size() == 1) {
            contents_ += fmt::format(R"(<li class="depth-{}"><a href="#{}">{}</a></li>)", open_levels_.size(),
                                     xml_text(anchor), text);
        }
        has_sections_ = has_sections_ || heading.level == 1;
        return fmt::format(R"(<h{0} class="level-{1}" id="{2}">{3}</h{0}>)", count(open_levels_) + (has_title_ ? 1 : 0),
                           heading.level, xml_text(anchor),
                           heading.number.anchor.empty()
                               ? text
                               : fmt::format("<span{}>{}</span>", id_attribute(heading.number.anchor), text));
    }

    /// The contents stay at the top of the window instead.
    std::string operator()(const Contents& /*unused*/) const { return ""; }

    std::string operator()(const Paragraph& paragraph) const { return "<p>" + prose(paragraph.text) + "</p>"; }

    std::string operator()(const List& list) const {
        std::string items;
        for (const Prose& item : list.items) {
            items += "<li>" + prose(item) + "</li>";
        }
        return fmt::format("<{0}>{1}</{0}>", list.numbered ? "ol" : "ul", items);
    }

    std::string operator()(const Equation& equation) const {
        return html_equation(equation, !equation.id.empty() && result_of_id_.at(equation.id) == &equation, ids_);
    }

    std::string operator()(const Table& table) const {
        const std::string alignment = table.full_alignment();
        const auto row = [&](const std::vector<Prose>& cells, bool is_header) {
            std::string html = "<tr>";
            for (std::size_t j = 0; j < cells.size(); ++j) {
                const bool begins_part = table.part_width > 0 && j > 0 && j % table.part_width == 0;
                const std::string strut = strut_for({cells[j]});
                html += fmt::format(R"(<{0} class="{1}{2}">{3}</{0}>)", is_header && !cells[j].empty() ? "th" : "td",
                                    alignment[j], begins_part ? " part" : "",
                                    prose(cells[j]) + (strut.empty() ? "" : html_math(strut)));
            }
            return html + "</tr>\n";
        };
        std::string html = fmt::format(R"(<div class="table scrolls" style="--width:{:.0f}"><table><thead>{}</thead>)",
                                       least_width(table), row(table.header, true));
        for (const std::vector<Prose>& cells : table.rows) {
            html += row(cells, false);
        }
        return html + "</table></div>";
    }

    std::string operator()(const Figure& figure) const {
        if (!with_figures_) {
            return "";
        }
        Drawing drawing = figure.draw();
        std::erase_if(drawing.links, [&](const Link& link) { return !ids_.contains(link.id); });
        const std::string name = "Figure " + figure.number.text;
        return fmt::format(R"(<figure{}><div class="scrolls" style="--width:{:.0f}">{}</div>)"
                           "<figcaption><strong>{}.</strong> {}</figcaption></figure>",
                           id_attribute(figure.number.anchor), drawing.width, to_svg(drawing, name), name,
                           prose(figure.caption));
    }

    std::string operator()(const Aside& aside) const {
        constexpr std::array kinds{"check", "note", "warning"};
        std::vector<std::string> paragraphs;
        for (const Prose& paragraph : aside.paragraphs) {
            paragraphs.push_back(prose(paragraph));
        }
        return fmt::format(R"(<div class="aside {}" role="note"><p><strong>{}.</strong> {}</p></div>)",
                           kinds[static_cast<int>(aside.kind)], prose(aside.title), join(paragraphs, "</p><p>"));
    }

    std::string operator()(const Listing& listing) const {
        return "<pre>" + xml_text(trimmed(listing.text)) + "</pre>";
    }

    std::string operator()(const PageBreak& /*unused*/) const { return R"(<hr class="page-break">)"; }

    /// The list of the headings so far; nothing, if there are no sections.
    std::string contents() const {
        return has_sections_ ? R"(<nav aria-label="Within this document"><details class="contents">)"
                               "<summary>Contents</summary><ul>" +
                                   contents_ + "</ul></details></nav>\n"
                             : "";
    }

private:
    std::string prose(const Prose& text) const { return html_prose(text, ids_); }

    bool with_figures_;
    bool has_title_;
    Anchors ids_;   ///< Of the whole document.
    Anchors taken_; ///< By the headings so far.
    std::map<std::string, const Equation*> result_of_id_;
    std::vector<int> open_levels_;
    std::string contents_;
    bool has_sections_ = false;
};

} // namespace

std::string to_html(const Document& unnumbered, bool with_figures) {
    const Document document = with_references(unnumbered, with_figures);
    std::string body = document.title.empty() ? "" : "<h1>" + html_prose(document.title) + "</h1>\n";
    if (!document.byline.empty()) {
        body += R"(<p class="byline">)" + html_prose(join(document.byline, " · ")) + "</p>\n";
    }
    ArticleWriter writer(document, with_figures);
    int left_in_fold = 0;
    for (const Content& block : document.blocks) {
        const Heading* heading = std::get_if<Heading>(&block);
        if (heading != nullptr && heading->fold.blocks > 0) {
            body += fmt::format("<details{}><summary>{}</summary>\n", heading->fold.is_open ? " open" : "",
                                writer(*heading));
            left_in_fold = heading->fold.blocks;
        } else {
            body += std::visit(writer, block) + (left_in_fold > 0 && --left_in_fold == 0 ? "</details>\n" : "\n");
        }
    }
    return "<article class=\"report\">\n" + writer.contents() + body + "</article>\n";
}

} // namespace longhand
