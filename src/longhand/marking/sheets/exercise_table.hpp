/// \file
/// Reads `[exercise]`, which is about quantities and so is read after the solve.
#pragma once

#include "longhand/input/toml/entry.hpp"
#include "longhand/marking/sheets/questions.hpp"
#include "longhand/narrate/style.hpp"

namespace longhand {

/// What to record so that the exercise can be read, and these further names answered.
Selection exercise_selection(const Entry& file, const Problem& problem, std::vector<std::string> names = {});

/// The exercise of a problem file, with or without the table. `solved` must hold exercise_selection().
/// Throws InputError.
Exercise read_exercise(const Entry& file, const SolvedProblem& solved);

/// What to record for a report in this style, and for the ids that its file names.
Selection report_selection(const Entry& file, const Problem& problem, const Style& style);

/// Refuses any of `[page] blanks` that the solve has not recorded.
void check_blanks(const Entry& file, const SolvedProblem& solved);
/// The same, and any slip in `[exercise]`, which should not wait for the first student.
void check_named_ids(const Entry& file, const SolvedProblem& solved);

/// The values of a table under their whole keys, in the order of the file: `e1.K` and `"e1.K"` alike give "e1.K".
std::vector<Entry> flattened(const Entry& table);

} // namespace longhand
