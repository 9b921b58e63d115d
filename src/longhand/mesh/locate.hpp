/// \file
/// Finds the elements that hold a point.
#pragma once

#include "longhand/mesh/mesh.hpp"

namespace longhand {

/// A point, as one element sees it.
struct Location {
    int element = 0;
    Point xi;           ///< Its master coordinates.
    double outside = 0; ///< How far it lies outside the element, in those coordinates; 0 if inside or on a side.
};

/// Every element that holds the point. Failing that, the nearest if it misses only narrowly, as a point of
/// a curved boundary may. Failing that, none.
/// Only the `candidates` are looked at, if any are given.
std::vector<Location> locate(const Mesh& mesh, const Point& point, const std::vector<int>& candidates = {});

} // namespace longhand
