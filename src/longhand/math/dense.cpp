#include "longhand/math/dense.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

namespace longhand {

std::optional<Matrix> solve_dense(const Matrix& A, const Matrix& B) {
    if (A.rows() == 0) {
        return B;
    }
    // With every row scaled to 1, neither the units nor a penalty can mislead the choice of pivots.
    const Vector scale = A.cwiseAbs().rowwise().maxCoeff().cwiseInverse();
    if (!scale.allFinite() || !A.allFinite()) {
        return std::nullopt;
    }
    const Eigen::PartialPivLU<Matrix> lu(Matrix(scale.asDiagonal() * A));
    const Vector pivots = lu.matrixLU().diagonal().cwiseAbs();
    if (!(pivots.minCoeff() > 1e-15 * pivots.maxCoeff())) {
        return std::nullopt;
    }
    Matrix X = lu.solve(Matrix(scale.asDiagonal() * B));
    // Beside a very soft part, a stiff one's small values can lose digits. Solving for the error restores them.
    const Matrix residual = B - A * X;
    if ((residual.array().abs() > 1e-12 * (Matrix(A.cwiseAbs()) * Matrix(X.cwiseAbs())).array()).any()) {
        X += Matrix(lu.solve(Matrix(scale.asDiagonal() * residual)));
    }
    return X;
}

RidgeFit fit_with_ridge(const Matrix& Z, const Vector& e) {
    // With fewer rows than columns, a = Zᵀ(I + Z Zᵀ)⁻¹e is the smaller system, and has the same determinant.
    const Matrix Zt = Z.transpose();
    const bool is_wide = Z.rows() < Z.cols();
    Matrix gram = (is_wide ? Z : Zt) * (is_wide ? Zt : Z);
    gram.diagonal().array() += std::max(1.0, 1e-14 * largest(gram));
    const Eigen::PartialPivLU<Matrix> lu(gram);
    const Matrix x = lu.solve(is_wide ? Matrix(e) : Matrix(Zt * e));
    return {is_wide ? Matrix(Zt * x) : x, lu.matrixLU().diagonal().array().abs().log().sum()};
}

Spectrum spectrum(const Matrix& A) {
    const Eigen::SelfAdjointEigenSolver<Matrix> solver(A);
    return {solver.eigenvalues(), solver.eigenvectors()};
}

int zero_energy_modes(const Matrix& K) {
    const Vector values = spectrum(K).values;
    return static_cast<int>((values.array().abs() <= 1e-13 * largest(values)).count());
}

} // namespace longhand
