/// \file
/// What a report's formulas owe to the body that a plane mesh stands for: a plate with its thickness, or a ring.
#pragma once

#include "longhand/narrate/element/closed_form_pieces.hpp"

namespace longhand {

/// Whether the mesh is the section of a body of revolution.
inline bool is_ring(const Narrator& n) { return n.physics.body == Body::ring; }
/// Whether B has a row for the hoop strain.
inline bool has_hoop_row(const Narrator& n) { return is_ring(n) && n.problem.dofs.moves_nodes(); }

/// The text with the measure in place of `&t`, and the coordinates in place of `&x` and `&y`: t, x and y in a plate,
/// and 2πr, r and z in a whole ring.
std::string in_body(const Narrator& n, std::string_view text);
/// The factor of r in a ring's measure: 2π, nothing for one radian, or Θ.
std::string sector_symbol(const Narrator& n);
/// These numbers multiplied together, with that factor in front.
std::string sector_times(const Narrator& n, std::vector<std::string> numbers);

/// Whether the measure differs from point to point of an element.
inline bool measure_varies(const Narrator& n, int e) { return n.has({Step::gp_measure, e, 0}); }
/// The measure of an element at any point x, as a number.
std::string measure_at(const Narrator& n, int e, const PlaneSpot& x);
/// The same at its Gauss point p.
std::string measure_at(const Narrator& n, int e, int p);
/// The thickness of an element where that does not vary.
inline std::string thickness_in(const Narrator& n, int e) { return measure_at(n, e, 0); }
/// The id of D at a Gauss point: the point's own where the material varies, and else the element's.
Id D_at(const Narrator& n, int e, int p);
/// That matrix. If ν is a letter, the factor of Hooke's law stands in front.
Grid D_grid(const Narrator& n, int e, int p);
/// Whether the work at an element's Gauss points can be done in closed form.
bool has_short_rule(const Narrator& n, int e);
/// Where a Gauss point lies.
PlaneSpot position_of(const Narrator& n, int e, int p);

/// Whether Poisson's ratio is printed in symbols.
bool has_symbolic_nu(const Narrator& n, const Material& material);

/// Whether an element has a change of temperature.
inline bool has_temperature(const Narrator& n, int e) { return n.has({Step::gp_thermal_strain, e, 0}); }
/// The numbers α and ΔT at one of its Gauss points.
std::vector<std::string> expansion_at(const Narrator& n, int e, int p);

/// Whether an element is a T3 that one point tells all about: it has only one, or they are all alike.
bool is_one_point_triangle(const Narrator& n, int e);

/// A sentence that says why such a triangle's integral is its area times the integrand.
Prose why_one_point(const Narrator& n, int e);

/// A number of a material, or its formula if it varies: "$E = 200$".
Prose datum(const Narrator& n, std::string_view symbol, const Expression& value);

/// What a ring's mesh stands for, and its element of volume.
void introduce_ring(const Narrator& n);

} // namespace longhand
