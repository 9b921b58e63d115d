/// \file
/// The rows and columns of K that belong to the unknowns, with only their non-zero entries stored.
#pragma once

#include "longhand/math/sparse/cholesky.hpp"
#include "longhand/mesh/dissection.hpp"
#include "longhand/model/problem.hpp"

#include <functional>

namespace longhand {

/// Its vectors are indexed by degree of freedom; the order in which it eliminates them is its own affair.
class SparseSystem {
public:
    /// A matrix of zeros, with room for every pair of `unknowns` that share an element.
    SparseSystem(const Problem& problem, const std::vector<int>& unknowns);

    /// Offers the elements of a large mesh to `take` in two lanes, 0 and 1, which may run at once but have no node in
    /// common. Returns, ascending, those that it did not take or was not offered.
    std::vector<int> share_out_elements(const std::function<bool(int element, int lane)>& take) const;
    /// Adds an element's matrix.
    void add(const ElementDofs& dofs, const ElementMatrix& K);
    /// Adds to the diagonal entry of an unknown.
    void add_spring(int dof, double stiffness) { K_.diagonal(equation_[dof]) += stiffness; }
    /// Whether every entry is within the range of a double.
    bool is_finite() const { return Eigen::Map<const Vector>(K_.values.data(), count(K_.values)).allFinite(); }
    /// The diagonal, with zeros for the degrees of freedom that are not unknown.
    Vector diagonal() const;
    /// Turns the matrix into its factor, so that only solve() is left to call. Returns false if the matrix is not
    /// positive definite to working precision.
    bool factorise(Backend backend);
    /// Solves, once factorised. Entries that are not unknown are ignored in `rhs`, and zero in the result.
    Vector solve(const Vector& rhs) const;

private:
    void lay_out(int size);

    const Problem& problem_;
    Dissection dissection_;
    std::vector<int> equation_; ///< For each degree of freedom, its place in the elimination; −1 for none.
    SparseSymmetric K_;
    std::unique_ptr<Cholesky> factor_;
};

} // namespace longhand
