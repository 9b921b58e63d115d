#include "longhand/graphics/svg.hpp"

#include "longhand/graphics/captions.hpp"
#include "longhand/support/text.hpp"

#include <array>
#include <fmt/format.h>

namespace longhand {
namespace {

/// Writes the shapes of one drawing. In SVG, y runs downwards.
class SvgWriter {
public:
    explicit SvgWriter(double height) : height_(height) {}

    std::string patch(const Patch& patch) const {
        return fmt::format(R"(<path d="{}Z" fill="#{:06x}"{}/>)", path(patch.outline), patch.fill,
                           patch.border ? fmt::format(R"( stroke="#{:06x}")", *patch.border) : "");
    }

    /// Strokes that follow one another with one pen make one path.
    std::string strokes(const std::vector<Stroke>& strokes) const {
        std::string svg;
        for (auto stroke = strokes.begin(); stroke != strokes.end();) {
            const Pen pen = stroke->pen;
            svg += R"(<path d=")";
            for (; stroke != strokes.end() && stroke->pen == pen; ++stroke) {
                svg += path(stroke->points);
            }
            svg += fmt::format(R"(" fill="none" stroke="#{:06x}" stroke-width="{:.3g}"{}/>)", pen.colour, pen.width,
                               pen.dashed ? R"( stroke-dasharray="3 3")" : "");
        }
        return svg;
    }

    std::string caption(const Caption& caption) const {
        constexpr std::array anchors{"start", "middle", "end"};
        std::string svg = fmt::format(R"(<text x="{:.2f}" y="{:.2f}" text-anchor="{}" fill="#{:06x}">)", caption.at.x(),
                                      height_ - caption.at.y(), anchors[caption.anchor], caption.colour);
        double rise = 0;
        for (const TextRun& run : runs_of(caption)) {
            svg += fmt::format(R"(<tspan dy="{:.3g}" font-size="{:.3g}">{}</tspan>)", rise - run.rise, run.size,
                               xml_text(run.text));
            rise = run.rise;
        }
        return svg + "</text>";
    }

    /// The Tab key need not stop at every element of a fine mesh.
    std::string link(const Link& link, bool is_one_of_many) const {
        return fmt::format(R"(<a href="#{}"{}><title>{}</title><path d="{}Z" fill-opacity="0"/></a>)",
                           xml_text(link.id), is_one_of_many ? R"( tabindex="-1")" : "", xml_text(link.label),
                           path(link.outline));
    }

private:
    std::string path(const Outline& points) const {
        std::string data;
        for (const Point& point : points) {
            data += fmt::format("{}{:.2f} {:.2f}", data.empty() ? 'M' : ' ', point.x(), height_ - point.y());
        }
        return data;
    }

    double height_;
};

} // namespace

std::string to_svg(const Drawing& drawing, std::string_view description) {
    const SvgWriter writer(drawing.height);
    std::string svg = fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {2:.2f} {3:.2f}" )"
        R"(role="{4}" aria-label="{5}" font-family="Helvetica,Arial,sans-serif" stroke-width="0.5" )"
        R"(stroke-linecap="round" stroke-linejoin="round"><rect width="{2:.2f}" height="{3:.2f}" fill="#fff"/>)",
        screen_zoom * drawing.width, screen_zoom * drawing.height, drawing.width, drawing.height,
        drawing.links.empty() ? "img" : "group", xml_text(description));
    const auto add_patches = [&](const std::vector<Patch>& patches) {
        for (const Patch& patch : patches) {
            svg += patch.outline.size() < 3 ? "" : writer.patch(patch);
        }
    };
    add_patches(drawing.patches);
    svg += writer.strokes(drawing.strokes);
    add_patches(drawing.symbols);
    for (const Caption& caption : drawing.captions) {
        svg += writer.caption(caption);
    }
    for (const Link& link : drawing.links) {
        svg += writer.link(link, drawing.links.size() > 20);
    }
    return svg + "</svg>\n";
}

} // namespace longhand
