/// \file
/// An order of the nodes in which elimination fills in few zeros of K.
#pragma once

#include "longhand/model/mesh.hpp"

namespace longhand {

/// Nested dissection: cut the mesh in two, number each half in the same way, and number the cut last.
/// The halves then never touch in the factor, which holds about n log n numbers in place of n √n.
std::vector<int> dissection_order(const Mesh& mesh);

} // namespace longhand
