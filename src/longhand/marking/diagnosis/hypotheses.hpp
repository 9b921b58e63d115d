/// \file
/// A hypothesis is a set of mistakes that a student may have made. Replaying it tells what they would have got.
#pragma once

#include "longhand/marking/diagnosis/surprise.hpp"
#include "longhand/marking/mistakes/catalogue.hpp"
#include "longhand/support/progress.hpp"

namespace longhand {

/// One form of one mistake, as an account of one answer.
struct Suspect {
    const Mistake* mistake;
    const Alteration* form;
    double surprise = 0;   ///< That of its being made at all.
    int shows_at = 0;      ///< The first attempt that it spoils.
    bool is_local = false; ///< Whether it was made for that answer alone, and not wherever it could be.
};

/// The suspects, in the order in which they show.
using Hypothesis = std::vector<Suspect>;

/// The hypothesis and one more suspect.
Hypothesis operator+(Hypothesis hypothesis, const Suspect& suspect);
/// What a hypothesis alters on the way to attempt `i`.
Alterations alterations_of(const Hypothesis& hypothesis, int i);

/// Replays hypotheses against one sheet, each once. It refers to its arguments, which must outlive it.
class Hypotheses {
public:
    /// The attempts are in the order of the calculation, which the student is taken to have worked to so many digits.
    Hypotheses(const Problem& given, std::span<const Attempt> sheet, int digits, const Progress& progress);

    const Problem& problem;
    const std::span<const Attempt> attempts;

    /// What the hypothesis and the earlier answers give for attempt `i`; empty if the replay never gets there.
    const Matrix& expected(int i, const Hypothesis& hypothesis, Use use = Use::as_typed);
    /// How far rounding can move that.
    const Spread& spread(int i, const Hypothesis& hypothesis, unsigned replays = usual_replays);

    /// Whether attempt `i` agrees with what is expected, from the earlier answers as typed or with all their digits.
    bool leads_to(int i, const Hypothesis& hypothesis);
    /// Whether it does, or differs only as rounding would make it.
    bool leads_near(int i, const Hypothesis& hypothesis);
    /// Whether it would agree, had the student not gone on with the `unused` attempts.
    bool leads_past(int i, const Hypothesis& hypothesis, const std::vector<int>& unused) const;
    /// Whether two hypotheses expect values for attempt `i` that differ by half its allowance or more.
    bool differ_at(int i, const Hypothesis& one, const Hypothesis& other, Use use = Use::as_typed);

    /// The surprise of the hypothesis and the whole sheet together. The least is the likeliest account.
    double surprise(const Hypothesis& hypothesis);
    /// A quick guide to it, from one replay.
    double rough_surprise(const Hypothesis& hypothesis);

private:
    /// What one set of alterations gives. Each part is found when it is first needed.
    struct Forecast {
        std::map<Use, std::vector<Matrix>> values;
        std::map<unsigned, std::vector<Spread>> spreads; ///< By the number of replays.
        std::map<int, double> surprises;
    };

    double surprise_at(int i, const Hypothesis& hypothesis);

    int digits_;
    const Progress& progress_;
    std::vector<Surprise> scales_;
    std::map<Alterations, Forecast> forecasts_;
};

} // namespace longhand
