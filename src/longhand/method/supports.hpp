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
/// R f, passed as `f_rotated`; without an inclined roller, f itself.
Vector rotated_loads(const Setup& setup, const Vector& f);

/// Passes the unknowns among `d` as `d_F`, turns `d` from the rollers' axes to the global ones, and passes it.
void pass_nodal_values(const Setup& setup, const std::vector<int>& free, Vector& d);

/// Passes the reactions, the forces of any springs and the energy, and puts them into a solution that has its d.
void pass_reactions(const Setup& setup, Vector r, double energy, Solution& solution);

/// Solution::condition, from the diagonal of a system's matrix, its solution d and its right-hand side K d.
double condition_of(const Problem& problem, const Vector& diagonal, const Vector& d, const Vector& Kd);

} // namespace longhand
