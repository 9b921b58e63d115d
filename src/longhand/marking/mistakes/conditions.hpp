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

} // namespace longhand::when
