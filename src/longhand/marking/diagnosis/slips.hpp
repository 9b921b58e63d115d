/// \file
/// Causes that need no knowledge of finite elements: they show in the numbers themselves.
#pragma once

#include "longhand/marking/carry_forward.hpp"
#include "longhand/marking/mistakes/catalogue.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// The names of the slips that marking itself has to tell apart.
namespace slip {
inline constexpr const char* other_point = "other-point";       ///< Right for another Gauss point.
inline constexpr const char* other_quantity = "other-quantity"; ///< Right for another kind of quantity.
inline constexpr const char* too_few_digits = "too-few-digits"; ///< Rounded too far.
/// Whether wholesale_slip() gives this name.
inline bool is_wholesale(std::string_view name) {
    return name == "sign" || name == "power-of-ten" || name == "transposed";
}
} // namespace slip

/// `sign`, `power-of-ten` or `transposed`, if that turns `expected` into the answer. Its one form repeats the slip
/// wherever the step occurs.
std::optional<Mistake> wholesale_slip(const Attempt& attempt, const Matrix& expected);

/// `other-point`, `other-element`, `other-node`, `other-probe` or `other-quantity`, if the answer is the right value
/// of something else. It has no forms.
std::optional<Mistake> misplacement(const Answer& answer, const SolvedProblem& solved, const Tolerance& tolerance);

/// `too-few-digits` or `one-entry`, if the answer is that near to `expected`. It has no forms.
std::optional<Mistake> near_miss(const Answer& answer, const Matrix& expected, const Tolerance& tolerance);

/// How an answer resembles `expected`.
Likeness likeness_of(const Answer& answer, const Matrix& expected, const Tolerance& tolerance);

/// `too-few-digits`, for right work whose rounding has been magnified. `asked_for` are the digits that earn full
/// credit, if the student has kept fewer.
Mistake magnified_rounding(std::optional<int> asked_for);

} // namespace longhand
