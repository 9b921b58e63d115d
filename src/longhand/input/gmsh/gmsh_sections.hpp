/// \file
/// The sections of a Gmsh file, as the "File formats" chapter of Gmsh's manual lays them out.
#pragma once

#include "longhand/element/master.hpp"

#include <map>
#include <string_view>

namespace longhand {

/// Gmsh knows a part of the geometry, or a physical group, by its dimension and its number together.
using DimTag = std::pair<int, int>;

/// What a file of version 2.2 or 4.1 holds, still in the file's own numbers.
struct GmshSections {
    /// A node.
    struct Node {
        int tag;
        std::array<double, 3> at;
    };
    /// Consecutive elements of one type that belong to the same physical groups.
    struct Run {
        int dimension;
        int nodes_each;
        std::vector<int> groups;
        std::vector<int> node_tags; ///< Of one element after another.
    };

    std::vector<Node> nodes;
    std::vector<Run> runs;
    std::map<DimTag, std::string> names; ///< Of the physical groups that have one.
    std::vector<int> unsaved_surfaces;   ///< Those of the geometry that are in no group and have no element.
    bool repeats_elements = false;       ///< Version 2.2 lists an element once for each of its groups.
};

/// Reads the sections that make a mesh, and skips the others. `name` stands in messages. Throws InputError.
GmshSections read_gmsh_sections(std::string_view bytes, const std::string& name);

} // namespace longhand
