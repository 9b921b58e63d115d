/// \file
/// One account of a course system is one person, and two accounts are two.
#pragma once

#include "longhand/classroom/submissions/submission.hpp"

namespace longhand {

/// Withdraws the doubtful claims that different accounts make to one student. Then gives a file that is nobody's to
/// the student of its account's other files, or to the one namesake who has no other account.
void reconcile_accounts(std::vector<Submission>& submissions);

} // namespace longhand
