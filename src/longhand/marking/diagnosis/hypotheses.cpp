#include "longhand/marking/diagnosis/hypotheses.hpp"

#include <algorithm>

namespace longhand {

Hypothesis operator+(Hypothesis hypothesis, const Suspect& suspect) {
    hypothesis.push_back(suspect);
    return hypothesis;
}

Alterations alterations_of(const Hypothesis& hypothesis, int i) {
    Alterations forms;
    for (const Suspect& suspect : hypothesis) {
        if (!suspect.is_local || suspect.shows_at == i) {
            forms.push_back(suspect.form);
        }
    }
    return forms;
}

Hypotheses::Hypotheses(const Problem& given, std::span<const Attempt> sheet, int digits, const Progress& progress)
    : problem(given), attempts(sheet), digits_(digits), progress_(progress) {
    for (const Attempt& attempt : attempts) {
        scales_.emplace_back(attempt, digits);
    }
}

const Matrix& Hypotheses::expected(int i, const Hypothesis& hypothesis, Use use) {
    const Alterations forms = alterations_of(hypothesis, i);
    std::vector<Matrix>& values = forecasts_[forms].values[use];
    if (values.empty()) {
        announce(progress_,
                 hypothesis.empty() ? "following your answers" : "trying " + hypothesis.back().mistake->name);
        values = carry_forward(problem, forms, attempts, use);
    }
    // Rounded coordinates can bend a straight side, whose table then has more points than the student's.
    const bool has_other_shape = values[i].size() > 0 && values[i].size() != attempts[i].truth.size();
    return use == Use::as_typed && has_other_shape ? expected(i, hypothesis, Use::departures) : values[i];
}

const Spread& Hypotheses::spread(int i, const Hypothesis& hypothesis, unsigned replays) {
    const Alterations forms = alterations_of(hypothesis, i);
    Forecast& forecast = forecasts_[forms];
    std::vector<Spread>& spreads = forecast.spreads[replays];
    if (spreads.empty()) {
        expected(i, hypothesis);
        spreads = spreads_of(problem, forms, attempts, Use::as_typed, digits_, forecast.values[Use::as_typed], replays);
    }
    return spreads[i];
}

bool Hypotheses::leads_to(int i, const Hypothesis& hypothesis) {
    return attempts[i].fits(expected(i, hypothesis)) || attempts[i].fits(expected(i, hypothesis, Use::departures));
}

bool Hypotheses::leads_near(int i, const Hypothesis& hypothesis) {
    constexpr unsigned a_few = 3; // Enough replays to rule most hypotheses out.
    return leads_to(i, hypothesis) ||
           (!spread(i, hypothesis, a_few).is_far_from(attempts[i]) && spread(i, hypothesis).covers(attempts[i]));
}

bool Hypotheses::leads_past(int i, const Hypothesis& hypothesis, const std::vector<int>& unused) const {
    std::vector<Attempt> others;
    for (int k = 0; k <= i; ++k) {
        if (std::ranges::count(unused, k) == 0) {
            others.push_back(attempts[k]);
        }
    }
    return std::ranges::any_of(std::array{Use::departures, Use::as_typed}, [&](Use use) {
        return attempts[i].fits(carry_forward(problem, alterations_of(hypothesis, i), others, use).back());
    });
}

bool Hypotheses::differ_at(int i, const Hypothesis& one, const Hypothesis& other, Use use) {
    const Attempt& attempt = attempts[i];
    const Matrix& first = expected(i, one, use);
    const Matrix& second = expected(i, other, use);
    if (!attempt.is_comparable(first) || !attempt.is_comparable(second)) {
        return attempt.is_comparable(first) != attempt.is_comparable(second);
    }
    Answer as_first = attempt.answer;
    as_first.value = attempt.answer.value.array().isNaN().select(attempt.answer.value, first);
    return misfit(as_first, second, attempt.tolerance) > 0.5;
}

double Hypotheses::surprise_at(int i, const Hypothesis& hypothesis) {
    constexpr double of_slip = 3; // That of something's having gone wrong that no hypothesis holds.
    const Surprise& scale = scales_[i];
    const Matrix& as_typed = expected(i, hypothesis);
    const Matrix& departing = expected(i, hypothesis, Use::departures);
    double least = of_slip + std::min(scale.beside_multiple_of(as_typed), scale.beside(attempts[i].truth));
    if (leads_near(i, hypothesis)) {
        least = std::min({least, scale.beside(as_typed), scale.beside(departing)});
        least = least > 2 ? std::min(least, scale.within(spread(i, hypothesis))) : least;
    }
    return least;
}

double Hypotheses::surprise(const Hypothesis& hypothesis) {
    double sum = 0;
    for (const Suspect& suspect : hypothesis) {
        sum += suspect.surprise;
    }
    for (int i = 0; i < count(attempts); ++i) {
        const auto [known, is_new] = forecasts_[alterations_of(hypothesis, i)].surprises.try_emplace(i);
        if (is_new) {
            known->second = surprise_at(i, hypothesis);
        }
        sum += known->second;
    }
    return sum;
}

double Hypotheses::rough_surprise(const Hypothesis& hypothesis) {
    double sum = 0;
    for (int i = 0; i < count(attempts); ++i) {
        sum += scales_[i].beside_multiple_of(expected(i, hypothesis));
    }
    return sum;
}

} // namespace longhand
