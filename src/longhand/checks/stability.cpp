// Motions that cost no energy. Any one of them makes K_F singular.

#include "longhand/checks/ill_posed.hpp"
#include "longhand/method/isoparametric.hpp"
#include "longhand/method/sparse_system.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// The least and the greatest of some numbers.
struct Range {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;

    void include(double value) {
        low = std::min(low, value);
        high = std::max(high, value);
    }
    bool is_empty() const { return low > high; }
};

/// What holds one piece of the mesh.
struct Hold {
    std::array<Range, 2> extent; ///< Of its nodes, in x and y.
    std::array<Range, 2> lines;  ///< The y of the nodes held in x (or in u), and the x of those held in y.
};

/// The nodes whose u is tied to an ambient value by convection.
std::vector<int> convecting_nodes(const Problem& problem) {
    std::vector<int> nodes;
    for (const EdgeLoad& load : problem.edge_loads) {
        for (const Side side : load.h ? load.sides : std::vector<Side>()) {
            const std::vector<int> own = problem.mesh.nodes_of(side);
            const Point middle = (problem.mesh.nodes[own[0]] + problem.mesh.nodes[own[1]]) / 2;
            if ((*load.h)(middle.x(), middle.y()) > 0) {
                nodes.insert(nodes.end(), own.begin(), own.end());
            }
        }
    }
    std::ranges::sort(nodes);
    return nodes;
}

std::vector<Hold> holds_of(const Problem& problem) {
    const std::vector<int>& part = problem.topology.part;
    std::vector<Hold> holds(problem.topology.part_count);
    for (int node = 0; node < count(part); ++node) {
        for (int c = 0; part[node] >= 0 && c < 2; ++c) {
            holds[part[node]].extent[c].include(problem.mesh.nodes[node][c]);
        }
    }
    std::vector<int> held = convecting_nodes(problem);
    for (const auto& [dof, value] : problem.prescribed) {
        held.push_back(dof);
    }
    for (const int dof : held) {
        const int node = dof / problem.dofs_per_node();
        const int c = dof % problem.dofs_per_node();
        if (part[node] >= 0) {
            holds[part[node]].lines[c].include(problem.mesh.nodes[node][1 - c]);
        }
    }
    return holds;
}

/// The refusal of one piece that is free to move as a whole.
class LoosePart {
public:
    LoosePart(const Problem& problem, int part) : problem_(problem) {
        for (int node = 0; node < problem.mesh.node_count(); ++node) {
            if (problem.topology.part[node] == part) {
                nodes_.push_back(node);
            }
        }
    }

    [[noreturn]] void refuse_constant() const {
        refuse("has no prescribed value, so any constant can be added to u",
               fmt::format("fix u somewhere, as with [[fixed]] nodes = [{}], u = 0; or add [[convection]]",
                           tag(nodes_[0])),
               [](const Point&) { return Point(1, 0); });
    }

    /// `centre` is the point about which the piece can turn, if it can.
    [[noreturn]] void refuse_motion(const std::array<bool, 2>& slides, const std::optional<Point>& centre) const {
        const Mesh& mesh = problem_.mesh;
        std::vector<std::string> motions;
        std::vector<std::string> restraints;
        for (int c = 0; c < 2; ++c) {
            if (slides[c]) {
                motions.push_back(fmt::format("translate along {}", "xy"[c]));
                restraints.push_back(fmt::format("u{} at node {}", "xy"[c], tag(nearest_to(centre))));
            }
        }
        if (centre) {
            const int pivot = nearest_to(centre);
            const int far =
                *std::ranges::max_element(nodes_, {}, [&](int n) { return (mesh.nodes[n] - *centre).norm(); });
            const Point arm = mesh.nodes[far] - *centre;
            motions.push_back(
                mesh.nodes[pivot] == *centre
                    ? fmt::format("rotate about node {} at ({:.6g}, {:.6g})", tag(pivot), centre->x(), centre->y())
                    : fmt::format("rotate about the point ({:.6g}, {:.6g})", centre->x(), centre->y()));
            restraints.push_back(
                fmt::format("u{} at node {}", std::abs(arm.x()) >= std::abs(arm.y()) ? 'y' : 'x', tag(far)));
        }
        refuse("has too few supports: it is free to " + listed(motions),
               "restrain it under [[fixed]], for example with " + listed(restraints), [&](const Point& at) {
                   return slides[0]   ? Point(1, 0)
                          : slides[1] ? Point(0, 1)
                                      : Point(centre->y() - at.y(), at.x() - centre->x());
               });
    }

    const Point& first_position() const { return problem_.mesh.nodes[nodes_[0]]; }

    /// The first node at which anything is prescribed; else the first node.
    const Point& anchor() const {
        const auto held = std::ranges::find_if(nodes_, [&](int node) {
            return problem_.prescribed.contains(2 * node) || problem_.prescribed.contains(2 * node + 1);
        });
        return held == nodes_.end() ? first_position() : problem_.mesh.nodes[*held];
    }

private:
    int tag(int node) const { return problem_.mesh.tag(node); }

