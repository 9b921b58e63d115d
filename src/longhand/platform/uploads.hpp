/// \file
/// Gathers the files of a folder or a zip, with those of the folders and zips inside it.
#pragma once

#include "longhand/classroom/submissions/upload.hpp"

#include <filesystem>

namespace longhand {

/// A file or an inner zip that cannot be read, or is past the limits, is listed with its fault. Throws InputError only
/// if `place` itself cannot be read.
std::vector<Upload> gather_uploads(const std::filesystem::path& place);

} // namespace longhand
