#include "longhand/classroom/submissions.hpp"

#include "longhand/classroom/file_names.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>

namespace longhand {

void match_submissions(std::vector<Submission>& submissions, const std::vector<Student>& students) {
    std::map<std::string, int> by_file;
    std::map<std::string, int> by_alias;
    std::vector<std::string> files;
    for (int k = 0; k < count(students); ++k) {
        by_file[matching_key(students[k].file)] = k;
        for (const std::string& alias : {students[k].id, students[k].name}) {
            const auto known = by_alias.emplace(matching_key(alias), k).first;
            known->second = known->second == k && !alias.empty() ? k : -1; // One that two students share names neither.
        }
        files.push_back(students[k].file);
    }
    const auto owner_of = [&](const Submission& submission) {
        const std::string key = matching_key(submission.stem);
        return by_file.contains(key) ? by_file.at(key) : by_alias.contains(key) ? by_alias.at(key) : -1;
    };
    std::map<int, std::string> taken;
    for (const bool exactly : {true, false}) {
        for (Submission& submission : submissions) {
            const int k = submission.sheet.empty() ? -1 : owner_of(submission);
            if (k >= 0 && (!exactly || submission.name == students[k].file + ".toml") &&
                taken.emplace(k, submission.name).second) {
                submission.student = k;
            }
        }
    }
    for (Submission& submission : submissions) {
        if (submission.student >= 0) {
            continue;
        }
        const int k = owner_of(submission);
        const std::string guess = nearest(submission.stem, files);
        submission.note =
            submission.sheet.empty() ? "not an answer sheet: that is NAME.toml or NAME/answers.toml"
            : k >= 0                 ? fmt::format("a second sheet of {}; {} was marked", students[k].file, taken.at(k))
            : guess.empty()
                ? "no student has this name"
                : fmt::format("no student has this name; if it is meant for {0}, rename it {0}.toml", guess);
    }
}

} // namespace longhand
