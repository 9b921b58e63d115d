/// \file
/// The one solver.
#pragma once

#include "longhand/math/sparse/cholesky.hpp"
#include "longhand/method/solution.hpp"
#include "longhand/model/problem.hpp"
#include "longhand/support/progress.hpp"
#include "longhand/trace/recorder.hpp"

namespace longhand {

/// How to solve.
struct SolveOptions {
    /// A replay repeats a sound problem under a recorder that alters steps. Nothing is checked or refused:
    /// where the equations turn out singular, the nodal values and all that follows are not-a-number.
    bool replay = false;
    bool averages = true; ///< Whether to average at every node, or only where the recorder follows.
    Backend backend = Backend::fastest;
    Progress progress;
};

/// Works the problem from the mesh to the stresses. Throws IllPosed, or another InputError.
Solution solve(const Problem& problem, Recorder* recorder = nullptr, const SolveOptions& options = {});

} // namespace longhand
