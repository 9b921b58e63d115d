/// \file
/// How far rounding can move an answer.
///
/// A solve magnifies rounding, but not alike in all directions: a slender beam's deflection may change by a tenth
/// while its shape keeps four digits. So the work is replayed many times, rounded at random, and an answer is put down
/// to rounding only if it is off in the way that those replays are.
#pragma once

#include "longhand/marking/carry_forward.hpp"

namespace longhand {

/// How many rounded replays tell how far rounding moves an answer.
inline constexpr unsigned usual_replays = 24;

/// The values that one answer takes in the rounded replays.
class Spread {
public:
    /// An answer's error, split into a part like those of the replays and the rest.
    struct Split {
        Matrix rest;
        double rarity; ///< The square of the first part's size, in standard deviations.
        double volume; ///< The logarithm of how many values could be told apart within the spread.
    };

    /// `centre` is the value without rounding. Replays that broke down are left out.
    Spread(Matrix centre, const std::vector<Matrix>& rounded);

    const Matrix& centre() const { return centre_; } ///< The value without rounding.
    /// The standard deviation, as a share of that value.
    double width() const { return shifts_.norm() / centre_.norm(); }
    /// The likeliest split, if the rest of each entry is about as large as `scale` says.
    Split split(const Answer& answer, const Matrix& scale) const;
    /// Whether rounding accounts for the answer, to within its allowance.
    bool covers(const Attempt& attempt) const;
    /// Whether the answer is so far off that even a spread of a few replays can rule rounding out.
    bool is_far_from(const Attempt& attempt) const;
    /// Whether rounding to so many digits accounts for the answer without any allowance.
    bool covers_closely(const Attempt& attempt, int digits) const;

private:
    bool is_in_box(const Matrix& error, const Matrix& margin) const;

    Matrix centre_;
    Matrix shifts_; ///< One column for each replay, scaled so that `shifts_` times its transpose is the covariance.
};

/// The spread of each attempt when every step keeps so many digits. `centres` are from the same replay, not rounded.
std::vector<Spread> spreads_of(const Problem& problem, const Alterations& alterations,
                               std::span<const Attempt> attempts, Use use, int digits,
                               const std::vector<Matrix>& centres, unsigned most_replays = usual_replays);

} // namespace longhand
