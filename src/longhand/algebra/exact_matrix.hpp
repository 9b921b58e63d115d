/// \file
/// Matrices of exact numbers. Eigen holds them, so that the method's templates can fill them.
#pragma once

#include "longhand/algebra/exact.hpp"
#include "longhand/math/matrix.hpp"
#include <array>
#include <functional>

/// \cond
// What Eigen must know of a kind of number.
template <> struct Eigen::NumTraits<longhand::Exact> : Eigen::GenericNumTraits<longhand::Exact> {};
/// \endcond

namespace longhand {

/// A matrix of any size. A vector is one column.
class ExactMatrix {
public:
    ExactMatrix() = default;
    /// Zeros.
    ExactMatrix(Index rows, Index columns)
        : columns_(columns), rows_(rows), entries_(static_cast<std::size_t>(rows * columns)) {}
    /// The matrix with these rows.
    ExactMatrix(std::initializer_list<std::initializer_list<Exact>> rows);
    /// What a formula has made.
    template <typename Dense> ExactMatrix(const Eigen::MatrixBase<Dense>& made)
        : ExactMatrix(made.rows(), made.cols()) {
        for (Index k = 0; k < size(); ++k) {
            (*this)[k] = made(k / columns_, k % columns_);
        }
    }
    /// The reverse, for a formula to take.
    template <typename Dense> Dense as() const {
        Dense dense;
        dense.resize(rows_, columns_);
        for (Index k = 0; k < size(); ++k) {
            dense(k / columns_, k % columns_) = (*this)[k];
        }
        return dense;
    }
    /// The matrix whose entries are `entry(i, j)`.
    static ExactMatrix of(Index rows, Index columns, const std::function<Exact(Index, Index)>& entry);
    /// The column with these entries.
    static ExactMatrix column(const std::vector<Exact>& entries);
    /// Ones on the diagonal.
    static ExactMatrix identity(Index size);

    Index rows() const { return rows_; }                                                     ///< How many.
    Index cols() const { return columns_; }                                                  ///< Likewise.
    Index size() const { return rows_ * columns_; }                                          ///< The number of entries.
    Exact& operator[](Index k) { return entries_[static_cast<std::size_t>(k)]; }             ///< An entry, row by row.
    const Exact& operator[](Index k) const { return entries_[static_cast<std::size_t>(k)]; } ///< Likewise.
    Exact& operator()(Index i, Index j) { return (*this)[i * columns_ + j]; }                ///< An entry.
    const Exact& operator()(Index i, Index j) const { return (*this)[i * columns_ + j]; }    ///< Likewise.

    ExactMatrix transpose() const;    ///< Aᵀ.
    ExactMatrix row(Index i) const;   ///< One row.
    ExactMatrix lowest_terms() const; ///< With common factors cancelled in each entry.
    Exact sum() const;                ///< Of all the entries.
    /// The entries in these rows and columns.
    ExactMatrix part(std::span<const int> rows, std::span<const int> columns) const;
    /// The entries of a column in these rows.
    ExactMatrix part(std::span<const int> rows) const { return part(rows, std::array{0}); }
    /// Adds a square matrix in these rows and columns, or a column in these rows.
    void add_at(std::span<const int> places, const ExactMatrix& term);
    /// Puts these entries into one row.
    void set_row(Index i, const std::vector<Exact>& entries);
    /// All the entries, row by row.
    const std::vector<Exact>& entries() const { return entries_; }

    /// Adds. An empty matrix counts as zeros of any size.
    ExactMatrix& operator+=(const ExactMatrix& other);

private:
    Index columns_ = 0;
    Index rows_ = 0;
    std::vector<Exact> entries_;
};

ExactMatrix operator+(ExactMatrix a, const ExactMatrix& b);        ///< The sum.
ExactMatrix operator-(const ExactMatrix& a, const ExactMatrix& b); ///< The difference.
ExactMatrix operator*(const ExactMatrix& a, const ExactMatrix& b); ///< The product.
ExactMatrix operator*(const Exact& factor, const ExactMatrix& a);  ///< A multiple.

/// Gaussian elimination on A X = B, until only zeros stand under the diagonal of A. Returns whether that took no swap
/// of rows.
bool eliminate(ExactMatrix& A, ExactMatrix& B);
/// X of A X = B. It has gaps if A is singular.
ExactMatrix solve_exactly(ExactMatrix A, ExactMatrix B);

} // namespace longhand
