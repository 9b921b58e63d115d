/// \file
/// Finds each student's sheet in a folder of submissions.
#pragma once

#include "longhand/classroom/students.hpp"

namespace longhand {

/// Something in the folder.
struct Submission {
    std::string name;  ///< As it is listed there.
    std::string stem;  ///< The NAME that it claims.
    std::string sheet; ///< The path of `NAME.toml` or `NAME/answers.toml`; empty if it is neither.
    int student = -1;  ///< Whose it is; −1 for a stray.
    std::string note;  ///< Why it is a stray.
};

/// Gives each student at most one. The exact NAME comes first; then the same but for case, accents and punctuation;
/// then the student's id or whole name.
void match_submissions(std::vector<Submission>& submissions, const std::vector<Student>& students);

} // namespace longhand
