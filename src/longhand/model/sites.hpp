/// \file
/// The nodes as each material sees them. Stress jumps where materials meet, so it has a value for each there.
#pragma once

#include "longhand/model/problem.hpp"

namespace longhand {

/// A node within one material.
struct Site {
    int node;
    int material; ///< −1 at a node that no element uses.
};

/// Numbers the sites. A node's first material has the node's own number, and the others follow the last node.
class Sites {
public:
    Sites() = default;
    /// Finds them, in time and memory proportional to the size of the mesh.
    explicit Sites(const Problem& problem);

    int size() const { return count(first_material_) + count(others_); } ///< How many there are.
    /// The site of this number.
    Site operator[](int site) const {
        return site < count(first_material_) ? Site{site, first_material_[site]}
                                             : others_[site - count(first_material_)];
    }
    /// The number of a node within one of its materials.
    int number_of(int node, int material) const {
        return first_material_[node] == material ? node : other_numbers_.at({node, material});
    }
    /// The numbers of a node's sites, by rising material.
    std::vector<int> at_node(int node) const;

private:
    std::vector<int> first_material_;
    std::vector<Site> others_;
    std::map<std::pair<int, int>, int> other_numbers_;
};

} // namespace longhand
