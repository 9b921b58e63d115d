#include "longhand/model/dof_map.hpp"

#include <algorithm>

namespace longhand {

ElementVector DofMap::gather(const Vector& global, std::span<const int> nodes) const {
    const ElementDofs dofs = of(nodes);
    ElementVector local(count(dofs));
    for (int i = 0; i < count(dofs); ++i) {
        local[i] = global[dofs[i]];
    }
    return local;
}

Vector DofMap::component(const Vector& global, int component) const {
    Vector values(node_count_);
    for (int node = 0; node < node_count_; ++node) {
        values[node] = global[at(node, component)];
    }
    return values;
}

std::optional<int> DofMap::along(int axis) const {
    const auto found = std::ranges::find(unknowns_, std::optional(axis), &Unknown::axis);
    return found == unknowns_.end() ? std::nullopt : std::optional(static_cast<int>(found - unknowns_.begin()));
}

std::optional<int> DofMap::rotation() const {
    return unknowns_.back().is_rotation ? std::optional(per_node_ - 1) : std::nullopt;
}

bool DofMap::moves_nodes() const {
    return std::ranges::any_of(unknowns_, [](const Unknown& unknown) { return unknown.axis.has_value(); });
}

Point DofMap::in_plane(const Components& values) const {
    Point vector = Point::Zero();
    for (int c = 0; c < per_node_; ++c) {
        if (const std::optional<int> axis = unknowns_[c].axis) {
            vector[*axis] = values[c];
        }
    }
    return vector;
}

Components DofMap::from_plane(const Point& vector) const {
    Components values(per_node_);
    for (int c = 0; c < per_node_; ++c) {
        const std::optional<int> axis = unknowns_[c].axis;
        values[c] = axis ? vector[*axis] : 0;
    }
    return values;
}

} // namespace longhand
