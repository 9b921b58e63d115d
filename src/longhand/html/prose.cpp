#include "longhand/html/prose.hpp"

#include "longhand/document/prose.hpp"
#include "longhand/support/text.hpp"

#include <utility>

namespace longhand {

std::string html_math(std::string_view tex) {
    if (tex.find_first_not_of("0123456789.", tex.starts_with('-') ? 1 : 0) == std::string_view::npos) {
        return R"(<span class="number">)" + replaced(tex, "-", "−") + "</span>";
    }
    return R"(<span class="tex">)" + xml_text(tex) + "</span>";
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
        case Span::bold: html += std::exchange(bold, !bold) ? "</strong>" : "<strong>"; break;
        case Span::emphasis: html += std::exchange(emphasis, !emphasis) ? "</em>" : "<em>"; break;
        }
    }
    return html + (emphasis ? "</em>" : "") + (bold ? "</strong>" : "");
}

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
