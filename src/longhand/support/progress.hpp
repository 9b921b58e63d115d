/// \file
/// How long work tells its caller what it is doing, without knowing about terminals.
#pragma once

#include <functional>
#include <string_view>

namespace longhand {

/// Called with the name of each stage as it begins. May be empty.
using Progress = std::function<void(std::string_view stage)>;

/// Announces a stage, if anyone listens.
inline void announce(const Progress& progress, std::string_view stage) {
    if (progress) {
        progress(stage);
    }
}

} // namespace longhand
