/// \file
/// Reads the value of one answer. Of the ways to cut its text, the quantity's shape picks one.
#pragma once

#include "longhand/input/toml/matrix_text.hpp"
#include "longhand/marking/answer.hpp"
#include "longhand/marking/sheets/sheet.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// An answer, and how it was understood.
struct ReadValue {
    Answer answer;
    MatrixText typed = {};                 ///< Its factor and its entries, as plain expressions.
    std::vector<Diagnostic> warnings = {}; ///< Of what it says, but can hardly be meant to.
};

/// Throws an InputError that has no place.
ReadValue read_value(const TypedAnswer& typed, const Target& target, const SolvedProblem& solved,
                     const Vocabulary& letters);

} // namespace longhand
