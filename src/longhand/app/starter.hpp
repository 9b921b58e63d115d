/// \file
/// `longhand new`: a commented problem file to start from.
#pragma once

#include <string>

namespace longhand {

/// The arguments of `longhand new`.
struct NewRequest {
    std::string name;
    std::string analysis = "plane-stress";
};

/// Runs the command, and returns its exit status. It never replaces a file.
int run_new(const NewRequest& request);

} // namespace longhand
