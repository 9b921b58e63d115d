/// \file
/// Moodle XML: one cloze ("embedded answers") question for each variant.
#pragma once

#include "longhand/document/document.hpp"
#include "longhand/marking/sheets/questions.hpp"

#include <map>

namespace longhand {

/// What one question is made of.
struct MoodleQuestion {
    std::string name;
    Document question;
    Document solution;
    std::map<std::string, std::string> figures; ///< The SVG of each of the question's figures, by its name; or none.
};

/// One `<question>`, with a numerical field for each entry of each answer. Throws InputError if they are too many.
std::string to_moodle(const MoodleQuestion& question, const SolvedProblem& solved, const Exercise& exercise);

/// The whole file, which puts these questions into a category of their own.
std::string moodle_quiz(std::string_view category, std::string_view questions);

} // namespace longhand
