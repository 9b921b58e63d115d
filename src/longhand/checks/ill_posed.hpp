/// \file
/// Models that have no solution, and the checks that find them.
#pragma once

#include "longhand/math/sparse/cholesky.hpp"
#include "longhand/method/setup.hpp"

namespace longhand {

/// A refusal that can be drawn.
class IllPosed : public InputError {
public:
    /// The message, with the motion that nothing resists, where there is one.
    explicit IllPosed(const Diagnostic& diagnostic, Vector free_motion = {})
        : InputError(diagnostic.origin, diagnostic.cause, diagnostic.remedy), motion(std::move(free_motion)) {}
    /// The message, with the element at fault.
    IllPosed(const Diagnostic& diagnostic, const Mesh& mesh, int bad_element);

    std::optional<int> element;
    Vector detJ;   ///< At each node of that element, if it is a plane one.
    Vector motion; ///< A value for each degree of freedom, or empty.
};

/// Refuses an element whose map folds, and elements that do not fit together. Returns warnings of flat corners.
std::vector<Diagnostic> check_elements(const Problem& problem);

/// Refuses a model that can move without straining: as a rigid body, a mechanism or an hourglass mode.
/// The test looks at geometry and supports alone, so neither units nor materials can deceive it.
void check_stability(const Setup& setup, Backend backend);

/// Refuses a problem in which a negative c or h cancels the conduction, and leaves K_F singular.
void check_cancellation(const Problem& problem, const Matrix& K);

/// Refuses a problem whose numbers leave the range of a double.
[[noreturn]] inline void refuse_overflow(const Problem& problem) {
    throw InputError(problem.origin, "the numbers grow past 1e308, the largest that the computer can hold",
                     "check the exponents of the data, or choose units in which they are nearer to 1");
}

} // namespace longhand
