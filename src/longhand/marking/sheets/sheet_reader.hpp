/// \file
/// Reads an answer sheet, answer by answer: one that cannot be read costs only itself.
#pragma once

#include "longhand/input/toml/matrix_text.hpp"
#include "longhand/marking/answer.hpp"
#include "longhand/marking/sheets/sheet.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// What a sheet says about one problem.
struct SheetAnswers {
    std::vector<Answer> answers;      ///< One for each id or single entry, in the order of the file.
    std::vector<MatrixText> typed;    ///< For each of those, its factor and its entries as plain expressions.
    std::vector<Diagnostic> unread;   ///< One for each answer that could not be read, at its line.
    std::vector<Diagnostic> warnings; ///< Of lines that are no answers, and of answers that may not say what is meant.

    /// Whether answers are filled in, and none of them could be read.
    bool is_unreadable() const;
};

/// The answers of a sheet, each in the shape that `solved` has for it.
SheetAnswers read_answers(const Sheet& sheet, const SolvedProblem& solved);

} // namespace longhand
