/// \file
/// Follows a student's work: one replay tells, for every answer, what should have come of the answers before it.
#pragma once

#include "longhand/marking/answer.hpp"
#include "longhand/marking/mistakes/replay.hpp"
#include "longhand/marking/rounding.hpp"

namespace longhand {

/// An answer beside the truth.
struct Attempt {
    Answer answer;
    Matrix truth;
    Tolerance tolerance;
    bool is_right = false;

    Step step() const { return answer.id.step; } ///< The kind of quantity.
    /// Whether the answer calls for a cause, and could tell which. Zeros could not: too many mistakes give them.
    bool is_telling() const { return !is_right && answer.evidence() > 0; }
    /// Whether the answer agrees with this value.
    bool fits(const Matrix& value) const { return agrees(answer, value, tolerance); }
    /// Whether this is a finite value of the answer's shape, as a replay that breaks down does not give.
    bool is_comparable(const Matrix& value) const {
        return value.rows() == truth.rows() && value.cols() == truth.cols() && value.allFinite();
    }
};

/// What a replay does with the student's answers as it comes to them.
enum class Use {
    /// Nothing: the alterations alone decide.
    nothing,
    /// Only entries that depart from the replay's own take their place. The rest keep all their digits, as they did
    /// in the student's calculator.
    departures,
    /// Every answer takes its place with just the digits that were typed.
    as_typed
};

/// The alterations of one replay.
using Alterations = std::vector<const Alteration*>;

/// For each attempt, the value that the replay had for it; empty if it never got there. With a `rounding`, the replay
/// rounds every step, and takes each typed number for any that would have been typed so.
std::vector<Matrix> carry_forward(const Problem& problem, const Alterations& alterations,
                                  std::span<const Attempt> attempts, Use use, const Rounding& rounding = {});

} // namespace longhand
