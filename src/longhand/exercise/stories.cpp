#include "longhand/exercise/stories.hpp"

#include "longhand/analysis/trace.hpp"

#include <algorithm>

namespace longhand {
namespace {

std::vector<const Alteration*> forms_of(const Story& story) {
    std::vector<const Alteration*> forms;
    for (const Suspect& suspect : story) {
        forms.push_back(suspect.form);
    }
    return forms;
}

} // namespace

Stories::Stories(const Problem& problem, const std::vector<Attempt>& attempts, const Progress& progress)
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
std::span<const Attempt> Stories::in_view(int i) const {
    const auto is_early = [](const Attempt& attempt) { return precedes_assembly(attempt.answer.id.step); };
    const bool alone = is_early(attempts_[i]) && !is_small(problem_);
    return {attempts_.begin(), alone ? std::ranges::find_if_not(attempts_, is_early) : attempts_.end()};
}

const std::vector<Matrix>& Stories::replayed(int i, const Story& story, Use use) {
    const std::vector<const Alteration*> forms = forms_of(story);
    const auto [replay, is_new] = replays_.try_emplace({forms, use, in_view(i).size()});
    if (is_new) {
        announce(progress_, story.empty() ? "following your answers" : "trying " + story.back().mistake->name);
        replay->second = follow(problem_, forms, in_view(i), use);
    }
    return replay->second;
}

bool Stories::leads_near(int i, const Story& story) {
    constexpr unsigned shakes = 8;
    const Attempt& attempt = attempts_[i];
    const Matrix& centre = expected(i, story, Use::departures);
    if (!std::isfinite(misfit(attempt.answer, centre, attempt.tolerance))) {
        return false;
    }
    const Matrix difference = (attempt.answer.filled_from(centre) - centre).cwiseAbs();
    if (largest(difference) > 0.25 * largest(centre)) { // Beyond this, agreement would mean nothing.
        return false;
    }
    Matrix variance = Matrix::Zero(centre.rows(), centre.cols());
    for (unsigned seed = 1; seed <= shakes; ++seed) {
        const Matrix shaken = follow(problem_, forms_of(story), in_view(i).first(i + 1), Use::departures, seed)[i];
        if (shaken.size() != centre.size()) {
            return false;
        }
        variance += (shaken - centre).cwiseAbs2() / shakes;
    }
    const Matrix reach = allowance(attempt.answer, centre, attempt.tolerance) + 4 * variance.cwiseSqrt();
    return (difference.array() <= reach.array()).all();
}

bool Stories::leads_past(int i, const Story& story, int unused) const {
    std::vector<Attempt> others(attempts_.begin(), attempts_.begin() + i + 1);
    others.erase(others.begin() + unused);
    return attempts_[i].fits(follow(problem_, forms_of(story), others, Use::departures).back());
}

/// Whether the story, left to itself, also gives another answer that is not right.
bool Stories::is_borne_out(int i, const Story& story) {
    const std::vector<Matrix>& values = replayed(i, story, Use::nothing);
    for (int k = i + 1; k < count(values); ++k) {
        if (!attempts_[k].is_right && attempts_[k].fits(values[k])) {
            return true;
        }
    }
    return false;
}

std::optional<Explanation> Stories::explains(int i, const Story& story, Use use) {
    const auto distance_of = [&](const Story& told) {
        return misfit(attempts_[i].answer, expected(i, told, use), attempts_[i].tolerance);
    };
    const double distance = distance_of(story);
    if (distance > 1) {
        return std::nullopt;
    }
    const std::vector<Matrix>& values = replayed(i, story, use);
    Explanation explanation{story, 0, static_cast<int>(10 * distance)};
    for (int k = 0; k < count(values); ++k) {
        const bool fits = attempts_[k].fits(values[k]);
        explanation.support += fits ? 1 : 0;
        explanation.is_refuted = explanation.is_refuted || (!fits && k < i && attempts_[k].is_right);
    }
    // A story that the earlier answers speak against must fit all the better.
    const double most = (explanation.is_refuted ? 0.15 : 0.6) * distance_of({story.begin(), story.end() - 1});
    const bool is_convincing = matches_beyond_chance(attempts_[i].answer, values[i], attempts_[i].tolerance) ||
                               story.back().form->from == attempts_[i].answer.id.step || is_borne_out(i, story);
    return distance <= most && is_convincing ? std::optional(explanation) : std::nullopt;
}

std::vector<Explanation> Stories::extensions(int i, const Story& before, Use use) {
    std::vector<Explanation> found;
    for (const Suspect& suspect : suspects_) {
        if (suspect.form->from <= attempts_[i].answer.id.step &&
            std::ranges::count(before, suspect.mistake, &Suspect::mistake) == 0) {
            Story story = before;
            story.push_back(suspect);
            if (std::optional<Explanation> explanation = explains(i, story, use)) {
                found.push_back(std::move(*explanation));
            }
        }
    }
    return found;
}

} // namespace longhand
