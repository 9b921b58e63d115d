/// \file
/// The steps of a plane element that only some problems have. Elements and points count from 0.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// D and the measure at a Gauss point, as far as they vary.
void tell_varying_data(const Narrator& n, int e, int p, bool explained);

/// Whether an element's matrix has the term c u.
inline bool has_reaction_matrix(const Narrator& n, int e) { return n.has({Step::e_K_reaction, e}); }
/// The matrix of that term.
void tell_reaction_matrix(const Narrator& n, int e, bool explained);
/// What is added to an element's conduction matrix, in words; empty if nothing is.
Prose added_terms(const Narrator& n, int e);
/// The convection matrix of one side.
void tell_convection_matrix(const Narrator& n, int e, int side);

/// The shares of the point loads within an element.
void tell_plane_inner_loads(const Narrator& n, int e);
/// An element's thermal strain, and its thermal load.
void tell_plane_thermal_load(const Narrator& n, int e, bool explained);

} // namespace longhand
