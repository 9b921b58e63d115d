/// \file
/// Nodes, elements and named groups. Indices count from 0 here, and from 1 wherever a user sees them.
#pragma once

#include "longhand/element/master.hpp"
#include "longhand/formula/expression.hpp"
#include "longhand/support/error.hpp"

#include <map>
#include <span>

namespace longhand {

/// A named part of a mesh.
struct Group {
    std::vector<int> nodes;                ///< Ascending.
    std::vector<std::array<int, 2>> edges; ///< The two corner nodes of each.
    std::vector<int> elements;             ///< Ascending.
};

/// One side of one element.
struct Side {
    int element;
    int side;
    bool operator==(const Side&) const = default; ///< The same side of the same element.
};

/// A mesh of plane elements, or one of line elements.
class Mesh {
public:
    std::vector<Point> nodes;
    std::vector<int> node_tags; ///< A mesh file's own node numbers, ascending; empty for 1, 2, 3, …
    std::map<std::string, Group> groups;
    std::vector<std::string> empty_groups; ///< Those that a mesh file names, but puts nothing in.
    bool may_have_lost_groups = false;     ///< Whether the file looks as Mesh.SaveAll leaves one of version 2.2.
    Numbering numbering = Numbering::corners_first; ///< The local order of every element's nodes.
    std::array<int, 2> divisions{};                 ///< The cells of a block mesh, n × 1 on a line; else zeros.
    Origin origin;                                  ///< Where the mesh was given.
    std::vector<Origin> element_origins;            ///< Where each element was typed, if it was.

    /// The geometry as it was typed: x and y of each node, or of each corner of a block, or a block's map; or a line's
    /// two ends.
    std::vector<Expression> typed;

    /// Makes room for so many elements of a kind.
    void reserve_elements(std::size_t elements, Kind kind);
    /// Appends an element whose nodes are in the order of `numbering`.
    void add_element(Kind kind, std::span<const int> element_nodes);
    /// Appends an element whose nodes are given corners first.
    void add_standard_element(Kind kind, std::span<const int> element_nodes);

    int node_count() const { return count(nodes); }          ///< Used or not.
    int element_count() const { return count(kinds_); }      ///< Of all kinds.
    Kind kind(int element) const { return kinds_[element]; } ///< The element's kind.
    /// Whether its elements are lines.
    bool is_of_lines() const { return !kinds_.empty() && master_element(kinds_.front()).is_line(); }
    /// The element's master element, in this mesh's numbering.
    const MasterElement& master(int element) const { return master_element(kinds_[element], numbering); }
    /// The element's nodes in local order.
    std::span<const int> nodes_of(int element) const {
        return {connectivity_.data() + starts_[element], connectivity_.data() + starts_[element + 1]};
    }
    /// The nodes of a side: first corner, last corner, then the mid-side node if there is one.
    std::vector<int> nodes_of(Side side) const;
    /// The first and the second end node of a line element.
    std::array<int, 2> ends_of(int element) const;
    /// The coordinates of the element's nodes.
    Coordinates xy(int element) const;
    /// The number by which the user knows a node.
    int tag(int node) const { return node_tags.empty() ? node + 1 : node_tags[node]; }
    /// The node that the user knows by this number, if there is one.
    std::optional<int> node_tagged(long long tag) const;
    /// The users' numbers of these nodes, as text.
    std::vector<std::string> tags_of(std::span<const int> some_nodes) const;
    /// Where an element was given, as exactly as is known.
    const Origin& origin_of(int element) const;
    /// The kinds that occur, in the order of Kind.
    std::vector<Kind> kinds() const;
    /// For each node, whether some element uses it.
    std::vector<bool> used_nodes() const;
    /// The lower left and upper right corners of the box around the nodes.
    std::array<Point, 2> bounds() const;
    /// The diagonal of that box.
    double size() const;
    /// The least distance, other than 0, between neighbouring corners of an element.
    double shortest_side() const;

private:
    std::vector<Kind> kinds_;
    std::vector<int> connectivity_;
    std::vector<int> starts_{0};
};

} // namespace longhand
