/// \file
/// Reads an answer sheet.
#pragma once

#include "longhand/input/toml/entry.hpp"
#include "longhand/marking/answer.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// The ids that a parsed sheet names, known or not.
std::vector<std::string> names_on_sheet(const Entry& sheet);
/// Warnings of answers that seem to have lost the exponent of a power of ten.
std::vector<Diagnostic> sheet_warnings(const Entry& sheet);

/// The answers of a parsed sheet, each in the shape that `solved` has for it. A line that cannot be
/// read throws InputError; or, given a list of the `skipped`, is added to that.
std::vector<Answer> read_answers(const Entry& sheet, const SolvedProblem& solved,
                                 std::vector<Diagnostic>* skipped = nullptr);

} // namespace longhand
