/// \file
/// The part of a Moodle question in which a student answers.
#pragma once

#include "longhand/marking/sheets/questions.hpp"

namespace longhand {

/// HTML that asks each question that carries points, with a numerical cloze field for each entry of its answer.
/// Throws InputError if Moodle cannot weigh so many fields.
std::string cloze_answers(const SolvedProblem& solved, const Exercise& exercise);

} // namespace longhand
