/// \file
/// The line elements in closed form. These are templates, so that they serve any kind of number.
#pragma once

#include "longhand/math/matrix.hpp"

#include <initializer_list>

namespace longhand {

/// A matrix or a column of one line element.
template <typename Scalar> using LineMatrixOf = MatrixUpTo<most_dofs, most_dofs, Scalar>;

/// `factor` times the matrix with these rows.
template <typename Scalar>
LineMatrixOf<Scalar> times_rows(const Scalar& factor, std::initializer_list<std::initializer_list<Scalar>> rows) {
    return factor * LineMatrixOf<Scalar>(rows);
}

// clang-format off

/// ∫ a N′ᵀN′ ds of a bar or a conducting rod, where k = a/L. An L3's nodes are end, end, middle.
template <typename Scalar> LineMatrixOf<Scalar> rod_stiffness(int nodes, const Scalar& k) {
    return nodes == 2 ? times_rows<Scalar>(k,     {{ 1, -1},
                                                   {-1,  1}})
                      : times_rows<Scalar>(k / 3, {{ 7,  1, -8},
                                                   { 1,  7, -8},
                                                   {-8, -8, 16}});
}

/// ∫ c NᵀN ds, for a constant c.
template <typename Scalar> LineMatrixOf<Scalar> rod_mass(int nodes, const Scalar& c, const Scalar& L) {
    return nodes == 2 ? times_rows<Scalar>(c * L / 6,  {{ 2,  1},
                                                        { 1,  2}})
                      : times_rows<Scalar>(c * L / 30, {{ 4, -1,  2},
                                                        {-1,  4,  2},
                                                        { 2,  2, 16}});
}

/// ∫ q Nᵀ ds, for a constant q.
template <typename Scalar> LineMatrixOf<Scalar> rod_load(int nodes, const Scalar& q, const Scalar& L) {
    return nodes == 2 ? times_rows<Scalar>(q * L / 2, {{1}, {1}})
                      : times_rows<Scalar>(q * L / 6, {{1}, {1}, {4}});
}

/// ∫ EI N″ᵀN″ ds of a beam, for (v₁, θ₁, v₂, θ₂), where k = EI/L³.
template <typename Scalar> LineMatrixOf<Scalar> beam_stiffness(const Scalar& k, const Scalar& L) {
    return times_rows<Scalar>(k, {{   12,     6 * L,    -12,     6 * L},
                                  {6 * L, 4 * L * L, -6 * L, 2 * L * L},
                                  {  -12,    -6 * L,     12,    -6 * L},
                                  {6 * L, 2 * L * L, -6 * L, 4 * L * L}});
}

/// ∫ q Nᵀ ds of a beam, for a constant q.
template <typename Scalar> LineMatrixOf<Scalar> beam_load(const Scalar& q, const Scalar& L) {
    return times_rows<Scalar>(q * L / 12, {{6}, {L}, {6}, {-L}});
}

/// The Hermite functions at t = s/L; below them their slopes d/ds, and below those their curvatures d²/ds².
template <typename Scalar> LineMatrixOf<Scalar> hermite(const Scalar& t, const Scalar& L) {
    const Scalar tt = t * t;
    return times_rows<Scalar>(1,
        {{1 - 3 * tt + 2 * tt * t, L * (t - 2 * tt + tt * t), 3 * tt - 2 * tt * t,    L * (tt * t - tt)},
         {6 * (tt - t) / L,        1 - 4 * t + 3 * tt,        6 * (t - tt) / L,       3 * tt - 2 * t},
         {(12 * t - 6) / (L * L),  (6 * t - 4) / L,           (6 - 12 * t) / (L * L), (6 * t - 2) / L}});
}

/// Takes a node's (ux, uy, θ) to the axes of a member whose direction is (c, s).
template <typename Scalar> LineMatrixOf<Scalar> node_rotation(const Scalar& c, const Scalar& s) {
    return times_rows<Scalar>(1, {{ c, s, 0},
                                  {-s, c, 0},
                                  { 0, 0, 1}});
}

// clang-format on

} // namespace longhand
