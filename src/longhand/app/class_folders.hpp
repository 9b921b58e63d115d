/// \file
/// Reads the folder of a class set.
#pragma once

#include "longhand/classroom/class_record.hpp"

#include <filesystem>

namespace longhand {

/// Reads the record in a class set's folder. Throws InputError.
ClassRecord read_class_record(const std::filesystem::path& folder);

} // namespace longhand
