#include "longhand/method/elimination.hpp"

namespace longhand {
namespace {

/// a − b, or exactly 0 where they agree but for round-off.
double difference(double a, double b, double noise) { return std::abs(a - b) <= noise * std::abs(a) ? 0 : a - b; }

} // namespace

void show_elimination(Matrix U, Vector c, Tap step) {
    const Index size = U.rows();
    if (!step.keeps_workings() || size == 0 || size > 6) {
        return;
    }
    for (Index pivot = 0; pivot < size; ++pivot) {
        for (Index row = pivot + 1; row < size; ++row) {
            const double factor = U(row, pivot) / U(pivot, pivot);
            for (Index j = 0; j < size; ++j) {
                U(row, j) = difference(U(row, j), factor * U(pivot, j), 1e-12);
            }
            c[row] = difference(c[row], factor * c[pivot], 1e-11);
        }
    }
    step.keep(Working::eliminated_K, U);
    step.keep(Working::eliminated_rhs, c);
}

} // namespace longhand
