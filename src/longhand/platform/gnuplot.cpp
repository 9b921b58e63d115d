#include "longhand/platform/gnuplot.hpp"

#include "longhand/platform/processes.hpp"
#include "longhand/support/error.hpp"
#include "longhand/support/text.hpp"

#include <array>
#include <fmt/format.h>
#include <fstream>
#include <future>
#include <gnuplot-iostream.h>
#include <sstream>
#include <unistd.h>

namespace longhand {
namespace {

/// An output format, and the factors that make its fonts and lines come out at their size in points.
struct Terminal {
    std::string_view extension;
    std::string_view ending; ///< How a complete file ends.
    double font_scale;
    double line_scale;
};
constexpr double screen_zoom = 1.5;
constexpr std::array<Terminal, 2> terminals{{{".svg", "</svg>", screen_zoom, screen_zoom}, {".pdf", "%%EOF", 1.5, 2}}};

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
        for (const Point& point : patch.outline) {
            script += fmt::format(" to {:.2f},{:.2f}", point.x(), point.y());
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
            command += fmt::format(", '-' with lines lc rgb '#{:06x}' lw {:.2f} dt {}", pen->colour,
                                   pen->width * terminal.line_scale, pen->dashed ? "(7,7)" : "solid");
        }
        for (const Point& point : stroke.points) {
            data += fmt::format("{:.2f} {:.2f}\n", point.x(), point.y());
        }
        data += "\n";
    }
    return command + "\n" + data + (pen == nullptr ? "" : "e\n");
}

std::string script_for(const Drawing& drawing, const std::string& file, const Terminal& terminal) {
    std::string script = terminal.extension == ".svg"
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

std::string whole_file(const std::filesystem::path& path) {
    std::ostringstream text;
    text << std::ifstream(path, std::ios::binary).rdbuf();
    return text.str();
}

/// Whether gnuplot wrote the file to its end. A PDF's date is blanked, so that the same figure is the same file.
bool finish_file(const std::filesystem::path& path, const Terminal& terminal) {
    const std::string text = whole_file(path);
    if (const std::size_t date = text.rfind("/CreationDate"); date != std::string::npos) {
        std::fstream file(path, std::ios::binary | std::ios::in | std::ios::out);
        file.seekp(static_cast<std::streamoff>(date))
            << std::string(std::min<std::size_t>(text.find(')', date) + 1 - date, 60), ' ');
    }
    return trimmed(text).ends_with(terminal.ending);
}

/// One file to be made.
struct Job {
    const Picture* picture;
    const Terminal* terminal;
    std::string file() const { return picture->name.string() + std::string(terminal->extension); }
};

void run_gnuplot(const std::vector<Job>& jobs, const std::filesystem::path& folder, const std::string& log) {
    if (jobs.empty()) {
        return;
    }
    {
        // Should gnuplot stop early, the loop reads what is left, and we are not killed for writing to a closed pipe.
        // It reads its standard input a byte at a time, but a named file in blocks, which is three times as fast.
        // A chroot may have no such name.
        const char* const input = access("/dev/stdin", F_OK) == 0 ? "/dev/stdin" : "";
        Gnuplot gnuplot(fmt::format("cd {} && gnuplot -d {} >{} 2>&1; while read -r rest; do :; done",
                                    shell_word(folder.string()), input, log));
        gnuplot << "set encoding utf8; unset key; unset border; unset tics; set margins 0,0,0,0; set samples 2; set "
                   "clip two\n";
        for (const Job& job : jobs) {
            gnuplot << script_for(job.picture->drawing, job.file(), *job.terminal);
        }
    }
    const std::string complaint = trimmed(whole_file(folder / log));
    std::filesystem::remove(folder / log);
    for (const Job& job : jobs) {
        if (!finish_file(folder / job.file(), *job.terminal)) {
            throw MachineError(
                {},
                fmt::format("gnuplot failed to draw {}{}{}", job.file(), complaint.empty() ? "" : ": ",
                            complaint.substr(complaint.rfind('\n') + 1, 200)),
                "check that the disk has room and that gnuplot has its svg and pdfcairo terminals, or use "
                "--no-plots; earlier output is unchanged");
        }
    }
}

} // namespace

void render(const std::vector<Picture>& pictures, const std::filesystem::path& folder) {
    std::array<std::vector<Job>, 2> shares;
    for (int i = 0; i < count(pictures); ++i) {
        std::filesystem::create_directories((folder / pictures[i].name).parent_path());
        if (pictures[i].svg) {
            shares[1 - i % 2].push_back({&pictures[i], &terminals.front()});
        }
        if (pictures[i].pdf) {
            shares[i % 2].push_back({&pictures[i], &terminals.back()});
        }
    }
    std::future<void> other = std::async(std::launch::async, run_gnuplot, shares[1], folder, "gnuplot-2.log");
    run_gnuplot(shares[0], folder, "gnuplot-1.log");
    other.get();
}

} // namespace longhand
