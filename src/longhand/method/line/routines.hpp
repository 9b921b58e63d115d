/// \file
/// The two ways in which a line element is worked.
#pragma once

#include "longhand/method/element_routine.hpp"
#include "longhand/method/line/profile.hpp"

namespace longhand {

/// The computed solution at a Gauss point of an element on the x axis, for measuring its error.
struct FieldSample {
    double x;
    double ds;       ///< The length that the point stands for.
    double u;        ///< A node's first unknown.
    double strain;   ///< du/dx; or of a beam, d²u/dx².
    double rigidity; ///< EA, kA or EI.
};

/// What the routine of a line element can tell beyond that of any other.
class LineRoutine : public ElementRoutine {
public:
    /// What happens along an element. Without `with_loads`, d is a motion in which no load acts.
    virtual Profile profile(const Setup& setup, int element, const Vector& d, int intervals, bool with_loads) const = 0;

    /// The solution at the points of a rule.
    virtual std::vector<FieldSample> samples(const Setup& setup, int element, const Vector& d,
                                             const Rule& rule) const = 0;

    /// A row for each way in which its stiffness sees the element deform: times dᵉ, it gives a length. Neither the
    /// material nor the section enters.
    virtual Matrix deformations(const Setup& setup, int element) const = 0;

    double width(const Mesh& mesh, std::optional<int> element) const override;
};

/// The routine of springs, bars, trusses, beams and frames.
const LineRoutine& member_routine();

/// The routine of heat flow along a line.
const LineRoutine& rod_routine();

/// The routine of a problem whose mesh is of lines.
inline const LineRoutine& line_routine(const Problem& problem) {
    return dynamic_cast<const LineRoutine&>(problem.routine());
}

} // namespace longhand
