/// \file
/// The keys that say where: `nodes`, `edges`, `group`, `on` and `elements`.
#pragma once

#include "longhand/input/toml/entry.hpp"
#include "longhand/model/problem.hpp"

namespace longhand {

/// A node's number as the user typed it, turned into its index.
int read_node(const Entry& entry, const Mesh& mesh, const Parameters& parameters);

/// "x = 1.5", or "(1.5, 2)".
std::string position_text(const Problem& problem, const Point& at);

/// "the mesh spans x from 0 to 4", with so many digits.
std::string extent_text(const Problem& problem, int digits);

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
    /// The same, for something that cannot act on a node that no element uses: "a force".
    Selected read_used(const Entry& table, std::string_view what);

    /// The ends of line elements at a node, in the order of the elements.
    std::vector<Side> ends_at(int node) const;

    /// The boundary sides that a load on this place acts on, or on a line the ends of elements; never none.
    std::vector<Side> boundary_sides(const Selected& selected);

private:
    std::optional<Side> boundary_side(const std::array<int, 2>& edge) const;
    std::vector<Side> loaded_ends(const Selected& selected);
    void select_edges(const Entry& entry, Selected& selected) const;
    void select_on(const Entry& entry, Selected& selected);

    Problem& problem_;
    double mesh_size_;
    std::multimap<int, Side>
        boundary_from_;        ///< The boundary's sides, each under its first corner; or all ends of lines.
    double shortest_side_ = 0; ///< Found when first needed.
};

} // namespace longhand
