/// \file
/// From element matrices to nodal values and reactions: K d = f + r.
#pragma once

#include "longhand/method/setup.hpp"
#include "longhand/solver/solve.hpp"

namespace longhand {

/// Assembles K in full, as by hand, and passes every matrix to the recorder.
void solve_small_system(const Setup& setup, const SolveOptions& options, Solution& solution);

/// Assembles only the non-zero entries that the unknowns need, and passes only vectors.
void solve_large_system(const Setup& setup, const SolveOptions& options, Solution& solution);

/// Adds the point loads to the elements' assembled loads, and passes `f_point` and `f`.
void complete_loads(const Setup& setup, Vector& f);

/// The unknown degrees of freedom; passes them, counted from 1, as `free`.
std::vector<int> list_unknowns(const Setup& setup);

/// The prescribed values, with zeros in the other places.
Vector prescribed_values(const Problem& problem);

/// The penalty number β, given the largest diagonal entry of K; passes it as `penalty`.
double choose_penalty(const Setup& setup, double largest_diagonal);

/// Passes the unknowns among `d` as `d_F`, and then `d` itself.
void pass_nodal_values(const Setup& setup, const std::vector<int>& free, Vector& d);

} // namespace longhand
