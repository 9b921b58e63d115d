/// \file
/// How surprising an answer is, beside a value that it should have had.
///
/// Surprise is −ln of a probability, so surprises add up, and a difference of 3 is odds of 20 to 1. Roughly, each digit
/// of the answer that the value does not foretell adds ln 10. A match of many numbers to many digits thus counts for
/// much, and that of one number to 1% for little.
#pragma once

#include "longhand/marking/spread.hpp"

namespace longhand {

/// Weighs values against one answer, which must outlive it.
class Surprise {
public:
    /// The student is taken to have worked to so many digits.
    Surprise(const Attempt& attempt, int digits);

    /// That of an answer that should have been this value.
    double beside(const Matrix& value) const;
    /// That of an answer that should have been some multiple of this value, or the value itself.
    double beside_multiple_of(const Matrix& value) const;
    /// That of an answer that should have been in this spread.
    double within(const Spread& spread) const;

private:
    double of_error(const Matrix& error) const;

    const Attempt* attempt_;
    Matrix resolution_; ///< The least difference that each entry can show.
};

/// The multiple of `value` that is nearest to the answer; 0 if the value is all zeros there.
double nearest_multiple(const Answer& answer, const Matrix& value);

} // namespace longhand
