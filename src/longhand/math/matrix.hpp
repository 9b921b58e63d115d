/// \file
/// The matrix types. Those of one element have a fixed greatest size, so they never allocate.
#pragma once

#include "longhand/support/count.hpp"

// Eigen multiplies matrices below this size entry by entry, which for an element's is quickest to run and to compile.
#define EIGEN_CACHEFRIENDLY_PRODUCT_THRESHOLD 32

#include <Eigen/Core>
#include <span>
#include <vector>

namespace longhand {

using Index = Eigen::Index;      ///< A row or column number, from 0.
using Matrix = Eigen::MatrixXd;  ///< A matrix of any size.
using Vector = Eigen::VectorXd;  ///< A column of any length.
using Point = Eigen::Vector2d;   ///< (x, y) or (ξ, η).
using Matrix2 = Eigen::Matrix2d; ///< A Jacobian or its inverse.

inline constexpr int most_nodes = 9;             ///< Nodes of the largest element, Q9.
inline constexpr int most_dofs = 2 * most_nodes; ///< Its degrees of freedom.
inline constexpr int most_components = 4;        ///< Of a strain or a stress, and of the unknowns at a node.

/// A matrix of at most Rows × Columns. The formulas that are templates take any kind of number as the Scalar.
template <int Rows, int Columns, typename Scalar = double> using MatrixUpTo =
    Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic, Eigen::ColMajor, Rows, Columns>;
/// A column of at most Rows.
template <int Rows> using VectorUpTo = Eigen::Matrix<double, Eigen::Dynamic, 1, Eigen::ColMajor, Rows, 1>;

/// n × 2: one row (x, y) for each node of an element.
using Coordinates = Eigen::Matrix<double, Eigen::Dynamic, 2, Eigen::ColMajor, most_nodes, 2>;
/// 2 × n: the two derivatives of each shape function.
template <typename Scalar> using GradientsOf = Eigen::Matrix<Scalar, 2, Eigen::Dynamic, Eigen::ColMajor, 2, most_nodes>;
using Gradients = GradientsOf<double>;                               ///< The same, in floating point.
using ShapeValues = VectorUpTo<most_nodes>;                          ///< N₁ … Nₙ at a point.
using StrainMatrix = MatrixUpTo<most_components, most_dofs>;         ///< B.
using MaterialMatrix = MatrixUpTo<most_components, most_components>; ///< D.
using Components = VectorUpTo<most_components>;                      ///< A strain, stress, gradient, flux or load.
using ElementMatrix = MatrixUpTo<most_dofs, most_dofs>;              ///< Kᵉ.
using ElementVector = VectorUpTo<most_dofs>;                         ///< fᵉ or dᵉ.

/// The largest magnitude among the entries; 0 for an empty matrix.
double largest(const Eigen::Ref<const Matrix>& values);

/// The matrix with every entry of magnitude at most `floor` set to exactly 0.
Matrix zeroed_below(const Matrix& values, double floor);

/// The entries of `values` at these indices.
Vector entries_at(const Vector& values, std::span<const int> indices);
/// Puts `entries` into `values` at these indices.
void set_entries(Vector& values, std::span<const int> indices, const Vector& entries);
/// The entries of `values` in these rows and columns.
Matrix submatrix(const Matrix& values, const std::vector<int>& rows, const std::vector<int>& columns);

/// a₁b₂ − a₂b₁: positive when b lies counter-clockwise of a.
inline double cross(const Point& a, const Point& b) { return a.x() * b.y() - a.y() * b.x(); }

/// (cos, sin) of an angle in degrees; exact at the multiples of 90°.
Point direction_at(double degrees);

} // namespace longhand
