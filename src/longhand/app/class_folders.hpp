/// \file
/// Reads the folders of a class: the set that was handed out, and what came back.
#pragma once

#include "longhand/classroom/class_record.hpp"
#include "longhand/classroom/submissions.hpp"

#include <filesystem>

namespace longhand {

/// Reads the record in a class set's folder. Throws InputError.
ClassRecord read_class_record(const std::filesystem::path& folder);
/// What a folder of submissions holds, by name, apart from hidden files. Throws InputError.
std::vector<Submission> list_submissions(const std::filesystem::path& folder);

} // namespace longhand