    int nearest_to(const std::optional<Point>& point) const {
        const Point target = point.value_or(anchor());
        return *std::ranges::min_element(nodes_, {}, [&](int n) { return (problem_.mesh.nodes[n] - target).norm(); });
    }

    [[noreturn]] void refuse(const std::string& fault, std::string remedy,
                             const std::function<Point(const Point&)>& motion_at) const {
        const Index per_node = problem_.dofs_per_node();
        Vector motion = Vector::Zero(problem_.dof_count());
        for (const int node : nodes_) {
            motion.segment(per_node * node, per_node) = motion_at(problem_.mesh.nodes[node]).head(per_node);
        }
        std::string subject = "the model";
        if (problem_.topology.part_count > 1) {
            subject = fmt::format("a loose part (nodes {}), which shares no node with the rest,",
                                  listed(problem_.mesh.tags_of(nodes_), "and", 6));
            remedy = "join it to the rest through common nodes, or " + remedy;
        }
        const Origin& origin = problem_.supports.empty() ? problem_.mesh.origin : problem_.supports[0].place.origin;
        throw IllPosed({origin, fmt::format("K is singular: {} {}", subject, fault), remedy}, {}, motion);
    }

    const Problem& problem_;
    std::vector<int> nodes_;
};

/// Supports stop a rotation unless their lines of action all meet in one point.
void check_rigid_motions(const Problem& problem) {
    const std::vector<Hold> holds = holds_of(problem);
    for (int part = 0; part < count(holds); ++part) {
        const auto& [extent, lines] = holds[part];
        if (!problem.is_elastic()) {
            if (lines[0].is_empty()) {
                LoosePart(problem, part).refuse_constant();
            }
            continue;
        }
        const Point low(extent[0].low, extent[1].low);
        const Point high(extent[0].high, extent[1].high);
        const double tolerance = 1e-9 * (high - low).norm() + 1e-15 * low.norm();
        const bool turns = std::ranges::all_of(lines, [&](const Range& r) { return r.high - r.low <= tolerance; });
        const std::array<bool, 2> slides{lines[0].is_empty(), lines[1].is_empty()};
        if (turns || slides[0] || slides[1]) {
            const LoosePart loose(problem, part);
            const Point centre(slides[1] ? loose.anchor().x() : lines[1].low,
                               slides[0] ? loose.anchor().y() : lines[0].low);
            loose.refuse_motion(slides, turns ? std::optional(centre) : std::nullopt);
        }
    }
}

/// ∫ |ε|² dA over one element, by the stiffness's own rule or by a finer one.
double squared_strain(const Setup& setup, int e, const Vector& motion, bool fine) {
    const Element element(setup, e, {});
    const ElementVector d = element.gather(motion);
    double sum = 0;
    for (const Sample& sample :
         fine ? setup.body_points(element.master.kind, true) : setup.stiffness_points(element.master.kind)) {
        const MappedPoint point = element.at(sample);
        sum += std::abs(point.w) * point.detJ * point.B.lazyProduct(d).squaredNorm();
    }
    return sum;
}

/// The motion that strains the Gauss points least for its size, by inverse iteration with D = I.
/// It is scaled so that Σ Kᵢᵢ dᵢ² = 1.
Vector softest_motion(const Setup& setup, Backend backend) {
    const Problem& problem = setup.problem;
    std::vector<int> unknowns = problem.free_dofs();
    const std::vector<int> convecting = convecting_nodes(problem);
    std::erase_if(unknowns, [&](int dof) { return std::ranges::binary_search(convecting, dof); });
    SparseSystem system(problem, unknowns);
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        const Element element(setup, e, {});
        for (const Sample& sample : setup.stiffness_points(element.master.kind)) {
            MappedPoint point = element.at(sample);
            point.w = std::abs(point.w);
            system.add(e, stiffness_term(point, MaterialMatrix::Identity(element.D.rows(), element.D.cols()), 1));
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

void check_inner_motions(const Problem& problem, Backend backend) {
    const Mesh& mesh = problem.mesh;
    const Setup setup(problem, nullptr);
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
                       {}, motion);
    }
    const std::vector<int> joints = hinges(problem);
    throw IllPosed({mesh.origin,
                    fmt::format("K is singular: the mesh is a mechanism. Its pieces meet only at {} {}, and can "
                                "rotate there as about a hinge",
                                joints.size() == 1 ? "node" : "nodes", listed(mesh.tags_of(joints), "and", 6)),
                    "let the elements share a whole side, or support each piece"},
                   {}, motion);
}

} // namespace

void check_stability(const Problem& problem, Backend backend) {
    check_rigid_motions(problem);
    const bool hinged = problem.is_elastic() && problem.topology.body_count > problem.topology.part_count;
    const bool reduced = std::ranges::any_of(problem.mesh.kinds(), [&](Kind kind) {
        return problem.rule_size(master_element(kind)) < master_element(kind).default_rule;
    });
    if (hinged || reduced) {
        check_inner_motions(problem, backend);
    }
}

} // namespace longhand
