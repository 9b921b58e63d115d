#include "longhand/model/sites.hpp"

#include <algorithm>

namespace longhand {

Sites::Sites(const Problem& problem) : first_material_(problem.mesh.nodes.size(), -1) {
    if (problem.materials.size() == 1) {
        std::ranges::transform(problem.topology.part, first_material_.begin(),
                               [](int part) { return std::min(part, 0); });
        return;
    }
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        const int material = problem.material_of[e];
        for (const int node : problem.mesh.nodes_of(e)) {
            if (first_material_[node] < 0) {
                first_material_[node] = material;
            } else if (first_material_[node] != material &&
                       other_numbers_.try_emplace({node, material}, size()).second) {
                others_.push_back({node, material});
            }
        }
    }
}

std::vector<int> Sites::at_node(int node) const {
    std::vector<int> numbers;
    for (auto other = other_numbers_.lower_bound({node, 0});
         other != other_numbers_.end() && other->first.first == node; ++other) {
        numbers.push_back(other->second);
    }
    const auto is_later = [&](int site) { return (*this)[site].material > first_material_[node]; };
    numbers.insert(std::ranges::find_if(numbers, is_later), node);
    return numbers;
}

} // namespace longhand
