/// \file
/// Writes answer sheets, blank or filled in.
#pragma once

#include "longhand/marking/sheets/questions.hpp"

namespace longhand {

/// Each id with its question and the shape of its answer. `heading` is one line of plain text, or empty.
std::string blank_sheet(const SolvedProblem& solved, const Exercise& exercise, std::string_view heading);

/// The same with the right answers: their closed forms, if the problem asks for them, and decimals of so many digits.
std::string key_sheet(const SolvedProblem& solved, const Exercise& exercise, std::string_view heading, int digits = 6);

/// The questions of a key with their decimals alone, by which two variants can be told apart.
std::string decimal_answers(const SolvedProblem& solved, const Exercise& exercise);

/// Whether a file's bytes are a sheet with nothing filled in, so that replacing it loses nobody's work.
bool is_untouched_sheet(std::string_view bytes);

} // namespace longhand
