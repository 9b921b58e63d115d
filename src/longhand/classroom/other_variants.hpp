/// \file
/// Notices answers that belong to a classmate's variant: a file under the wrong name, or a copy.
#pragma once

#include "longhand/classroom/score.hpp"

namespace longhand {

/// Adds a note where a sheet that is not right is right for another student's variant, or where some of its wrong
/// answers are that variant's to several digits. The score stays.
void note_sheets_of_other_variants(std::vector<Result>& results);

} // namespace longhand
