/// \file
/// The commented problem files that `longhand new` writes.
#pragma once

#include <string>
#include <vector>

namespace longhand {

/// Each name that `--analysis` takes, with its file.
using Starters = std::vector<std::pair<std::string, std::string>>;

/// Those of line elements.
Starters line_starters();

/// Those of plane elements.
Starters plane_starters();

/// The lines with which each begins. `what` says in a few words what it solves.
inline std::string starter_opening(const std::string& what) {
    return "# A problem for Longhand: " + what + ". It runs as it stands; change it into yours.\n" +
           R"(# Units are your own, and must be consistent. Any number may be a formula in quotes: "1/3", "2*L".)" +
           "\n";
}

} // namespace longhand
