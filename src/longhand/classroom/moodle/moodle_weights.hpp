/// \file
/// An exercise's points as Moodle takes them: a whole number, at least 1, for each field, and a bounded sum.
#pragma once

#include <optional>
#include <vector>

namespace longhand {

/// Moodle keeps the sum of a question's weights in a column with five digits before the point.
constexpr long most_moodle_weight = 99'999;

/// One answer, as far as its weight goes.
struct WeighedAnswer {
    double points; ///< More than 0.
    long fields;   ///< At least 1.
};

/// For each answer, the sum of its fields' weights. These are the least that keep the proportions exactly and weigh
/// all fields of an answer alike; or, if those are too large, the nearest shares of most_moodle_weight. Nothing if
/// there are so many fields that some answer's share would be off by more than 1% of the total.
std::optional<std::vector<long>> moodle_weights(const std::vector<WeighedAnswer>& answers);

} // namespace longhand
