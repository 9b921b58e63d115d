/// \file
/// A study of convergence, in tables and plots.
#pragma once

#include "longhand/accuracy/convergence.hpp"
#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// A sequence's name for a terminal or a legend: "energy", "p1.uy".
std::string sequence_name(const Sequence& sequence, const Problem& problem);

/// The errors and their observed orders, mesh by mesh.
Table error_table(const Narrator& n, const Study& study);

/// These results mesh by mesh, and their extrapolated limits.
Table result_table(const Narrator& n, const Study& study, const std::vector<Sequence>& results);

/// The report of `longhand converge`. `coarse` is the first mesh, and must outlive the document.
Document convergence_report(const SolvedProblem& coarse, const Study& study, const Style& style);

} // namespace longhand
