/// \file
/// A structured mesh: the unit square, divided evenly and carried to the plane by a map.
#pragma once

#include "longhand/mesh/mesh.hpp"

#include <functional>

namespace longhand {

/// What `[mesh]` gives for a block.
struct Block {
    Kind kind = Kind::Q4;
    std::array<int, 2> divisions{1, 1};           ///< Cells along s and along t.
    std::function<Point(double s, double t)> map; ///< Places every node, mid-side ones too.
};

/// The bilinear map that takes the unit square's corners, counter-clockwise from (0, 0), to these.
std::function<Point(double, double)> bilinear_map(const std::array<Point, 4>& corners);

/// Nodes and cells run row by row, s fastest. The groups are bottom, right, top and left.
Mesh block_mesh(const Block& block, Numbering numbering);

/// So many equal line elements on the x axis. Nodes run from the first end to the second, which are the groups left
/// and right.
Mesh divided_line(Kind kind, int divisions, const std::array<double, 2>& ends, Numbering numbering);

} // namespace longhand
