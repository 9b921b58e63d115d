/// \file
/// What is printed after marking: a page for each student, and one about the class.
#pragma once

#include "longhand/classroom/score.hpp"
#include "longhand/narrate/style.hpp"

namespace longhand {

/// A student's page. `marks` may hold answers that were not asked for. With `reveal` it gives the right value of each
/// question that was not answered right.
Document feedback_page(const Result& result, const std::vector<Mark>& marks, const SolvedProblem& solved,
                       const Style& style, bool reveal);

/// The scores, how each question went, the commonest mistakes with a plot, and whatever needs the instructor's eye.
Document class_summary(const std::vector<Result>& results, const std::string& title, const Page& page);

} // namespace longhand
