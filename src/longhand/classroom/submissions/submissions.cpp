#include "longhand/classroom/submissions/submissions.hpp"

#include "longhand/classroom/class_record.hpp"
#include "longhand/classroom/submissions/accounts.hpp"
#include "longhand/classroom/submissions/attempts.hpp"
#include "longhand/classroom/submissions/no_roster.hpp"
#include "longhand/classroom/submissions/owners.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// A class set that lies among the submissions has a key under each student's name, which would earn full marks.
void set_class_sets_aside(std::vector<Upload>& uploads, std::vector<Stray>& strays) {
    std::vector<std::vector<std::string>> folders;
    for (const Upload& upload : uploads) {
        if (upload.path.back() == class_record_name) {
            folders.push_back(upload.path);
            folders.back().back() = "solutions";
        }
    }
    for (std::vector<std::string>& folder : folders) {
        const auto lies_within = [&](const Upload& upload) {
            return upload.path.size() > folder.size() && std::equal(folder.begin(), folder.end(), upload.path.begin());
        };
        if (std::ranges::any_of(uploads, lies_within)) {
            folder.resize(std::max<std::size_t>(folder.size() - 1, 1));
            const auto files = static_cast<long long>(std::erase_if(uploads, lies_within));
            strays.push_back({join(folder, "/"), fmt::format("this is a class set, so nothing in it is marked ({})",
                                                             counted(files, "file"))});
        }
    }
}

/// Writes the notes and the strays' reasons.
class UploadSorter {
public:
    UploadSorter(const std::vector<Student>& students, SortedUploads& sorted) : students_(students), sorted_(sorted) {
        sorted_.deliveries.resize(students.size());
        std::ranges::transform(students, std::back_inserter(files_), &Student::file);
    }

    void deliver(int student, const std::vector<const Submission*>& files) {
        std::vector<const Submission*> attempts;
        std::vector<const Submission*> others;
        for (const Submission* file : files) {
            (is_attempt(*file, students_[student]) ? attempts : others).push_back(file);
        }
        if (!attempts.empty()) {
            choose(student, attempts);
        }
        std::vector<std::string> names;
        for (const Submission* other : others) {
            if (count(names) < most_named) {
                names.push_back(other->upload.name());
            } else {
                sorted_.strays.push_back(
                    {other->upload.name(), "this file of " + files_[student] + " is no answer sheet"});
            }
        }
        if (!names.empty()) {
            note(student, listed(names, "and", most_named) +
                              (names.size() == 1 ? " is not an answer sheet" : " are not answer sheets"));
        }
    }

    void leave_stray(const Submission& submission) {
        sorted_.strays.push_back({submission.upload.name(), why_stray(submission)});
        for (const int rival : submission.is_sheet() ? submission.claim.rivals : Candidates()) {
            note(rival, fmt::format("the stray {} may be this student's", submission.upload.name()));
        }
    }

private:
    static constexpr int most_named = 12; ///< More would swamp a note, so they get rows of their own.

    void note(int student, std::string text) { sorted_.deliveries[student].notes.push_back(std::move(text)); }

    void choose(int student, const std::vector<const Submission*>& attempts) {
        const Submission& best = best_attempt(attempts, students_[student]);
        const std::string name = best.upload.name();
        sorted_.deliveries[student].sheet = best.upload;
        if (attempts.size() > 1 || !best.claim.is_sure) {
            note(student,
                 fmt::format("{} was marked{}", name, best.claim.is_sure ? "" : ", though " + best.claim.doubt));
        }
        if (best.stamp && best.stamp->is_late) {
            note(student, "the course system says that it was late");
        }
        if (best.claim.classmate >= 0) {
            note(student, fmt::format("{} bears the name of {}", name, files_[best.claim.classmate]));
        }
        int named = 0;
        for (const Submission* attempt : attempts) {
            if (attempt->claim.classmate >= 0) {
                note(attempt->claim.classmate, fmt::format("{} bears this student's name, but is taken to be from {}",
                                                           attempt->upload.name(), files_[student]));
            }
            if (attempt != &best) {
                pass_over(*attempt, best, ++named <= most_named);
            }
        }
    }

    void pass_over(const Submission& attempt, const Submission& best, bool has_room) {
        const int student = best.claim.student;
        const std::string name = attempt.upload.name();
        const std::string reason = why_passed_over(attempt, best, students_[student]);
        if (!attempt.claim.is_sure && best.claim.is_sure) {
            sorted_.strays.push_back(
                {name, fmt::format("{0}, and {1} was marked; if it is meant for {2}, rename it {2}.toml",
                                   attempt.claim.doubt, best.upload.name(), files_[student])});
            note(student, fmt::format("the stray {} may be this student's too", name));
        } else if (has_room) {
            note(student, fmt::format("{} was not marked: {}", name, reason));
        } else {
            sorted_.strays.push_back(
                {name, fmt::format("this sheet of {} was not marked: {}", files_[student], reason)});
        }
    }

    std::string why_stray(const Submission& submission) const {
        const Claim& claim = submission.claim;
        if (!submission.upload.fault.empty()) {
            return submission.upload.fault;
        }
        if (!submission.is_sheet()) {
            return "this is not an answer sheet, and nothing says whose it is";
        }
        std::vector<std::string> rivals;
        std::ranges::transform(claim.rivals, std::back_inserter(rivals), [&](int k) { return files_[k]; });
        if (rivals.size() > 1) {
            return fmt::format("it could be from {}; find out whose it is, and rename it NAME.toml",
                               listed(rivals, "or"));
        }
        const std::string guess = rivals.empty() ? nearest(submission.stems.back(), files_) : rivals.front();
        return (claim.doubt.empty() ? "no student has this name" : claim.doubt) +
               (guess.empty() ? "; if it is a student's, rename it NAME.toml"
                              : fmt::format("; if it is meant for {0}, rename it {0}.toml", guess));
    }

    const std::vector<Student>& students_;
    SortedUploads& sorted_;
    std::vector<std::string> files_;
};

} // namespace

SortedUploads sort_uploads(std::vector<Upload> uploads, std::vector<Student>& students) {
    SortedUploads sorted;
    sorted.litter = static_cast<int>(std::erase_if(uploads, is_litter));
    std::ranges::stable_sort(uploads, {}, &Upload::path);
    set_class_sets_aside(uploads, sorted.strays);
    std::vector<Submission> submissions = examine(std::move(uploads));
    if (students.empty()) {
        students = students_who_submitted(submissions);
    } else {
        find_owners(submissions, students);
        reconcile_accounts(submissions);
    }

    std::map<int, std::vector<const Submission*>> by_student;
    for (const Submission& submission : submissions) {
        by_student[submission.claim.student].push_back(&submission);
    }
    UploadSorter sorter(students, sorted);
    for (int student = 0; student < count(students); ++student) {
        sorter.deliver(student, by_student[student]);
    }
    for (const Submission* stray : by_student[-1]) {
        sorter.leave_stray(*stray);
    }
    return sorted;
}

} // namespace longhand
