/// \file
/// The steps of a worked solution. None writes its own section heading, so a chapter can arrange them as it likes.
/// Elements, points and sides count from 0. A step is `explained` the first time that the reader meets it.
#pragma once

#include "longhand/narrate/wording.hpp"

namespace longhand {

/// The data of the problem, in one table.
Table given_data(const Narrator& n);
/// The mesh with its supports and loads. The caption explains the symbols after its `opening`.
void show_problem(const Narrator& n, std::string_view opening = "The problem.");
/// The final results, briefly.
void tell_answers(const Narrator& n);
/// The equation, and the method that solves it.
void tell_equation(const Narrator& n);
/// How Galerkin's method turns it into K d = f + r.
void tell_galerkin(const Narrator& n);
/// Signs, numbering and the meaning of the ids.
void tell_conventions(const Narrator& n);
/// The conventions that someone answering a question needs: signs, the layout of J and the order of the Gauss points.
void tell_answer_conventions(const Narrator& n);
/// The tables of nodes and elements.
void tell_mesh(const Narrator& n);
/// The material matrices.
void tell_material(const Narrator& n);

/// The shape functions of one kind of element, as products of lines, and their surfaces.
void tell_shape_functions(const Narrator& n, Kind kind, bool explained = true);
/// Their derivatives in ξ and η.
void tell_derivatives(const Narrator& n, Kind kind);
/// How B and the stiffness follow from them.
void tell_stiffness_formula(const Narrator& n);
/// The Gauss rule in use for one kind.
void tell_rule(const Narrator& n, Kind kind);

/// These four, for every kind in the mesh.
void tell_master_elements(const Narrator& n);

/// An element's nodes and coordinates, and its picture beside the master element.
void tell_coordinates(const Narrator& n, int e, bool explained);
/// x, y, J, det J and J⁻¹ as functions of ξ and η.
void tell_map(const Narrator& n, int e);
/// Each Gauss point, from N to its term of Kᵉ.
void tell_gauss_points(const Narrator& n, int e, bool explained);
/// The sum over the Gauss points, convection included.
void tell_stiffness(const Narrator& n, int e);
/// A T3 from its coordinates to B, through aᵢ, bᵢ, cᵢ and 2A.
void tell_triangle(const Narrator& n, int e, bool explained);
/// Kᵉ = t A BᵀDB of a T3.
void tell_triangle_stiffness(const Narrator& n, int e, bool explained);
/// Whether any side of an element has convection.
bool convects(const Narrator& n, int e);
/// The convection matrices of such an element, and their sum with its conduction matrix.
void tell_convection(const Narrator& n, int e);
/// That an element's stiffness is symmetric and ignores rigid motions.
void check_stiffness(const Narrator& n, int e);
/// An element's body load.
void tell_body_load(const Narrator& n, int e, bool explained);
/// The load on one of its sides.
void tell_edge_load(const Narrator& n, int e, int side, bool explained);
/// Its body and edge loads, and their sum.
void tell_loads(const Narrator& n, int e, bool explained);
/// All the steps above for one element.
void tell_element(const Narrator& n, int e, bool explained);
/// Every recorded element, each in a subsection: in full, in short, or as a copy of an earlier one.
void tell_elements(const Narrator& n);
/// The elements that tell_elements() works in full.
std::vector<int> elements_in_full(const Narrator& n);

/// Which entry goes where, K, and f.
void tell_assembly(const Narrator& n);
/// The prescribed values and the system that imposes them.
void tell_supports(const Narrator& n);
/// The part of that which belongs to row replacement or to the penalty method.
void tell_modification(const Narrator& n);
/// The solution of that system.
void tell_solution(const Narrator& n);
/// K_F of a model that can move freely, and its zero pivots.
void tell_singular_system(const Narrator& n);
/// What refinement does to supports that carry a reaction at a single point, if there are any.
void tell_point_supports(const Narrator& n);
/// The reactions, the balance of the loads, and the energy.
void tell_reactions(const Narrator& n);
/// Strains and stresses, or gradients and fluxes, at the Gauss points.
void tell_stresses(const Narrator& n);
/// Their extrapolation to the nodes, and the averages there.
void tell_nodal_stresses(const Narrator& n);
/// The solution at the probes.
void tell_probes(const Narrator& n);
/// The errors against the exact solution.
void tell_errors(const Narrator& n);
/// Why the work stopped, with the bad element or the free motion drawn.
void tell_cause(const Narrator& n, std::string_view title);

/// The nodal values and reactions of a small problem.
Table nodal_table(const Narrator& n);
/// One row for each recorded Gauss point, with those of these columns that were recorded.
Table point_table(const Narrator& n, const std::vector<PointColumn>& columns);
/// Entry (1, 1) of an element's BᵀDB at a Gauss point, written out, times this factor.
Terms first_entry_terms(const Narrator& n, int e, int p, const std::string& factor);
/// "t · A" in numbers.
std::string volume_of(const Narrator& n, int e);

/// "the loads add up to … and the reactions to …", from one row of Balance::sums.
Prose loads_and_reactions(const Narrator& n, const Matrix& sums, int row);
/// A remark for a balance in which loads of this size are lost in the rounding of the reactions; else nothing.
Prose remark_on_rounding(const Narrator& n, double load);
/// A place as the user gave it.
Prose place_prose(const Place& place);
/// A datum as it was typed, and its value: "$u_y = -\\delta = -0.01$".
Prose assignment(const Narrator& n, std::string_view symbol, const Expression& value);
/// The upper triangle of a given matrix, entry by entry.
std::vector<Prose> matrix_data(const Narrator& n, std::string_view letter, const MaterialMatrix& matrix);

/// The stresses, or the fluxes, at every recorded Gauss point.
Table stress_table(const Narrator& n);
/// The results at the first so many probes.
Table probe_table(const Narrator& n, int most);
/// The deformed shape and the contours of the solution.
void show_solution(const Narrator& n);
/// The contours of the averaged stresses or fluxes.
void show_stresses(const Narrator& n);

} // namespace longhand
