#include "longhand/marking/spread.hpp"

#include "longhand/math/dense.hpp"
#include "longhand/physics/physics.hpp"

namespace longhand {
namespace {

constexpr double most_deviations = 4;
constexpr double most_rarity = 25;      // Five standard deviations, in all directions together.
constexpr double most_rarity_alone = 9; // A lone number has no shape to tell it from a guess.

} // namespace

Spread::Spread(Matrix centre, const std::vector<Matrix>& rounded)
    : centre_(std::move(centre)), shifts_(Matrix::Zero(centre_.size(), count(rounded))) {
    for (int n = 0; n < count(rounded); ++n) {
        const Matrix& value = rounded[n];
        const bool is_sound = value.size() == centre_.size() && value.allFinite();
        for (Index k = 0; is_sound && k < value.size(); ++k) {
            shifts_(k, n) = (value(k) - centre_(k)) / std::sqrt(count(rounded));
        }
    }
}

/// The error e is Z a + rest, where the columns of Z are the shifts. With each entry measured by its scale, the least
/// |a|² + |rest|² is at (I + ZᵀZ) a = Zᵀe.
Spread::Split Spread::split(const Answer& answer, const Matrix& scale) const {
    const Matrix error = answer.filled_from(centre_) - centre_;
    Matrix Z = shifts_;
    Vector e(error.size());
    for (Index k = 0; k < e.size(); ++k) {
        const double weight = std::isnan(answer.value(k)) || !(scale(k) > 0) ? 0 : 1 / scale(k);
        Z.row(k) *= weight;
        e[k] = error(k) * weight;
    }
    const RidgeFit fit = fit_with_ridge(Z, e);
    Split parts{error, fit.coefficients.squaredNorm(), fit.log_determinant / 2};
    for (Index k = 0; k < e.size(); ++k) {
        parts.rest(k) -= std::isnan(answer.value(k)) ? 0 : shifts_.row(k).dot(fit.coefficients);
    }
    return parts;
}

bool Spread::covers(const Attempt& attempt) const {
    const bool may_be_lost = attempt.tolerance.is_difference;
    if (!attempt.is_comparable(centre_) || (attempt.answer.evidence() == 0 && !may_be_lost)) {
        return false;
    }
    const Matrix error = attempt.answer.filled_from(centre_) - centre_;
    const bool is_alone = attempt.answer.given_count() == 1;
    if (is_alone && !may_be_lost && largest(error) > 0.3 * largest(centre_)) {
        return false;
    }
    const Matrix allowed = allowance(attempt.answer, centre_, attempt.tolerance);
    if (centre_.cols() > 1) { // The entries of a matrix go their own ways, and outnumber the replays.
        return is_in_box(error, allowed);
    }
    const Split parts = split(attempt.answer, allowed / most_deviations);
    return parts.rarity <= (is_alone ? most_rarity_alone : most_rarity) &&
           (parts.rest.array().abs() <= allowed.array()).all();
}

bool Spread::is_far_from(const Attempt& attempt) const {
    constexpr double deviations = 30; // Three replays seldom show less than a sixth of the true deviation.
    if (!attempt.is_comparable(centre_)) {
        return true;
    }
    const double margin = largest(allowance(attempt.answer, centre_, attempt.tolerance));
    return largest(attempt.answer.filled_from(centre_) - centre_) > margin + deviations * shifts_.norm();
}

bool Spread::covers_closely(const Attempt& attempt, int digits) const {
    const Answer& answer = attempt.answer;
    if (centre_.size() != answer.value.size()) {
        return false;
    }
    const int kept = std::clamp(digits_shown(answer), 1, digits);
    Matrix margin = attempt.tolerance.sizes_in(centre_);
    for (Index k = 0; k < margin.size(); ++k) {
        margin(k) = last_place(std::max(std::abs(centre_(k)), margin(k) / 10), kept);
    }
    return is_in_box(answer.filled_from(centre_) - centre_, margin);
}

bool Spread::is_in_box(const Matrix& error, const Matrix& margin) const {
    for (Index k = 0; k < error.size(); ++k) {
        if (std::abs(error(k)) > margin(k) + most_deviations * shifts_.row(k).norm()) {
            return false;
        }
    }
    return true;
}

std::vector<Spread> spreads_of(const Problem& problem, const Alterations& alterations,
                               std::span<const Attempt> attempts, Use use, int digits,
                               const std::vector<Matrix>& centres, unsigned most_replays) {
    const unsigned replays = is_small(problem) ? most_replays : std::min(most_replays, 8U);
    std::vector<std::vector<Matrix>> rounded(attempts.size());
    for (unsigned seed = 0; seed < replays; ++seed) {
        std::vector<Matrix> values = carry_forward(problem, alterations, attempts, use, {digits, seed});
        for (int i = 0; i < count(values); ++i) {
            rounded[i].push_back(std::move(values[i]));
        }
    }
    std::vector<Spread> spreads;
    for (int i = 0; i < count(attempts); ++i) {
        spreads.emplace_back(centres[i], rounded[i]);
    }
    return spreads;
}

} // namespace longhand
