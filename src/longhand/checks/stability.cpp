// Motions that cost no energy. Any one of them makes K_F singular.

#include "longhand/checks/ill_posed.hpp"
#include "longhand/method/isoparametric/loads.hpp"
#include "longhand/method/sparse_system.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// The degrees of freedom that convection ties to an ambient value, ascending: those of each side that adds to K.
std::vector<int> convecting_dofs(const Setup& setup) {
    const Problem& problem = setup.problem;
    std::vector<int> dofs;
    for (const auto& [e, sides] : setup.loaded_sides) {
        const Element element(setup, e);
        const Point corner = element.xy.row(0);
        const double round_off = 1e-15 * element.measure(corner) * largest(element.D(corner));
        for (const auto& [side, loads] : sides) {
            if (largest(side_terms(element, side, loads).K) > round_off) {
                const ElementDofs own = problem.dofs.of(problem.mesh.nodes_of(Side{e, side}));
                dofs.insert(dofs.end(), own.begin(), own.end());
            }
        }
    }
    std::ranges::sort(dofs);
    return dofs;
}

std::vector<HeldPart> held_parts(const Setup& setup) {
    const Problem& problem = setup.problem;
    const std::vector<int>& part_of = problem.topology.part;
    std::vector<HeldPart> parts(problem.topology.part_count);
    for (int node = 0; node < count(part_of); ++node) {
        if (part_of[node] >= 0) {
            parts[part_of[node]].nodes.push_back(node);
        }
    }
    for (const std::vector<int>& dofs : {problem.constraints.dofs(), convecting_dofs(setup)}) {
        for (const int dof : dofs) {
            if (const int part = part_of[problem.dofs.node_of(dof)]; part >= 0) {
                parts[part].held.push_back(dof);
            }
        }
    }
    return parts;
}

[[noreturn]] void refuse_loose_part(const Problem& problem, const HeldPart& part, const FreeMotion& free) {
    Vector motion = Vector::Zero(problem.dofs.size());
    for (const int node : part.nodes) {
        motion.segment(problem.dofs.at(node, 0), problem.dofs.per_node()) = free.at(problem.mesh.nodes[node]);
    }
    std::string subject = "the model";
    std::string remedy = free.remedy;
    if (problem.topology.part_count > 1) {
        subject = fmt::format("a loose part (nodes {}), which shares no node with the rest,",
                              listed(problem.mesh.tags_of(part.nodes), "and", 6));
        remedy = "join it to the rest through common nodes, or " + remedy;
    }
    const Origin& origin = problem.supports.empty() ? problem.mesh.origin : problem.supports[0].place.origin;
    throw IllPosed({origin, fmt::format("K is singular: {} {}", subject, free.fault), remedy}, motion);
}

/// ∫ |ε|² dA over one element, by the stiffness's own rule or by a finer one.
double squared_strain(const Setup& setup, int e, const Vector& motion, bool fine) {
    const Element element(setup, e);
    const ElementVector d = element.gather(motion);
    double sum = 0;
    for (const Sample& sample : fine ? element.points.varying_load : element.points.stiffness) {
        const MappedPoint point = map_point(element, sample);
        sum += std::abs(point.w) * point.detJ * (point.B * d).squaredNorm();
    }
    return sum;
}

/// The motion that strains the Gauss points least for its size, by inverse iteration with D = I.
/// It is scaled so that Σ Kᵢᵢ dᵢ² = 1.
Vector softest_motion(const Setup& setup, Backend backend) {
    const Problem& problem = setup.problem;
    std::vector<int> unknowns = problem.free_dofs();
    const std::vector<int> convecting = convecting_dofs(setup);
    std::erase_if(unknowns, [&](int dof) { return std::ranges::binary_search(convecting, dof); });
    SparseSystem system(problem, unknowns);
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        const Element element(setup, e);
        for (const Sample& sample : element.points.stiffness) {
            const MappedPoint p = map_point(element, sample);
            system.add(problem.dofs_of(e), p.B.transpose() * (std::abs(p.w) * p.detJ * p.B));
        }
    }
    Vector scale = system.diagonal();
    Vector motion = Vector::Zero(scale.size());
    for (const int dof : unknowns) {
        scale[dof] = std::max(scale[dof], 1e-3); // The centre of a one-point Q9 has no stiffness at all.
        system.add_spring(dof, 1e-12 * scale[dof]);
        motion[dof] = std::sin(1.0 + dof * static_cast<double>(dof)); // Any start without a pattern will do.
    }
    if (unknowns.empty() || !system.factorise(backend)) {
        return {};
    }
    for (int iteration = 0; iteration < 8; ++iteration) {
        motion = system.solve(scale.cwiseProduct(motion));
        motion /= std::sqrt(motion.cwiseAbs2().dot(scale));
    }
    return motion;
}

/// The nodes at which more than two boundary sides meet: there, pieces touch in a point.
std::vector<int> hinges(const Problem& problem) {
    std::map<int, int> starts;
    std::vector<int> nodes;
    for (const Side side : problem.topology.boundary) {
        const int node = problem.mesh.nodes_of(side)[0];
        if (++starts[node] == 2) {
            nodes.push_back(node);
        }
    }
    return nodes;
}

void check_inner_motions(const Setup& setup, Backend backend) {
    const Problem& problem = setup.problem;
    const Mesh& mesh = problem.mesh;
    const Vector motion = softest_motion(setup, backend);
    double seen = 0;
    double real = 0;
    for (int e = 0; motion.size() > 0 && e < mesh.element_count(); ++e) {
        seen += squared_strain(setup, e, motion, false);
        real += squared_strain(setup, e, motion, true);
    }
    if (motion.size() == 0 || seen > 1e-18) {
        return;
    }
    if (real > 1e-12) {
        throw IllPosed({problem.quadrature_origin,
                        "K is singular: with so few Gauss points the mesh has an hourglass mode, a deformation that "
                        "strains none of them and so costs no energy",
                        "remove [quadrature] to integrate in full, or hold more nodes"},
                       motion);
    }
    const std::vector<int> joints = hinges(problem);
    throw IllPosed({mesh.origin,
                    fmt::format("K is singular: the mesh is a mechanism. Its pieces meet only at {} {}, and can "
                                "rotate there as about a hinge",
                                joints.size() == 1 ? "node" : "nodes", listed(mesh.tags_of(joints), "and", 6)),
                    "let the elements share a whole side, or support each piece"},
                   motion);
}

} // namespace

void check_stability(const Setup& setup, Backend backend) {
    const Problem& problem = setup.problem;
    for (const HeldPart& part : held_parts(setup)) {
        if (const std::optional<FreeMotion> free = problem.physics().free_motion(problem, part)) {
            refuse_loose_part(problem, part, *free);
        }
    }
    // A common node is a hinge if a piece has more rigid motions than a node has unknowns.
    const bool hinged = problem.topology.body_count > problem.topology.part_count &&
                        problem.physics().rigid_motions(Point::Zero()).cols() > problem.dofs.per_node();
    const bool reduced = std::ranges::any_of(problem.mesh.kinds(), [&](Kind kind) {
        return problem.rule_size(master_element(kind)) < master_element(kind).default_rule;
    });
    if (hinged || reduced) {
        check_inner_motions(setup, backend);
    }
}

} // namespace longhand
