#include "longhand/marking/mistakes/conditions.hpp"

#include "longhand/physics/physics.hpp"

#include <algorithm>

namespace longhand::when {
namespace {

bool any_element(const Problem& p, bool (*holds)(const MasterElement&)) {
    return std::ranges::any_of(p.mesh.kinds(), [&](Kind kind) { return holds(master_element(kind)); });
}

} // namespace

bool t3(const Problem& p) {
    return any_element(p, [](const MasterElement& m) { return m.kind == Kind::T3; });
}
bool triangles(const Problem& p) {
    return any_element(p, [](const MasterElement& m) { return m.is_triangle(); });
}
bool quadrilaterals(const Problem& p) {
    return any_element(p, [](const MasterElement& m) { return !m.is_triangle() && !m.is_line(); });
}
bool quadratic(const Problem& p) {
    return any_element(p, [](const MasterElement& m) { return m.is_quadratic(); });
}
bool several_points(const Problem& p) {
    return std::ranges::any_of(p.mesh.kinds(), [&](Kind kind) { return p.rule_size(master_element(kind)) > 1; });
}
bool edge_loads(const Problem& p) { return !p.edge_loads.empty(); }
bool loaded_quadratic_edges(const Problem& p) { return edge_loads(p) && quadratic(p); }
bool body_loads(const Problem& p) { return !p.body_loads.empty(); }
bool point_loads(const Problem& p) { return !p.point_loads.empty(); }
bool supports(const Problem& p) { return !p.constraints.empty(); }
bool partitioned(const Problem& p) { return supports(p) && p.method == Method::partition; }
bool written_out(const Problem& p) { return is_small(p); }
bool assembled_in_full(const Problem& p) { return is_small(p) && p.mesh.element_count() > 1; }

bool lines(const Problem& p) { return p.physics().is_of_lines(); }
bool plane(const Problem& p) { return !lines(p); }
bool plate(const Problem& p) { return p.physics().body == Body::plate; }
bool ring(const Problem& p) { return p.physics().body == Body::ring; }
bool members(const Problem& p) { return stretching(p) || bending(p); }
bool framework(const Problem& p) { return p.physics().body == Body::framework; }
bool stretching(const Problem& p) { return p.physics().stretches; }
bool bending(const Problem& p) { return p.physics().bends; }
bool conducting(const Problem& p) { return !p.dofs.moves_nodes(); }
bool hinges(const Problem& p) { return !p.hinged_ends.empty(); }
bool rollers(const Problem& p) { return !p.constraints.inclined().empty(); }
bool springs(const Problem& p) { return !p.spring_stiffness.empty(); }
bool heated(const Problem& p) { return !p.temperatures.empty(); }
bool spread_loads(const Problem& p) { return body_loads(p) || !p.distributed_loads.empty(); }
bool inner_loads(const Problem& p) { return !p.inner_loads.empty(); }
bool member_loads(const Problem& p) { return heated(p) || spread_loads(p) || inner_loads(p); }

bool is_loaded(const Problem& p, int element) {
    const auto any_acts = [element](const auto& tables) {
        return std::ranges::any_of(tables, [element](const auto& table) { return covers(table.elements, element); });
    };
    return any_acts(p.body_loads) || any_acts(p.distributed_loads) || any_acts(p.inner_loads) || any_acts(p.fins) ||
           (any_acts(p.temperatures) && p.material_in(element).alpha);
}

bool covers(const std::vector<int>& elements, int element) {
    return elements.empty() || std::ranges::binary_search(elements, element);
}

} // namespace longhand::when
