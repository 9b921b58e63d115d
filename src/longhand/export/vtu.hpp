/// \file
/// `solution.vtu`: the mesh and its results in VTK's XML format, for ParaView.
#pragma once

#include "longhand/solver/solved_problem.hpp"
#include "longhand/support/sink.hpp"

namespace longhand {

/// Writes the mesh, its groups, and whatever was solved. Stresses need SolveOptions::averages.
/// Where materials meet, a node is written once for each, so that the stress can jump there.
void write_vtu(const SolvedProblem& solved, const Sink& sink);

} // namespace longhand
