#include "longhand/marking/digits_needed.hpp"

#include "longhand/marking/masked_mistakes.hpp"
#include "longhand/marking/spread.hpp"

#include <algorithm>

namespace longhand {

int digits_needed(const SolvedProblem& solved, const Exercise& exercise) {
    constexpr int most_digits = 15;
    std::vector<Attempt> key = key_as_attempts(solved, exercise);
    // No number of digits makes a difference of rounded numbers vanish, as the reactions of balanced loads do.
    std::erase_if(key, [](const Attempt& attempt) { return attempt.answer.evidence() == 0; });
    const auto are_enough = [&](int digits) {
        unsigned misses = 0;
        for (unsigned seed = 0; seed < usual_replays; ++seed) {
            const std::vector<Matrix> values = carry_forward(solved.problem, {}, key, Use::nothing, {digits, seed});
            misses += std::ranges::equal(key, values, &Attempt::fits) ? 0U : 1U;
        }
        return 4 * misses <= usual_replays;
    };
    int digits = exercise.digits;
    while (!key.empty() && is_small(solved.problem) && digits < most_digits && !are_enough(digits)) {
        ++digits;
    }
    return digits;
}

} // namespace longhand
