// The marker goes down the sheet with the hypotheses that have explained something so far, starting from the empty one.
// An answer that is not right is carried if some hypothesis, replayed with the earlier answers in place, leads to it.
// Otherwise it is wrong, and each known mistake is tried as an addition to the hypothesis.

#include "longhand/marking/marking.hpp"

#include "longhand/marking/hypotheses.hpp"
#include "longhand/marking/slips.hpp"

#include <algorithm>
#include <list>

namespace longhand {
namespace {

void add_cause(Mark& mark, const Mistake& mistake) {
    if (std::ranges::count(mark.causes, mistake.hint, &Cause::hint) == 0) {
        mark.causes.push_back({mistake.name, mistake.hint});
    }
}

double share_filled_in(const Answer& answer, const Matrix& truth) {
    const Eigen::ArrayXX<bool> counts = truth.array().abs() > (largest(truth) == 0 ? -1.0 : 0.0);
    return static_cast<double>((counts && !answer.value.array().isNaN()).count()) / static_cast<double>(counts.count());
}

Attempt attempt_at(const Answer& answer, const SolvedProblem& solved, double tolerance) {
    Attempt attempt{answer, solved[answer.id], tolerance_for(answer.id, solved, tolerance)};
    attempt.is_right = attempt.fits(attempt.truth);
    if (answer.id.step == Step::gp_angle) { // 150° and −30° are one direction.
        const double turned = std::copysign(180.0, answer.value(0) - attempt.truth(0));
        attempt.is_right = attempt.is_right || attempt.fits(attempt.truth.array() + turned);
    }
    attempt.earns_credit =
        attempt.is_right || !(is_trivial(answer, attempt.truth) || is_rank_deficient(answer, attempt.truth));
    return attempt;
}

bool is_rounded_truth(const Attempt& attempt) {
    const Matrix off = (attempt.answer.filled_from(attempt.truth) - attempt.truth).cwiseAbs();
    return (off - attempt.answer.last_digit).maxCoeff() <= attempt.tolerance.floor + 1e-9 * largest(attempt.truth);
}

class Marker {
public:
    Marker(const SolvedProblem& solved, std::vector<Attempt> attempts, const Progress& progress)
        : solved_(solved), attempts_(std::move(attempts)), hypotheses_(solved.problem, attempts_, progress) {}

    /// Marks the attempts one by one; they must be taken in order.
    Mark mark(int i) {
        const Attempt& attempt = attempts_[i];
        Mark mark;
        mark.id = attempt.answer.id;
        mark.given = attempt.answer.given_count();
        mark.completeness = share_filled_in(attempt.answer, attempt.truth);
        mark.was_searched = precedes_assembly(mark.id.step) || solved_.problem.dofs.size() <= most_searched_dofs;
        mark.stands_alone = i == 0 && attempt.answer.evidence() == 1 && !precedes_assembly(mark.id.step);
        mark.verdict = attempt.is_right                                      ? Verdict::right
                       : is_carried(i, mark) || is_renumbered_again(i, mark) ? Verdict::carried
                                                                             : condemn(i, mark);
        slipped_ = slipped_ || !attempt.is_right;
        return mark;
    }

private:
    bool is_carried(int i, Mark& mark) {
        if (i == 0 || is_trivial(attempts_[i].answer, attempts_[i].truth)) {
            return false;
        }
        if (!slipped_) { // Every answer so far is right, but their rounding may have been magnified.
            const bool only_rounded = std::all_of(attempts_.begin(), attempts_.begin() + i, is_rounded_truth);
            if (hypotheses_.leads_to(i, {}, Use::as_typed) &&
                (only_rounded || !mark.was_searched || known_explanations(i).empty())) {
                add_cause(mark, rounded_too_early());
            }
            return !mark.causes.empty();
        }
        for (const Use use : {Use::departures, Use::as_typed}) {
            const auto found =
                std::ranges::find_if(held_, [&](const Hypothesis& s) { return hypotheses_.leads_to(i, s, use); });
            if (found != held_.end()) {
                std::rotate(held_.begin(), found, found + 1);
                name_repeated_mistakes(i, mark);
                return true;
            }
        }
        constexpr int most_passed_over = 4;
        const auto is_passed_over = [&](int k) { return hypotheses_.leads_past(i, held_.front(), k); };
        return hypotheses_.leads_near(i, held_.front()) ||
               (count(wrong_) > 1 &&
                std::any_of(wrong_.end() - std::min(count(wrong_), most_passed_over), wrong_.end(), is_passed_over));
    }

    /// Points numbered in an order of the student's own are one slip, though no replay can foretell the order.
    bool is_renumbered_again(int i, Mark& mark) const {
        const std::optional<Mistake> other =
            renumbers_points_ ? misplacement(attempts_[i].answer, solved_, attempts_[i].tolerance) : std::nullopt;
        if (other && other->name == slip::other_point) {
            add_cause(mark, *other);
        }
        return !mark.causes.empty();
    }

    void name_repeated_mistakes(int i, Mark& mark) {
        for (const Hypothesis& hypothesis : held_) {
            for (const Suspect& suspect : hypothesis) {
                if (!comes_before(mark.id.step, suspect.form->from) &&
                    hypotheses_.leads_to(i, hypothesis, Use::nothing)) {
                    add_cause(mark, *suspect.mistake);
                }
            }
        }
    }

