#include "longhand/marking/diagnosis/next_question.hpp"

#include "longhand/marking/diagnosis/nudges.hpp"
#include "longhand/physics/physics.hpp"

#include <algorithm>
#include <utility>

namespace longhand {
namespace {

/// Along the x axis nobody turns a member to its own axes.
bool is_idle_turn(Step step, const Problem& problem) {
    using enum Step;
    const std::array turning{e_cs, e_T, e_K_local, e_f_local, e_d_local};
    return problem.physics().body == Body::rod && std::ranges::count(turning, step) > 0;
}

/// Whether a student would have written this step down on the way to the wrong one, and could type it.
bool is_milestone(const Trace::Entry& step, const Id& wrong) {
    using enum Step;
    const Id& id = step.id;
    const std::array parts_and_copies{e_D, e_a, gp_xi, gp_w, gp_xy, e_K_conduction, K_conduction, f_point, d};
    if (!is_worked_out(id.step) || std::ranges::count(parts_and_copies, id.step) > 0 || step.value.rows() > 24 ||
        step.value.size() == 0) {
        return false;
    }
    if (!belongs_to_element(id.step)) {
        return true;
    }
    const bool is_own = belongs_to_element(wrong.step) && id.owner == wrong.owner;
    const bool is_at_other_point = info(id.step).scope == Scope::point && id.part != wrong.part &&
                                   (info(wrong.step).scope == Scope::point || !precedes_assembly(wrong.step));
    const bool is_results = !precedes_assembly(id.step) && !belongs_to_element(wrong.step) && id.owner == 0;
    return (is_own && !is_at_other_point) || id.step == e_K || id.step == e_f || is_results;
}

/// A step that is watched in the replays.
struct Watched {
    Attempt attempt;
    int work = 0; ///< How many steps it sums up; 0 for one that is on the sheet.
};

/// The answers up to attempt `i`, and the milestones between them.
std::vector<Watched> watched_steps(std::span<const Attempt> attempts, int i, const SolvedProblem& solved) {
    std::vector<Watched> steps;
    int next = 0;
    int work = 0;
    for (auto step = solved.trace.entries().begin(); next <= i; ++step) {
        ++work;
        const bool is_answered = attempts[next].answer.id == step->id;
        for (; next <= i && attempts[next].answer.id == step->id; ++next) {
            steps.push_back({attempts[next]});
            work = 0;
        }
        if (!is_answered && !is_idle_turn(step->id.step, solved.problem) &&
            is_milestone(*step, attempts[i].answer.id)) {
            const Matrix blank = Matrix::Constant(step->value.rows(), step->value.cols(), std::nan(""));
            steps.push_back({{{step->id, blank, blank}, step->value, {}}, std::exchange(work, 0)});
        }
    }
    return steps;
}

} // namespace

std::optional<Id> next_question(const Hypotheses& hypotheses, const Hypothesis& hypothesis, int i,
                                const std::vector<Cell>& differing, const SolvedProblem& solved) {
    const std::vector<Watched> steps = watched_steps(hypotheses.attempts, i, solved);
    std::vector<Attempt> attempts;
    std::ranges::transform(steps, std::back_inserter(attempts), &Watched::attempt);
    Alterations alterations = alterations_of(hypothesis, -1);
    const std::vector<Matrix> before = carry_forward(solved.problem, alterations, attempts, Use::as_typed);

    constexpr int own_work = 3; // The slip may lie in the wrong step itself.
    int total = own_work;
    std::vector<int> suspects;
    std::vector<int> work_behind(steps.size()); // For each step, the suspected work that it depends on.
    for (int k = 0; k < count(steps); ++k) {
        if (steps[k].work == 0) {
            continue;
        }
        const Id id = attempts[k].answer.id;
        const Alteration nudge = nudging(id.step, [id](const Id& other) { return other == id; });
        alterations.push_back(&nudge);
        const std::vector<Matrix> after = carry_forward(solved.problem, alterations, attempts, Use::as_typed);
        alterations.pop_back();
        bool is_cleared = false; // An element's step is, by a right answer that follows from it.
        for (int n = k; n < count(steps) && precedes_assembly(id.step); ++n) {
            is_cleared = is_cleared || (attempts[n].is_right && precedes_assembly(attempts[n].step()) &&
                                        has_moved(before[n], after[n]));
        }
        const auto moves = [&](const Cell& cell) { return has_moved_all(before.back(), after.back(), {cell}); };
        if (is_cleared || std::ranges::none_of(differing, moves)) {
            continue;
        }
        suspects.push_back(k);
        total += steps[k].work;
        for (int n = k; n < count(steps); ++n) {
            work_behind[n] += has_moved(before[n], after[n]) ? steps[k].work : 0;
        }
    }
    const auto best =
        std::ranges::min_element(suspects, {}, [&](int k) { return std::abs(2 * work_behind[k] - total); });
    return best == suspects.end() ? std::nullopt : std::optional(attempts[*best].answer.id);
}

} // namespace longhand
