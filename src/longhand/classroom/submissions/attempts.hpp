/// \file
/// Chooses the sheet to mark among a student's files, and says why the others are not.
#pragma once

#include "longhand/classroom/submissions/submission.hpp"

namespace longhand {

/// Whether a file that is this student's could be marked.
bool is_attempt(const Submission& submission, const Student& student);

/// The attempt to mark, of one or more in the order of their names.
const Submission& best_attempt(const std::vector<const Submission*>& attempts, const Student& student);

/// Why one attempt gave way to the best: "it is blank".
std::string why_passed_over(const Submission& attempt, const Submission& best, const Student& student);

} // namespace longhand
