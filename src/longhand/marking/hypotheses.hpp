/// \file
/// A hypothesis is a set of mistakes that a student may have made throughout. Replaying it tells what they would have
/// got.
#pragma once

#include "longhand/marking/carry_forward.hpp"
#include "longhand/marking/mistakes/catalogue.hpp"
#include "longhand/support/progress.hpp"

namespace longhand {

/// One form of one mistake.
struct Suspect {
    const Mistake* mistake;
    const Alteration* form;
};

/// The suspects, in the order in which they came to light.
using Hypothesis = std::vector<Suspect>;

/// A hypothesis that reproduces an answer, whose last suspect is the new one.
struct Explanation {
    Hypothesis hypothesis;
    int support;             ///< How many answers on the whole sheet it agrees with.
    int distance;            ///< The misfit, in steps too coarse for round-off to decide a tie.
    bool is_refuted = false; ///< Whether an earlier answer is right that the hypothesis would have spoilt.
};

/// Replays hypotheses against one sheet, each once. It refers to its arguments, which must outlive it.
class Hypotheses {
public:
    /// The attempts are in the order of the calculation.
    Hypotheses(const Problem& problem, const std::vector<Attempt>& attempts, const Progress& progress);

    /// What the hypothesis gives for attempt `i`; empty if its replay never gets there.
    const Matrix& expected(int i, const Hypothesis& hypothesis, Use use) { return replayed(i, hypothesis, use)[i]; }
    /// Whether attempt `i` agrees with that.
    bool leads_to(int i, const Hypothesis& hypothesis, Use use) {
        return attempts_[i].fits(expected(i, hypothesis, use));
    }
    /// Whether it would, if the typed numbers had other digits beyond their last. The student went on with more
    /// digits than they typed, and a solve or a difference magnifies what is hidden.
    bool leads_near(int i, const Hypothesis& hypothesis);
    /// Whether it would, had the student not gone on with attempt `unused`: one that was only copied wrongly.
    bool leads_past(int i, const Hypothesis& hypothesis, int unused) const;

    /// The hypothesis, if it reproduces attempt `i`, and clearly better than it does without its last suspect.
    std::optional<Explanation> explains(int i, const Hypothesis& hypothesis, Use use);
    /// Every known mistake or convention that does so when it is added to `before`.
    std::vector<Explanation> extensions(int i, const Hypothesis& before, Use use);

    /// To be called when an attempt's `earns_credit` has changed.
    void forget() { replays_.clear(); }

private:
    std::span<const Attempt> in_view(int i) const;
    bool is_borne_out(int i, const Hypothesis& hypothesis);
    const std::vector<Matrix>& replayed(int i, const Hypothesis& hypothesis, Use use);

    const Problem& problem_;
    const std::vector<Attempt>& attempts_;
    const Progress& progress_;
    std::vector<Suspect> suspects_;
    std::map<std::tuple<std::vector<const Alteration*>, Use, std::size_t>, std::vector<Matrix>> replays_;
};

} // namespace longhand
