#include "longhand/graphics/pdf.hpp"

#include "longhand/graphics/captions.hpp"
#include "longhand/support/text.hpp"

#include <fmt/format.h>

namespace longhand {
namespace {

/// A character as a PDF's standard fonts have it.
struct Glyph {
    char font; ///< H for Helvetica, S for Symbol.
    unsigned code;
    double width; ///< In ems: exact for numbers, which must line up, and near enough for words.
};

Glyph glyph_of(char32_t c) {
    constexpr std::u32string_view symbols = U"αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ−";
    constexpr std::string_view their_codes = "abgdezhqiklmnxprstufcywGDQLXPSFYW-";
    if (const std::size_t at = symbols.find(c); at != std::u32string_view::npos) {
        return {'S', static_cast<unsigned>(their_codes[at]), 0.55};
    }
    const bool is_narrow = std::u32string_view(U" .,:;/()-fijlrtI").find(c) != std::u32string_view::npos;
    const bool is_wide = (c >= 'A' && c <= 'Z') || c == 'm' || c == 'w';
    return {'H', c < 256 ? static_cast<unsigned>(c) : unsigned{'?'}, is_narrow ? 0.278 : is_wide ? 0.7 : 0.556};
}

std::string pdf_colour(Colour colour) {
    return fmt::format("{:.3f} {:.3f} {:.3f}", (colour >> 16 & 255) / 255.0, (colour >> 8 & 255) / 255.0,
                       (colour & 255) / 255.0);
}

std::string pdf_path(const Outline& points) {
    std::string path;
    for (const Point& point : points) {
        path += fmt::format("{:.2f} {:.2f} {}\n", point.x(), point.y(), path.empty() ? 'm' : 'l');
    }
    return path;
}

std::string pdf_patches(const std::vector<Patch>& patches) {
    std::string page = "0.5 w [] 0 d\n";
    for (const Patch& patch : patches) {
        if (patch.outline.size() >= 3) {
            page += fmt::format("{} rg {} RG\n{}{}\n", pdf_colour(patch.fill), pdf_colour(patch.border.value_or(0)),
                                pdf_path(patch.outline), patch.border ? 'b' : 'f');
        }
    }
    return page;
}

std::string pdf_caption(const Caption& caption) {
    std::string shown;
    double width = 0;
    for (const TextRun& run : runs_of(caption)) {
        for (const char32_t c : code_points(run.text)) {
            const Glyph glyph = glyph_of(c);
            shown += fmt::format("/{} {:.2f} Tf {:.2f} Ts <{:02x}> Tj\n", glyph.font, run.size, run.rise, glyph.code);
            width += glyph.width * run.size;
        }
    }
    return fmt::format("BT {} rg {:.2f} {:.2f} Td\n{}ET\n", pdf_colour(caption.colour),
                       caption.at.x() - width * static_cast<int>(caption.anchor) / 2, caption.at.y(), shown);
}

/// The commands that paint the page.
std::string pdf_page(const Drawing& drawing) {
    std::string page = "1 J 1 j\n" + pdf_patches(drawing.patches);
    for (const auto& [points, pen] : drawing.strokes) {
        if (points.size() >= 2) {
            page += fmt::format("{} RG {:.2f} w [{}] 0 d\n{}S\n", pdf_colour(pen.colour), pen.width,
                                pen.dashed ? "3 3" : "", pdf_path(points));
        }
    }
    page += pdf_patches(drawing.symbols);
    for (const Caption& caption : drawing.captions) {
        page += pdf_caption(caption);
    }
    return page;
}

} // namespace

std::string to_pdf(const Drawing& drawing) {
    const std::string page = pdf_page(drawing);
    const std::vector<std::string> objects{
        "<< /Type /Catalog /Pages 2 0 R >>",
        "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
        fmt::format("<< /Type /Page /Parent 2 0 R /MediaBox [0 0 {:.2f} {:.2f}] /Contents 4 0 R "
                    "/Resources << /Font << /H 5 0 R /S 6 0 R >> >> >>",
                    drawing.width, drawing.height),
        fmt::format("<< /Length {} >>\nstream\n{}\nendstream", page.size(), page),
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
        "<< /Type /Font /Subtype /Type1 /BaseFont /Symbol >>"};
    std::string file = "%PDF-1.4\n";
    std::string index = fmt::format("xref\n0 {}\n0000000000 65535 f \n", objects.size() + 1);
    for (int k = 0; k < count(objects); ++k) {
        index += fmt::format("{:010} 00000 n \n", file.size());
        file += fmt::format("{} 0 obj\n{}\nendobj\n", k + 1, objects[k]);
    }
    return file + index +
           fmt::format("trailer\n<< /Size {} /Root 1 0 R >>\nstartxref\n{}\n%%EOF\n", objects.size() + 1, file.size());
}

} // namespace longhand
