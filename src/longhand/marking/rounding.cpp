#include "longhand/marking/rounding.hpp"

#include <array>
#include <cmath>

namespace longhand {
namespace {

constexpr int most_decades = 300;

/// Every number of every replay comes here, and std::pow is slow.
double ten_to_the(int power) {
    static const std::array powers = [] {
        std::array<double, 2 * most_decades + 1> all{};
        for (int k = 0; k < count(all); ++k) {
            all[k] = std::pow(10.0, k - most_decades);
        }
        return all;
    }();
    return powers[std::clamp(power, -most_decades, most_decades) + most_decades];
}

/// A number from 0 to 1 that looks random, but is the same for the same digits and seed.
double chance_for(double units, unsigned seed) {
    std::uint64_t state = static_cast<std::uint64_t>(units * 256 + 0.37) + 0x9E3779B97F4A7C15U * (seed + 1U);
    state = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9U;
    state = (state ^ (state >> 27)) * 0x94D049BB133111EBU;
    return static_cast<double>(state >> 40) / (1 << 24);
}

bool can_be_rounded(double value) { return std::abs(value) > 1e-280 && std::abs(value) < 1e280; }

} // namespace

double last_place(double value, int digits) {
    if (!can_be_rounded(value)) {
        return 0;
    }
    int decade = static_cast<int>(std::floor(std::ilogb(value) * 0.30103)) - 1;
    while (std::abs(value) >= ten_to_the(decade + 1) * (1 - 1e-14)) {
        ++decade;
    }
    return ten_to_the(decade + 1 - digits);
}

int digits_shown(const Answer& answer) {
    int most = 0;
    for (Index k = 0; k < answer.value.size(); ++k) {
        const double units = std::abs(answer.value(k)) / answer.last_digit(k);
        if (units >= 0.5 && std::isfinite(units)) {
            const std::string digits = std::to_string(std::llround(std::min(units, 1e15 - 1)));
            most = std::max(most, static_cast<int>(digits.find_last_not_of('0')) + 1);
        }
    }
    return most;
}

double Rounding::of(double value) const {
    if (digits == 0 || !can_be_rounded(value)) {
        return value;
    }
    const double place = last_place(value, digits);
    const double units = std::abs(value) / place;
    if (std::abs(units - std::floor(units + 0.5)) < 1e-5) {
        return value;
    }
    return std::copysign(std::floor(units + chance_for(units, seed)) * place, value);
}

double Rounding::behind(double typed) const {
    if (digits == 0 || !can_be_rounded(typed)) {
        return typed;
    }
    const double place = last_place(typed, digits);
    return typed + std::copysign(place, typed) * (chance_for(std::abs(typed) / place, seed) - 0.5);
}

bool is_worked_out(Step step) {
    using enum Step;
    return step != nodes && step != e_xy && step != free && step != edge_points && step != e_body_points &&
           step != penalty && step != p_element;
}

} // namespace longhand
