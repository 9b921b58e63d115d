// The questions for which the Marker looks for a slip in a step that is not on the sheet.

#include "longhand/marking/diagnosis/hidden_slip.hpp"
#include "longhand/marking/inventions.hpp"
#include "longhand/marking/marker.hpp"

#include <algorithm>
#include <utility>

namespace longhand {

/// Whether one slip off the sheet gives both this answer and the last that is unexplained.
bool Marker::has_same_slip(int i, Mark& mark) {
    if (unexplained_.empty() || !adopt_hidden_slip(accounts_.front(), {unexplained_.back(), i})) {
        return false;
    }
    mark.same_slip_as = attempts_[unexplained_.back()].answer.id;
    unexplained_.pop_back();
    return true;
}

/// The last slip to be found may be one of several that would have done. Whether another gives this answer too.
bool Marker::joins_hidden_slip(int i, Mark& mark) {
    if (slip_targets_.empty()) {
        return false;
    }
    Hypothesis without = accounts_.front();
    without.pop_back();
    std::vector<int> targets = slip_targets_;
    targets.push_back(i);
    if (!adopt_hidden_slip(without, targets)) {
        return false;
    }
    mark.same_slip_as = attempts_[targets.front()].answer.id;
    return true;
}

/// Looks for a slip that gives these attempts, and makes it and the `rest` the likeliest account.
bool Marker::adopt_hidden_slip(const Hypothesis& rest, const std::vector<int>& targets) {
    std::optional<Alteration> slip = find_hidden_slip(views_.back(), rest, targets, solved_.trace, replays_left_);
    if (slip) {
        const Mistake& kept = hidden_slips_.emplace_back(Mistake{"a slip", "", {std::move(*slip)}});
        accounts_.front() = rest + Suspect{&kept, &kept.forms.front(), 0, targets.front()};
        slip_targets_ = targets;
    }
    return slip.has_value();
}

/// Whether a wrong answer shows no sign of having been worked out. A slip early on can change a matrix past
/// recognition, but then that one number gives all of its entries.
bool Marker::is_made_up(int i, const Matrix& baseline) {
    constexpr int least_evidence = 6;
    const Answer& answer = attempts_[i].answer;
    if (resembles(answer, baseline) || resembles(answer, attempts_[i].truth)) {
        return false;
    }
    return !worthless_.empty() || answer.evidence() < least_evidence || !adopt_hidden_slip(accounts_.front(), {i});
}

/// The likeliest account, without the suspects that first show at attempt `i`.
Hypothesis Marker::account_short_of(int i) const {
    Hypothesis rest = accounts_.front();
    std::erase_if(rest, [i](const Suspect& suspect) { return suspect.shows_at == i; });
    return rest;
}

/// A slip can mimic a mistake, as a wrong sign of an area does that of a prescribed value. Whether the slip behind an
/// earlier answer gives this one too, so that no mistake is needed.
bool Marker::is_of_earlier_slip(int i, Mark& mark) {
    const Hypothesis named = std::exchange(accounts_.front(), account_short_of(i));
    if (worthless_.empty() && ((!slip_targets_.empty() && views_.back().leads_to(i, accounts_.front())) ||
                               has_same_slip(i, mark) || joins_hidden_slip(i, mark))) {
        return true;
    }
    accounts_.front() = named;
    return false;
}

/// Whether one slip gives both this answer and the next that the mistake fails to give.
bool Marker::is_of_new_slip(int i) {
    Hypotheses& view = views_.back();
    for (int j = i + 1; j < count(view.attempts); ++j) {
        if (attempts_[j].is_telling() && !view.leads_near(j, accounts_.front())) {
            return adopt_hidden_slip(account_short_of(i), {i, j});
        }
    }
    return false;
}

} // namespace longhand
