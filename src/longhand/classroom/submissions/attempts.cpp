#include "longhand/classroom/submissions/attempts.hpp"

#include "longhand/classroom/file_names.hpp"

#include <algorithm>
#include <array>

namespace longhand {
namespace {

bool bears_name_of(const std::string& stem, const Student& student) {
    const std::string key = matching_key(stem);
    return key == matching_key(student.file) || key == matching_key(student.name) ||
           (!key.empty() && key == matching_key(student.id));
}

/// The numbers of the copies and versions along its path, as one number in which the outer count for more.
long long copy_rank(const Submission& submission, const Student& student) {
    constexpr long long most = 1'000'000'000'000;
    long long rank = 0;
    for (const std::string& stem : submission.stems) {
        const int number = bears_name_of(stem, student) ? 0 : as_copy(stem).number;
        rank = number > 0 && rank < most ? 100 * rank + number : rank;
    }
    return rank;
}

/// One ground for preferring an attempt, and what is said of one that loses on it.
struct Merit {
    long long rank;
    std::string_view lack;
};

/// The grounds, the weightiest first.
std::array<Merit, 7> merits_of(const Submission& attempt, const Student& student) {
    const bool is_loose = attempt.is_as_asked() && attempt.stems.size() == 1;
    const bool has_right_name = attempt.upload.path.back() == student.file + ".toml";
    return {{{attempt.claim.is_sure, "it is not surely this student's"},
             {static_cast<long long>(attempt.kind),
              attempt.kind == UploadKind::blank ? "it is blank" : "it looks less like an answer sheet"},
             {attempt.claim.classmate < 0, "it bears another student's name"},
             {is_loose ? 2 : attempt.claim.has_folder, "the other lies where this student's sheet is looked for first"},
             {attempt.stamp ? attempt.stamp->time : 0, "it was handed in earlier"},
             {copy_rank(attempt, student), "the other has a higher number, and so is taken to be later"},
             {has_right_name ? 2 : bears_name_of(attempt.stems.back(), student),
              "nothing tells which is later, and the other has the name that was asked for"}}};
}

} // namespace

bool is_attempt(const Submission& submission, const Student& student) {
    return submission.is_sheet() ||
           (submission.kind == UploadKind::prose && bears_name_of(submission.stems.back(), student));
}

const Submission& best_attempt(const std::vector<const Submission*>& attempts, const Student& student) {
    return **std::ranges::max_element(attempts, [&](const Submission* a, const Submission* b) {
        return std::ranges::lexicographical_compare(merits_of(*a, student), merits_of(*b, student), {}, &Merit::rank,
                                                    &Merit::rank);
    });
}

std::string why_passed_over(const Submission& attempt, const Submission& best, const Student& student) {
    if (!attempt.upload.fault.empty()) {
        return attempt.upload.fault;
    }
    if (attempt.upload.bytes == best.upload.bytes) {
        return "it is the same";
    }
    const auto ours = merits_of(attempt, student);
    const auto theirs = merits_of(best, student);
    const auto lost = std::ranges::mismatch(ours, theirs, {}, &Merit::rank, &Merit::rank).in1;
    return std::string(lost != ours.end() ? lost->lack
                                          : "nothing tells which is later, and the other comes first by name");
}

} // namespace longhand
