/// \file
/// What a sequence of meshes, each with half the cell size of the last, says about the exact solution.
#pragma once

#include "longhand/accuracy/round_off.hpp"

namespace longhand {

/// One number, followed from mesh to mesh.
struct Sequence {
    Id id;
    int component = 0;
    std::vector<double> values; ///< With round-off set to 0.
    bool unbounded = false;     ///< Known to grow without limit, as under a point load.

    /// For an error: log₂ of its ratio from the mesh before `level` to this one; nothing if either is 0.
    std::optional<double> order_at(int level) const;
};

/// Where a sequence is heading.
struct Limit {
    double value = 0;
    std::optional<double> order; ///< Empty where the values have stopped changing.
};

/// Richardson's extrapolation from the last three values a, b, c: with ρ = (b − a)/(c − b), the order is log₂ ρ and
/// the limit is c + (c − b)/(ρ − 1). Nothing unless the steps shrink steadily and keep their sign.
std::optional<Limit> extrapolated(const Sequence& sequence);

/// The results of all the meshes.
struct Study {
    std::vector<std::array<int, 2>> divisions;
    std::vector<int> unknowns;
    std::vector<Sequence> errors;  ///< `error_L2`, `error_energy` and `error_max`, where there is an exact solution.
    std::vector<Sequence> results; ///< The energy, and each component of each probe's `u` and stress.

    /// Adds the next mesh.
    void add(const Problem& problem, const Trace& trace, const RoundOff& round_off);
    /// How many meshes there are.
    int size() const { return count(divisions); }
};

} // namespace longhand
