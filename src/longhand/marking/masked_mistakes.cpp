#include "longhand/marking/masked_mistakes.hpp"

#include "longhand/marking/mistakes/catalogue.hpp"
#include "longhand/marking/mistakes/conditions.hpp"

#include <algorithm>

namespace longhand {

std::vector<Attempt> key_as_attempts(const SolvedProblem& solved, const Exercise& exercise) {
    std::vector<Attempt> attempts;
    for (const auto& [id, weight, entry] : exercise.questions) {
        if (precedes_assembly(id.step) || solved.problem.dofs.size() <= most_searched_dofs) {
            const Matrix truth = solved[id];
            Answer answer{id, truth, Matrix::Zero(truth.rows(), truth.cols()), entry};
            if (entry) {
                answer.value.setConstant(std::nan(""));
                answer.value(entry->first, entry->second) = truth(entry->first, entry->second);
            }
            attempts.push_back({answer, truth, tolerance_for(id, solved, exercise.tolerance)});
        }
    }
    return attempts;
}

std::vector<MaskedMistake> masked_mistakes(const SolvedProblem& solved, const Exercise& exercise) {
    const std::vector<Attempt> attempts = key_as_attempts(solved, exercise);
    const Problem& problem = solved.problem;
    const bool solves = !problem.free_dofs().empty();
    std::vector<MaskedMistake> masked;
    for (const Mistake& mistake : catalogue()) {
        const std::optional<Masking>& masking = mistake.masking;
        const Alteration& form = mistake.forms.front();
        const auto bears_on = [&](const Attempt& attempt) {
            return lies_between(attempt.answer.id.step, masking->first,
                                solves ? masking->last : masking->last_unsolved);
        };
        if (!masking || !form.applies_to(problem) || (masking->condition != nullptr && !masking->condition(problem)) ||
            std::ranges::none_of(attempts, bears_on)) {
            continue;
        }
        if (std::ranges::equal(attempts, carry_forward(problem, {&form}, attempts, Use::nothing), &Attempt::fits)) {
            masked.push_back({mistake.name, masking->remedy});
        }
    }
    return masked;
}

} // namespace longhand
