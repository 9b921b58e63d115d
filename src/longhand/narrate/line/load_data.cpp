// The loads of one member, gathered from the problem's tables and resolved into its own axes.

#include "longhand/narrate/line/parts.hpp"

#include <algorithm>

namespace longhand {

Along resolved_along(const Narrator& n, const LineData& line, const std::array<Along, 2>& global, int axis) {
    if (line.is_aligned) {
        return global[axis];
    }
    const Id cs = line.id(Step::e_cs);
    const auto factor = [&](const Amount& value) {
        return constant_along(line.settled(value, n.solved.round_off.floor(cs)),
                              [=](const Narrator& k) { return shown_unless_blank(k, {cs}, value); });
    };
    const auto [C, S] = line.direction();
    return factor(axis == 0 ? C : -S) * simplified(line, global[0]) +
           factor(axis == 0 ? S : C) * simplified(line, global[1]);
}

std::vector<InnerSource> inner_sources(const Narrator& n, const LineData& line) {
    std::vector<InnerSource> sources;
    for (int i = 0; i < count(n.problem.inner_loads); ++i) {
        const InnerLoad& load = n.problem.inner_loads[i];
        if (!reaches(load, line.e)) {
            continue;
        }
        const auto typed = [&](int axis) { return Amount(load.at[axis], n.amount(load.typed_at[axis]).formula()); };
        InnerSource source{typed(0), line.distance_at(n.held(load.xi.x(), {Working::load_xi, -1, i}, 0)), {}};
        for (const Expression& component : load.value.components) {
            source.values.push_back(line.settled(n.amount(component, {typed(0), typed(1), 0})));
        }
        sources.push_back(source);
    }
    return sources;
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
    const auto [C, S] = line.direction();
    for (const InnerSource& load : inner_sources(n, line)) {
        std::array<Amount, 2> force;
        for (int c = 0; c < dofs.per_node(); ++c) {
            if (const std::optional<int> axis = dofs.unknowns()[c].axis) {
                force[*axis] = load.values[c];
            }
        }
        const std::array own{C * force[0] + S * force[1], C * force[1] - S * force[0]};
        const double floor = 1e-13 * std::max(std::abs(own[0].value()), std::abs(own[1].value()));
        const std::array kept{line.settled(own[0], floor), line.settled(own[1], floor)};
        const Amount couple = rotation ? load.values[*rotation] : 0;
        at_points.push_back({load.distance, force, kept, couple});
    }
    std::ranges::sort(at_points, {}, [](const AtPoint& load) { return load.distance.value(); });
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
