/// \file
/// Meshes made by Gmsh: MSH 2.2 and 4.1, ASCII and binary.
#pragma once

#include "longhand/mesh/mesh.hpp"

namespace longhand {

/// The mesh in a file's bytes. Nodes are sorted by tag; surface elements keep the order of the file, and
/// clockwise ones are reoriented, with one warning. `name` stands in messages. Throws InputError.
///
/// A physical group is known by its name and by its number. Where groups of different dimensions have one number,
/// they are also known as "point 1", "curve 1" and "surface 1".
Mesh read_gmsh(std::string_view bytes, const std::string& name, Numbering numbering, std::vector<Diagnostic>& warnings);

} // namespace longhand
