#include "longhand/html/prose.hpp"

#include "longhand/document/document.hpp"
#include "longhand/support/text.hpp"

#include <utility>

namespace longhand {

std::string html_math(std::string_view tex) {
    if (tex.find_first_not_of("0123456789.", tex.starts_with('-') ? 1 : 0) == std::string_view::npos) {
        return R"(<span class="number">)" + replaced(tex, "-", "−") + "</span>";
    }
    constexpr const char* roomy_box = R"(\boxed{\rule[-0.5em]{0pt}{1.6em}\qquad?\qquad})"; // To write in, once printed.
    return R"(<span class="tex">)" + xml_text(replaced(tex, empty_box, roomy_box)) + "</span>";
}

std::string html_prose(std::string_view prose, const Anchors& anchors) {
    std::string html;
    bool bold = false;
    bool emphasis = false;
    for (const Span& span : spans_of(prose)) {
        const std::string text = xml_text(span.content);
        switch (span.kind) {
        case Span::text: html += text; break;
        case Span::math: html += html_math(span.content); break;
        case Span::code:
            html += anchors.contains(span.content) ? "<a href=\"#" + text + "\"><code>" + text + "</code></a>"
                                                   : "<code>" + text + "</code>";
            break;
        case Span::link:
            html += span.leads_away() ? text : "<a href=\"#" + xml_text(span.target) + "\">" + text + "</a>";
            break;
        case Span::bold: html += std::exchange(bold, !bold) ? "</strong>" : "<strong>"; break;
        case Span::emphasis: html += std::exchange(emphasis, !emphasis) ? "</em>" : "<em>"; break;
        }
    }
    return html + (emphasis ? "</em>" : "") + (bold ? "</strong>" : "");
}

std::string id_attribute(std::string_view anchor) { return anchor.empty() ? "" : " id=\"" + xml_text(anchor) + "\""; }

std::string plain_text(std::string_view prose) {
    std::string text;
    for (Span& span : spans_of(prose)) {
        if (span.kind == Span::math) {
            for (const char* markup : {"\\mathbf", "\\boldsymbol", "\\mathrm", "\\text", "\\", "{", "}"}) {
                span.content = replaced(span.content, markup, "");
            }
        }
        text += span.content;
    }
    return text;
}

} // namespace longhand
