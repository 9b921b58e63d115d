/// \file
/// Works out a printed line of numbers, as a reader with a calculator would.
#pragma once

#include "longhand/document/document.hpp"
#include "longhand/formula/expression.hpp"
#include "longhand/math/matrix.hpp"

#include <optional>

namespace longhand {

/// What a line comes to.
struct Reckoning {
    Matrix value;        ///< 1 × 1 for a number; a ± b gives the column (a + b, a − b).
    double largest_term; ///< Of those that were added on the way.

    /// Whether it agrees with `result` when both are rounded to so many digits. Terms that cancel to 0 may leave what
    /// those digits of the largest would not show.
    bool gives(const Matrix& result, int digits) const;
};

/// The value of numbers, these letters and matrices joined by + − ± · × /, brackets, fractions, powers and functions.
/// Nothing if the line holds anything else, such as a box.
std::optional<Reckoning> reckon(const std::vector<Term>& line, const Parameters& letters = {});

} // namespace longhand
