/// \file
/// Finds each student's sheet among all that was handed in, and accounts for the rest.
#pragma once

#include "longhand/classroom/students.hpp"
#include "longhand/classroom/submissions/upload.hpp"

#include <optional>

namespace longhand {

/// What one student handed in.
struct Delivery {
    std::optional<Upload> sheet;    ///< The one to mark.
    std::vector<std::string> notes; ///< For the instructor alone, since they may name classmates.
};

/// A file that is neither marked nor named in a student's notes.
struct Stray {
    std::string name;
    std::string reason;
};

/// Every upload is a student's sheet, is named in their notes, is a stray, or is counted as litter.
struct SortedUploads {
    std::vector<Delivery> deliveries; ///< One for each student.
    std::vector<Stray> strays;
    int litter = 0;
};

/// If there are no `students`, whoever handed something in becomes one.
SortedUploads sort_uploads(std::vector<Upload> uploads, std::vector<Student>& students);

} // namespace longhand
