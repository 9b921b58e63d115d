#include "longhand/model/problem.hpp"

#include "longhand/support/sorting.hpp"

#include <algorithm>

namespace longhand {

Components Field::unchecked(const Point& xy) const {
    Components values(count(components));
    for (int c = 0; c < count(components); ++c) {
        values[c] = components[c].unchecked(xy.x(), xy.y());
    }
    return values;
}

bool Field::varies() const { return !std::ranges::all_of(components, &Expression::is_constant); }

bool BodyLoad::acts_on(int element) const { return elements.empty() || std::ranges::binary_search(elements, element); }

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

bool Problem::has_convection() const { return std::ranges::any_of(edge_loads, &EdgeLoad::is_convection); }

std::vector<int> Problem::free_dofs() const {
    const std::vector<bool> held = constraints.mask(dofs.size());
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
