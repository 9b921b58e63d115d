#include "longhand/marking/diagnosis/surprise.hpp"

namespace longhand {

Surprise::Surprise(const Attempt& attempt, int digits) : attempt_(&attempt), resolution_(attempt.truth) {
    constexpr int most_digits = 4; // Past these, another program's arithmetic may differ from ours.
    const Matrix typed = attempt.answer.filled_from(Matrix::Zero(resolution_.rows(), resolution_.cols()));
    const Matrix sizes = attempt.tolerance.sizes_in(largest(typed) > 0 ? typed : attempt.truth);
    for (Index k = 0; k < typed.size(); ++k) {
        const double top = sizes(k) > 0 ? sizes(k) : 1e-100;
        resolution_(k) = last_place(std::max(std::abs(typed(k)), top / 10), std::min(digits, most_digits));
    }
    resolution_ = resolution_.cwiseMax(1e-200);
}

double Surprise::of_error(const Matrix& error) const {
    double sum = 0;
    for (Index k = 0; k < error.size(); ++k) {
        const double units = std::min(std::abs(error(k) / resolution_(k)), 1e9);
        sum += units > 0 ? std::log1p(units * units) / 2 : 0;
    }
    return sum;
}

double Surprise::beside(const Matrix& value) const {
    const Answer& answer = attempt_->answer;
    if (!attempt_->is_comparable(value)) {
        return of_error(answer.filled_from(Matrix::Zero(resolution_.rows(), resolution_.cols())));
    }
    return of_error(answer.filled_from(value) - value);
}

double Surprise::beside_multiple_of(const Matrix& value) const {
    const double plain = beside(value);
    if (!attempt_->is_comparable(value)) {
        return plain;
    }
    const double multiple = nearest_multiple(attempt_->answer, value);
    const double units = std::abs(multiple) * largest(value) / largest(resolution_);
    const double of_multiple = std::log1p(units * (std::abs(std::log(std::abs(multiple))) + (multiple < 0 ? 1 : 0)));
    return multiple == 0 ? plain : std::min(plain, of_multiple + beside(multiple * value));
}

double Surprise::within(const Spread& spread) const {
    if (!attempt_->is_comparable(spread.centre()) || spread.centre().cols() > 1) {
        return beside(spread.centre());
    }
    const Spread::Split parts = spread.split(attempt_->answer, resolution_);
    return parts.volume + parts.rarity / 2 + of_error(parts.rest);
}

double nearest_multiple(const Answer& answer, const Matrix& value) {
    double along = 0;
    double square = 0;
    for (Index k = 0; k < value.size(); ++k) {
        if (!std::isnan(answer.value(k))) {
            along += answer.value(k) * value(k);
            square += value(k) * value(k);
        }
    }
    return square > 0 && std::isfinite(along / square) ? along / square : 0;
}

} // namespace longhand
