#include "longhand/marking/entry_units.hpp"

#include "longhand/physics/labels.hpp"

namespace longhand {
namespace {

/// 1 at each place along an axis that stands for a rotation or a moment, which comes last at every node.
Vector turning_places(Axis axis, Index size, const Problem& problem) {
    Vector places = Vector::Zero(size);
    const std::vector<int> free = axis == Axis::free_dofs ? problem.free_dofs() : std::vector<int>();
    for (int k = 0; k < size && axis != Axis::none && axis != Axis::strain; ++k) {
        places[k] = problem.dofs.unknown_of(k < count(free) ? free[k] : k).is_rotation ? 1 : 0;
    }
    return places;
}

} // namespace

Matrix length_powers(Step step, Index rows, Index columns, const Problem& problem) {
    using enum Dimension;
    const Dimension dimension = info(step).dimension;
    const bool is_mixed = dimension == unknown || dimension == load || dimension == stiffness || step == Step::gp_B ||
                          step == Step::K_mod || step == Step::rhs_mod || step == Step::p_forces;
    if (!problem.physics().bends || !is_mixed) {
        return {};
    }
    const auto [row_axis, column_axis] = axes_of(step, problem);
    const Vector down = turning_places(row_axis, rows, problem);
    const Vector across = turning_places(column_axis, columns, problem);
    Matrix powers(rows, columns);
    for (Index k = 0; k < powers.size(); ++k) {
        powers(k) = (dimension == unknown ? -1 : 1) * (down[k % rows] + across[k / rows]);
    }
    return powers;
}

} // namespace longhand
