#include "longhand/exercise/score.hpp"

#include <algorithm>

namespace longhand {

std::vector<Earned> score(const Exercise& exercise, const std::vector<Mark>& marks) {
    std::vector<Earned> all;
    for (const Question& question : exercise.questions) {
        Earned& earned = all.emplace_back(Earned{question});
        if (const auto mark = std::ranges::find(marks, question.id, &Mark::id); mark != marks.end()) {
            const double share = mark->verdict == Verdict::right     ? 1
                                 : mark->verdict == Verdict::carried ? exercise.carried_credit
                                                                     : 0;
            earned.verdict = mark->verdict;
            earned.points = question.weight * share * mark->completeness;
        }
    }
    return all;
}

std::vector<std::string> diagnosed_mistakes(const std::vector<Mark>& marks) {
    std::vector<std::string> names;
    for (const Mark& mark : marks) {
        if (mark.verdict == Verdict::wrong && !mark.causes.empty() &&
            std::ranges::count(names, mark.causes.front().name) == 0) {
            names.push_back(mark.causes.front().name);
        }
    }
    return names;
}

} // namespace longhand
