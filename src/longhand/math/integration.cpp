#include "longhand/math/integration.hpp"

#include <array>
#include <cmath>

namespace longhand {
namespace {

/// The Gauss-Lobatto rule of six points. Unlike a Gauss rule it looks at both ends, so no jump can hide near one.
Matrix lobatto_sum(const std::function<Matrix(double)>& g, double a, double b, Matrix* magnitudes = nullptr) {
    const double root = std::sqrt(7.0);
    const std::array places{1.0, std::sqrt((7 + 2 * root) / 21), std::sqrt((7 - 2 * root) / 21)};
    const std::array weights{1.0 / 15, (14 - root) / 30, (14 + root) / 30};
    Matrix sum;
    for (int i = 0; i < 6; ++i) {
        const double share = (1 + (i < 3 ? -1 : 1) * places[i % 3]) / 2;
        const Matrix term = weights[i % 3] * (b - a) / 2 * g(std::lerp(a, b, share));
        sum = i == 0 ? term : Matrix(sum + term);
        if (magnitudes != nullptr) {
            *magnitudes = magnitudes->size() == 0 ? Matrix(term.cwiseAbs()) : Matrix(*magnitudes + term.cwiseAbs());
        }
    }
    return sum;
}

/// Halves intervals until halving changes nothing that matters.
struct Bisection {
    const std::function<Matrix(double)>& g;
    Matrix tolerance;
    int halvings_left = 4000; ///< So that a function that is all noise comes to an end.

    Matrix refined(double a, double b, const Matrix& whole) {
        const double middle = (a + b) / 2;
        const Matrix left = lobatto_sum(g, a, middle);
        const Matrix right = lobatto_sum(g, middle, b);
        const bool is_settled = !((left + right - whole).cwiseAbs().array() > tolerance.array()).any();
        if (is_settled || --halvings_left <= 0 || middle == a || middle == b) {
            return left + right;
        }
        const Matrix first = refined(a, middle, left);
        return first + refined(middle, b, right);
    }
};

} // namespace

Matrix integral_of(const std::function<Matrix(double)>& g, double a, double b, int panels) {
    const auto border = [&](int i) { return std::lerp(a, b, static_cast<double>(i) / panels); };
    Matrix magnitudes;
    std::vector<Matrix> estimates;
    for (int i = 0; i < panels; ++i) {
        estimates.push_back(lobatto_sum(g, border(i), border(i + 1), &magnitudes));
    }
    Bisection bisection{g, 1e-12 * magnitudes.cwiseMax(1e-6 * largest(magnitudes))};
    Matrix sum = Matrix::Zero(magnitudes.rows(), magnitudes.cols());
    for (int i = 0; i < panels; ++i) {
        sum += bisection.refined(border(i), border(i + 1), estimates[i]);
    }
    return sum;
}

} // namespace longhand
