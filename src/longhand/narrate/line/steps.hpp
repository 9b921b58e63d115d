/// \file
/// The steps that belong to line elements. The steps of the whole system, in narrate/steps.hpp, serve them too.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// Whether the report is to have a section for tell_line_theory(): springs alone need none but their matrix.
bool has_line_theory(const Narrator& n);

/// The element in symbols, once for the whole report: shape functions, B, the local matrix, T and the loads.
void tell_line_theory(const Narrator& n);

/// One element, from its length to its global matrix and load vector.
void tell_line_element(const Narrator& n, int e, bool explained);

/// Every recorded element, each in a subsection: in full, in short, or as a copy of an earlier one.
void tell_line_elements(const Narrator& n);

/// One element after the solve: its local displacements, its end forces, and its strain and stress or its flux.
void tell_line_result(const Narrator& n, int e, bool explained);

/// The same for every recorded element, with their table and the equilibrium of a joint.
void tell_line_results(const Narrator& n);

/// One row for each recorded element, with what an engineer wants of it first.
Table line_results_table(const Narrator& n);

/// The deflected shape, or u(x) beside the exact solution.
void show_line_solution(const Narrator& n);

/// The stress or the flux along x; tension and compression; or the diagrams, with their working and their extremes.
void tell_line_diagrams(const Narrator& n);

/// The solution at the probes.
void tell_line_probes(const Narrator& n);

} // namespace longhand
