/// \file
/// The degrees of freedom: their numbers, names and units. They run node by node, and count from 0.
#pragma once

#include "longhand/math/matrix.hpp"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace longhand {

/// A unit, as powers of a force and of a length. With neither, it is not known or there is none.
struct Unit {
    int force = 0;
    int length = 0;
    bool operator==(const Unit&) const = default; ///< The same powers.
};

/// One of the unknowns that every node has.
struct Unknown {
    std::string key;            ///< As problem files and the terminal name it: "ux".
    std::string symbol;         ///< In TeX, without a subscript: "u".
    std::string subscript;      ///< "x"; empty for a scalar field.
    std::optional<int> axis;    ///< 0 or 1 if it moves its node along x or y.
    Unit unit;                  ///< Its own.
    Unit load_unit;             ///< That of the load that works on it.
    bool is_rotation = false;   ///< Whether it turns its node, counter-clockwise; its load is then a moment.
    std::string other_key = {}; ///< What a problem file may write in place of `key`: "ur".

    /// A symbol with this unknown's subscript: "b" gives "b_x".
    std::string component_of(const std::string& whole) const {
        return subscript.empty() ? whole : whole + "_" + subscript;
    }
    /// "u_x".
    std::string tex() const { return component_of(symbol); }
};

/// The degrees of freedom of one element, in local order. The list never allocates.
class ElementDofs {
public:
    void push_back(int dof) { dofs_[size_++] = dof; }          ///< Appends one.
    std::size_t size() const { return size_; }                 ///< How many there are.
    int operator[](Index local) const { return dofs_[local]; } ///< The global number of a local one.
    const int* data() const { return dofs_.data(); }           ///< The first.
    const int* begin() const { return data(); }                ///< Likewise.
    const int* end() const { return data() + size_; }          ///< Past the last.

private:
    std::array<int, most_dofs> dofs_;
    std::size_t size_ = 0;
};

/// Numbers the unknowns of a mesh.
class DofMap {
public:
    DofMap() = default;
    /// Gives each of so many nodes these unknowns.
    DofMap(std::vector<Unknown> unknowns, int node_count)
        : unknowns_(std::move(unknowns)), per_node_(count(unknowns_)), node_count_(node_count) {}

    const std::vector<Unknown>& unknowns() const { return unknowns_; }                ///< Those of one node.
    int per_node() const { return per_node_; }                                        ///< How many they are.
    int size() const { return per_node_ * node_count_; }                              ///< The size of K.
    int at(int node, int component) const { return per_node_ * node + component; }    ///< The number of one.
    int node_of(int dof) const { return dof / per_node_; }                            ///< Its node.
    int component_of(int dof) const { return dof % per_node_; }                       ///< Its place among the node's.
    const Unknown& unknown_of(int dof) const { return unknowns_[component_of(dof)]; } ///< What it is.

    /// The degrees of freedom of these nodes, node by node.
    ElementDofs of(std::span<const int> nodes) const {
        ElementDofs dofs;
        for (const int node : nodes) {
            for (int c = 0; c < per_node_; ++c) {
                dofs.push_back(at(node, c));
            }
        }
        return dofs;
    }
    /// The entries of a global vector that belong to these nodes.
    ElementVector gather(const Vector& global, std::span<const int> nodes) const;
    /// One component of a global vector, for every node.
    Vector component(const Vector& global, int component) const;

    /// The place among a node's unknowns of the one along x (0) or y (1), if there is one.
    std::optional<int> along(int axis) const;
    /// That of the rotation, if there is one.
    std::optional<int> rotation() const;

    /// Whether some unknown moves its node, so that loads are arrows and the solution is a deformed shape.
    bool moves_nodes() const;
    /// The vector in the plane that the values of one node make, as (ux, uy) or (fx, fy) do.
    Point in_plane(const Components& values) const;
    /// The reverse: the share of such a vector that falls to each unknown.
    Components from_plane(const Point& vector) const;

private:
    std::vector<Unknown> unknowns_;
    int per_node_ = 0;
    int node_count_ = 0;
};

} // namespace longhand
