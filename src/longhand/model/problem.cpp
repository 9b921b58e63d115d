#include "longhand/model/problem.hpp"

namespace longhand {

std::vector<int> Problem::dofs_of(int element) const {
    const std::span<const int> nodes = mesh.nodes_of(element);
    const int per_node = dofs_per_node();
    std::vector<int> dofs(nodes.size() * per_node);
    for (int i = 0; i < count(dofs); ++i) {
        dofs[i] = per_node * nodes[i / per_node] + i % per_node;
    }
    return dofs;
}

std::vector<int> Problem::free_dofs() const {
    std::vector<int> free;
    auto next_prescribed = prescribed.begin();
    for (int dof = 0; dof < dof_count(); ++dof) {
        if (next_prescribed != prescribed.end() && next_prescribed->first == dof) {
            ++next_prescribed;
        } else if (topology.part[dof / dofs_per_node()] >= 0) {
            free.push_back(dof);
        }
    }
    return free;
}

std::string Problem::dof_name(int dof) const {
    const std::string letters = !is_elastic() ? "u" : dof % 2 == 0 ? "ux" : "uy";
    return letters + std::to_string(mesh.tag(dof / dofs_per_node()));
}

} // namespace longhand
