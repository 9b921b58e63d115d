#include "longhand/marking/diagnosis/hidden_slip.hpp"

#include "longhand/marking/diagnosis/nudges.hpp"

#include <algorithm>
#include <numeric>

namespace longhand {
namespace {

/// Multiplies one entry of one quantity, and its mirror image in a symmetric matrix; or else all of it.
Alteration slip_in(const Id& id, const std::optional<Cell>& cell, double factor) {
    return rewriting(id.step, [=](Passing& s) {
        if (s.id == id && !cell) {
            s.value *= factor;
        } else if (s.id == id && cell->first < s.value.rows() && cell->second < s.value.cols()) {
            const auto [i, j] = *cell;
            s.value(i, j) *= factor;
            if (is_symmetric(id.step)) {
                s.value(j, i) = s.value(i, j);
            }
        }
    });
}

/// A slip in these is one in the step that takes them over, or they are no numbers of the student's.
bool is_passed_over(Step step) {
    using enum Step;
    return step == e_K_conduction || step == K_conduction || (!is_worked_out(step) && step != nodes && step != e_xy);
}

class SlipFinder {
public:
    SlipFinder(Hypotheses& hypotheses, const Hypothesis& hypothesis, const std::vector<int>& targets, int& replays_left)
        : hypotheses_(hypotheses), hypothesis_(hypothesis), attempts_(hypotheses.attempts.first(targets.back() + 1)),
          targets_(targets), replays_left_(replays_left) {
        for (int k = 0; k <= targets.back(); ++k) {
            unslipped_.push_back(hypotheses.expected(k, hypothesis));
        }
    }

    bool can_search() const {
        return replays_left_ > 0 &&
               std::ranges::all_of(targets_, [&](int k) { return attempts_[k].is_comparable(unslipped_[k]); });
    }

    /// Whether the alteration moves every entry that is wrong.
    bool reaches(const Alteration& alteration) { return reaches(replayed(alteration)); }

    /// The first answer is a multiple of what it should be, and so is that step wherever it occurs.
    std::optional<Alteration> repeated_factor() {
        const Attempt& attempt = attempts_[targets_[0]];
        const double factor = nearest_multiple(attempt.answer, unslipped_[targets_[0]]);
        Alteration slip = rewriting(attempt.step(), [factor](Passing& s) { s.value *= factor; });
        return gives_sheet(replayed(slip), attempt.step()) ? std::optional(slip) : std::nullopt;
    }

    /// Seeks the factor by which the entry is wrong. A wrong sign lies too far from 1, and is a start of its own. So
    /// is the logarithm, for an area or a determinant that is far out, since those divide.
    std::optional<Alteration> wrong_entry(const Id& id, const std::optional<Cell>& cell) {
        const Pursuit near = pursue(id, cell, 0.2, false);
        if (near.slip || near.steps == 0) {
            return near.slip;
        }
        const Pursuit opposite = pursue(id, cell, -2, false);
        return opposite.slip || near.steps == 1 ? opposite.slip : pursue(id, cell, -0.5, true).slip;
    }

private:
    struct Pursuit {
        std::optional<Alteration> slip;
        int steps = 0; ///< None, if the entry does not reach the answers at all.
    };

    /// The secant method on u, where the factor is 1 + u or exp u. It goes on while it gains, since later answers
    /// will be compared with what the slip gives.
    Pursuit pursue(const Id& id, const std::optional<Cell>& cell, double u, bool is_logarithm) {
        constexpr int most_steps = 7;
        constexpr double least_gain = 0.7;
        Pursuit pursuit;
        double last_u = 0;
        Vector last = misfits(unslipped_);
        double least = last.norm();
        while (pursuit.steps < most_steps && replays_left_ > 0 && std::isfinite(u)) {
            const Alteration slip = slip_in(id, cell, is_logarithm ? std::exp(u) : 1 + u);
            const std::vector<Matrix> values = replayed(slip);
            const Vector now = misfits(values);
            if ((!pursuit.slip || now.norm() < least) && gives_sheet(values, id.step)) {
                pursuit.slip = slip;
            } else if (pursuit.steps == 0 && !reaches(values)) {
                break;
            }
            ++pursuit.steps;
            const Vector slope = (now - last) / (u - last_u);
            const double change = -slope.dot(now) / slope.squaredNorm();
            least = std::min(least, pursuit.slip ? now.norm() : least);
            if (!((now + change * slope).norm() < least_gain * least)) {
                break; // The answers are off in another direction than this entry moves them.
            }
            least = std::min(least, now.norm());
            last = now;
            last_u = u;
            u += is_logarithm ? std::clamp(change, -1.0, 1.0) : change;
        }
        return pursuit;
    }

    std::vector<Matrix> replayed(const Alteration& slip) {
        Alterations alterations = alterations_of(hypothesis_, -1);
        alterations.push_back(&slip);
        --replays_left_;
        return carry_forward(hypotheses_.problem, alterations, attempts_, Use::as_typed);
    }

