#include "longhand/marking/answer.hpp"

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

} // namespace

Matrix allowance(const Answer& answer, const Matrix& expected, const Tolerance& tolerance) {
    const double top = largest(expected);
    Matrix allowed(expected.rows(), expected.cols());
    for (Index k = 0; k < allowed.size(); ++k) {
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
           step == e_K_conduction || step == K_conduction;
}

} // namespace longhand
