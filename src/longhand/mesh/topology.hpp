/// \file
/// How the elements of a mesh hang together.
#pragma once

#include "longhand/mesh/mesh.hpp"

namespace longhand {

/// What follows from the connectivity alone.
struct Topology {
    std::vector<Side> boundary; ///< The sides that belong to one element only, in element order; none for lines.
    std::vector<int> part;      ///< For each node, the piece of the mesh that it is in; −1 if unused.
    int part_count = 0;         ///< Pieces that share no node with one another.
    int body_count = 0;         ///< Pieces that share no side: more than `part_count` means a hinge.
    /// Two sides between the same corners that do not fit: they overlap, or their mid-side nodes differ.
    std::optional<std::array<Side, 2>> clash;
};

/// Finds the topology in time proportional to the size of the mesh.
Topology find_topology(const Mesh& mesh);

} // namespace longhand
