/// \file
/// Large sparse symmetric systems, solved by A = L Lᵀ.
#pragma once

#include "longhand/math/matrix.hpp"

#include <array>
#include <memory>
#include <span>
#include <vector>

namespace longhand {

/// The lower triangle of a symmetric matrix, column by column. Each column starts on the diagonal.
struct SparseSymmetric {
    std::vector<int> starts{0}; ///< Where each column begins in `rows` and `values`; then their length.
    std::vector<int> rows;      ///< Ascending within a column.
    std::vector<double> values;
    /// No entry joins the equations before the first of these to those between the two. Zeros claim nothing.
    std::array<int, 2> half_ends{};

    int size() const { return count(starts) - 1; }        ///< The number of equations.
    double& diagonal(int i) { return values[starts[i]]; } ///< Aᵢᵢ.
    /// The rows and columns of half 0 or half 1, and then those of the cut. Entries that came to 0 are left out.
    SparseSymmetric half_with_cut(int half) const;
    /// Adds entry (i, j) of `block` to (equations[i], equations[j]), skipping negative equations.
    void add(std::span<const int> equations, const ElementMatrix& block);
};

/// Which library factorises.
enum class Backend {
    fastest, ///< The platform's for thousands of equations, where it has one; else Eigen's.
    eigen,
    indefinite ///< Eigen's A = L D Lᵀ, which takes negative pivots too.
};

/// A factorisation. The equations are eliminated in the order given, so number them well.
class Cholesky {
public:
    virtual ~Cholesky() = default;
    /// x such that A x = b.
    virtual Vector solve(const Vector& b) = 0;
};

/// Factorises A, and may empty it to save memory. Null if A is not positive definite to working precision.
using Factoriser = std::unique_ptr<Cholesky> (*)(SparseSymmetric& A);
/// From now on, a large system asks `find` for a faster way than Eigen's, which may answer with null.
void offer_factoriser(Factoriser (*find)());

/// Factorises A; null if it is not positive definite to working precision.
std::unique_ptr<Cholesky> factorise(SparseSymmetric A, Backend backend);

} // namespace longhand
