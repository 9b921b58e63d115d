/// \file
/// Rounding, as it is done by hand: to so many significant digits.
#pragma once

#include "longhand/marking/answer.hpp"

namespace longhand {

/// Nobody is taken to have worked with fewer digits than these.
inline constexpr int fewest_digits = 3;

/// One unit of the last of so many significant digits of a number; 0 for zero.
double last_place(double value, int digits);

/// How many significant digits the longest entry of an answer has, without trailing zeros. Fractions have none.
int digits_shown(const Answer& answer);

/// One of the many ways in which a calculation may come out when every step is rounded.
struct Rounding {
    int digits = 0; ///< 0 for no rounding.
    unsigned seed = 0;

    /// The value rounded up or down at random, the nearer way being the likelier. As by hand, equal numbers round
    /// alike, and a number that is round already stays.
    double of(double value) const;
    /// A number that would have been typed as this one.
    double behind(double typed) const;
};

/// Whether a student works a step out, and so rounds it, or merely copies it from the data.
bool is_worked_out(Step step);

} // namespace longhand
