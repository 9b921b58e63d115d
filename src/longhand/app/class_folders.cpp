#include "longhand/app/class_folders.hpp"

#include "longhand/input/toml/decode.hpp"
#include "longhand/platform/files.hpp"
#include "longhand/support/error.hpp"
#include "longhand/support/limits.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

Submission submission_at(const std::filesystem::path& path) {
    Submission submission;
    for (const char32_t c : code_points(decode_text(path.filename().string()))) {
        submission.name += is_control(c) ? " " : utf8(c);
    }
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) {
        submission.stem = submission.name;
        submission.sheet =
            std::filesystem::exists(path / "answers.toml", ignored) ? (path / "answers.toml").string() : "";
        return submission;
    }
    std::filesystem::path stem = submission.name;
    // Notepad adds .txt, and a hidden extension is easily typed twice.
    while (folded(stem.extension().string()) == ".toml" || folded(stem.extension().string()) == ".txt") {
        stem = stem.stem();
        submission.sheet = path.string();
    }
    submission.stem = (submission.sheet.empty() ? stem.stem() : stem).string();
    return submission;
}

} // namespace

ClassRecord read_class_record(const std::filesystem::path& folder) {
    const std::filesystem::path path = folder / class_record_name;
    if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) {
        throw InputError(Origin::named(folder.string()), "this is not a class set: it has no handout.json",
                         "give the folder that `longhand handout` wrote, and then that of the submissions");
    }
    return parse_class_record(read_bytes(path, 16 * limits::text_file_bytes), path.string());
}

std::vector<Submission> list_submissions(const std::filesystem::path& folder) {
    std::error_code error;
    std::vector<Submission> submissions;
    for (const std::filesystem::directory_entry& entry : std::filesystem::directory_iterator(folder, error)) {
        const std::string name = entry.path().filename().string();
        if (!name.starts_with('.') && name != "__MACOSX" && name != "Thumbs.db" && name != "desktop.ini") {
            submissions.push_back(submission_at(entry.path()));
        }
    }
    if (error) {
        throw InputError(Origin::named(folder.string()), "cannot read this folder: " + error.message(),
                         "give the folder that holds one NAME.toml for each student");
    }
    std::ranges::sort(submissions, {}, &Submission::name);
    return submissions;
}

} // namespace longhand
