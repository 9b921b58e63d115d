#include "longhand/algebra/exact_matrix.hpp"
#include <utility>

#include <numeric>

namespace longhand {
namespace {

void swap_exact_rows(ExactMatrix& A, Index first, Index second) {
    for (Index j = 0; j < A.cols(); ++j) {
        std::swap(A(first, j), A(second, j));
    }
}

/// Subtracts a multiple of one row from another, from a column on.
void subtract_exact_row(ExactMatrix& A, Index row, const Exact& factor, Index other, Index first_column) {
    for (Index j = first_column; j < A.cols() && !factor.is_zero(); ++j) {
        A(row, j) = A(other, j).is_zero() ? A(row, j) : (A(row, j) - factor * A(other, j)).lowest_terms();
    }
}

} // namespace

ExactMatrix::ExactMatrix(std::initializer_list<std::initializer_list<Exact>> rows)
    : columns_(count(*rows.begin())), rows_(count(rows)) {
    for (const std::initializer_list<Exact>& row : rows) {
        entries_.insert(entries_.end(), row);
    }
}

ExactMatrix ExactMatrix::of(Index rows, Index columns, const std::function<Exact(Index, Index)>& entry) {
    ExactMatrix result(rows, columns);
    for (Index k = 0; k < result.size(); ++k) {
        result[k] = entry(k / columns, k % columns);
    }
    return result;
}

ExactMatrix ExactMatrix::column(const std::vector<Exact>& entries) {
    ExactMatrix result(count(entries), 1);
    result.entries_ = entries;
    return result;
}

ExactMatrix ExactMatrix::identity(Index size) {
    return of(size, size, [](Index i, Index j) { return i == j ? 1 : 0; });
}

ExactMatrix ExactMatrix::transpose() const {
    return of(columns_, rows_, [&](Index i, Index j) { return (*this)(j, i); });
}

ExactMatrix ExactMatrix::row(Index i) const {
    return of(1, columns_, [&](Index /*only*/, Index j) { return (*this)(i, j); });
}

ExactMatrix ExactMatrix::lowest_terms() const {
    return of(rows_, columns_, [&](Index i, Index j) { return (*this)(i, j).lowest_terms(); });
}

Exact ExactMatrix::sum() const { return std::accumulate(entries_.begin(), entries_.end(), Exact()); }

ExactMatrix ExactMatrix::part(std::span<const int> rows, std::span<const int> columns) const {
    return of(count(rows), count(columns), [&](Index i, Index j) { return (*this)(rows[i], columns[j]); });
}

void ExactMatrix::add_at(std::span<const int> places, const ExactMatrix& term) {
    for (Index i = 0; i < term.rows(); ++i) {
        for (Index j = 0; j < term.cols(); ++j) {
            (*this)(places[i], columns_ == 1 ? 0 : places[j]) += term(i, j);
        }
    }
}

void ExactMatrix::set_row(Index i, const std::vector<Exact>& entries) {
    std::ranges::copy(entries, entries_.begin() + i * columns_);
}

ExactMatrix& ExactMatrix::operator+=(const ExactMatrix& other) {
    if (size() == 0) {
        return *this = other;
    }
    for (Index k = 0; k < other.size(); ++k) {
        (*this)[k] += other[k];
    }
    return *this;
}

ExactMatrix operator+(ExactMatrix a, const ExactMatrix& b) { return a += b; }

ExactMatrix operator-(const ExactMatrix& a, const ExactMatrix& b) { return a + Exact(-1) * b; }

ExactMatrix operator*(const ExactMatrix& a, const ExactMatrix& b) {
    ExactMatrix result(a.rows(), b.cols());
    for (Index i = 0; i < a.rows(); ++i) {
        for (Index k = 0; k < a.cols(); ++k) {
            for (Index j = 0; j < b.cols() && !a(i, k).is_zero(); ++j) {
                result(i, j) += a(i, k) * b(k, j);
            }
        }
    }
    return result;
}

ExactMatrix operator*(const Exact& factor, const ExactMatrix& a) {
    return ExactMatrix::of(a.rows(), a.cols(), [&](Index i, Index j) { return factor * a(i, j); });
}

bool eliminate(ExactMatrix& A, ExactMatrix& B) {
    bool is_in_order = true;
    for (Index pivot = 0; pivot < A.rows(); ++pivot) {
        for (Index row = pivot + 1; row < A.rows() && A(pivot, pivot).is_zero(); ++row) {
            swap_exact_rows(A, pivot, row);
            swap_exact_rows(B, pivot, row);
            is_in_order = false;
        }
        std::optional<Exact> inverse;
        for (Index row = pivot + 1; row < A.rows(); ++row) {
            if (!A(row, pivot).is_zero()) {
                inverse = inverse ? *inverse : 1 / A(pivot, pivot);
                const Exact factor = (std::exchange(A(row, pivot), 0) * *inverse).lowest_terms();
                subtract_exact_row(A, row, factor, pivot, pivot + 1);
                subtract_exact_row(B, row, factor, pivot, 0);
            }
        }
    }
    return is_in_order;
}

ExactMatrix solve_exactly(ExactMatrix A, ExactMatrix B) {
    eliminate(A, B);
    for (Index row = A.rows() - 1; row >= 0; --row) {
        for (Index known = row + 1; known < A.rows(); ++known) {
            subtract_exact_row(B, row, A(row, known), known, 0);
        }
        B.set_row(row, (1 / A(row, row) * B.row(row)).lowest_terms().entries());
    }
    return B;
}

} // namespace longhand
