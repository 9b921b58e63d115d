/// \file
/// The global steps for a large mesh. The elements are worked by the same routine as in a small one.
#pragma once

#include "longhand/method/solution.hpp"
#include "longhand/method/sparse_system.hpp"
#include "longhand/support/progress.hpp"

namespace longhand {

/// Keeps only the non-zero entries that the unknowns need, and passes only vectors.
class LargeSystem {
public:
    /// Assembles K, and the elements' loads into `f`.
    LargeSystem(const Setup& setup, Vector& f, const Progress& progress);

    /// Whether the entries of K are all within the range of a double.
    bool is_finite() const { return system_->is_finite(); }
    /// As solve_in_full(). It can be called once.
    void solve(Backend backend, Solution& solution);

private:
    /// A row of an element's matrix that belongs to a prescribed value. Together they are K's rows for the reactions.
    struct HeldRow {
        int dof;
        ElementDofs columns;
        Vector entries;
    };

    void assemble(Vector& f);
    Vector right_hand_side(const std::vector<int>& free, Vector f);
    void find_reactions(const Vector& f, Solution& solution) const;

    const Setup& setup_;
    const Problem& problem_;
    const Progress& progress_;
    std::vector<int> unknowns_;
    std::optional<SparseSystem> system_;
    std::vector<HeldRow> held_;
};

} // namespace longhand
