/// \file
/// Elements as lines and facets, for all the figures that show a mesh.
#pragma once

#include "longhand/graphics/axes.hpp"
#include "longhand/model/problem.hpp"

namespace longhand {

/// Points along one side, from its first corner to its last; more than two only if it is curved.
Outline side_outline(const MasterElement& master, const Coordinates& xy, int side);
/// Points all round an element.
Outline element_outline(const MasterElement& master, const Coordinates& xy);

/// The master element's own nodes, as if it were a real one.
Coordinates own_coordinates(const MasterElement& master);

/// Appends triangles that cover an element and have its nodes as corners; `nodes` numbers them.
void add_nodal_triangles(const MasterElement& master, std::span<const int> nodes,
                         std::vector<std::array<int, 3>>& triangles);

/// A master element cut into small cells, each counter-clockwise.
struct Facets {
    std::vector<Point> xi;
    std::vector<std::vector<int>> cells; ///< Triangles in a triangle, and squares in a square.
};

/// So many cells along each side.
Facets facets_of(const MasterElement& master, int divisions);

/// The mesh with its nodes moved by `scale` times `d`.
Mesh displaced(const Problem& problem, const Vector& d, double scale);

/// A view that holds these points.
View view_of(const std::vector<Point>& points, const Point& room, double margin);

/// Whether single elements can be told apart in a figure. Finer meshes show only their boundary.
bool can_show_elements(const Mesh& mesh);

/// Adds the boundary's sides.
void add_boundary(Drawing& drawing, const View& view, const Mesh& mesh, const Topology& topology, const Pen& pen);
/// Adds every element's sides, if they can be told apart.
void add_element_sides(Drawing& drawing, const View& view, const Mesh& mesh, const Pen& pen);
/// Fills the elements, with a tint for each material.
void add_body(Drawing& drawing, const View& view, const Mesh& mesh, const std::vector<int>& material_of);

} // namespace longhand
