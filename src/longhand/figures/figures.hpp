/// \file
/// The figures of a finite element report. Each is plain data; graphics/ turns it into a file.
#pragma once

#include "longhand/element/mapping.hpp"
#include "longhand/graphics/drawing.hpp"
#include "longhand/model/sites.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// Whether the mesh is small enough for its nodes and elements to carry their numbers.
bool can_be_numbered(const Mesh& mesh);

/// How a prescribed value is drawn.
enum class SupportSymbol {
    square,  ///< It does not move its node.
    roller,  ///< An open triangle along its own direction.
    pin,     ///< One filled triangle for both directions, whose values are both zero or both not.
    inclined ///< A triangle on wheels, on a sloping track.
};
/// The symbol of a prescribed degree of freedom.
SupportSymbol symbol_of_support(const Problem& problem, int dof);
/// The mesh with its numbers, supports, loads and probes. `marked` is an element to pick out.
/// Each element that can be told apart is a link to its steps.
Drawing draw_problem(const Problem& problem, std::optional<int> marked = {});
/// Sentences on its inclined rollers, springs, temperatures and axis of revolution, for those that a plane mesh has.
/// Each begins with a space.
std::string further_legend(const Problem& problem);
/// The same figure over a dashed outline of the mesh after a motion, which must move some node.
Drawing draw_free_motion(const Problem& problem, const Vector& motion);

/// The factor by which displacements are drawn: a round number that makes the largest a tenth of the mesh.
double deformation_scale(const Mesh& mesh, const Vector& d);
/// The mesh displaced by `scale` times `d`, over its dashed outline.
Drawing draw_deformed(const Problem& problem, const Vector& d, double scale, const Point& room = {300, 150});

/// Nodal values to be contoured.
struct NodalField {
    std::string name;             ///< For the colour bar.
    Vector values;                ///< One for each node, or for each of the `sites`.
    double noise = 0;             ///< What is smaller is round-off.
    const Sites* sites = nullptr; ///< For a field that jumps where materials meet.
    /// For a field that is not linear in the nodal values: its value in an element, where the shape functions are N.
    std::function<double(int element, const ShapeValues& N)> inside = {};
};

/// Filled contours of each field, side by side or one above another as the mesh's shape suits.
Drawing draw_fields(const Problem& problem, const std::vector<NodalField>& fields);

/// The non-zero blocks of K, coloured by the partition.
Drawing draw_pattern(const Problem& problem);

/// A master element with its local node numbers, and the points of a rule if one is given.
Drawing draw_master(const MasterElement& master, const Rule& rule = {}, double side = 96);
/// The master element beside a real one, each with its Gauss points.
Drawing draw_mapping(const Problem& problem, int element);
/// Every shape function of an element, as a surface over the master element.
Drawing draw_shape_functions(const MasterElement& master);
/// A node's basis function: the mesh with its patch shaded, and beside that the function as a surface.
Drawing draw_basis_function(const Mesh& mesh, int node);
/// Contours of det J over the master element, below the real element with these nodes. The colours span `range`,
/// and a white line marks where det J changes sign.
Drawing draw_determinant(const MasterElement& master, const Coordinates& xy, const Point& range);

} // namespace longhand
