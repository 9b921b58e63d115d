/// \file
/// Different numbers for each student. Only whole-number arithmetic decides a draw, so every platform gives the same.
#pragma once

#include "longhand/classroom/students.hpp"
#include "longhand/support/error.hpp"

#include <cstdint>
#include <functional>

namespace longhand {

/// The `[variants]` table.
struct Variants {
    std::map<std::string, std::vector<std::string>> choices; ///< For each parameter, the text of each value.
    Origin origin;

    /// How many different draws there are; it may be past any integer.
    double combinations() const;
    /// One draw. It depends on nothing but the arguments and each parameter's own choices.
    Draw draw(std::uint64_t seed, std::string_view student, int attempt) const;
};

/// "E = 2e5, t = 0.5".
std::string text_of(const Draw& values);

/// Gives every student a draw that no other has and that `accept` takes; it refuses one by throwing InputError.
/// Students who have such a draw already keep it, and the others follow in order. Returns the reasons for the
/// refused draws. Throws InputError if too few are left.
std::vector<Diagnostic> deal(const Variants& variants, std::uint64_t seed, std::vector<Student>& students,
                             const std::function<void(int student)>& accept);

/// Up to `most` draws that none of the students has, in an order that depends on the seed alone.
std::vector<Draw> spare_draws(const Variants& variants, std::uint64_t seed, const std::vector<Student>& students,
                              int most);

} // namespace longhand
