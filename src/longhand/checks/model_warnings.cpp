#include "longhand/checks/model_warnings.hpp"
#include "longhand/checks/line_checks.hpp"

#include "longhand/element/mapping.hpp"
#include "longhand/physics/physics.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

void warn_of_unused_nodes(const Problem& problem, std::vector<Diagnostic>& warnings) {
    std::vector<int> unused;
    for (int node = 0; node < problem.mesh.node_count(); ++node) {
        if (problem.topology.part[node] < 0) {
            unused.push_back(node);
        }
    }
    if (!unused.empty()) {
        warnings.push_back({problem.mesh.origin,
                            fmt::format("{} {} {} unused: no element lists {}", unused.size() == 1 ? "node" : "nodes",
                                        listed(problem.mesh.tags_of(unused), "and", 6),
                                        unused.size() == 1 ? "is" : "are", unused.size() == 1 ? "it" : "them"),
                            "an unused node keeps its place in d and takes no part; check the element lists"});
    }
}

/// A seam that is not sewn shows as boundary sides that lie against the nodes of other boundary sides.
class SeamSearch {
public:
    explicit SeamSearch(const Problem& problem) : mesh_(problem.mesh) {
        for (const Side side : problem.topology.boundary) {
            for (int c = 0; c < 2; ++c) {
                sorted_[c].push_back(mesh_.nodes_of(side)[0]);
            }
        }
        for (int c = 0; c < 2; ++c) {
            std::ranges::sort(sorted_[c], {}, [&](int node) { return std::pair(mesh_.nodes[node][c], node); });
        }
        for (const Side side : problem.topology.boundary) {
            look_along(side);
        }
    }

    std::optional<Diagnostic> coincident;
    std::optional<Diagnostic> hanging;

private:
    void look_along(Side side) {
        const std::vector<int> own = mesh_.nodes_of(side);
        const Point a = mesh_.nodes[own[0]];
        const Point along = mesh_.nodes[own[1]] - a;
        constexpr double tolerance = 1e-6;
        const int c = std::abs(along.x()) >= std::abs(along.y()) ? 0 : 1;
        const auto coordinate = [&](int node) { return mesh_.nodes[node][c]; };
        const double reach = (0.5 + tolerance) * std::abs(along[c]);
        const double middle = a[c] + along[c] / 2;
        for (auto node = std::ranges::lower_bound(sorted_[c], middle - reach, {}, coordinate);
             node != sorted_[c].end() && coordinate(*node) <= middle + reach; ++node) {
            const Point offset = mesh_.nodes[*node] - a;
            const double share = offset.dot(along) / along.squaredNorm();
            if (std::abs(cross(along, offset)) > tolerance * along.squaredNorm() || share > 1 - tolerance ||
                (*node != own.back() && std::ranges::count(mesh_.nodes_of(side.element), *node) > 0)) {
                continue;
            }
            if (share <= tolerance && !coincident) {
                const auto [first, second] = std::minmax({mesh_.tag(own[0]), mesh_.tag(*node)});
                coincident = {
                    mesh_.origin,
                    fmt::format("nodes {} and {} are coincident, at ({:.6g}, {:.6g})", first, second, a.x(), a.y()),
                    "elements are joined only through common node numbers; unless you mean a crack, use one node"};
            } else if (share > tolerance && !hanging) {
                hanging = {
                    mesh_.origin_of(side.element),
                    fmt::format("node {} is a hanging node: it lies on side {}-{} of element {}, between its corners",
                                mesh_.tag(*node), mesh_.tag(own[0]), mesh_.tag(own[1]), side.element + 1),
                    "a gap can open there; split that element so that the node is one of its corners"};
            }
        }
    }

    const Mesh& mesh_;
    std::array<std::vector<int>, 2> sorted_; ///< The boundary's corner nodes, by x and by y.
};

/// Whether a load on a side has a part that works on unknown c.
bool works_on(const Problem& problem, const EdgeLoad& load, Side side, int c) {
    const std::vector<int> nodes = problem.mesh.nodes_of(side);
    if (load.pressure.is_zero()) {
        return !load.value[c].is_zero() || load.is_convection();
    }
    const Point along = (problem.mesh.nodes[nodes[1]] - problem.mesh.nodes[nodes[0]]).normalized();
    const double normal = problem.dofs.from_plane({along.y(), -along.x()})[c];
    return !load.value[c].is_zero() || std::abs(normal) > 1e-6;
}

std::optional<Diagnostic> warn_of_held_load(const Problem& problem, const EdgeLoad& load) {
    for (const Side side : load.sides) {
        const std::vector<int> nodes = problem.mesh.nodes_of(side);
        for (int c = 0; c < problem.dofs.per_node(); ++c) {
            const auto is_held = [&](int node) {
                return problem.constraints.holds(problem.dofs.at(node, c)) &&
                       !problem.constraints.inclined().contains(node);
            };
            if (works_on(problem, load, side, c) && std::ranges::all_of(nodes, is_held)) {
                return Diagnostic{
                    load.place.origin,
                    fmt::format("this {} acts on {} {}, where {} is fixed",
                                load.is_convection() ? "convection" : problem.physics().keys.edge_table,
                                nodes.size() == 1 ? "node" : "edge",
                                join(problem.mesh.tags_of(std::span(nodes).first(nodes.size() == 1 ? 1 : 2)), "-"),
                                problem.dofs.unknowns()[c].key),
                    "there it changes only the reactions; an edge takes a value or a load in each "
                    "direction, never both"};
            }
        }
    }
    return std::nullopt;
}

std::optional<Diagnostic> warn_of_probe_on_interface(const Problem& problem, int p) {
    const Probe& probe = problem.probes[p];
    const std::vector<int> materials = problem.materials_at(probe);
    if (materials.size() == 1) {
        return {};
    }
    std::vector<std::string> ids;
    for (const int m : materials) {
        ids.push_back(name_of({problem.physics().steps.probed, p, m}, problem.mesh));
    }
    return Diagnostic{
        probe.origin,
        fmt::format(
            "probe {} lies where materials meet and the {} jumps, so {} is a mean that need hold in none of them",
            p + 1, problem.physics().stress_name, name_of({problem.physics().steps.probed, p}, problem.mesh)),
        fmt::format("use {}, or move the probe into one material", listed(ids, "or"))};
}

} // namespace

std::vector<Diagnostic> model_warnings(const Problem& problem) {
    std::vector<Diagnostic> warnings;
    const auto note = [&](const std::optional<Diagnostic>& warning) {
        if (warning) {
            warnings.push_back(*warning);
        }
    };
    warn_of_unused_nodes(problem, warnings);
    const SeamSearch seams(problem);
    note(seams.coincident);
    note(seams.hanging);
    if (problem.mesh.is_of_lines()) {
        std::ranges::for_each(joint_warnings(problem), note);
    }
    // With every value prescribed, the loads are there for the sake of the reactions.
    if (count(problem.constraints) < problem.dofs.size()) {
        for (const EdgeLoad& load : problem.edge_loads) {
            note(warn_of_held_load(problem, load));
        }
    }
    if (!problem.ends_at_stiffness()) {
        for (int p = 0; p < count(problem.probes); ++p) {
            note(warn_of_probe_on_interface(problem, p));
        }
        std::ranges::for_each(problem.physics().warnings(problem), note);
    }
    return warnings;
}

} // namespace longhand
