/// \file
/// Finds how a roster is laid out: its separator, its header row, and the columns that matter.
#pragma once

#include "longhand/classroom/csv.hpp"
#include "longhand/support/error.hpp"

#include <array>

namespace longhand {

/// What a roster's column may hold.
namespace roster_column {
enum Role : std::size_t { whole_name, given_name, family_name, student_id };
}

/// A way to read a roster.
struct RosterLayout {
    std::vector<CsvRow> rows;                ///< Those that hold something, with each cell as one tidy line.
    int header = -1;                         ///< The index of the header among the rows; −1 for a bare list of names.
    std::array<std::vector<int>, 4> columns; ///< For each role, the columns that have it, the best first.
    int recognised = 0;                      ///< How many they are.
    bool is_split = false;                   ///< Whether the header's line holds the separator.
};

/// The layout in which most headings are recognised. Throws InputError if there are columns but no header.
RosterLayout find_layout(const std::shared_ptr<const SourceFile>& file);

/// How many cells a row has, without the empty ones at its end.
int used_width(const CsvRow& row);

} // namespace longhand
