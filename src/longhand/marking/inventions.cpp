#include "longhand/marking/inventions.hpp"

#include "longhand/marking/rounding.hpp"

#include <algorithm>

namespace longhand {
namespace {

/// The sizes of the entries that are filled in, without those that are zero on both sides.
struct Sizes {
    std::vector<double> typed;
    std::vector<double> wanted;
};

Sizes sizes_of(const Answer& answer, const Matrix& value) {
    Sizes sizes;
    const double negligible = 1e-3 * largest(value);
    for (Index k = 0; k < value.size(); ++k) {
        const double typed = std::abs(answer.value(k));
        if (typed > 0 || (typed == 0 && std::abs(value(k)) > negligible)) {
            sizes.typed.push_back(typed);
            sizes.wanted.push_back(std::abs(value(k)));
        }
    }
    return sizes;
}

int agreeing(const Sizes& sizes, double factor) {
    int number = 0;
    for (int k = 0; k < count(sizes.typed); ++k) {
        number += std::abs(sizes.typed[k] - factor * sizes.wanted[k]) < 0.03 * sizes.typed[k] ? 1 : 0;
    }
    return number;
}

/// Half of the entries are there, but for their signs and a common factor, or else their order.
bool keeps_entries(Sizes sizes) {
    constexpr int most_factors = 20;
    const int half = (count(sizes.typed) + 1) / 2;
    for (int k = 0; k < std::min(count(sizes.typed), most_factors); ++k) {
        if (agreeing(sizes, sizes.typed[k] / sizes.wanted[k]) >= std::max(half, 3)) {
            return true;
        }
    }
    const int in_place = agreeing(sizes, 1);
    std::ranges::sort(sizes.typed);
    std::ranges::sort(sizes.wanted);
    return in_place >= half || 4 * agreeing(sizes, 1) >= 3 * count(sizes.typed);
}

/// The share of the entries that are zero on one side only.
double misplaced_zeros(const Sizes& sizes) {
    const double negligible = 1e-9 * std::ranges::max(sizes.wanted);
    int number = 0;
    for (int k = 0; k < count(sizes.typed); ++k) {
        number += (sizes.typed[k] == 0) != (sizes.wanted[k] <= negligible) ? 1 : 0;
    }
    return static_cast<double>(number) / count(sizes.typed);
}

/// As in an element's B and K, which give nothing for a rigid shift.
bool rows_sum_to_zero(const Matrix& A) { return largest(A.rowwise().sum()) <= 0.03 * largest(A); }

bool has_round_numbers(const Matrix& A) {
    return std::all_of(A.data(), A.data() + A.size(), [](double x) { return Rounding{2}.of(x) == x; });
}

} // namespace

bool resembles(const Answer& answer, const Matrix& value) {
    if (answer.evidence() == 0) {
        return false;
    }
    const Sizes sizes = sizes_of(answer, value);
    if (answer.given_count() == 1 || keeps_entries(sizes)) {
        return true;
    }
    const Matrix typed = answer.filled_from(value);
    const double likeness = std::abs(typed.cwiseProduct(value).sum()) / typed.norm() / value.norm(); // A cosine.
    const bool is_round = has_round_numbers(answer.filled_from(0 * value));
    if (likeness >= (is_round ? 0.97 : 0.9)) {
        return true;
    }
    const bool is_out_of_scale = std::abs(std::log10(largest(typed) / largest(value))) > 3;
    if (is_out_of_scale || misplaced_zeros(sizes) > 0.5 || (is_round && !has_round_numbers(value))) {
        return false;
    }
    if (value.cols() > 1 && rows_sum_to_zero(value)) {
        return rows_sum_to_zero(typed);
    }
    return likeness >= 0.6 || (value.cols() == 1 && !is_round);
}

} // namespace longhand
