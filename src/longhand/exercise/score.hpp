/// \file
/// From verdicts to points.
#pragma once

#include "longhand/exercise/marking.hpp"
#include "longhand/exercise/questions.hpp"

namespace longhand {

/// What one question earned.
struct Earned {
    Question question;
    Verdict verdict = Verdict::blank;
    double points = 0;
};

/// A right answer earns its weight, and a carried one the exercise's share of that; one that is only partly filled
/// in earns in proportion. Answers that were not asked for earn nothing.
std::vector<Earned> score(const Exercise& exercise, const std::vector<Mark>& marks);

/// The names of the likeliest cause of each wrong answer, each once.
std::vector<std::string> diagnosed_mistakes(const std::vector<Mark>& marks);

} // namespace longhand
