#include "longhand/accuracy/point_supports.hpp"

#include <algorithm>

namespace longhand {

std::vector<int> point_supports(const Problem& problem) {
    if (problem.mesh.is_of_lines()) {
        return {};
    }
    std::vector<int> held = problem.constraints.dofs();
    std::vector<bool> is_held(problem.dofs.size());
    for (const int dof : held) {
        is_held[dof] = true;
    }
    std::vector<bool> is_on_held_side(problem.dofs.size());
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        const std::span<const int> nodes = problem.mesh.nodes_of(e);
        for (const std::vector<int>& side : problem.mesh.master(e).sides) {
            for (int c = 0; c < problem.dofs.per_node(); ++c) {
                if (std::ranges::all_of(side, [&](int i) { return is_held[problem.dofs.at(nodes[i], c)]; })) {
                    std::ranges::for_each(side, [&](int i) { is_on_held_side[problem.dofs.at(nodes[i], c)] = true; });
                }
            }
        }
    }
    std::erase_if(held, [&](int dof) { return is_on_held_side[dof]; });
    return held;
}

} // namespace longhand
