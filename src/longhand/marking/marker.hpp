/// \file
/// From the likeliest account of a sheet to a verdict on each answer.
#pragma once

#include "longhand/marking/diagnosis/search.hpp"
#include "longhand/marking/marking.hpp"

namespace longhand {

/// Goes down one sheet. It refers to its arguments, which must outlive it.
class Marker {
public:
    /// The attempts are in the order of the calculation. `digits_kept` are the student's.
    Marker(const SolvedProblem& solved, std::span<const Attempt> attempts, int digits_kept, int digits_asked,
           const Progress& progress);

    /// A mark for each attempt.
    std::vector<Mark> marks();

private:
    void take_in(int end);
    Verdict verdict_on(int i, Mark& mark);
    bool are_true_zeros(int i);
    Hypothesis account_short_of(int i) const;
    bool is_of_earlier_slip(int i, Mark& mark);
    bool is_of_new_slip(int i);
    bool name_causes(int i, Mark& mark);
    Verdict after_right_work(int i, Mark& mark);
    Verdict after_a_slip(int i, Mark& mark);
    bool is_carried_otherwise(int i, Mark& mark);
    bool has_same_slip(int i, Mark& mark);
    bool joins_hidden_slip(int i, Mark& mark);
    bool adopt_hidden_slip(const Hypothesis& rest, const std::vector<int>& targets);
    bool is_made_up(int i, const Matrix& baseline);
    void describe_fault(int i, Mark& mark);
    bool is_spread_of_truth(int i, int digits);

    const SolvedProblem& solved_;
    std::span<const Attempt> attempts_;
    int digits_kept_;
    int digits_asked_;
    const Progress& progress_;

    std::list<Hypotheses> views_; ///< The last is of as much of the sheet as has been taken in.
    std::list<Search> searches_;
    std::vector<Hypothesis> accounts_{Hypothesis()}; ///< The likeliest first.
    std::list<Mistake> hidden_slips_;
    std::vector<int> slip_targets_;                       ///< The attempts that the last of them gives.
    std::map<int, std::vector<Spread>> spreads_of_truth_; ///< By the digits that are kept.
    std::vector<Mark> marks_;
    std::vector<int> unexplained_; ///< The wrong attempts for which no mistake of method is known.
    std::vector<int> worthless_;
    int replays_left_;
};

} // namespace longhand
