// An answer that is not right is wrong where a mistake of the likeliest account first shows, or where nothing gives
// it. Otherwise it is carried.

#include "longhand/marking/marker.hpp"

#include "longhand/marking/diagnosis/next_question.hpp"
#include "longhand/marking/diagnosis/slips.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>

namespace longhand {
namespace {

void add_cause(Mark& mark, const Mistake& mistake, std::optional<Step> step = {}) {
    if (std::ranges::count(mark.causes, mistake.hint, &Cause::hint) == 0) {
        mark.causes.push_back({mistake.name, mistake.hint, step});
    }
}

double share_filled_in(const Attempt& attempt) {
    const Eigen::ArrayXX<bool> counts = attempt.truth.array().abs() > (largest(attempt.truth) == 0 ? -1.0 : 0.0);
    const Index given = (counts && !attempt.answer.value.array().isNaN()).count();
    return attempt.answer.entry ? 1 : static_cast<double>(given) / static_cast<double>(counts.count());
}

} // namespace

Marker::Marker(const SolvedProblem& solved, std::span<const Attempt> attempts, int digits_kept, int digits_asked,
               const Progress& progress)
    : solved_(solved), attempts_(attempts), digits_kept_(digits_kept), digits_asked_(digits_asked), progress_(progress),
      replays_left_(affordable_replays(solved.problem)) {}

std::vector<Mark> Marker::marks() {
    // On a large mesh, an element's own steps are judged without the later answers, which would each cost a solve.
    const auto early = std::ranges::count_if(attempts_, precedes_assembly, &Attempt::step);
    for (int i = 0; i < count(attempts_); ++i) {
        const Attempt& attempt = attempts_[i];
        Mark mark;
        mark.id = attempt.answer.id;
        mark.entry = attempt.answer.entry;
        mark.given = attempt.answer.given_count();
        mark.is_zeros = attempt.answer.evidence() == 0;
        mark.completeness = share_filled_in(attempt);
        mark.was_searched = precedes_assembly(mark.id.step) || solved_.problem.dofs.size() <= most_searched_dofs;
        mark.stands_alone = count(attempts_) == 1 && attempt.answer.evidence() == 1 && !precedes_assembly(mark.id.step);
        if (!attempt.is_right && (views_.empty() || i >= count(views_.back().attempts))) {
            take_in(i < early && !is_small(solved_.problem) ? static_cast<int>(early) : count(attempts_));
        }
        mark.verdict = attempt.is_right ? Verdict::right : verdict_on(i, mark);
        marks_.push_back(std::move(mark));
    }
    return marks_;
}

/// Finds the accounts of the attempts before `end`.
void Marker::take_in(int end) {
    views_.emplace_back(solved_.problem, attempts_.first(end), std::min(digits_kept_, digits_asked_), progress_);
    spreads_of_truth_.clear();
    slip_targets_.clear();
    if (precedes_assembly(attempts_[end - 1].step()) || solved_.problem.dofs.size() <= most_searched_dofs) {
        accounts_ = searches_.emplace_back(views_.back()).accounts(accounts_.front(), count(marks_));
    }
}

Verdict Marker::verdict_on(int i, Mark& mark) {
    Hypotheses& view = views_.back();
    const bool has_slipped = first_wrong(marks_) != nullptr;
    if (std::ranges::count(accounts_.front(), i, &Suspect::shows_at) > 0) {
        if (is_of_earlier_slip(i, mark) || (!is_of_new_slip(i) && name_causes(i, mark))) {
            return Verdict::carried;
        }
    } else if (attempts_[i].answer.evidence() > 0 ? view.leads_near(i, accounts_.front()) : are_true_zeros(i)) {
        return has_slipped ? after_a_slip(i, mark) : after_right_work(i, mark);
    } else if (has_slipped && is_carried_otherwise(i, mark)) {
        return Verdict::carried;
    }
    describe_fault(i, mark);
    return Verdict::wrong;
}

/// Zeros are a way of leaving an answer blank, unless a mistake that has been named gives them from the data, or they
/// are the difference of nodal values that the sheet shows.
bool Marker::are_true_zeros(int i) {
    const auto gives_nodal_values = [](const Attempt& earlier) {
        return info(earlier.step()).dimension == Dimension::unknown && earlier.answer.evidence() > 0;
    };
    if (attempts_[i].tolerance.is_difference && std::ranges::any_of(attempts_.first(i), gives_nodal_values)) {
        return views_.back().leads_near(i, accounts_.front());
    }
    const auto is_named = [i](const Suspect& suspect) { return suspect.shows_at < i; };
    return std::ranges::any_of(accounts_.front(), is_named) &&
           attempts_[i].fits(views_.back().expected(i, accounts_.front(), Use::nothing));
}

/// Names the suspects that first show here. Returns whether the likeliest has cost an earlier answer already.
bool Marker::name_causes(int i, Mark& mark) {
    constexpr int most_accounts = 8;
    const auto number_at = [i](const Hypothesis& h) { return std::ranges::count(h, i, &Suspect::shows_at); };
    int named = 0;
    for (const Hypothesis& account : accounts_) {
        if (number_at(account) != number_at(accounts_.front()) || named++ >= most_accounts) {
            continue;
        }
        std::vector<std::string> names;
        for (const Suspect& suspect : account) {
            if (suspect.shows_at == i) {
                add_cause(mark, *suspect.mistake, suspect.form->from);
                names.push_back(suspect.mistake->name);
            }
        }
        if (names.size() > 1 && std::ranges::count(mark.together, listed(names)) == 0) {
            mark.together.push_back(listed(names));
        }
    }
    const Cause& likeliest = mark.causes.front();
    return mark.together.empty() && !slip::is_wholesale(likeliest.name) &&
           std::ranges::any_of(marks_, [&](const Mark& earlier) {
               return earlier.verdict == Verdict::wrong &&
                      std::ranges::count(earlier.causes, likeliest.hint, &Cause::hint) > 0;
           });
}

bool Marker::is_spread_of_truth(int i, int digits) {
    std::vector<Spread>& spreads = spreads_of_truth_[digits];
    if (spreads.empty()) {
        const std::span<const Attempt> in_view = views_.back().attempts;
        std::vector<Matrix> truths;
        std::ranges::transform(in_view, std::back_inserter(truths), &Attempt::truth);
        spreads = spreads_of(solved_.problem, {}, in_view, Use::nothing, digits, truths);
    }
    return spreads[i].covers(attempts_[i]);
}

/// The answer follows from ones that are right, so the calculation has magnified their rounding, or a small slip.
Verdict Marker::after_right_work(int i, Mark& mark) {
    const int digits = std::min(digits_kept_, digits_asked_);
    const bool is_first = std::ranges::all_of(attempts_.first(i), &Attempt::is_right);
    for (int k = 0; k < i && is_first && !mark.hidden_error; ++k) {
        if (!views_.back().spread(k, {}).covers_closely(attempts_[k], digits) && !is_spread_of_truth(i, digits) &&
            !views_.back().leads_past(i, {}, {k})) {
            mark.hidden_error = attempts_[k].answer.id;
        }
    }
    if (mark.hidden_error) {
        unexplained_.push_back(i);
        mark.differing = differing_entries(attempts_[i].answer, attempts_[i].truth, attempts_[i].tolerance);
        return Verdict::wrong;
    }
    mark.is_only_rounded = digits_kept_ >= digits_asked_ || is_spread_of_truth(i, digits_asked_);
    add_cause(mark, magnified_rounding(mark.is_only_rounded ? std::nullopt : std::optional(digits_asked_)));
    return Verdict::carried;
}

/// The answer follows from the work before it, in which something is wrong.
Verdict Marker::after_a_slip(int i, Mark& mark) {
    Hypotheses& view = views_.back();
    const Attempt& attempt = attempts_[i];
    const bool needs_inventions = !worthless_.empty() && !view.leads_past(i, accounts_.front(), worthless_);
    if (needs_inventions && is_spread_of_truth(i, digits_asked_)) {
        add_cause(mark, magnified_rounding(std::nullopt));
        mark.is_only_rounded = true;
        return Verdict::carried;
    }
    if (needs_inventions) {
        const auto used = std::ranges::find_if(worthless_, [&](int k) { return !marks_[k].is_zeros; });
        mark.worthless_from = attempts_[used == worthless_.end() ? worthless_.front() : *used].answer.id;
        worthless_.push_back(i);
        mark.is_worthless = true;
        mark.differing = differing_entries(attempt.answer, attempt.truth, attempt.tolerance);
        return Verdict::wrong;
    }
    for (const Mark& earlier : marks_) {
        const auto bears_on_it = [&](const Cause& cause) {
            return cause.step && !comes_before(mark.id.step, *cause.step);
        };
        if (earlier.verdict == Verdict::wrong && std::ranges::any_of(earlier.causes, bears_on_it) &&
            attempt.fits(view.expected(i, accounts_.front(), Use::nothing))) {
            mark.causes.insert(mark.causes.end(), earlier.causes.begin(), earlier.causes.end());
            mark.together.insert(mark.together.end(), earlier.together.begin(), earlier.together.end());
        }
    }
    return Verdict::carried;
}

/// The three ways in which an answer can come of an earlier slip without following from the answers before it.
bool Marker::is_carried_otherwise(int i, Mark& mark) {
    Hypotheses& view = views_.back();
    const Hypothesis& account = accounts_.front();
    const Attempt& attempt = attempts_[i];
    if (attempt.answer.evidence() == 0) {
        return false;
    }

    // Points numbered in an order of the student's own are one slip, though no replay can foretell the order.
    const auto is_renumbered = [](const Mark& m) {
        return std::ranges::count(m.causes, slip::other_point, &Cause::name) > 0;
    };
    if (std::ranges::any_of(marks_, is_renumbered)) {
        if (const auto other = misplacement(attempt.answer, solved_, attempt.tolerance);
            other && other->name == slip::other_point) {
            add_cause(mark, *other);
            return true;
        }
    }

    // An answer was only copied wrongly on to the sheet, and the work went on from the right one.
    constexpr int most_passed_over = 4;
    const bool has_two_faults = std::ranges::count(marks_, Verdict::right, &Mark::verdict) + 1 < i;
    for (int k = std::max(count(unexplained_) - most_passed_over, 0); k < count(unexplained_) && has_two_faults; ++k) {
        std::vector<int> unused = worthless_;
        unused.push_back(unexplained_[k]);
        if (view.leads_past(i, account, unused)) {
            return true;
        }
    }

    return worthless_.empty() && (has_same_slip(i, mark) || joins_hidden_slip(i, mark));
}

void Marker::describe_fault(int i, Mark& mark) {
    Hypotheses& view = views_.back();
    const Attempt& attempt = attempts_[i];
    const auto differing = [&](const Matrix& value) {
        return differing_entries(attempt.answer, value, attempt.tolerance);
    };

    // After a slip, the answer is compared with what should have followed from it.
    Hypothesis before = accounts_.front();
    std::erase_if(before, [i](const Suspect& suspect) { return suspect.shows_at >= i; });
    Matrix baseline = view.expected(i, before, Use::departures);
    if (!attempt.is_comparable(baseline) || attempt.fits(baseline) || !worthless_.empty() ||
        (mark.causes.empty() && differing(attempt.truth).size() < differing(baseline).size())) {
        baseline = attempt.truth;
    }
    mark.differing = differing(baseline);
    mark.likeness = likeness_of(attempt.answer, baseline, attempt.tolerance);

    const bool is_named = !mark.causes.empty();
    if (is_named && !slip::is_wholesale(mark.causes.front().name)) {
        return;
    }
    if (const std::optional<Mistake> other = misplacement(attempt.answer, solved_, attempt.tolerance);
        other && (!is_named || other->name != slip::other_quantity)) {
        add_cause(mark, *other);
    }
    if (mark.causes.empty() && is_made_up(i, baseline)) {
        mark.is_worthless = true;
        worthless_.push_back(i);
        return;
    }
    unexplained_.push_back(i);
    if (const auto miss = near_miss(attempt.answer, baseline, attempt.tolerance); miss && mark.causes.empty()) {
        add_cause(mark, *miss);
    }
    constexpr int most_requests = 2;
    const bool is_affordable = is_small(solved_.problem) || precedes_assembly(mark.id.step);
    if (!is_named && is_affordable && count(unexplained_) <= most_requests) {
        mark.request = next_question(view, before, i, mark.differing, solved_);
    }
}

} // namespace longhand
