/// \file
/// An order of the nodes in which elimination fills in few zeros of K.
#pragma once

#include "longhand/mesh/mesh.hpp"

namespace longhand {

/// The nodes of one half, then of the other, then of the cut between them.
struct Dissection {
    std::vector<int> order;
    std::array<int, 2> half_ends{}; ///< Where each half ends in `order`.
};

/// Nested dissection: cut the mesh in two, number each half in the same way, and number the cut last.
/// The halves then never touch in the factor, which holds about n log n numbers in place of n √n.
Dissection dissect(const Mesh& mesh);

} // namespace longhand
