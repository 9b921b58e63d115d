/// \file
/// An order of the nodes in which elimination fills in few zeros of K.
#pragma once

#include "longhand/mesh/mesh.hpp"

namespace longhand {

/// The nodes of one half, then of the other, then of the cut between them.
struct Dissection {
    std::vector<int> order;
    std::array<int, 2> half_ends{}; ///< Where each half ends in `order`.
    /// The elements of each half, neighbours close together. Those of the two share only the nodes of the cut.
    std::array<std::vector<int>, 2> elements;
    std::vector<int> on_cut; ///< Those of them that have such a node.
};

/// Nested dissection: cut the mesh in two, number each half in the same way, and number the cut last.
/// The halves then never touch in the factor, which holds about n log n numbers in place of n √n.
/// A piece of at most `smallest` elements is not cut again.
Dissection dissect(const Mesh& mesh, int smallest);

} // namespace longhand
