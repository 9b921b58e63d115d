#include "longhand/classroom/submissions/no_roster.hpp"

#include "longhand/classroom/file_names.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// A browser's " (1)" marks a copy of a person's file. But "answers (1)", like "group-1", may be somebody else's.
std::string without_copy_mark(const std::string& stem) {
    const std::string original = as_copy(stem).original;
    return stem.ends_with(')') && !original.empty() && !is_impersonal(original) ? original : stem;
}

/// What stands for the names of a path from `first` to before `last`.
std::string path_key(const Submission& submission, int first, int last) {
    std::string key;
    for (int k = first; k < last; ++k) {
        key += matching_key(without_copy_mark(submission.stems[k])) + "/";
    }
    return key;
}

/// Whether two sheets of one folder are different work is told by the rest of their paths, versions aside.
std::string work_key(const Submission& submission, int depth) {
    std::string key;
    for (int k = depth + 1; k < count(submission.stems); ++k) {
        key += as_copy(submission.stems[k]).original.empty() ? "" : path_key(submission, k, k + 1);
    }
    return key;
}

/// Tells the folders that are one person's from those that hold a class.
class PersonalFolders {
public:
    explicit PersonalFolders(const std::vector<Submission>& submissions) {
        for (const Submission& submission : submissions) {
            const int folders = submission.stamp || !submission.is_sheet() ? 0 : count(submission.stems) - 1;
            for (int depth = 0; depth < folders; ++depth) {
                Holdings& held = folders_[path_key(submission, 0, depth + 1)];
                held.has_answers_toml |= depth + 1 == folders && submission.upload.path.back() == "answers.toml";
                if (submission.kind > UploadKind::unclear) {
                    held.works.insert(work_key(submission, depth));
                }
            }
        }
    }

    /// The place in the path of the name that stands for the person.
    int depth_of_person(const Submission& submission) const {
        int depth = 0;
        while (depth + 1 < count(submission.stems) && !is_personal(submission, depth)) {
            ++depth;
        }
        return depth;
    }

private:
    struct Holdings {
        std::set<std::string> works;
        bool has_answers_toml = false;
    };

    bool is_personal(const Submission& submission, int depth) const {
        const auto found = folders_.find(path_key(submission, 0, depth + 1));
        if (found == folders_.end()) {
            return false;
        }
        const Holdings& held = found->second;
        return is_impersonal(submission.stems[depth]) ? held.has_answers_toml && held.works.size() <= 1
                                                      : held.has_answers_toml || held.works.size() <= 1;
    }

    std::map<std::string, Holdings> folders_;
};

/// Canvas gives "onestudent", which the sheet may spell out.
std::string name_of_uploader(const Submission& submission, const Stamp& stamp) {
    for (const std::string& name : {addressee_of(submission.heading), as_copy(submission.stems.back()).original}) {
        Student student;
        student.name = name;
        if (stamp.system == Stamp::System::canvas && !NameIndex({student}).called(stamp.person).empty()) {
            return replaced(name, "_", " ");
        }
    }
    return stamp.owner();
}

std::string name_of_person(const Submission& submission, int depth) {
    const std::string name = without_copy_mark(submission.stems[depth]);
    const std::string addressee = addressee_of(submission.heading);
    return is_impersonal(name) && !addressee.empty() ? addressee : name;
}

} // namespace

std::vector<Student> students_who_submitted(std::vector<Submission>& submissions) {
    const PersonalFolders folders(submissions);
    std::vector<Student> students;
    std::map<std::string, int> places;
    for (const bool sheets : {true, false}) { // Sheets have the better names.
        for (Submission& submission : submissions) {
            const int depth = submission.stamp ? 0 : folders.depth_of_person(submission);
            const std::string key = submission.stamp ? submission.account() : path_key(submission, 0, depth + 1);
            const bool is_sheet =
                submission.is_sheet() || (submission.kind == UploadKind::prose && submission.is_as_asked());
            if (is_sheet == sheets && (is_sheet || submission.stamp) && places.emplace(key, count(students)).second) {
                students.emplace_back().name = submission.stamp ? name_of_uploader(submission, *submission.stamp)
                                                                : name_of_person(submission, depth);
            }
            submission.claim.student = places.contains(key) ? places.at(key) : -1;
        }
    }
    enrol(students, {});
    return students;
}

} // namespace longhand
