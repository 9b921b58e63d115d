#include "longhand/classroom/submissions/submission.hpp"

#include "longhand/input/toml/decode.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// How many folders, from the top, hold every upload.
int enclosing_folders(const std::vector<Upload>& uploads) {
    int depth = 0;
    const auto goes_deeper = [&](const Upload& upload) {
        return depth + 1 < count(upload.path) && upload.path[depth] == uploads.front().path[depth];
    };
    while (!uploads.empty() && std::ranges::all_of(uploads, goes_deeper)) {
        ++depth;
    }
    return depth;
}

void read_upload_path(Submission& submission, int enclosing) {
    const std::vector<std::string>& path = submission.upload.path;
    for (int k = 0; k < count(path); ++k) {
        const bool is_file = k + 1 == count(path);
        const std::optional<Stamp> stamp = submission.stamp ? std::nullopt : read_stamp(path[k], !is_file);
        std::string name = path[k];
        if (stamp && (k >= enclosing || !stamp->may_be_chance())) {
            submission.stamp = stamp;
            submission.stems.clear();
            name = stamp->rest;
        }
        const bool has_other_extension = is_file && stem_of(name) == name;
        submission.stems.push_back(has_other_extension ? name.substr(0, name.rfind('.')) : stem_of(name));
    }
}

/// Blackboard's names give only the login. Its receipts begin "Name: Student One (LOGIN)".
void take_names_from_receipts(std::vector<Submission>& submissions) {
    std::map<std::string, std::string> names;
    for (Submission& receipt : submissions) {
        if (receipt.stamp && receipt.stamp->system == Stamp::System::blackboard && receipt.stamp->rest.empty() &&
            receipt.upload.path.back().ends_with(".txt")) {
            receipt.kind = UploadKind::other;
            const std::string line = split(decode_text(receipt.upload.bytes), '\n').front();
            const std::size_t colon = line.find(": ");
            const std::size_t bracket = line.rfind(" (");
            if (bracket != std::string::npos && colon < bracket && line.ends_with(receipt.stamp->account + ")")) {
                names[receipt.account()] = trimmed(line.substr(colon + 1, bracket - colon));
            }
        }
    }
    for (Submission& submission : submissions) {
        if (submission.stamp && names.contains(submission.account())) {
            submission.stamp->person = names.at(submission.account());
        }
    }
}

} // namespace

bool Submission::is_as_asked() const {
    return !stamp && (upload.path.size() == 1 || (upload.path.size() == 2 && upload.path[1] == "answers.toml"));
}

std::vector<Submission> examine(std::vector<Upload> uploads) {
    const int enclosing = enclosing_folders(uploads);
    std::vector<Submission> submissions;
    for (Upload& upload : uploads) {
        Submission& submission = submissions.emplace_back(Submission{std::move(upload)});
        submission.kind = kind_of_upload(submission.upload);
        submission.heading = heading_of(submission.upload);
        read_upload_path(submission, enclosing);
    }
    take_names_from_receipts(submissions);
    return submissions;
}

NumberedCopy as_copy(const std::string& stem) {
    const bool has_bracket = stem.ends_with(')');
    const std::string body = stem.substr(0, stem.size() - (has_bracket ? 1 : 0));
    const std::size_t digits = body.find_last_not_of("0123456789") + 1;
    const std::string lead = body.substr(0, digits);
    const std::string marks =
        has_bracket ? "(" : "-|_v| v|Version |version |version_|Attempt |attempt |attempt_|attempt";
    for (const std::string& mark : split(marks, '|')) {
        if (digits < body.size() && body.size() - digits <= 2 && lead.ends_with(mark)) {
            return {trimmed(lead.substr(0, lead.size() - mark.size())), std::stoi(body.substr(digits))};
        }
    }
    return {stem};
}

} // namespace longhand
