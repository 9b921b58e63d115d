/// \file
/// Follows a student's work: one replay tells, for every answer, what should have come of the answers before it.
#pragma once

#include "longhand/marking/answer.hpp"
#include "longhand/marking/mistakes/replay.hpp"

namespace longhand {

/// An answer beside the truth.
struct Attempt {
    Answer answer;
    Matrix truth;
    Tolerance tolerance;
    bool is_right = false;
    bool earns_credit = true; ///< Whether later answers may be carried from this one.

    /// Whether the answer agrees with this value.
    bool fits(const Matrix& value) const { return agrees(answer, value, tolerance); }
};

/// What a replay does with the student's answers as it comes to them.
enum class Use {
    /// Nothing: the alterations alone decide.
    nothing,
    /// Only entries that depart from the replay's own take their place. The rest keep all their digits, as they did
    /// in the student's calculator.
    departures,
    /// Every answer takes its place with just the digits that were typed.
    as_typed,
    /// As `departures`, and also the answers that earn no credit.
    even_worthless
};

/// For each attempt, the value that the replay had for it; empty if it never got there. With a `shake` other than 0,
/// the student's entries are moved at random, from that seed, within what their rounding may have hidden.
std::vector<Matrix> carry_forward(const Problem& problem, const std::vector<const Alteration*>& alterations,
                                  std::span<const Attempt> attempts, Use use, unsigned shake = 0);

} // namespace longhand
