#include "longhand/graphics/gnuplot_script.hpp"

#include "longhand/support/text.hpp"

#include <array>
#include <fmt/format.h>

namespace longhand {
namespace {

/// The factors that make a format's fonts and lines come out at their size in points.
struct Terminal {

    double font_scale;
    double line_scale;
};
constexpr Terminal svg_terminal{screen_zoom, screen_zoom};
constexpr Terminal pdf_terminal{1.5, 2};

/// gnuplot 6.0 cuts a line of a script at 3,071 characters, but joins any number of lines that end so.
constexpr std::string_view continued = " \\\n";
constexpr int points_on_a_line = 50;

/// Between single quotes gnuplot runs no backquotes and expands no macros.
std::string gnuplot_string(std::string_view text) { return "'" + replaced(replaced(text, "'", "''"), "\n", " ") + "'"; }

std::string polygons(const std::vector<Patch>& patches, std::string_view layer, const Terminal& terminal) {
    std::string script;
    for (const Patch& patch : patches) {
        if (patch.outline.size() < 3) {
            continue;
        }
        script +=
            fmt::format("set object polygon from {:.2f},{:.2f}", patch.outline.back().x(), patch.outline.back().y());
        for (int k = 0; k < count(patch.outline); ++k) {
            script += fmt::format("{}to {:.2f},{:.2f}", k % points_on_a_line == 0 ? continued : " ",
                                  patch.outline[k].x(), patch.outline[k].y());
        }
        script +=
            fmt::format(" {} fc rgb '#{:06x}' lw {} fs solid 1 {}\n", layer, patch.fill, 0.5 * terminal.line_scale,
                        patch.border ? fmt::format("border lc rgb '#{:06x}'", *patch.border) : "noborder");
    }
    return script;
}

/// Strokes that follow one another with one pen make one curve.
std::string curves(const std::vector<Stroke>& strokes, const Terminal& terminal) {
    std::string command = "plot -10 lc rgb 'white'"; // Out of sight; gnuplot needs something to plot.
    std::string data;
    const Pen* pen = nullptr;
    for (const Stroke& stroke : strokes) {
        if (stroke.points.size() < 2) {
            continue;
        }
        if (pen == nullptr || *pen != stroke.pen) {
            data += pen == nullptr ? "" : "e\n";
            pen = &stroke.pen;
            command += fmt::format(",{}'-' with lines lc rgb '#{:06x}' lw {:.2f} dt {}", continued, pen->colour,
                                   pen->width * terminal.line_scale, pen->dashed ? "(7,7)" : "solid");
        }
        for (const Point& point : stroke.points) {
            data += fmt::format("{:.2f} {:.2f}\n", point.x(), point.y());
        }
        data += "\n";
    }
    return command + "\n" + data + (pen == nullptr ? "" : "e\n");
}

} // namespace

std::string gnuplot_script(const Drawing& drawing, const std::string& file, ImageFormat format) {
    const Terminal& terminal = format == ImageFormat::svg ? svg_terminal : pdf_terminal;
    std::string script = format == ImageFormat::svg
                             ? fmt::format("set terminal svg size {:.0f},{:.0f} font 'Helvetica,Arial,sans-serif,12'",
                                           screen_zoom * drawing.width, screen_zoom * drawing.height)
                             : fmt::format("set terminal pdfcairo size {:.4f}in,{:.4f}in font 'Sans,12' fontscale 0.5",
                                           drawing.width / 72, drawing.height / 72);
    script += fmt::format(" enhanced rounded background rgb 'white'\nset output {}\nunset object; unset label\n"
                          "set xrange [0:{:.2f}]; set yrange [0:{:.2f}]\n",
                          gnuplot_string("./" + file), drawing.width, drawing.height);
    script += polygons(drawing.patches, "back", terminal) + polygons(drawing.symbols, "front", terminal);
    for (const Caption& caption : drawing.captions) {
        constexpr std::array anchors{"left", "center", "right"};
        const std::string text = caption.text.starts_with('-') ? "−" + caption.text.substr(1) : caption.text;
        script += fmt::format("set label {} at {:.2f},{:.2f} {} front font ',{:.1f}' tc rgb '#{:06x}'\n",
                              gnuplot_string(text), caption.at.x(), caption.at.y(), anchors[caption.anchor],
                              caption.size * terminal.font_scale, caption.colour);
    }
    return script + curves(drawing.strokes, terminal) + "unset output\n";
}

} // namespace longhand