    Verdict condemn(int i, Mark& mark) {
        Attempt& attempt = attempts_[i];
        if (has_worthless_ && attempt.earns_credit && hypotheses_.leads_to(i, {}, Use::even_worthless)) {
            attempt.earns_credit = false;
            hypotheses_.forget();
            mark.differing = differing_entries(attempt.answer, attempt.truth, attempt.tolerance);
        } else {
            diagnose(i, mark);
        }
        mark.is_worthless = !attempt.earns_credit;
        has_worthless_ = has_worthless_ || mark.is_worthless;
        wrong_.push_back(i);
        renumbers_points_ = renumbers_points_ || std::ranges::count(mark.causes, slip::other_point, &Cause::name) > 0;
        return Verdict::wrong;
    }

    std::vector<Explanation> known_explanations(int i) {
        std::vector<Explanation> found = hypotheses_.extensions(i, held_.front(), Use::departures);
        if (found.empty() && !held_.front().empty()) {
            found = hypotheses_.extensions(i, {}, Use::departures);
        }
        // A mistake that the earlier answers do not show takes more than one number to prove.
        if (found.empty() && i > 0 && attempts_[i].answer.evidence() > 1) {
            found = hypotheses_.extensions(i, {}, Use::nothing);
        }
        return found;
    }

    std::vector<Explanation> best_explanations(int i, const Matrix& baseline, bool search) {
        std::vector<Explanation> found = search ? known_explanations(i) : std::vector<Explanation>();
        if (std::optional<Mistake> wholesale = wholesale_slip(attempts_[i].answer, baseline, attempts_[i].tolerance)) {
            const Mistake& kept = slips_.emplace_back(std::move(*wholesale));
            Hypothesis hypothesis = held_.front();
            hypothesis.push_back({&kept, &kept.forms.front()});
            // A slip that was made at this point alone does not replay, and is a cause all the same.
            found.push_back(
                hypotheses_.explains(i, hypothesis, Use::departures).value_or(Explanation{hypothesis, 0, 0}));
        }
        if (!std::ranges::all_of(found, &Explanation::is_refuted)) {
            std::erase_if(found, [](const Explanation& e) { return e.is_refuted; });
        }
        std::ranges::stable_sort(found, {}, [](const Explanation& e) { return std::pair(-e.support, e.distance); });

        return found;
    }

    void diagnose(int i, Mark& mark) {
        const Attempt& attempt = attempts_[i];
        // After a slip, the answer is compared with what should have followed from it.
        Matrix baseline = slipped_ ? hypotheses_.expected(i, held_.front(), Use::departures) : attempt.truth;
        const auto differing = [&](const Matrix& value) {
            return differing_entries(attempt.answer, value, attempt.tolerance);
        };
        if (!std::isfinite(misfit(attempt.answer, baseline, attempt.tolerance)) || attempt.fits(baseline)) {
            baseline = attempt.truth;
        }
        const std::vector<Explanation> found = best_explanations(i, baseline, mark.was_searched);
        for (const Explanation& explanation : found) {
            // One that explains less of the sheet than another is kept in mind, but not named.
            if (explanation.support == found.front().support) {
                add_cause(mark, *explanation.hypothesis.back().mistake);
            }
        }
        if (found.empty() && differing(attempt.truth).size() < differing(baseline).size()) {
            baseline = attempt.truth;
        }
        mark.differing = differing(baseline);
        mark.likeness = likeness_of(attempt.answer, baseline, attempt.tolerance);

        const std::optional<Mistake> other = misplacement(attempt.answer, solved_, attempt.tolerance);
        if (other && (found.empty() || other->name != slip::other_quantity)) {
            add_cause(mark, *other);
        }
        if (const std::optional<Mistake> miss = near_miss(attempt.answer, baseline, attempt.tolerance);
            miss && mark.causes.empty()) {
            add_cause(mark, *miss);
        }

        constexpr int most_hypotheses = 8;
        for (int k = std::min(count(found), most_hypotheses) - 1; k >= 0; --k) {
            held_.insert(held_.begin(), found[k].hypothesis);
        }
        if (count(held_) > 2 * most_hypotheses) {
            held_.resize(2 * most_hypotheses - 1);
            held_.emplace_back();
        }
    }

    const SolvedProblem& solved_;
    std::vector<Attempt> attempts_;
    Hypotheses hypotheses_;
    std::list<Mistake> slips_;
    std::vector<Hypothesis> held_{Hypothesis()}; ///< The hypothesis that last explained an answer comes first.
    std::vector<int> wrong_;                     ///< The attempts that were not carried.
    bool renumbers_points_ = false;
    bool slipped_ = false;
    bool has_worthless_ = false;
};

} // namespace

Tolerance tolerance_for(const Id& id, const SolvedProblem& solved, double scale) {
    // Another program's round-off is not ours, so a true zero is given a wider berth than a report needs.
    return {scale, 100 * solved.round_off.floor(id)};
}

std::vector<Mark> mark_answers(const SolvedProblem& solved, std::vector<Answer> answers, double tolerance,
                               const Progress& progress) {
    std::ranges::sort(answers, {}, [&](const Answer& answer) { return solved.trace.position(answer.id); });
    std::vector<Attempt> attempts;
    for (const Answer& answer : answers) {
        if (!answer.is_blank()) {
            attempts.push_back(attempt_at(answer, solved, tolerance));
        }
    }
    Marker marker(solved, std::move(attempts), progress);
    std::vector<Mark> marks(answers.size());
    for (int k = 0, next = 0; k < count(answers); ++k) {
        marks[k].id = answers[k].id;
        if (!answers[k].is_blank()) {
            marks[k] = marker.mark(next++);
        } else if (answers[k].value.size() == 0) { // With every value prescribed, d_F = [] is the answer.
            marks[k].verdict = Verdict::right;
        }
        marks[k].entry = answers[k].entry;
    }
    return marks;
}

} // namespace longhand
