/// \file
/// The `longhand` command.
#pragma once

#include <string_view>

namespace longhand {

/// Its whole `main`: reads the arguments, runs the command, and returns the exit status.
int run_longhand(int argc, char** argv, std::string_view version);

} // namespace longhand
