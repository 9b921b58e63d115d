#include "longhand/classroom/submissions/upload.hpp"

#include "longhand/input/toml/decode.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// The line with which Longhand begins a sheet or a key; empty if it is not among the first.
std::string heading_line(std::string_view bytes) {
    constexpr std::size_t top = 4000;
    // Cutting a character in two would make UTF-8 look like Windows-1252.
    const std::string_view lines = bytes.substr(0, bytes.size() > top ? bytes.rfind('\n', top) : top);
    for (const std::string& line : split(decode_text(lines), '\n')) {
        if (line.starts_with("# Answer sheet") || line.starts_with("# Key:")) {
            return line;
        }
    }
    return "";
}

/// What the lines of a text have, comments aside.
struct LineSurvey {
    bool has_assignment = false;
    bool has_number = false;
    bool is_problem = false;
};

LineSurvey survey_lines(std::string_view bytes) {
    LineSurvey survey;
    for (const std::string& whole : split(decode_text(bytes), '\n')) {
        const std::string line = trimmed(whole.substr(0, whole.find('#')));
        const std::size_t equals = line.find('=');
        const std::string key = equals == std::string::npos ? "" : trimmed(line.substr(0, equals));
        const bool is_table_header = line.size() > 2 && line[0] == '[' && is_letter(line[1]) && line.back() == ']';
        const std::string value = line.substr(key.empty() ? 0 : equals);
        survey.has_assignment |= !key.empty() && key.find(' ') == std::string::npos;
        survey.has_number |= !is_table_header && std::ranges::any_of(value, is_digit);
        survey.is_problem |= line == "[mesh]" || key == "analysis";
    }
    return survey;
}

} // namespace

std::string Upload::name() const { return join(path, "/"); }

std::string extension_of(std::string_view name) {
    const std::size_t dot = name.rfind('.');
    return dot == std::string_view::npos ? "" : folded(name.substr(dot));
}

std::string stem_of(std::string name) {
    // Notepad adds .txt, and a hidden extension is easily typed twice.
    while (extension_of(name) == ".toml" || extension_of(name) == ".txt" || extension_of(name) == ".zip") {
        name.erase(name.rfind('.'));
    }
    return name;
}

bool may_be_sheet(std::string_view name) {
    return std::ranges::count(split(".toml .txt .text .tml .md .m .py .dat ", ' '), extension_of(name)) > 0;
}

bool is_litter(const Upload& upload) {
    return std::ranges::any_of(upload.path, [](const std::string& name) {
        return (name.starts_with('.') && name != "..") || name.starts_with("~$") || name == "__MACOSX" ||
               name == "Thumbs.db" || name == "desktop.ini";
    });
}

UploadKind kind_of_upload(const Upload& upload) {
    if (!upload.fault.empty()) {
        return UploadKind::unclear;
    }
    const std::string name = folded(upload.path.back());
    const bool says_so = name.ends_with(".toml") || name.ends_with(".toml.txt") || !heading_line(upload.bytes).empty();
    if (!says_so && !name.ends_with(".txt")) {
        return UploadKind::other;
    }
    const LineSurvey lines = survey_lines(upload.bytes);
    if (!says_so) {
        return lines.has_assignment && lines.has_number ? UploadKind::jottings : UploadKind::prose;
    }
    return lines.is_problem ? UploadKind::unclear : lines.has_number ? UploadKind::answers : UploadKind::blank;
}

std::string heading_of(const Upload& upload) {
    const std::string line = heading_line(upload.bytes);
    const std::size_t colon = line.find(':');
    std::string heading;
    for (const char32_t c : code_points(colon == std::string::npos ? "" : line.substr(colon + 1))) {
        heading += is_control(c) ? " " : utf8(c);
    }
    return trimmed(heading);
}

} // namespace longhand
