/// \file
/// With a single handout and no roster, whoever handed in a sheet is a student.
#pragma once

#include "longhand/classroom/submissions/submission.hpp"

namespace longhand {

/// Makes a student of each account, each folder that holds one person's work, and each other sheet; and fills in the
/// claims.
std::vector<Student> students_who_submitted(std::vector<Submission>& submissions);

} // namespace longhand
