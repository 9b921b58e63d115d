#include "longhand/marking/answer.hpp"

#include <algorithm>
#include <array>

namespace longhand {
namespace {

/// Each difference as a share of its allowance; 0 in the blanks.
Matrix shares_of_allowance(const Answer& answer, const Matrix& expected, const Tolerance& tolerance) {
    constexpr double on_the_line = 1 + 1e-9; // Exactly 1% off is within 1%, however the binary digits fall.
    Matrix shares = on_the_line * allowance(answer, expected, tolerance);
    for (Index k = 0; k < shares.size(); ++k) {
        const double difference = std::abs(answer.value(k) - expected(k));
        shares(k) = difference > 0 ? difference / shares(k) : 0;
    }
    return shares;
}

/// An entry of one unit is never judged beside less than this share of what the others amount to in that unit.
constexpr double share_of_other_units = 0.1;

/// √(Kᵢᵢ Kⱼⱼ), so that EI/L³ is not lost beside EA/L. An empty row, as at a hinge, counts as the softest.
Matrix sizes_by_diagonal(const Matrix& K, const Matrix& arms) {
    const double stiffest = largest(K.cwiseQuotient(arms));
    double softest = stiffest;
    for (Index i = 0; i < K.rows(); ++i) {
        const double own = std::abs(K(i, i)) / arms(i, i);
        softest = own > 1e-9 * stiffest ? std::min(softest, own) : softest;
    }
    Vector roots(K.rows());
    for (Index i = 0; i < K.rows(); ++i) {
        roots[i] = std::sqrt(std::max(std::abs(K(i, i)), softest * arms(i, i)));
    }
    return roots * roots.transpose();
}

} // namespace

Matrix Tolerance::sizes_in(const Matrix& value) const {
    if (length_powers.size() == 0 || length_powers.rows() != value.rows() || length_powers.cols() != value.cols()) {
        return Matrix::Constant(value.rows(), value.cols(), std::max(largest(value), least_size));
    }
    Matrix sizes = length_powers;
    std::for_each(sizes.data(), sizes.data() + sizes.size(), [&](double& power) { power = std::pow(arm, power); });
    if (value.cols() > 1 && value.cols() == value.rows()) {
        return sizes_by_diagonal(value, sizes);
    }
    const auto kind_of = [&](Index k) { return length_powers(k) == 0 ? 0 : 1; };
    std::array tops{least_size, 0.0};
    for (Index k = 0; k < value.size(); ++k) {
        tops[kind_of(k)] = std::max(tops[kind_of(k)], std::abs(value(k)) / sizes(k));
    }
    for (Index k = 0; k < value.size(); ++k) {
        sizes(k) *= std::max(tops[kind_of(k)], share_of_other_units * tops[1 - kind_of(k)]);
    }
    return sizes;
}

Tolerance Tolerance::times(double factor) const {
    Tolerance scaled = *this;
    scaled.floor *= factor;
    scaled.least_size *= factor;
    return scaled;
}

Matrix allowance(const Answer& answer, const Matrix& expected, const Tolerance& tolerance) {
    Matrix allowed = tolerance.sizes_in(expected);
    for (Index k = 0; k < allowed.size(); ++k) {
        const double top = allowed(k);
        const double usual =
            std::max({0.01 * std::abs(expected(k)), 0.001 * top, std::min(answer.last_digit(k), 0.01 * top)});
        allowed(k) = std::max(tolerance.scale * usual, tolerance.floor);
    }
    return allowed;
}

double misfit(const Answer& answer, const Matrix& expected, const Tolerance& tolerance) {
    if (expected.rows() != answer.value.rows() || expected.cols() != answer.value.cols() || !expected.allFinite()) {
        return HUGE_VAL;
    }
    return largest(shares_of_allowance(answer, expected, tolerance));
}

bool matches_beyond_chance(const Answer& answer, const Matrix& expected, const Tolerance& tolerance) {
    if (!agrees(answer, expected, tolerance)) {
        return false;
    }
    const Matrix difference = (answer.filled_from(expected) - expected).cwiseAbs();
    return answer.evidence() > 1 ||
           (difference.array() <= answer.last_digit.array().max(0.001 * largest(expected) + tolerance.floor)).all();
}

std::vector<Cell> differing_entries(const Answer& answer, const Matrix& expected, const Tolerance& tolerance) {
    const Matrix shares = shares_of_allowance(answer, expected, tolerance);
    std::vector<Cell> cells;
    for (Index i = 0; i < shares.rows(); ++i) {
        for (Index j = 0; j < shares.cols(); ++j) {
            if (shares(i, j) > 1) {
                cells.emplace_back(i, j);
            }
        }
    }
    return cells;
}

bool is_symmetric(Step step) {
    using enum Step;
    return step == D || step == e_D || step == gp_K || step == edge_K || step == e_K || step == K || step == K_F ||
           step == gp_D || lies_between(step, e_K_conduction, e_K_local) || step == K_conduction || step == K_rotated;
}

} // namespace longhand
