/// \file
/// Where the nodes and the elements of a mesh of lines are drawn.
#pragma once

#include "longhand/graphics/axes.hpp"
#include "longhand/physics/physics.hpp"

namespace longhand {

/// A line element on the page.
struct DrawnElement {
    Point from = Point::Zero(); ///< Its first node.
    Point to = Point::Zero();   ///< Its other end.

    Point at(double share) const { return from + share * (to - from); } ///< From 0 at the one to 1 at the other.
    double length() const { return (to - from).norm(); }                ///< In points.
    /// Its own x axis.
    Point way() const { return length() > 0 ? Point((to - from) / length()) : Point(1, 0); }
};

/// The places of a mesh on the page. Elements that lie side by side have lanes of their own, so an element may end
/// beside its node.
struct Placement {
    std::vector<Point> nodes;
    std::vector<DrawnElement> spans; ///< For each element.
    double scale = 1;                ///< Points for each unit of length; their mean, if it is not to scale.
    bool is_to_scale = true;         ///< False where short elements, or springs of no length, were given room.
    bool is_numbered = false;        ///< Whether there is room for the numbers of nodes and elements.
};

/// Fits the mesh into `room`. On the x axis, a spring of no length gets some, and so does a short element if
/// `widens_short` is set.
Placement lay_out(const Problem& problem, const Point& room, bool widens_short = true);

/// The room that suits a figure of the whole structure.
Point usual_room(const Problem& problem);

/// The length of the structure's diagonal; 1 if all its nodes coincide.
double structure_size(const Mesh& mesh);

/// Whether the nodes lie on the x axis.
inline bool lies_on_axis(const Problem& problem) { return problem.physics().body == Body::rod; }

/// Whether an element is a spring.
inline bool is_spring(const Problem& problem, int element) {
    return problem.material_in(element).stiffness.has_value();
}

/// Whether every element is.
bool has_only_springs(const Problem& problem);

/// Whether an element resists bending.
inline bool member_bends(const Problem& problem, int element) {
    return problem.physics().bends && problem.material_in(element).I;
}

/// Ticks for an x axis under a mesh that lies on it: at the nodes if they are few, and else at round numbers.
Ticks ticks_along(const Problem& problem, const Placement& layout);

} // namespace longhand
