#include "longhand/classroom/moodle/moodle_weights.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace longhand {
namespace {

double points_per_field(const WeighedAnswer& answer) { return answer.points / static_cast<double>(answer.fields); }

double total_points(const std::vector<WeighedAnswer>& answers) {
    return std::accumulate(answers.begin(), answers.end(), 0.0,
                           [](double sum, const WeighedAnswer& answer) { return sum + answer.points; });
}

/// Gives the lightest field 1, then 2, and so on, until the weight of every other field is whole too.
std::optional<std::vector<long>> exact_weights(const std::vector<WeighedAnswer>& answers) {
    const double least = points_per_field(std::ranges::min(answers, {}, points_per_field));
    const double most_for_lightest = (most_moodle_weight + 0.5) * least / total_points(answers);
    for (int lightest = 1; lightest <= most_for_lightest; ++lightest) {
        const auto field_weight = [&](const WeighedAnswer& answer) {
            return lightest * (points_per_field(answer) / least);
        };
        if (std::ranges::all_of(answers, [&](const WeighedAnswer& answer) {
                return std::abs(std::remainder(field_weight(answer), 1)) < 1e-9;
            })) {
            std::vector<long> weights(answers.size());
            std::ranges::transform(answers, weights.begin(), [&](const WeighedAnswer& answer) {
                return std::lround(field_weight(answer)) * answer.fields;
            });
            return weights;
        }
    }
    return std::nullopt;
}

/// Each answer takes its share of what is left. The lightest fields go first, since they may need more than theirs.
std::vector<long> nearest_weights(const std::vector<WeighedAnswer>& answers) {
    std::vector<std::size_t> order(answers.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t k) { return points_per_field(answers[k]); });
    std::vector<long> weights(answers.size());
    double weight_left = most_moodle_weight;
    double points_left = total_points(answers);
    for (const std::size_t k : order) {
        weights[k] = std::max(answers[k].fields, std::lround(weight_left * (answers[k].points / points_left)));
        weight_left -= static_cast<double>(weights[k]);
        points_left -= answers[k].points;
    }
    return weights;
}

} // namespace

std::optional<std::vector<long>> moodle_weights(const std::vector<WeighedAnswer>& answers) {
    if (std::optional<std::vector<long>> exact = exact_weights(answers)) {
        return exact;
    }
    const std::vector<long> weights = nearest_weights(answers);
    const double points = total_points(answers);
    bool fits = std::reduce(weights.begin(), weights.end()) <= most_moodle_weight;
    for (std::size_t k = 0; k < answers.size(); ++k) {
        fits =
            fits && std::abs(static_cast<double>(weights[k]) / most_moodle_weight - answers[k].points / points) <= 0.01;
    }
    return fits ? std::optional(weights) : std::nullopt;
}

} // namespace longhand
