/// \file
/// Looks for the known mistakes that account for a whole sheet.
#pragma once

#include "longhand/marking/diagnosis/hypotheses.hpp"

#include <list>

namespace longhand {

/// Goes down a sheet, and tries to add one mistake, or two, to each hypothesis that fails at an answer.
class Search {
public:
    /// The hypotheses must outlive this object, and it the accounts that it gives.
    explicit Search(Hypotheses& hypotheses);

    /// The likeliest account that adds to `known` for the attempts from `first` on, and then those that are about as
    /// likely. Never empty, since adding nothing is an account too.
    std::vector<Hypothesis> accounts(const Hypothesis& known, int first);

private:
    std::vector<Hypothesis> extensions(int i, const Hypothesis& before, bool with_pairs);
    std::vector<Suspect> showing_first_at(int i, const Hypothesis& before);
    std::vector<Hypothesis> near_pairs(int i, const Hypothesis& before, const std::vector<Suspect>& suspects);
    std::vector<Hypothesis> confirmed(int i, std::vector<Hypothesis> candidates, int most_rounded);
    bool is_direct(const Suspect& suspect) const;
    bool spoils_earlier(const Suspect& suspect, const Hypothesis& before);
    bool shows_earlier(const Suspect& suspect, const Hypothesis& before);
    bool fails_later(const Hypothesis& hypothesis, int k, int forgiven);
    bool may_be_chance(const Hypothesis& hypothesis, int k);
    bool is_blurred(const Hypothesis& hypothesis, int k);
    bool is_unfounded(const Hypothesis& hypothesis);
    void trace_back_to_zeros(Hypothesis& account, int first_suspect, int first_attempt);
    void rank(std::vector<Hypothesis>& hypotheses);

    Hypotheses& hypotheses_;
    std::span<const Attempt> attempts_;
    std::list<Mistake> own_; ///< The mistakes that are made up for this sheet.
    std::vector<Suspect> suspects_;
    int pairs_left_;
};

} // namespace longhand
