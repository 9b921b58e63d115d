// The loads of one member, gathered from the problem's tables and resolved into its own axes.

#include "longhand/narrate/line/parts.hpp"

#include <algorithm>

namespace longhand {

Along resolved_along(const Narrator& n, const LineData& line, const std::array<Along, 2>& global, int axis) {
    if (line.is_aligned) {
        return global[axis];
    }
    const Id cs = line.id(Step::e_cs);
    const auto factor = [&](double value) {
        return constant_along(std::abs(value) <= n.solved.round_off.floor(cs) ? 0 : value,
                              [=](const Narrator& k) { return shown_unless_blank(k, {cs}, value); });
    };
    const Point row = axis == 0 ? line.map.direction : line.map.normal();
    return factor(row.x()) * simplified(line, global[0]) + factor(row.y()) * simplified(line, global[1]);
}

MemberLoads::MemberLoads(const Narrator& n, const LineData& line) {
    const DofMap& dofs = n.problem.dofs;
    global = {distributed_along(n, line, &DistributedLoad::qx), distributed_along(n, line, &DistributedLoad::qy)};
    for (int c = 0; c < dofs.per_node(); ++c) {
        if (const std::optional<int> axis = dofs.unknowns()[c].axis) {
            global[*axis] = global[*axis] + body_load_along(n, line, c);
        }
    }
    local = {resolved_along(n, line, global, 0) + distributed_along(n, line, &DistributedLoad::axial),
             resolved_along(n, line, global, 1) + distributed_along(n, line, &DistributedLoad::transverse)};
    const std::optional<int> rotation = dofs.rotation();
    for (const InnerLoad& load : n.problem.inner_loads) {
        if (reaches(load, line.e)) {
            const Components value = load.value.at(load.at);
            const Point force = dofs.in_plane(value);
            const Matrix own{{line.map.direction.dot(force)}, {line.map.normal().dot(force)}};
            at_points.push_back({line.map.s(load.xi.x()), force, zeroed_below(own, 1e-13 * largest(own)),
                                 rotation ? value[*rotation] : 0});
        }
    }
    std::ranges::sort(at_points, {}, &AtPoint::s);
}

Along thermal_strain_along(const Narrator& n, const LineData& line) {
    Along change;
    for (const Temperature& temperature : n.problem.temperatures) {
        if (reaches(temperature, line.e)) {
            change = change + datum_along(n, line, temperature.change);
        }
    }
    return line.material.alpha ? datum_along(n, line, *line.material.alpha) * change : Along();
}

} // namespace longhand
