/// \file
/// In a regular mesh most elements are shifted copies of a few, and need not be integrated again.
#pragma once

#include "longhand/method/element_routine.hpp"

namespace longhand {

/// Remembers the latest elements of a large mesh. A copy is known by the very bits of its shape, so its matrix is
/// exactly the one that the routine would give.
class ShiftedCopies {
public:
    /// The Setup must outlive it.
    explicit ShiftedCopies(const Setup& setup) : setup_(setup) {}

    /// Whether an element's matrix and loads follow from its shape, material and body loads alone, wherever it lies.
    /// They do not if a formula in x and y bears on it, or another load, or a recorder may alter its steps.
    /// A line element is too quickly worked to be worth remembering.
    static bool is_plain(const Setup& setup, int element);
    /// The system of a plain element. The reference lasts until the next call.
    const ElementSystem& system_of(int element);

private:
    /// All that the system of a plain element depends on.
    struct Likeness {
        Kind kind;
        int material = -1;
        const ActingLoads* loads;
        std::array<std::uint64_t, std::size_t{2} * most_nodes> offsets; ///< Of its nodes from the first.
        bool operator==(const Likeness&) const = default;
    };
    struct Known {
        Likeness likeness;
        ElementSystem system;
    };
    static constexpr int slot_bits = 8;

    const Setup& setup_;
    std::vector<Known> known_; ///< Each likeness has one slot, which it shares with others.
    int misses_in_a_row_ = 0;
    ElementSystem latest_;
};

} // namespace longhand
