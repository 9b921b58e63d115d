#include "longhand/model/problem.hpp"

#include "longhand/support/sorting.hpp"

#include <algorithm>

namespace longhand {

bool Material::has_formula() const {
    const auto is_formula = [](const std::optional<Expression>& value) { return value && !value->is_constant(); };
    return varies() || !A.is_constant() || !c.is_constant() || is_formula(I) || is_formula(alpha) ||
           is_formula(thickness);
}

std::vector<int> Problem::materials_in_use() const {
    std::vector<bool> is_used(materials.size());
    for (const int m : material_of) {
        is_used[m] = true;
    }
    std::vector<int> used;
    for (int m = 0; m < count(is_used); ++m) {
        if (is_used[m]) {
            used.push_back(m);
        }
    }
    return used;
}

std::vector<int> Problem::materials_at(const Probe& probe) const {
    std::vector<int> meeting;
    for (const Location& location : probe.locations) {
        meeting.push_back(material_of[location.element]);
    }
    sort_without_repeats(meeting);
    return meeting;
}

std::vector<std::vector<int>> Problem::elements_by_material() const {
    std::vector<std::vector<int>> elements(materials.size());
    for (int e = 0; e < count(material_of); ++e) {
        elements[material_of[e]].push_back(e);
    }
    return elements;
}

bool Problem::has_convection() const {
    return !fins.empty() || std::ranges::any_of(edge_loads, &EdgeLoad::is_convection);
}

bool Problem::has_reaction_term() const {
    return std::ranges::any_of(materials, [](const Material& material) { return !material.c.is_zero(); });
}

bool Problem::has_loads() const {
    return !point_loads.empty() || !edge_loads.empty() || !body_loads.empty() || !inner_loads.empty() ||
           !distributed_loads.empty() || !temperatures.empty() || !fins.empty();
}

std::array<bool, 2> Problem::hinges_of(int element) const {
    const auto found = hinged_ends.find(element);
    return found == hinged_ends.end() ? std::array{false, false} : found->second;
}

std::vector<int> Problem::free_dofs() const {
    std::vector<bool> held = constraints.mask(dofs.size());
    for (const int dof : idle_dofs) {
        held[dof] = true;
    }
    std::vector<int> free;
    free.reserve(dofs.size());
    for (int node = 0; node < mesh.node_count(); ++node) {
        for (int c = 0; topology.part[node] >= 0 && c < dofs.per_node(); ++c) {
            if (!held[dofs.at(node, c)]) {
                free.push_back(dofs.at(node, c));
            }
        }
    }
    return free;
}

std::string Problem::dof_name(int dof) const {
    return dofs.unknown_of(dof).key + std::to_string(mesh.tag(dofs.node_of(dof)));
}

} // namespace longhand
