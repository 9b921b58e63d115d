/// \file
/// The steps that belong to line elements. The steps of the whole system, in narrate/steps.hpp, serve them too.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// Whether the report is to have a section for tell_line_theory(): springs alone need none but their matrix.
bool has_line_theory(const Narrator& n);

/// The element in symbols, once for the whole report: shape functions, B, the local matrix, T and the loads.
void tell_line_theory(const Narrator& n);

/// Part of that: the shape functions and B, with their picture.
void tell_line_shape_functions(const Narrator& n);
/// Part of that: the local matrix as an integral, and in closed form.
void tell_line_matrix_formula(const Narrator& n);
/// Part of that: C, S, T and Tᵀ K_local T; nothing unless the members lie in a plane.
void tell_rotation_formula(const Narrator& n);
/// Part of that: what equivalent nodal loads and fixed-end forces are; nothing unless some element has loads.
void tell_line_load_formula(const Narrator& n);

/// An element's nodes, its length and its direction cosines.
void tell_line_geometry(const Narrator& n, int e, bool explained);
/// Its matrix in its own axes and before any hinge; for heat, each term of its matrix and their sum.
void tell_local_matrix(const Narrator& n, int e, bool explained);
/// The condensation of that matrix; nothing unless it has a hinge.
void tell_hinge(const Narrator& n, int e, bool explained);
/// Its T and its matrix in global axes; nothing for an element that runs along x from left to right.
void tell_rotation(const Narrator& n, int e, bool explained);
/// Its equivalent nodal loads, condensed at a hinge and turned into global axes; nothing if it has none.
void tell_line_loads(const Narrator& n, int e, bool explained);

/// One element, from its length to its global matrix and load vector.
void tell_line_element(const Narrator& n, int e, bool explained);

/// Every recorded element, each in a subsection: in full, in short, or as a copy of an earlier one.
void tell_line_elements(const Narrator& n);

/// The elements that tell_line_elements() works in full.
std::vector<int> line_elements_in_full(const Narrator& n);

/// One element after the solve: its local displacements, its end forces, and its strain and stress or its flux.
void tell_line_result(const Narrator& n, int e, bool explained);

/// The equilibrium of one node, counted from 0, with its free body. Every element that meets there must be recorded.
void tell_joint(const Narrator& n, int node);

/// The same as tell_line_result() for every recorded element, with their table and the equilibrium of a joint.
void tell_line_results(const Narrator& n);

/// One row for each recorded element, with what an engineer wants of it first.
Table line_results_table(const Narrator& n);

/// The deflected shape, or u(x) beside the exact solution.
void show_line_solution(const Narrator& n);

/// The stress or the flux along x; tension and compression; or the diagrams, with their working and their extremes.
void tell_line_diagrams(const Narrator& n);

/// Part of that: the stresses or fluxes that the elements of a bar or a rod give at each node, and their jumps.
void tell_line_jumps(const Narrator& n);
/// Part of that: N(s), V(s) and M(s) of one member of a beam or a frame.
void tell_internal_forces(const Narrator& n, int e, bool explained);
/// Part of that: the table of their extreme values.
void tell_extreme_forces(const Narrator& n);
/// Part of that: the figure alone.
void show_line_diagrams(const Narrator& n);

/// The solution at the probes.
void tell_line_probes(const Narrator& n);

} // namespace longhand
