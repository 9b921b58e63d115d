/// \file
/// A mesh whose nodes and elements are listed in the problem file.
#pragma once

#include "longhand/input/toml/entry.hpp"
#include "longhand/mesh/mesh.hpp"

namespace longhand {

/// The mesh of `nodes` and `elements`. The number of an element's nodes picks one of `kinds`. Throws InputError.
Mesh typed_mesh(const Entry& table, const Parameters& parameters, const std::vector<Kind>& kinds, Numbering numbering);

} // namespace longhand
