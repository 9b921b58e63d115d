#include "longhand/method/line/hinges.hpp"

#include "longhand/math/dense.hpp"

namespace longhand {

Condensation::Condensation(const Member& member) : K_(member.rigid_stiffness()) {
    const Index size = K_.rows();
    const std::array<bool, 2> hinges = member.setup.problem.hinges_of(member.number);
    for (int end = 0; end < 2; ++end) {
        if (hinges[end]) {
            released_.push_back((end + 1) * count(member.kept) / 2 - 1);
        }
    }
    if (!has_hinge()) {
        return;
    }
    K_ = K_rigid_ = member.step(Step::e_K_rigid, K_);
    carry_over_ = Matrix::Identity(size, size);
    for (const int h : released_) {
        // From each equation, subtract the multiple of the hinge's that removes θₕ from it.
        Matrix elimination = Matrix::Identity(size, size);
        elimination.col(h) -= K_(h, h) == 0 ? Vector(Vector::Unit(size, h)) : Vector(K_.col(h) / K_(h, h));
        carry_over_ = elimination * carry_over_;
        K_ = elimination * K_;
        K_ = (K_.array().abs() <= 1e-12 * K_rigid_.array().abs()).select(0, K_);
    }
}

Vector Condensation::with_own_rotations(Vector d_local, const Vector& f_rigid) const {
    if (has_hinge()) {
        set_entries(d_local, released_, Vector::Zero(count(released_)));
        const Vector moments = entries_at(f_rigid - K_rigid_ * d_local, released_);
        set_entries(d_local, released_,
                    solve_dense(submatrix(K_rigid_, released_, released_), moments).value_or(0 * moments));
    }
    return d_local;
}

} // namespace longhand
