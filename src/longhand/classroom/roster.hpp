/// \file
/// Reads a class list, as a spreadsheet or a course system saved it.
#pragma once

#include "longhand/classroom/students.hpp"
#include "longhand/support/error.hpp"

namespace longhand {

/// The students, with their names and ids, in the order of the file.
struct Roster {
    std::vector<Student> students;
    std::vector<Diagnostic> warnings;
};

/// Finds the encoding, the separator and the header row. `name` stands in messages. Throws InputError.
Roster read_roster(std::string_view bytes, const std::string& name);

} // namespace longhand
