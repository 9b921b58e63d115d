/// \file
/// What a solve gives, whether or not anything was recorded.
#pragma once

#include "longhand/math/matrix.hpp"
#include "longhand/method/element_routine.hpp"
#include "longhand/model/sites.hpp"
#include "longhand/support/error.hpp"

#include <optional>
#include <vector>

namespace longhand {

/// Stresses (for Poisson, fluxes) extrapolated to the nodes, and averaged within each material.
struct NodalAverages {
    Sites sites;
    Matrix values; ///< One row for each site; zero at a node that no element uses.
};

/// A value, and the Gauss point at which it occurs.
struct Extreme {
    double value = 0;
    int element = 0;
    int point = 0;
};

/// How far the solution is from `[exact]`.
struct ErrorNorms {
    double nodal = 0;  ///< max |dᵢ − u(xᵢ)|.
    double L2 = 0;     ///< √∫ |uʰ − u|² dA.
    double energy = 0; ///< √∫ t (εʰ − ε)ᵀ D (εʰ − ε) dA.
};

/// The results of a solve. Where the work ends after K, `d` is empty, and so is all that follows from it.
struct Solution {
    Vector f;          ///< The assembled loads.
    Vector d;          ///< All nodal values.
    Vector r;          ///< K d − f where prescribed, else 0.
    double energy = 0; ///< ½ dᵀK d.

    std::optional<NodalAverages> averages; ///< Only if they were asked for.
    std::optional<Extreme> max_von_mises;
    std::optional<Extreme> safety_factor; ///< The least ratio of yield stress to von Mises stress.
    std::vector<Step> withheld;           ///< Those of these two that could be found only by skipping some element.
    std::vector<PointResult> probes;
    std::optional<ErrorNorms> errors;

    double condition = 1;   ///< Σ Kᵢᵢ dᵢ² / dᵀK d over the unknowns: by how much round-off was magnified.
    double force_scale = 0; ///< The largest term of the sums that give the reactions.
    std::vector<Diagnostic> warnings;

    bool is_solved() const { return d.size() > 0; } ///< Whether the work went past K.
};

} // namespace longhand
