#include "longhand/model/constraints.hpp"

namespace longhand {

std::optional<double> Constraints::value_of(int dof) const {
    const auto found = values_.find(dof);
    return found == values_.end() ? std::nullopt : std::optional(found->second);
}

Vector Constraints::as_vector(int dof_count) const {
    Vector d = Vector::Zero(dof_count);
    for (const auto& [dof, value] : values_) {
        d[dof] = value;
    }
    return d;
}

std::vector<int> Constraints::dofs() const {
    std::vector<int> held;
    for (const auto& [dof, value] : values_) {
        held.push_back(dof);
    }
    return held;
}

std::vector<bool> Constraints::mask(int dof_count) const {
    std::vector<bool> held(dof_count);
    for (const auto& [dof, value] : values_) {
        held[dof] = true;
    }
    return held;
}

} // namespace longhand
