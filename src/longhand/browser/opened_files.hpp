/// \file
/// A file that someone picks, or drops on the page.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace longhand {

/// Whether it is a problem, a sheet or a mesh, and its text. The text of a mesh is a problem to start from, which
/// names the file and lists its groups. Throws InputError.
nlohmann::json opened_file(const std::string& name, const std::string& bytes);

} // namespace longhand
