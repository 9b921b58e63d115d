#include "longhand/method/elimination.hpp"

namespace longhand {
namespace {

/// a − b, or exactly 0 where they agree but for round-off.
double difference(double a, double b, double noise) { return std::abs(a - b) <= noise * std::abs(a) ? 0 : a - b; }

/// Subtracts multiples of one row from the rows below it, to leave zeros under its pivot.
void eliminate_below(Index pivot, Matrix& U, Vector& c) {
    for (Index row = pivot + 1; row < U.rows(); ++row) {
        const double factor = U(row, pivot) / U(pivot, pivot);
        for (Index j = pivot; j < U.cols(); ++j) {
            U(row, j) = difference(U(row, j), factor * U(pivot, j), 1e-12);
        }
        c[row] = difference(c[row], factor * c[pivot], 1e-11);
    }
}

} // namespace

void show_elimination(Matrix U, Vector c, Tap step) {
    if (!step.keeps_workings() || U.rows() == 0 || U.rows() > 6) {
        return;
    }
    for (Index pivot = 0; pivot < U.rows(); ++pivot) {
        if (std::abs(U(pivot, pivot)) <=
            1e-12 * largest(U.row(pivot))) { // A negative c or h can call for a swap of rows.
            return;
        }
        eliminate_below(pivot, U, c);
    }
    step.keep(Working::eliminated_K, U);
    step.keep(Working::eliminated_rhs, c);
}

void show_zero_pivots(const Matrix& K, Tap step) {
    Matrix U = K;
    Vector no_loads = Vector::Zero(K.rows());
    const double least_diagonal = 1e-14 * largest(K);
    for (Index pivot = 0; pivot < U.rows(); ++pivot) {
        if (std::abs(U(pivot, pivot)) > 1e-9 * std::max(K(pivot, pivot), least_diagonal)) {
            eliminate_below(pivot, U, no_loads);
        } else { // What is left of its row and its column is round-off.
            U.row(pivot).setZero();
            U.col(pivot).tail(U.rows() - pivot).setZero();
        }
    }
    step.keep(Working::eliminated_K, U);
    step.keep(Working::pivots, U.diagonal());
}

} // namespace longhand
