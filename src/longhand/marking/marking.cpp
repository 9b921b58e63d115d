#include "longhand/marking/marking.hpp"

#include "longhand/marking/marker.hpp"

#include <algorithm>

namespace longhand {
namespace {

Attempt attempt_at(const Answer& answer, const SolvedProblem& solved, double tolerance) {
    Attempt attempt{answer, solved[answer.id], tolerance_for(answer.id, solved, tolerance)};
    attempt.is_right = attempt.fits(attempt.truth);
    if (answer.id.step == Step::gp_angle) { // 150° and −30° are one direction.
        const double turned = std::copysign(180.0, answer.value(0) - attempt.truth(0));
        attempt.is_right = attempt.is_right || attempt.fits(attempt.truth.array() + turned);
    }
    return attempt;
}

/// The digits that the student has worked to: those of the longest number, or of the shortest answer that is surely
/// rounded. An exact answer says nothing, and in a short one the last digits may all be zeros.
int digits_kept(const std::vector<Attempt>& attempts) {
    int longest = 0;
    int shortest = 15;
    for (const Attempt& attempt : attempts) {
        const Matrix error = attempt.answer.filled_from(attempt.truth) - attempt.truth;
        const Index inexact = (error.array().abs() > 1e-12 * largest(attempt.truth)).count();
        const int digits = digits_shown(attempt.answer);
        longest = inexact > 0 ? std::max(longest, digits) : longest;
        const bool is_surely_rounded = attempt.is_right && inexact >= 8 && digits > 0;
        shortest = is_surely_rounded ? std::min(shortest, digits) : shortest;
    }
    return longest == 0 ? shortest : std::max(std::min(longest, shortest), fewest_digits);
}

} // namespace

std::vector<Mark> mark_answers(const SolvedProblem& solved, std::vector<Answer> answers, const Leniency& leniency,
                               const Progress& progress) {
    std::ranges::stable_sort(answers, {}, [&](const Answer& answer) { return solved.trace.position(answer.id); });
    std::vector<Attempt> attempts;
    for (const Answer& answer : answers) {
        if (!answer.is_blank()) {
            attempts.push_back(attempt_at(answer, solved, leniency.tolerance));
        }
    }
    std::vector<Mark> marks = Marker(solved, attempts, digits_kept(attempts), leniency.digits, progress).marks();
    for (int k = 0; k < count(answers); ++k) {
        if (answers[k].is_blank()) {
            Mark& blank = *marks.emplace(marks.begin() + k);
            blank.id = answers[k].id;
            blank.entry = answers[k].entry;
            // With every value prescribed, d_F = [] is the answer.
            blank.verdict = answers[k].value.size() == 0 ? Verdict::right : Verdict::blank;
        }
    }
    return marks;
}

} // namespace longhand
