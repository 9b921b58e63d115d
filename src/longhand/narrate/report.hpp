/// \file
/// Whole documents about one problem. Their figures refer to the SolvedProblem, which must outlive them.
#pragma once

#include "longhand/narrate/style.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// The words with which an incomplete report opens.
inline constexpr std::string_view incomplete_notice = "This report is incomplete, because the problem has no solution";

/// The worked solution; or, where the problem was refused, the steps up to the refusal, marked as incomplete.
/// Stress contours need SolveOptions::averages.
Document worked_solution(const SolvedProblem& solved, const Style& style);

/// The question: title, statement, given data, figure, mesh and the conventions in which answers are wanted.
/// It holds no result. What to find is for the caller to add.
Document question(const SolvedProblem& solved, const Style& style);

} // namespace longhand
