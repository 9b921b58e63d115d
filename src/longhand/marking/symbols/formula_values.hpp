/// \file
/// What the formulas of an answer come to, and whether that is the right value.
#pragma once

#include "longhand/marking/marking.hpp"

namespace longhand {

/// Whether a formula, as an Expression takes it, names a symbol, or a parameter that is defined by one.
bool depends_on_symbols(const std::string& formula, const Problem& problem);

/// Its value for the problem's parameters; where that is 0/0, as (a² − b²)/(a − b) is for a = b, its limit. Throws an
/// InputError that has no place.
double value_of_formula(const std::string& formula, const Problem& problem);

/// Whether a formula has a coefficient that may be rounded: 0.354, 283 or 177/500, but not 5/384.
bool has_rounded_coefficient(const std::string& formula);

/// The answer with its formulas worked out for the parameters of `solved`. Its plain numbers stay as they are.
Answer worked_out_for(Answer answer, const SolvedProblem& solved);

/// The entries with a formula in which such an answer differs from the truth: by more than round-off if it
/// `is_exact`, and else by more than the usual allowance times `scale`.
std::vector<Cell> unequal_formulas(const Answer& answer, const SolvedProblem& solved, bool is_exact, double scale);

} // namespace longhand
