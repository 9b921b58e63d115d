/// \file
/// Dense linear algebra. Eigen's decompositions are slow to compile, so they are used only here.
#pragma once

#include "longhand/math/matrix.hpp"

#include <optional>

namespace longhand {

/// X such that A X = B, by Gaussian elimination; nothing if A is singular to working precision.
std::optional<Matrix> solve_dense(const Matrix& A, const Matrix& B);

/// The a that makes |Z a − e|² + |a|² least.
struct RidgeFit {
    Vector coefficients;
    double log_determinant; ///< ln det(I + ZᵀZ).
};

/// Solves (I + ZᵀZ) a = Zᵀe.
RidgeFit fit_with_ridge(const Matrix& Z, const Vector& e);

/// The eigenvalues of a symmetric matrix, ascending, and an eigenvector for each in its column.
struct Spectrum {
    Vector values;
    Matrix vectors;
};

/// The spectrum of a symmetric matrix.
Spectrum spectrum(const Matrix& A);

/// How many independent motions cost a symmetric stiffness matrix no energy.
int zero_energy_modes(const Matrix& K);

} // namespace longhand
