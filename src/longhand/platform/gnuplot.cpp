#include "longhand/platform/gnuplot.hpp"

#include "longhand/graphics/gnuplot_script.hpp"
#include "longhand/platform/processes.hpp"
#include "longhand/support/error.hpp"
#include "longhand/support/second_core.hpp"
#include "longhand/support/text.hpp"

#include <array>
#include <fmt/format.h>
#include <fstream>
#include <gnuplot-iostream.h>
#include <sstream>
#include <unistd.h>

namespace longhand {
namespace {

std::string whole_file(const std::filesystem::path& path) {
    std::ostringstream text;
    text << std::ifstream(path, std::ios::binary).rdbuf();
    return text.str();
}

/// Whether gnuplot wrote the file to its end. A PDF's date is blanked, so that the same figure is the same file.
bool finish_file(const std::filesystem::path& path, ImageFormat format) {
    const std::string text = whole_file(path);
    if (const std::size_t date = text.rfind("/CreationDate"); date != std::string::npos) {
        std::fstream file(path, std::ios::binary | std::ios::in | std::ios::out);
        file.seekp(static_cast<std::streamoff>(date))
            << std::string(std::min<std::size_t>(text.find(')', date) + 1 - date, 60), ' ');
    }
    return trimmed(text).ends_with(format == ImageFormat::svg ? "</svg>" : "%%EOF");
}

/// One file to be made.
struct Image {
    const Picture* picture;
    ImageFormat format;
    std::string file() const { return picture->name.string() + (format == ImageFormat::svg ? ".svg" : ".pdf"); }
};

void run_gnuplot(const std::vector<Image>& images, const std::filesystem::path& folder, const std::string& log) {
    if (images.empty()) {
        return;
    }
    {
        // Should gnuplot stop early, the loop reads what is left, and we are not killed for writing to a closed pipe.
        // It reads its standard input a byte at a time, but a named file in blocks, which is three times as fast.
        // A chroot may have no such name.
        const char* const input = access("/dev/stdin", F_OK) == 0 ? "/dev/stdin" : "";
        Gnuplot gnuplot(fmt::format("cd {} && gnuplot -d {} >{} 2>&1; while read -r rest; do :; done",
                                    shell_word(folder.string()), input, log));
        gnuplot << gnuplot_preamble;
        for (const Image& image : images) {
            gnuplot << gnuplot_script(image.picture->drawing, image.file(), image.format);
        }
    }
    const std::string complaint = trimmed(whole_file(folder / log));
    std::filesystem::remove(folder / log);
    for (const Image& image : images) {
        if (!finish_file(folder / image.file(), image.format)) {
            throw MachineError(
                {},
                fmt::format("gnuplot failed to draw {}{}{}", image.file(), complaint.empty() ? "" : ": ",
                            complaint.substr(complaint.rfind('\n') + 1, 200)),
                "check that the disk has room and that gnuplot has its svg and pdfcairo terminals, or use "
                "--no-plots; earlier output is unchanged");
        }
    }
}

} // namespace

void render(const std::vector<Picture>& pictures, const std::filesystem::path& folder) {
    std::array<std::vector<Image>, 2> shares;
    for (int i = 0; i < count(pictures); ++i) {
        std::filesystem::create_directories((folder / pictures[i].name).parent_path());
        if (pictures[i].svg) {
            shares[1 - i % 2].push_back({&pictures[i], ImageFormat::svg});
        }
        if (pictures[i].pdf) {
            shares[i % 2].push_back({&pictures[i], ImageFormat::pdf});
        }
    }
    for_both_halves(true,
                    [&](int half) { run_gnuplot(shares[half], folder, fmt::format("gnuplot-{}.log", half + 1)); });
}

} // namespace longhand
