#include "longhand/marking/hypotheses.hpp"

#include "longhand/physics/physics.hpp"
#include "longhand/trace/trace.hpp"

#include <algorithm>

namespace longhand {
namespace {

std::vector<const Alteration*> forms_of(const Hypothesis& hypothesis) {
    std::vector<const Alteration*> forms;
    for (const Suspect& suspect : hypothesis) {
        forms.push_back(suspect.form);
    }
    return forms;
}

} // namespace

Hypotheses::Hypotheses(const Problem& problem, const std::vector<Attempt>& attempts, const Progress& progress)
    : problem_(problem), attempts_(attempts), progress_(progress) {
    for (const std::vector<Mistake>* list : {&catalogue(), &conventions()}) {
        for (const Mistake& mistake : *list) {
            for (const Alteration& form : mistake.forms) {
                if (form.applies_to(problem)) {
                    suspects_.push_back({&mistake, &form});
                }
            }
        }
    }
}

/// On a large mesh, an element's own steps are judged without the later answers, which would each cost a solve.
std::span<const Attempt> Hypotheses::in_view(int i) const {
    const auto is_early = [](const Attempt& attempt) { return precedes_assembly(attempt.answer.id.step); };
    const bool alone = is_early(attempts_[i]) && !is_small(problem_);
    return {attempts_.begin(), alone ? std::ranges::find_if_not(attempts_, is_early) : attempts_.end()};
}

const std::vector<Matrix>& Hypotheses::replayed(int i, const Hypothesis& hypothesis, Use use) {
    const std::vector<const Alteration*> forms = forms_of(hypothesis);
    const auto [replay, is_new] = replays_.try_emplace({forms, use, in_view(i).size()});
    if (is_new) {
        announce(progress_,
                 hypothesis.empty() ? "following your answers" : "trying " + hypothesis.back().mistake->name);
        replay->second = carry_forward(problem_, forms, in_view(i), use);
    }
    return replay->second;
}

bool Hypotheses::leads_near(int i, const Hypothesis& hypothesis) {
    constexpr unsigned shakes = 8;
    const Attempt& attempt = attempts_[i];
    const Matrix& centre = expected(i, hypothesis, Use::departures);
    if (!std::isfinite(misfit(attempt.answer, centre, attempt.tolerance))) {
        return false;
    }
    const Matrix difference = (attempt.answer.filled_from(centre) - centre).cwiseAbs();
    if (largest(difference) > 0.25 * largest(centre)) { // Beyond this, agreement would mean nothing.
        return false;
    }
    Matrix variance = Matrix::Zero(centre.rows(), centre.cols());
    for (unsigned seed = 1; seed <= shakes; ++seed) {
        const Matrix shaken =
            carry_forward(problem_, forms_of(hypothesis), in_view(i).first(i + 1), Use::departures, seed)[i];
        if (shaken.size() != centre.size()) {
            return false;
        }
        variance += (shaken - centre).cwiseAbs2() / shakes;
    }
    const Matrix reach = allowance(attempt.answer, centre, attempt.tolerance) + 4 * variance.cwiseSqrt();
    return (difference.array() <= reach.array()).all();
}

bool Hypotheses::leads_past(int i, const Hypothesis& hypothesis, int unused) const {
    std::vector<Attempt> others(attempts_.begin(), attempts_.begin() + i + 1);
    others.erase(others.begin() + unused);
    return attempts_[i].fits(carry_forward(problem_, forms_of(hypothesis), others, Use::departures).back());
}

/// Whether the hypothesis, left to itself, also gives another answer that is not right.
bool Hypotheses::is_borne_out(int i, const Hypothesis& hypothesis) {
    const std::vector<Matrix>& values = replayed(i, hypothesis, Use::nothing);
    for (int k = i + 1; k < count(values); ++k) {
        if (!attempts_[k].is_right && attempts_[k].fits(values[k])) {
            return true;
        }
    }
    return false;
}

std::optional<Explanation> Hypotheses::explains(int i, const Hypothesis& hypothesis, Use use) {
    const auto distance_of = [&](const Hypothesis& told) {
        return misfit(attempts_[i].answer, expected(i, told, use), attempts_[i].tolerance);
    };
    const double distance = distance_of(hypothesis);
    if (distance > 1) {
        return std::nullopt;
    }
    const std::vector<Matrix>& values = replayed(i, hypothesis, use);
    Explanation explanation{hypothesis, 0, static_cast<int>(10 * distance)};
    for (int k = 0; k < count(values); ++k) {
        const bool fits = attempts_[k].fits(values[k]);
        explanation.support += fits ? 1 : 0;
        explanation.is_refuted = explanation.is_refuted || (!fits && k < i && attempts_[k].is_right);
    }
    // A hypothesis that the earlier answers speak against must fit all the better.
    const double most = (explanation.is_refuted ? 0.15 : 0.6) * distance_of({hypothesis.begin(), hypothesis.end() - 1});
    const bool is_convincing = matches_beyond_chance(attempts_[i].answer, values[i], attempts_[i].tolerance) ||
                               hypothesis.back().form->from == attempts_[i].answer.id.step ||
                               is_borne_out(i, hypothesis);
    return distance <= most && is_convincing ? std::optional(explanation) : std::nullopt;
}

std::vector<Explanation> Hypotheses::extensions(int i, const Hypothesis& before, Use use) {
    std::vector<Explanation> found;
    for (const Suspect& suspect : suspects_) {
        if (!comes_before(attempts_[i].answer.id.step, suspect.form->from) &&
            std::ranges::count(before, suspect.mistake, &Suspect::mistake) == 0) {
            Hypothesis hypothesis = before;
            hypothesis.push_back(suspect);
            if (std::optional<Explanation> explanation = explains(i, hypothesis, use)) {
                found.push_back(std::move(*explanation));
            }
        }
    }
    return found;
}

} // namespace longhand
