#include "longhand/marking/diagnosis/search.hpp"

#include "longhand/marking/diagnosis/slips.hpp"
#include "longhand/physics/physics.hpp"
#include "longhand/support/sorting.hpp"

#include <algorithm>
#include <set>

namespace longhand {
namespace {

// Surprises. With some fifty mistakes to choose from, a loose match of a few numbers must not be enough for one.
constexpr double of_a_mistake = 4;
constexpr double of_a_slip = 4;
constexpr double of_a_pair = 2;         // Beyond that of its two mistakes.
constexpr double of_making_it_once = 3; // Rather than wherever it can be made.
constexpr double of_doubt = 2;          // Where rounding alone would do, the student has the benefit of the doubt.
constexpr double as_likely = 2.5;       // Accounts that differ by less are offered side by side.

/// Whether a value is near enough to an answer for rounding to be asked about the rest.
bool is_within_reach(const Attempt& attempt, const Matrix& value) {
    if (!attempt.is_comparable(value)) {
        return false;
    }
    const bool is_solved_for = !comes_before(attempt.step(), Step::d_F);
    const double multiple = is_solved_for ? std::clamp(nearest_multiple(attempt.answer, value), 0.3, 3.0) : 1;
    const Matrix scaled = multiple * value;
    return largest(attempt.answer.filled_from(scaled) - scaled) <= (is_solved_for ? 0.3 : 0.05) * largest(scaled);
}

/// Among a thousand pairs, one soon matches two numbers by chance.
bool could_prove_a_pair(std::span<const Attempt> from_here) {
    const Index first = from_here.front().answer.evidence();
    return first > 2 || (first == 2 && from_here.size() > 1);
}

void add_forms(const Mistake& mistake, const Problem& problem, std::vector<Suspect>& suspects) {
    const auto applies = [&](const Alteration& form) { return form.applies_to(problem); };
    const auto forms = static_cast<double>(std::ranges::count_if(mistake.forms, applies));
    for (const Alteration& form : mistake.forms) {
        if (applies(form)) {
            suspects.push_back({&mistake, &form, of_a_mistake + std::log(forms)});
        }
    }
}

Hypothesis without(Hypothesis hypothesis, int k) {
    hypothesis.erase(hypothesis.begin() + k);
    return hypothesis;
}

/// One mistake is made in one form. A convention may be taken up again, as at another element.
bool can_join(const Hypothesis& hypothesis, const Suspect& suspect) {
    return std::ranges::none_of(hypothesis, [&](const Suspect& held) {
        return !held.is_local &&
               (suspect.mistake->is_of_method ? held.mistake == suspect.mistake : held.form == suspect.form);
    });
}

} // namespace

Search::Search(Hypotheses& hypotheses)
    : hypotheses_(hypotheses), attempts_(hypotheses.attempts), pairs_left_(affordable_replays(hypotheses.problem)) {
    std::set<int> elements;
    for (const Attempt& attempt : attempts_) {
        if (belongs_to_element(attempt.step())) {
            elements.insert(attempt.answer.id.owner);
        }
    }
    for (const std::vector<Mistake>* list : {&catalogue(), &conventions()}) {
        for (const Mistake& mistake : *list) {
            add_forms(mistake, hypotheses.problem, suspects_);
        }
    }
    for (const int e : elements) {
        add_forms(
            own_.emplace_back(hypotheses.problem.mesh.is_of_lines() ? other_first_node(e) : other_first_corner(e)),
            hypotheses.problem, suspects_);
    }
}

std::vector<Hypothesis> Search::accounts(const Hypothesis& known, int first) {
    constexpr int most_extended = 3;
    constexpr int most_held = 16;
    std::vector<Hypothesis> held{known};
    for (int i = first; i < count(attempts_); ++i) {
        if (!attempts_[i].is_telling()) {
            continue;
        }
        const bool are_all_right = std::ranges::all_of(attempts_.first(i), &Attempt::is_right);
        const std::vector<Hypothesis> leaders(held.begin(), held.begin() + std::min(count(held), most_extended));
        for (const Hypothesis& leader : leaders) {
            const bool is_first = &leader == leaders.data();
            if (is_first ? !are_all_right && hypotheses_.leads_to(i, leader)
                         : hypotheses_.leads_near(i, held.front())) {
                break;
            }
            std::ranges::move(extensions(i, leader, is_first), std::back_inserter(held));
            rank(held);
        }
        held.resize(std::min(count(held), most_held));
    }
    std::erase_if(held, [&](const Hypothesis& h) { return h.size() == known.size() || is_unfounded(h); });
    held.insert(held.begin(), known);
    rank(held);
    const double bar = held.size() > 1 ? hypotheses_.surprise(held.front()) + as_likely : 0;
    std::erase_if(held, [&](const Hypothesis& h) { return bar > 0 && hypotheses_.surprise(h) > bar; });
    for (Hypothesis& account : held) {
        trace_back_to_zeros(account, count(known), first);
    }
    return held;
}

/// A mistake that other answers have proved may first show in zeros, as one Gauss point does in its coordinates.
void Search::trace_back_to_zeros(Hypothesis& account, int first_suspect, int first_attempt) {
    for (int s = first_suspect; s < count(account); ++s) {
        const Hypothesis rest = without(account, s);
        for (int k = first_attempt; k < account[s].shows_at && !account[s].is_local; ++k) {
            if (!attempts_[k].is_right && !attempts_[k].is_telling() && hypotheses_.leads_to(k, account) &&
                !hypotheses_.leads_to(k, rest)) {
                account[s].shows_at = k;
            }
        }
    }
}

void Search::rank(std::vector<Hypothesis>& hypotheses) {
    if (hypotheses.size() > 1) { // Steps of a quarter, so that round-off does not decide a tie.
        sort_by(hypotheses, [&](const Hypothesis& h) { return std::round(4 * hypotheses_.surprise(h)); });
    }
}

std::vector<Hypothesis> Search::extensions(int i, const Hypothesis& before, bool with_pairs) {
    const bool is_rounding_enough = hypotheses_.leads_near(i, before);
    std::vector<Suspect> suspects = showing_first_at(i, before);
    std::vector<Hypothesis> candidates;
    for (Suspect& suspect : suspects) {
        suspect.surprise += is_rounding_enough ? of_doubt : 0;
        if (is_within_reach(attempts_[i], hypotheses_.expected(i, before + suspect))) {
            candidates.push_back(before + suspect);
        }
    }
    std::vector<Hypothesis> found = confirmed(i, std::move(candidates), is_small(hypotheses_.problem) ? 8 : 2);

    const auto settles_it = [&](const Hypothesis& h) { return !fails_later(h, count(h) - 1, 0); };
    if (with_pairs && !is_rounding_enough && could_prove_a_pair(attempts_.subspan(i)) &&
        std::ranges::none_of(found, settles_it)) {
        const int most_rounded = std::clamp(affordable_replays(hypotheses_.problem) / 150, 2, 8);
        std::ranges::move(confirmed(i, near_pairs(i, before, suspects), most_rounded), std::back_inserter(found));
    }

    for (int k = count(found) - 1; k >= 0; --k) {
        Hypothesis once = found[k];
        if (is_direct(once.back()) && !once.back().is_local && fails_later(once, count(once) - 1, 0)) {
            for (int added = count(before); added < count(once); ++added) {
                once[added].is_local = true;
            }
            once.back().surprise += of_making_it_once;
            found.push_back(std::move(once));
        }
    }
    return found;
}

/// The suspects that change what is expected of attempt `i`, and spoil no answer before it.
std::vector<Suspect> Search::showing_first_at(int i, const Hypothesis& before) {
    // An answer that follows from right ones may magnify a mistake that left those within their allowance.
    const Use use = hypotheses_.leads_to(i, before) ? Use::nothing : Use::as_typed;
    std::vector<Suspect> showing;
    for (Suspect suspect : suspects_) {
        suspect.shows_at = i;
        if (!comes_before(attempts_[i].step(), suspect.form->from) && can_join(before, suspect) &&
            hypotheses_.differ_at(i, before + suspect, before, use) && !spoils_earlier(suspect, before) &&
            !shows_earlier(suspect, before)) {
            showing.push_back(suspect);
        }
    }
    for (const Use carried : {Use::departures, Use::as_typed}) {
        if (std::optional<Mistake> slip = wholesale_slip(attempts_[i], hypotheses_.expected(i, before, carried))) {
            const Mistake& kept = own_.emplace_back(std::move(*slip));
            showing.push_back({&kept, &kept.forms.front(), of_a_slip, i});
            showing.back().is_local = spoils_earlier(showing.back(), before);
            break;
        }
    }
    return showing;
}

bool Search::spoils_earlier(const Suspect& suspect, const Hypothesis& before) {
    const Hypothesis after = before + suspect;
    for (int k = 0; k < suspect.shows_at; ++k) {
        if (hypotheses_.differ_at(k, after, before) && !attempts_[k].fits(hypotheses_.expected(k, after))) {
            return true;
        }
    }
    return false;
}

/// Whether an earlier answer needs the suspect too, and so is where it has to be found.
bool Search::shows_earlier(const Suspect& suspect, const Hypothesis& before) {
    for (int k = 0; k < suspect.shows_at; ++k) {
        if (attempts_[k].is_telling() && hypotheses_.differ_at(k, before + suspect, before) &&
            !hypotheses_.leads_near(k, before)) {
            return true;
        }
    }
    return false;
}

std::vector<Hypothesis> Search::near_pairs(int i, const Hypothesis& before, const std::vector<Suspect>& suspects) {
    std::vector<Hypothesis> near;
    for (int a = 0; a < count(suspects); ++a) {
        for (int b = a + 1; b < count(suspects) && pairs_left_ > 0; ++b) {
            if (!suspects[a].mistake->is_of_method || !suspects[b].mistake->is_of_method ||
                suspects[a].mistake == suspects[b].mistake) {
                continue;
            }
            --pairs_left_;
            Hypothesis pair = before + suspects[a] + suspects[b];
            pair.back().surprise += of_a_pair;
            const std::vector<Matrix> values =
                carry_forward(hypotheses_.problem, alterations_of(pair, i), attempts_.first(i + 1), Use::as_typed);
            if (is_within_reach(attempts_[i], values[i])) {
                near.push_back(std::move(pair));
            }
        }
    }
    return near;
}

/// Those that lead to attempt `i`. Rounding takes many replays, so only the most promising are given its benefit.
std::vector<Hypothesis> Search::confirmed(int i, std::vector<Hypothesis> candidates, int most_rounded) {
    constexpr int most_found = 16;
    sort_by(candidates, [&](const Hypothesis& h) { return std::round(hypotheses_.rough_surprise(h)); });
    std::vector<Hypothesis> found;
    for (int k = 0; k < count(candidates) && count(found) < most_found; ++k) {
        if (k < most_rounded ? hypotheses_.leads_near(i, candidates[k])
                             : attempts_[i].fits(hypotheses_.expected(i, candidates[k]))) {
            found.push_back(std::move(candidates[k]));
        }
    }
    return found;
}

/// Whether the suspect is seen in the very step in which it is made, or at least with no solve between.
bool Search::is_direct(const Suspect& suspect) const {
    const Attempt& attempt = attempts_[suspect.shows_at];
    return suspect.form->from == attempt.step() ||
           (comes_before(attempt.step(), Step::d_F) && attempt.answer.evidence() > 1);
}

/// Whether suspect `k` bears on a later answer that the hypothesis does not give, beyond `forgiven` entries of it.
bool Search::fails_later(const Hypothesis& hypothesis, int k, int forgiven) {
    const Hypothesis rest = without(hypothesis, k);
    for (int j = hypothesis[k].shows_at + 1; j < count(attempts_); ++j) {
        const Attempt& later = attempts_[j];
        if (hypotheses_.differ_at(j, hypothesis, rest) && !hypotheses_.leads_near(j, hypothesis)) {
            const Matrix& expected = hypotheses_.expected(j, hypothesis);
            if (!later.is_comparable(expected) || later.answer.evidence() < 3 ||
                count(differing_entries(later.answer, expected, later.tolerance)) > forgiven) {
                return true;
            }
        }
    }
    return false;
}

/// Whether all that speaks for suspect `k` is one number, matched no better than chance soon would.
bool Search::may_be_chance(const Hypothesis& hypothesis, int k) {
    const int i = hypothesis[k].shows_at;
    const Attempt& attempt = attempts_[i];
    const auto is_matched = [&](Use use) {
        return matches_beyond_chance(attempt.answer, hypotheses_.expected(i, hypothesis, use), attempt.tolerance);
    };
    if (attempt.answer.evidence() > 1 || is_matched(Use::as_typed) || is_matched(Use::departures)) {
        return false;
    }
    const Hypothesis rest = without(hypothesis, k);
    for (int j = i + 1; j < count(attempts_); ++j) {
        if (hypotheses_.differ_at(j, hypothesis, rest)) {
            return false;
        }
    }
    return true;
}

/// Whether rounding leaves so little of the answer that it would suit many mistakes. It takes much more to name one.
bool Search::is_blurred(const Hypothesis& hypothesis, int k) {
    constexpr double widest = 0.8;
    constexpr double beyond_doubt = 30;
    const int i = hypothesis[k].shows_at;
    return !hypotheses_.leads_to(i, hypothesis) && hypotheses_.spread(i, hypothesis).width() > widest &&
           hypotheses_.surprise(without(hypothesis, k)) - hypotheses_.surprise(hypothesis) < beyond_doubt;
}

/// A mistake that is inferred from afar must give every answer that it bears on, but for one entry, and not by chance.
bool Search::is_unfounded(const Hypothesis& hypothesis) {
    for (int k = 0; k < count(hypothesis); ++k) {
        if (!is_direct(hypothesis[k]) &&
            (fails_later(hypothesis, k, 1) || may_be_chance(hypothesis, k) || is_blurred(hypothesis, k))) {
            return true;
        }
    }
    return false;
}

} // namespace longhand
