/// \file
/// Master elements. An element is data: the printed formula and the computed value share one source.
#pragma once

#include "longhand/math/matrix.hpp"
#include "longhand/math/polynomial.hpp"

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace longhand {

/// The five plane elements, and the two line elements.
enum class Kind : std::uint8_t { T3, Q4, T6, Q8, Q9, L2, L3 };

/// The plane ones, for loops.
inline constexpr std::array<Kind, 5> plane_kinds{Kind::T3, Kind::Q4, Kind::T6, Kind::Q8, Kind::Q9};

/// All of them.
inline constexpr std::array<Kind, 7> every_kind{Kind::T3, Kind::Q4, Kind::T6, Kind::Q8, Kind::Q9, Kind::L2, Kind::L3};

/// The local order of a quadratic element's nodes. A centre node always comes last.
enum class Numbering {
    corners_first, ///< The corners, then the mid-sides from side 1-2 on.
    perimeter      ///< Corner, mid-side, corner, mid-side, …
};

/// A shape function as a constant times a product of straight lines a + bξ + cη.
struct ShapeFunction {
    double constant;
    std::vector<Polynomial> lines;
};

/// An element in its own coordinates (ξ, η). A line element has η = 0, and its two sides are its end nodes.
struct MasterElement {
    Kind kind = Kind::T3;
    std::string name;                    ///< "Q4".
    std::string description;             ///< "four-node quadrilateral".
    std::vector<Point> nodes;            ///< (ξ, η) of each local node.
    std::vector<std::vector<int>> sides; ///< Counter-clockwise: first corner, last corner, mid-side if any.
    std::vector<ShapeFunction> factored; ///< Nᵢ as a product.
    int default_rule = 1;                ///< Points on a triangle; points each way on a square; 0, or exact, on a line.

    std::vector<Polynomial> N;                 ///< Nᵢ multiplied out.
    std::array<std::vector<Polynomial>, 2> dN; ///< ∂Nᵢ/∂ξ and ∂Nᵢ/∂η.
    std::vector<int> standard;                 ///< The corners-first number of each local node.

    int node_count() const { return count(nodes); }                   ///< n.
    bool is_triangle() const { return sides.size() == 3; }            ///< Three sides, not four.
    bool is_line() const { return sides.size() == 2; }                ///< Two ends.
    bool is_quadratic() const { return nodes.size() > sides.size(); } ///< Has mid-side nodes, or a middle one.
    Point centre() const;                                             ///< (ξ, η) of the centroid.
    ShapeValues values(const Point& xi) const;                        ///< N at (ξ, η).
    Gradients derivatives(const Point& xi) const;                     ///< ∂N/∂ξ over ∂N/∂η at (ξ, η).
    /// The point of a side at s, which runs from −1 at its first corner to 1 at its last.
    Point on_side(int side, double s) const;
    /// How far (ξ, η) lies outside the element; negative inside.
    double distance_outside(const Point& xi) const;
};

/// The master element of a kind.
const MasterElement& master_element(Kind kind, Numbering numbering = Numbering::corners_first);

/// The one among `kinds` that has so many nodes, if any.
std::optional<Kind> kind_with(int node_count, std::span<const Kind> kinds = plane_kinds);

/// The local nodes in the order that walks the same element the other way round from node 1.
std::vector<int> reversed_order(const MasterElement& master);

} // namespace longhand
