#include "longhand/checks/softest_motion.hpp"

#include "longhand/method/rollers.hpp"
#include "longhand/method/sparse_system.hpp"

#include <algorithm>
#include <cmath>

namespace longhand {

Vector softest_motion(const Problem& problem, const std::vector<int>& tied,
                      const std::function<ElementMatrix(int element)>& unit_stiffness, Backend backend) {
    const DofMap& dofs = problem.dofs;
    std::vector<bool> is_tied(dofs.size());
    for (const int dof : tied) {
        const auto roller = problem.constraints.inclined().find(dofs.node_of(dof));
        const std::optional<int> axis = dofs.unknown_of(dof).axis;
        if (roller == problem.constraints.inclined().end() || !axis) {
            is_tied[dof] = true;
        } else if (direction_at(roller->second)[*axis] != 0) { // A spring on a roller stops it from sliding.
            is_tied[dofs.at(roller->first, 0)] = true;
        }
    }
    std::vector<int> unknowns = problem.free_dofs();
    std::erase_if(unknowns, [&](int dof) { return is_tied[dof]; });
    SparseSystem system(problem, unknowns);
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        ElementMatrix K = unit_stiffness(e);
        turn_to_roller_axes(problem, problem.dofs_of(e), K);
        system.add(problem.dofs_of(e), K);
    }
    Vector scale = system.diagonal();
    Vector motion = Vector::Zero(scale.size());
    for (const int dof : unknowns) {
        scale[dof] = std::max(scale[dof], 1e-3); // Some have no stiffness at all, as across a row of bars.
        system.add_spring(dof, 1e-12 * scale[dof]);
        motion[dof] = std::sin(1.0 + dof * static_cast<double>(dof)); // Any start without a pattern will do.
    }
    if (unknowns.empty() || !system.factorise(backend)) {
        return {};
    }
    for (int iteration = 0; iteration < 8; ++iteration) {
        motion = system.solve(scale.cwiseProduct(motion));
        motion /= std::sqrt(motion.cwiseAbs2().dot(scale));
    }
    return in_global_axes(problem, motion);
}

} // namespace longhand
