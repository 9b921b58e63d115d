/// \file
/// A mesh whose nodes and elements are listed in the problem file.
#pragma once

#include "longhand/input/toml/entry.hpp"
#include "longhand/physics/physics.hpp"

namespace longhand {

/// Whether a `[mesh]` table, which may be null or malformed, seems to describe line elements along x.
bool lies_on_line(const Entry* table);

/// The mesh of `nodes` and `elements`. The number of an element's nodes picks one of the physics' kinds. Throws
/// InputError.
Mesh typed_mesh(const Entry& table, const Parameters& parameters, const Physics& physics, Numbering numbering);

} // namespace longhand
