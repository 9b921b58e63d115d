/// \file
/// Text that is mostly numbers, and may be too long to hold whole.
#pragma once

#include "longhand/support/sink.hpp"

#include <array>
#include <cmath>
#include <fmt/compile.h>
#include <fmt/format.h>

namespace longhand {

/// Gathers text, and hands it to a sink in large pieces. Call flush() at the end.
class NumberStream {
public:
    /// The sink must outlive the stream.
    explicit NumberStream(const Sink& sink) : sink_(sink) {}

    /// Appends text as it is.
    void text(std::string_view piece) { buffer_.append(piece); }

    /// Appends the shortest digits that read back as the same double. Zero has no sign.
    void number(double value) {
        std::array<char, 32> digits{};
        const bool whole = std::abs(value) < 1e9 && value == static_cast<int>(value); // The same text, but sooner.
        buffer_.append(digits.data(), whole ? fmt::format_to(digits.data(), FMT_COMPILE("{}"), static_cast<int>(value))
                                            : fmt::format_to(digits.data(), FMT_COMPILE("{}"), value));
        if (buffer_.size() > 1 << 16) {
            flush();
        }
    }

    /// Hands over what has been gathered.
    void flush() {
        sink_({buffer_.data(), buffer_.size()});
        buffer_.clear();
    }

private:
    const Sink& sink_;
    fmt::memory_buffer buffer_;
};

} // namespace longhand
