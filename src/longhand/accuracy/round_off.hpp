/// \file
/// Tells round-off from small real values, so that the one prints as 0 and the other does not.
///
/// A number is round-off when it is tiny beside the terms that were added up to make it. Its neighbours in
/// the same matrix are no guide: a rigid motion leaves a strain that is round-off in every entry.
#pragma once

#include "longhand/method/solution.hpp"
#include "longhand/trace/trace.hpp"

namespace longhand {

/// The round-off of one solve. It refers to its arguments, which must outlive it.
class RoundOff {
public:
    /// Takes the scales from a finished, or abandoned, solve.
    RoundOff(const Problem& problem, const Trace& trace, const Solution& solution);

    /// A recorded quantity, with its round-off set to exactly 0.
    Matrix tidy(const Id& id) const;
    /// A working, likewise.
    Matrix tidy(const WorkingId& id) const;
    /// The size below which an entry of this quantity is round-off; it need not have been recorded.
    double floor(const Id& id) const;

private:
    double noise(const Id& id) const;
    double length(const Id& id) const;
    void measure_lines();
    std::optional<double> line_floor(const Id& id) const;

    const Problem& problem_;
    const Trace& trace_;
    const Solution& solution_;
    double largest_coordinate_ = 0;
    double typical_length_ = 0;
    double measure_ = 0;
    double largest_d_ = 0;
    double largest_f_ = 0;
    double largest_D_ = 0;
    double line_force_ = 0; ///< The round-off of a force in a mesh of lines.
};

} // namespace longhand
