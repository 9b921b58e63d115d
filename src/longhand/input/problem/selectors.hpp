/// \file
/// The keys that say where: `nodes`, `edges`, `group`, `on` and `elements`.
#pragma once

#include "longhand/input/toml/entry.hpp"
#include "longhand/model/problem.hpp"

namespace longhand {

/// A node's number as the user typed it, turned into its index.
int read_node(const Entry& entry, const Mesh& mesh, const Parameters& parameters);

/// Some elements.
struct Region {
    Place place;
    std::vector<int> elements; ///< Ascending; empty for all.
};

/// A table's `elements` or `group`; with neither, the whole mesh.
Region read_region(const Entry& table, const Problem& problem);

/// Some nodes, and the edges through which they were named, if they were.
struct Selected {
    Place place;
    std::vector<int> nodes;                ///< Ascending; never empty.
    std::vector<std::array<int, 2>> edges; ///< The corners of each, the lower first; ascending.
};

/// Reads the places of one problem, whose mesh and topology are complete.
class PlaceReader {
public:
    /// Warnings go to the problem.
    explicit PlaceReader(Problem& problem);

    double mesh_size() const { return mesh_size_; } ///< Mesh::size(), found once.

    /// The one place key of a table.
    Selected read(const Entry& table);
    /// The boundary sides that a load on this place acts on; never none.
    std::vector<Side> boundary_sides(const Selected& selected);

private:
    std::optional<Side> boundary_side(const std::array<int, 2>& edge) const;
    void select_edges(const Entry& entry, Selected& selected) const;
    void select_on(const Entry& entry, Selected& selected);

    Problem& problem_;
    double mesh_size_;
    std::multimap<int, Side> boundary_from_; ///< The boundary's sides, each under its first corner.
    double shortest_side_ = 0;               ///< Found when first needed.
};

} // namespace longhand
