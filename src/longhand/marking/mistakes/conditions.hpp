/// \file
/// Which problems a mistake can arise in. The others are spared its replay.
#pragma once

#include "longhand/model/problem.hpp"

namespace longhand::when {

bool t3(const Problem& p);                     ///< Some element is a T3.
bool triangles(const Problem& p);              ///< Some element is a triangle.
bool quadrilaterals(const Problem& p);         ///< Some element is a quadrilateral.
bool quadratic(const Problem& p);              ///< Some element has mid-side nodes.
bool several_points(const Problem& p);         ///< Some element has more than one Gauss point.
bool edge_loads(const Problem& p);             ///< A traction, flux or convection.
bool loaded_quadratic_edges(const Problem& p); ///< One of those, on quadratic elements.
bool body_loads(const Problem& p);             ///< A body force or a source.
bool point_loads(const Problem& p);            ///< A load at a node.
bool supports(const Problem& p);               ///< A prescribed value.
bool partitioned(const Problem& p);            ///< Prescribed values, imposed by partition.
bool written_out(const Problem& p);            ///< K is written out in full.
bool assembled_in_full(const Problem& p);      ///< That, from more than one element.

bool lines(const Problem& p);        ///< The elements are lines.
bool plane(const Problem& p);        ///< They are triangles and quadrilaterals.
bool plate(const Problem& p);        ///< They are those, and have a thickness.
bool ring(const Problem& p);         ///< They are those, and go round an axis.
bool members(const Problem& p);      ///< They are springs, bars or beams.
bool framework(const Problem& p);    ///< They are members that lie in any direction.
bool stretching(const Problem& p);   ///< They are members that carry an axial force.
bool bending(const Problem& p);      ///< They are members that may bend.
bool conducting(const Problem& p);   ///< The unknown is a scalar, such as a temperature.
bool hinges(const Problem& p);       ///< Some member has a hinge.
bool rollers(const Problem& p);      ///< An inclined roller.
bool springs(const Problem& p);      ///< A spring to the ground.
bool heated(const Problem& p);       ///< A change of temperature.
bool spread_loads(const Problem& p); ///< A body load, or one that is distributed along a line element.
bool inner_loads(const Problem& p);  ///< A point load within an element.
bool member_loads(const Problem& p); ///< Any of those three.

/// Whether a load of the last three kinds, or a fin's convection, acts on this element.
bool is_loaded(const Problem& p, int element);
/// Whether a table that lists these elements, where none means all, acts on this one.
bool covers(const std::vector<int>& elements, int element);

} // namespace longhand::when
