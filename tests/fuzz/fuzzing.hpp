/// \file
/// What the fuzz targets share.
#pragma once

#include "longhand/support/error.hpp"

#include <cstdint>
#include <cstdlib>

namespace longhand::fuzzing {

/// Hands the bytes to `read`, which may refuse them with an InputError and in no other way.
template <typename Read> int feed(const std::uint8_t* data, std::size_t size, Read read) {
    try {
        read(std::string_view(reinterpret_cast<const char*>(data), size));
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}

/// Stops the run, so that libFuzzer keeps the input.
inline void insist(bool holds) {
    if (!holds) {
        std::abort();
    }
}

} // namespace longhand::fuzzing
