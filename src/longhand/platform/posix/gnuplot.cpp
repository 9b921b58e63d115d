#include "longhand/platform/pictures.hpp"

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

/// One file to be made.
struct Image {
    const Drawing* drawing;
    ImageFormat format;
    std::string file;
    std::string stamp; ///< A comment that holds the fingerprint of its script.

    bool is_complete(const std::string& text) const {
        return trimmed(text).ends_with(format == ImageFormat::svg ? "</svg>" : "%%EOF");
    }
};

std::string whole_file(const std::filesystem::path& path) {
    std::ostringstream text;
    text << std::ifstream(path, std::ios::binary).rdbuf();
    return text.str();
}

/// The FNV-1a hash, as a comment in the file's own format.
std::string stamp_of(std::string_view script, ImageFormat format) {
    std::uint64_t hash = 0xCBF29CE484222325U;
    for (const std::string_view text : {gnuplot_preamble, script}) {
        for (const char byte : text) {
            hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3U;
        }
    }
    const std::string words = fmt::format("Longhand drawing {:016x}", hash);
    return format == ImageFormat::svg ? "<!-- " + words + " -->\n" : "% " + words + "\n";
}

/// Draws the images, fills in their stamps, and returns what gnuplot printed.
std::string run_gnuplot(std::vector<Image>& images, const std::filesystem::path& folder, const std::string& log) {
    if (images.empty()) {
        return "";
    }
    {
        // Should gnuplot stop early, or be interrupted, the loop reads what is left, so that the pipe stays open.
        // It reads its standard input a byte at a time, but a named file in blocks, which is three times as fast.
        // A chroot may have no such name.
        const char* const input = access("/dev/stdin", F_OK) == 0 ? "/dev/stdin" : "";
        Gnuplot gnuplot(
            fmt::format("trap '' INT TERM HUP QUIT; cd {} && gnuplot -d {} >{} 2>&1; while read -r rest; do :; done",
                        shell_word(std::filesystem::absolute(folder).string()), input, log));
        gnuplot << gnuplot_preamble;
        for (auto image = images.begin(); image != images.end() && !is_interrupted(); ++image) {
            const std::string script = gnuplot_script(*image->drawing, image->file, image->format);
            image->stamp = stamp_of(script, image->format);
            gnuplot << script;
        }
    }
    std::string output = whole_file(folder / log);
    std::filesystem::remove(folder / log);
    return output;
}

/// gnuplot stops at its first error. It echoes the command, and then says what is wrong after `"script" line 5:`.
std::string complaint_in(const std::string& output) {
    const std::size_t place = output.rfind("\" line ");
    const std::size_t colon = place == std::string::npos ? place : output.find(':', place);
    const std::string text = trimmed(output);
    return trimmed(
        replaced(colon != std::string::npos ? output.substr(colon + 1, 300) : text.substr(text.rfind('\n') + 1, 300),
                 "\n", " "));
}

[[noreturn]] void fail_to_draw(const Image& image, const std::string& output) {
    const std::string complaint = complaint_in(output);
    if (complaint.empty()) {
        throw MachineError({}, fmt::format("gnuplot did not finish {}, and gave no reason", image.file),
                           "check that the disk has room, or use --no-plots; earlier output is unchanged");
    }
    throw MachineError({}, fmt::format("gnuplot failed to draw {}, and said: {}", image.file, complaint),
                       "Longhand needs gnuplot 5 or 6 with its svg and pdfcairo terminals, and --no-plots does "
                       "without; earlier output is unchanged");
}

/// Stamps a file that gnuplot has written, unless the earlier one shows the same drawing.
void finish_image(const Image& image, const std::string& output, const OutputFolder& out) {
    std::string text = whole_file(out.staging() / image.file);
    if (!image.is_complete(text)) {
        fail_to_draw(image, output);
    }
    const std::filesystem::path earlier_file = out.destination() / image.file;
    if (std::error_code ignored;
        std::filesystem::is_regular_file(std::filesystem::symlink_status(earlier_file, ignored))) {
        if (const std::string earlier = whole_file(earlier_file);
            image.is_complete(earlier) && earlier.find(image.stamp) != std::string::npos) {
            out.keep_earlier(image.file);
            return;
        }
    }
    // A PDF's date is blanked where it can be found. Neither that nor the stamp moves any of its objects.
    if (const std::size_t date = text.rfind("/CreationDate"); date != std::string::npos) {
        const std::size_t length = std::min<std::size_t>(text.find(')', date) + 1 - date, 60);
        text.replace(date, length, length, ' ');
    }
    text.insert(std::min(text.rfind(image.format == ImageFormat::svg ? "</svg>" : "startxref"), text.size()),
                image.stamp);
    out.write(image.file, text);
}

} // namespace

void render(const std::vector<Picture>& pictures, const OutputFolder& out) {
    if (!is_installed("gnuplot")) {
        return render_directly(pictures, out);
    }
    std::array<std::vector<Image>, 2> shares;
    for (int i = 0; i < count(pictures); ++i) {
        const std::string name = pictures[i].name.string();
        std::filesystem::create_directories((out.staging() / name).parent_path());
        if (pictures[i].svg) {
            shares[1 - i % 2].push_back({&pictures[i].drawing, ImageFormat::svg, name + ".svg", ""});
        }
        if (pictures[i].pdf) {
            shares[i % 2].push_back({&pictures[i].drawing, ImageFormat::pdf, name + ".pdf", ""});
        }
    }
    for_both_halves(true, [&](int half) {
        const std::string output = run_gnuplot(shares[half], out.staging(), fmt::format("gnuplot-{}.log", half + 1));
        stop_if_interrupted();
        for (const Image& image : shares[half]) {
            finish_image(image, output, out);
        }
    });
}

} // namespace longhand
