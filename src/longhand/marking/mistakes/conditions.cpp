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
    return any_element(p, [](const MasterElement& m) { return !m.is_triangle(); });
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

} // namespace longhand::when
