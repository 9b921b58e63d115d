// Motions that cost no energy. Any one of them makes K_F singular.

#include "longhand/checks/ill_posed.hpp"
#include "longhand/checks/line_checks.hpp"
#include "longhand/checks/softest_motion.hpp"
#include "longhand/math/dense.hpp"
#include "longhand/method/isoparametric/loads.hpp"
#include "longhand/support/sorting.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// Whether an element's matrix resists a constant u, as convection and the term c u make it do.
bool resists_constant(const Setup& setup, int e) {
    const ElementMatrix K = setup.problem.routine().system(setup, e, {}).K;
    return largest(K.rowwise().sum()) > 4e-15 * largest(K);
}

/// The degrees of freedom that are tied to the surroundings, ascending: by a spring, by convection or by the term c u.
/// Without `all`, one element of each piece may stand for the others.
std::vector<int> tied_dofs(const Setup& setup, bool all) {
    const Problem& problem = setup.problem;
    std::vector<int> dofs;
    for (const auto& [dof, k] : problem.spring_stiffness) {
        dofs.push_back(dof);
    }
    const auto tie = [&](std::span<const int> nodes) {
        std::ranges::copy(problem.dofs.of(nodes), std::back_inserter(dofs));
    };
    std::vector<bool> is_part_tied(problem.topology.part_count);
    const bool has_volume_terms = !problem.fins.empty() || problem.has_reaction_term();
    for (int e = 0; has_volume_terms && e < problem.mesh.element_count(); ++e) {
        const int part = problem.topology.part[problem.mesh.nodes_of(e).front()];
        if ((all || !is_part_tied[part]) && (setup.fins.act_on(e) || !problem.material_in(e).c.is_zero()) &&
            resists_constant(setup, e)) {
            tie(problem.mesh.nodes_of(e));
            is_part_tied[part] = true;
        }
    }
    for (const auto& [e, sides] : setup.loaded_sides) {
        for (const auto& [side, loads] : sides) {
            const auto convects = [](const EdgeLoad* load) { return load->h && !load->h->is_zero(); };
            if (std::ranges::any_of(loads, convects) && resists_constant(setup, e)) {
                tie(problem.mesh.nodes_of(Side{e, side}));
            }
        }
    }
    sort_without_repeats(dofs);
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
    std::vector<int> held = problem.constraints.dofs();
    for (const auto& [node, angle] : problem.constraints.inclined()) {
        if (part_of[node] >= 0) {
            parts[part_of[node]].rollers[node] = direction_at(angle + 90);
        }
    }
    std::erase_if(held, [&](int dof) {
        return problem.dofs.unknown_of(dof).axis && problem.constraints.inclined().contains(problem.dofs.node_of(dof));
    });
    for (const std::vector<int>& dofs : {held, tied_dofs(setup, false)}) {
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

/// An element's stiffness with D = I.
ElementMatrix unit_stiffness_of(const Setup& setup, int e) {
    const Element element(setup, e);
    ElementMatrix K = ElementMatrix::Zero(element.dof_count(), element.dof_count());
    for (const Sample& sample : element.points.stiffness) {
        const MappedPoint p = map_point(element, sample);
        K += ElementMatrix(p.B.transpose() * (std::abs(p.w) * p.detJ * p.B));
    }
    return K;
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
    const Vector motion = softest_motion(
        problem, tied_dofs(setup, true), [&](int e) { return unit_stiffness_of(setup, e); }, backend);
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
        throw IllPosed({problem.quadrature_origin.file ? problem.quadrature_origin : mesh.origin,
                        "K is singular: with so few Gauss points the mesh has an hourglass mode, a deformation that "
                        "strains none of them and so costs no energy",
                        problem.quadrature_origin.file ? "remove [quadrature] to integrate in full, or hold more nodes"
                                                       : "add [quadrature] with triangle = 3, or hold more nodes"},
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
    if (problem.mesh.is_of_lines()) {
        check_mechanisms(setup, tied_dofs(setup, problem.line_rule == 1), backend);
        return;
    }
    // A common node is a hinge if a piece has more rigid motions than a node has unknowns.
    const bool hinged = problem.topology.body_count > problem.topology.part_count &&
                        problem.physics().rigid_motions(Point::Zero()).cols() > problem.dofs.per_node();
    const bool reduced = std::ranges::any_of(problem.mesh.kinds(), [&](Kind kind) {
        return problem.rule_size(master_element(kind)) < master_element(kind).default_rule;
    });
    // A few triangles of a ring can turn about their one point, which then feels no hoop strain.
    const bool is_ring_of_triangles = problem.physics().body == Body::ring && problem.dofs.moves_nodes() &&
                                      is_small(problem) && problem.mesh.kinds().front() == Kind::T3;
    if (hinged || reduced || is_ring_of_triangles) {
        check_inner_motions(setup, backend);
    }
}

void check_cancellation(const Problem& problem, const Matrix& K) {
    const std::vector<int> free = problem.free_dofs();
    if (!problem.has_negative_coefficient || free.empty()) {
        return;
    }
    const Spectrum modes = spectrum(submatrix(K, free, free));
    Index softest = 0;
    if (modes.values.cwiseAbs().minCoeff(&softest) <= 1e-13 * largest(K)) {
        Vector motion = Vector::Zero(K.rows());
        set_entries(motion, free, modes.vectors.col(softest));
        throw IllPosed({problem.origin, "K is singular: the negative c or h exactly cancels the conduction",
                        "check its sign and its size; on this mesh, any slightly different value has a solution"},
                       motion);
    }
}

} // namespace longhand
