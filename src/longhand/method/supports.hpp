/// \file
/// K d = f + r: the prescribed values go in, and the unknowns and the reactions come out.
#pragma once

#include "longhand/method/solution.hpp"

namespace longhand {

/// Solves on the full matrix, as by hand, and fills in `d`, `r`, the energy and the scales of the round-off.
/// Where the equations are singular, the unknowns are not-a-number.
void solve_in_full(const Setup& setup, const Matrix& K, Solution& solution);

/// Records K_F and its pivots, for a model that has been refused because K_F is singular.
void show_singular_system(const Setup& setup, const Matrix& K);

/// The unknown degrees of freedom; passes them, counted from 1, as `free`.
std::vector<int> list_unknowns(const Setup& setup);
/// The penalty number β, given the largest diagonal entry of K; passes it as `penalty`.
double choose_penalty(const Setup& setup, double largest_diagonal);
/// Passes the unknowns among `d` as `d_F`, and then `d` itself.
void pass_nodal_values(const Setup& setup, const std::vector<int>& free, Vector& d);

} // namespace longhand