    bool reaches(const std::vector<Matrix>& values) const {
        const Attempt& first = attempts_[targets_[0]];
        const Matrix& before = unslipped_[targets_[0]];
        return std::ranges::all_of(targets_, [&](int k) { return has_moved(unslipped_[k], values[k]); }) &&
               has_moved_all(before, values[targets_[0]], differing_entries(first.answer, before, first.tolerance));
    }

    /// Each entry's error in the answers that are sought, as a share of its allowance.
    Vector misfits(const std::vector<Matrix>& values) const {
        std::vector<double> shares;
        for (const int k : targets_) {
            const Attempt& attempt = attempts_[k];
            const Matrix typed = attempt.answer.filled_from(unslipped_[k]);
            const Matrix allowed = allowance(attempt.answer, typed, attempt.tolerance);
            const bool is_sound = attempt.is_comparable(values[k]);
            for (Index n = 0; n < typed.size(); ++n) {
                const bool is_given = !std::isnan(attempt.answer.value(n));
                shares.push_back(!is_sound ? HUGE_VAL : is_given ? (values[k](n) - typed(n)) / allowed(n) : 0);
            }
        }
        return Eigen::Map<Vector>(shares.data(), count(shares));
    }

    /// Whether these values give the answers that are sought, and spoil none of the others. A slip at a Gauss point
    /// may have spared the loads, since a student need not take their points over from the stiffness.
    bool gives_sheet(const std::vector<Matrix>& values, Step slipped) {
        for (int k = 0; k < count(attempts_); ++k) {
            const Step step = attempts_[k].step();
            const bool may_be_spared = info(slipped).scope == Scope::point && info(step).dimension == Dimension::load &&
                                       !comes_before(Step::f, step);
            const bool must_fit =
                std::ranges::count(targets_, k) > 0 || (!may_be_spared && attempts_[k].fits(unslipped_[k]));
            if (must_fit && !attempts_[k].fits(values[k]) && !is_off_by_rounding(k, values[k])) {
                return false;
            }
        }
        return true;
    }

    /// Rounding is taken to move an answer as far after the slip as it would without.
    bool is_off_by_rounding(int k, const Matrix& value) {
        if (!attempts_[k].is_comparable(value) || comes_before(attempts_[k].step(), Step::d_F)) {
            return false;
        }
        Attempt moved = attempts_[k];
        moved.answer.value += unslipped_[k] - value;
        return hypotheses_.spread(k, hypothesis_).covers(moved);
    }

    Hypotheses& hypotheses_;
    const Hypothesis& hypothesis_;
    std::span<const Attempt> attempts_;
    std::vector<int> targets_;
    int& replays_left_;
    std::vector<Matrix> unslipped_;
};

std::optional<Alteration> slip_within(const Trace::Entry& step, SlipFinder& finder) {
    const auto& [id, value] = step;
    if (!finder.reaches(nudging(id.step, [&](const Id& other) { return other == step.id; }))) {
        return std::nullopt;
    }
    if (id.step == Step::gp_K) { // A wrong entry is one in the element's K, but a wrong factor is the term's own.
        return finder.wrong_entry(id, std::nullopt);
    }
    for (Index i = 0; i < value.rows(); ++i) {
        for (Index j = is_symmetric(id.step) ? i : 0; j < value.cols(); ++j) {
            const bool is_zero = std::abs(value(i, j)) <= 1e-9 * largest(value);
            if (std::optional<Alteration> slip = is_zero ? std::nullopt : finder.wrong_entry(id, Cell(i, j))) {
                return slip;
            }
        }
    }
    return std::nullopt;
}

/// The places in the trace before an answer. A line's work begins at its length, so its coordinates are suspected last.
std::vector<int> search_order(const Trace& trace, const Id& answer, const Problem& problem) {
    std::vector<int> positions(trace.position(answer));
    std::iota(positions.begin(), positions.end(), 0);
    if (problem.mesh.is_of_lines()) {
        std::stable_partition(positions.begin(), positions.end(),
                              [&](int k) { return is_worked_out(trace.entries()[k].id.step); });
    }
    return positions;
}

} // namespace

std::optional<Alteration> find_hidden_slip(Hypotheses& hypotheses, const Hypothesis& hypothesis,
                                           const std::vector<int>& targets, const Trace& trace, int& replays_left) {
    SlipFinder finder(hypotheses, hypothesis, targets, replays_left);
    std::optional<Alteration> slip = finder.can_search() ? finder.repeated_factor() : std::nullopt;
    std::map<int, bool> is_involved; // For each element, whether its steps could give those answers.
    const std::vector<int> positions =
        search_order(trace, hypotheses.attempts[targets.front()].answer.id, hypotheses.problem);
    for (auto position = positions.begin(); position != positions.end() && !slip && finder.can_search(); ++position) {
        const Trace::Entry& step = trace.entries()[*position];
        const int e = belongs_to_element(step.id.step) ? step.id.owner : -1;
        if (!is_involved.contains(e)) {
            is_involved[e] = e < 0 || finder.reaches(nudging(Step::e_xy, [e](const Id& id) {
                return id.owner == e && belongs_to_element(id.step) && is_worked_out(id.step);
            }));
        }
        if (is_involved[e] && !is_passed_over(step.id.step)) {
            slip = slip_within(step, finder);
        }
    }
    return slip;
}

} // namespace longhand
