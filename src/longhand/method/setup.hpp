/// \file
/// What all the elements of one solve share.
#pragma once

#include "longhand/element/mapping.hpp"
#include "longhand/model/problem.hpp"
#include "longhand/trace/recorder.hpp"

namespace longhand {

/// The problem's data as the recorder has let them pass, and the shape functions tabulated once for each kind.
struct Setup {
    /// Passes `nodes`, and `D` if there is one material.
    Setup(const Problem& given, Recorder* listener);

    const Problem& problem;
    Recorder* recorder;
    Tap global;                    ///< The line for the global steps.
    Matrix nodes;                  ///< One row (x, y) for each node.
    std::vector<MaterialMatrix> D; ///< For each material.
    /// For each element with a loaded side: side → the loads on it.
    std::map<int, std::map<int, std::vector<const EdgeLoad*>>> loaded_sides;

    /// The Gauss points of the stiffness, at which results are reported too.
    const std::vector<Sample>& stiffness_points(Kind kind) const { return points_[static_cast<int>(kind)][0]; }
    /// The Gauss points of a body load: exact, on straight sides, for a constant load or for one of degree 2.
    const std::vector<Sample>& body_points(Kind kind, bool varies) const {
        return points_[static_cast<int>(kind)][varies ? 2 : 1];
    }

private:
    std::array<std::array<std::vector<Sample>, 3>, all_kinds.size()> points_;
};

} // namespace longhand
