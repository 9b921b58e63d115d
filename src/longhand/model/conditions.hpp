/// \file
/// The supports and the loads, each as one table of a problem file gives it.
#pragma once

#include "longhand/formula/expression.hpp"
#include "longhand/mesh/locate.hpp"
#include "longhand/mesh/mesh.hpp"

#include <optional>
#include <string>
#include <vector>

namespace longhand {

/// A place as the user gave it, for reports and messages.
struct Place {
    std::string text;         ///< "nodes 1 and 2", "group left" or "x = 0"; empty for everywhere.
    bool is_equation = false; ///< Whether `text` is the condition of an `on` key.
    Origin origin;
};

/// x and y of a point, as they were typed.
using TypedPoint = std::array<Expression, 2>;

/// A load or a solution as a function of x and y: a formula for each unknown of a node.
struct Field {
    std::vector<Expression> components;

    const Expression& operator[](int c) const { return components[c]; } ///< One of them.
    /// Their values at a point. Throws InputError where one is not a finite number.
    Components at(const Point& xy) const {
        Components values(count(components));
        for (int c = 0; c < count(components); ++c) {
            values[c] = components[c](xy.x(), xy.y());
        }
        return values;
    }
    /// Their values, which may be infinite or not a number.
    Components unchecked(const Point& xy) const;
    /// Whether some value differs from point to point.
    bool varies() const;
};

/// A `[[fixed]]` entry.
struct Support {
    Place place;
    std::vector<int> nodes;
    std::vector<std::optional<Expression>> value; ///< For each unknown of a node; empty where left free.
    std::optional<Expression> angle = {}; ///< Of an inclined roller: from x to the direction of sliding, in degrees.
    Expression un = {};                   ///< Its prescribed motion across that direction.
};

/// A `[[force]]` entry: it acts in full at each of its nodes.
struct PointLoad {
    Place place;
    std::vector<int> nodes;
    Field value;
    std::optional<TypedPoint> typed_at = {}; ///< Where it was placed by `at`, if that fell on a node.
};

/// A `[[traction]]`, `[[flux]]` or `[[convection]]` entry. On a line, its sides are ends of elements.
struct EdgeLoad {
    Place place;
    std::vector<Side> sides;
    Field value;                 ///< (tx, ty); or g; or, for convection, the ambient value.
    Expression pressure;         ///< Adds the traction −p n.
    std::optional<Expression> h; ///< The convection coefficient; empty for the other two.

    bool is_convection() const { return h.has_value(); } ///< Whether it adds to K as well as to f.
    bool varies() const {
        return value.varies() || !pressure.is_constant() || (h && !h->is_constant());
    } ///< Along a side.
};

/// A `[[body]]` entry.
struct BodyLoad {
    Place place;
    std::vector<int> elements; ///< Ascending; empty for all.
    Field value;
    bool interpolate = false; ///< Take the nodal values and interpolate them with N.

    bool acts_on(int element) const; ///< Whether the element is one of its own.
};

/// A `[[spring]]` entry: each of its nodes is tied to the ground.
struct Spring {
    Place place;
    std::vector<int> nodes;
    Field stiffness; ///< For each unknown of a node; zero where there is no spring.
};

/// A `[[hinge]]` entry.
struct Hinge {
    Place place;
    std::vector<int> nodes;
    std::vector<int> elements; ///< Those whose ends it frees there, ascending; empty for all that meet there.
};

/// A `[[force]]` entry whose `at` lies within an element. One that falls on a node is a PointLoad.
struct InnerLoad {
    Place place;
    std::vector<int> elements; ///< The one that it acts on.
    Point at;
    Point xi;    ///< Its master coordinates there.
    Field value; ///< In global axes, for each unknown of a node.
    TypedPoint typed_at = {};
};

/// A `[[distributed]]` entry: per unit of a member's length, and in terms of x, y and the distance s from its first
/// node.
struct DistributedLoad {
    Place place;
    std::vector<int> elements; ///< Ascending; empty for all.
    Expression axial;          ///< Along the member's own x.
    Expression transverse;     ///< Along its own y.
    Expression qx;             ///< Along the global x.
    Expression qy;             ///< Along the global y.
    Expression q;              ///< What flows into a conducting rod.

    /// Whether it differs from point to point.
    bool varies() const;
};

/// A `[[temperature]]` entry.
struct Temperature {
    Place place;
    std::vector<int> elements; ///< Ascending; empty for all.
    Expression change;         ///< ΔT.
};

/// A `[[convection]]` entry with a `perimeter`: heat leaves all along the elements.
struct Fin {
    Place place;
    std::vector<int> elements; ///< Ascending; empty for all.
    Expression h;
    Expression ambient;
    Expression perimeter;
};

} // namespace longhand
