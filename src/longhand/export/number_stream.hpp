/// \file
/// Text that is mostly numbers, and may be too long to hold whole.
#pragma once

#include "longhand/support/sink.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <fmt/compile.h>
#include <fmt/format.h>
#include <vector>

namespace longhand {

/// Gathers text, and hands it to a sink in large pieces. Call flush() at the end.
class NumberStream {
public:
    /// The sink must outlive the stream.
    explicit NumberStream(const Sink& sink) : sink_(sink) {}

    /// Appends text as it is.
    void text(std::string_view piece) {
        if (piece.size() > buffer_.size() - used_) {
            flush();
            buffer_.resize(std::max(buffer_.size(), piece.size()));
        }
        std::ranges::copy(piece, buffer_.data() + used_);
        used_ += piece.size();
    }

    /// Appends the shortest digits that read back as the same double. Zero has no sign.
    void number(double value) {
        Digits& known = recent_[std::bit_cast<std::uint64_t>(value) * 0x9E3779B97F4A7C15U >> (64 - recent_bits)];
        if (known.length == 0 || known.value != value) {
            const bool whole = std::abs(value) < 1e9 && value == static_cast<int>(value); // The same text, but sooner.
            char* const first = known.text.data();
            known.length = (whole ? fmt::format_to(first, FMT_COMPILE("{}"), static_cast<int>(value))
                                  : fmt::format_to(first, FMT_COMPILE("{}"), value)) -
                           first;
            known.value = value;
        }
        if (known.text.size() > buffer_.size() - used_) {
            flush();
        }
        std::ranges::copy(known.text, buffer_.data() + used_); // All of it, which is quicker than a part.
        used_ += known.length;
    }

    /// Hands over what has been gathered.
    void flush() {
        sink_({buffer_.data(), used_});
        used_ = 0;
    }

private:
    /// Finding the digits is slow, and the coordinates and loads of a regular mesh repeat; so the latest are kept.
    struct Digits {
        double value;
        std::size_t length;
        std::array<char, 32> text;
    };
    static constexpr int recent_bits = 12;

    const Sink& sink_;
    std::vector<char> buffer_ = std::vector<char>(1U << 16);
    std::size_t used_ = 0;
    std::vector<Digits> recent_ = std::vector<Digits>(1U << recent_bits);
};

} // namespace longhand
