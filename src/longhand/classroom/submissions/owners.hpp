/// \file
/// Decides whose each file is, in a class with a roster.
#pragma once

#include "longhand/classroom/submissions/submission.hpp"

namespace longhand {

/// Fills in each claim. A course system's stamp counts most, then the outermost name in the path, then an id there,
/// then the sheet's heading. A file that could be either of two students' is nobody's.
void find_owners(std::vector<Submission>& submissions, const std::vector<Student>& students);

} // namespace longhand
