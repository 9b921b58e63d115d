// Why an element's map folds, in the words that a teacher would use.

#include "longhand/checks/ill_posed.hpp"
#include "longhand/checks/line_checks.hpp"
#include "longhand/element/mapping.hpp"
#include "longhand/support/second_core.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>

namespace longhand {
namespace {

/// The checks of one element.
class ShapeCheck {
public:
    ShapeCheck(const Mesh& mesh, int element)
        : mesh_(mesh), element_(element), master_(mesh.master(element)), nodes_(mesh.nodes_of(element)) {
        const Point first = mesh.nodes[nodes_[0]];
        double size = 0;
        xy_.resize(count(nodes_), 2);
        for (int i = 0; i < count(nodes_); ++i) {
            const Point offset = mesh.nodes[nodes_[i]] - first;
            xy_.row(i) = offset;
            size = std::max(size, offset.cwiseAbs().maxCoeff());
        }
        zero_ = size * (1e-12 * size + 1e-15 * first.cwiseAbs().maxCoeff());
    }

    void refuse_repeats() const {
        for (auto node = nodes_.begin(); node != nodes_.end(); ++node) {
            if (std::find(nodes_.begin(), node, *node) != node) {
                refuse(fmt::format("lists node {} twice", mesh_.tag(*node)),
                       "list each node once; for a triangle, list three nodes");
            }
        }
    }

    /// Walking counter-clockwise round a sound element, one turns left at every corner. Returns a flat one.
    std::optional<int> check_corners() const {
        const int corners = count(master_.sides);
        int left = 0;
        int right = 0;
        std::optional<int> flat;
        for (int c = 0; c < corners; ++c) {
            const double amount = turn(c);
            left += amount > zero_ ? 1 : 0;
            right += amount < -zero_ ? 1 : 0;
            flat = std::abs(amount) <= zero_ ? c : flat;
        }
        if (right == 0 && left >= 3) {
            return flat ? std::optional(nodes_[master_.sides[*flat][0]]) : std::nullopt;
        }
        explain_corners(left, right);
    }

    /// Whether det J is positive at these points; at the nodes, which come last, it may also be zero.
    bool is_unfolded(const std::vector<Sample>& samples) const {
        return std::ranges::all_of(samples, [&](const Sample& sample) {
            return determinant(jacobian(sample.dNdxi, xy_)) > (sample.w == 0 ? -1e3 * zero_ : zero_);
        });
    }

    [[noreturn]] void explain_mid_side() const {
        int worst = master_.node_count() - 1;
        double worst_offset = 0;
        Point proper = Point::Zero();
        const auto consider = [&](int node, const Point& middle, double length) {
            const double offset = (Point(xy_.row(node)) - middle).norm() / length;
            if (offset > worst_offset) {
                worst = node;
                worst_offset = offset;
                proper = middle + mesh_.nodes[nodes_[0]];
            }
        };
        Point centre = Point::Zero();
        for (const std::vector<int>& side : master_.sides) {
            const Point a = xy_.row(side[0]);
            const Point b = xy_.row(side[1]);
            consider(side[2], (a + b) / 2, (b - a).norm());
            centre += a / count(master_.sides);
        }
        if (master_.kind == Kind::Q9) {
            consider(8, centre, element_size(xy_));
        }
        refuse(fmt::format("folds over (det J is not positive throughout): its {} node {} is misplaced",
                           worst == 8 ? "centre" : "mid-side", mesh_.tag(nodes_[worst])),
               fmt::format("that place in the list belongs to a node near ({:.6g}, {:.6g}); a mid-side node must "
                           "stay in the middle half of its side. {}",
                           proper.x(), proper.y(), order_rule()));
    }

    /// A list that is sound in the other numbering was most likely typed in it.
    void refuse_other_numbering(const MasterElement& other) const {
        const auto is_centred = [&](const std::vector<int>& side) {
            const Point a = xy_.row(side[0]);
            const Point b = xy_.row(side[1]);
            return (Point(xy_.row(side[2])) - (a + b) / 2).norm() < (b - a).norm() / 4;
        };
        if (std::ranges::all_of(other.sides, is_centred) && is_unfolded(tabulate(other, fine_rule_for(other)))) {
            const bool perimeter = mesh_.numbering == Numbering::perimeter;
            refuse(fmt::format("folds over: its nodes seem to be listed {}",
                               perimeter ? "corners first" : "around the perimeter"),
                   fmt::format("{}; or write numbering = \"{}\" under [notation]", order_rule(),
                               perimeter ? "corners-first" : "perimeter"));
        }
    }

private:
    Point corner(int c) const { return xy_.row(master_.sides[c][0]); }

    double turn(int c) const {
        const int last = count(master_.sides) - 1;
        return cross(corner(c) - corner(c == 0 ? last : c - 1), corner(c == last ? 0 : c + 1) - corner(c));
    }

    std::string order_rule() const {
        return mesh_.numbering == Numbering::perimeter
                   ? "List corner, mid-side, corner, ... counter-clockwise, and a centre node last"
                   : "List the corners counter-clockwise, then the mid-sides from side 1-2 on, then any centre node";
    }

    std::string reordered(const std::vector<int>& order) const {
        std::vector<int> nodes(order.size());
        std::ranges::transform(order, nodes.begin(), [&](int local) { return nodes_[local]; });
        return "[" + join(mesh_.tags_of(nodes), ", ") + "]";
    }

    [[noreturn]] void explain_corners(int left, int right) const {
        if (left == 0 && right >= 3) {
            refuse("is numbered clockwise, so det J and its area are negative",
                   "list its nodes counter-clockwise: " + reordered(reversed_order(master_)));
        }
        if (left + right == 0) {
            refuse("has zero area: its corners lie on one line", "check its node numbers, and their coordinates");
        }
        if (left == 2 && right == 2) {
            const Point centre = (corner(0) + corner(1) + corner(2) + corner(3)) / 4;
            std::vector<int> order{0, 1, 2, 3};
            std::ranges::sort(order, {},
                              [&](int c) { return std::atan2((corner(c) - centre).y(), (corner(c) - centre).x()); });
            std::rotate(order.begin(), std::ranges::find(order, 0), order.end());
            std::ranges::transform(order, order.begin(), [&](int c) { return master_.sides[c][0]; });
            refuse("is a bow tie: two of its sides cross", "list its corners in order round it: " + reordered(order));
        }
        for (int c = 0; left + right == 4 && c < 4; ++c) {
            if ((turn(c) < 0) == (right == 1)) {
                refuse(fmt::format("is re-entrant: its angle at node {} exceeds 180 degrees, so det J changes sign",
                                   mesh_.tag(nodes_[master_.sides[c][0]])),
                       "move that node outwards, or split the element into two triangles");
            }
        }
        refuse("is degenerate: two of its corners coincide, or a side doubles back",
               "check its node numbers, and their coordinates; for a triangle, list three nodes");
    }

    [[noreturn]] void refuse(const std::string& fault, const std::string& remedy) const {
        const bool typed = mesh_.divisions[0] == 0; // Nobody numbered a block's elements.
        throw IllPosed({mesh_.origin_of(element_), fmt::format("element {} {}", element_ + 1, fault),
                        typed
                            ? remedy
                            : "check the block's corners or its map: it must run counter-clockwise, be convex at each "
                              "corner, and nowhere cross itself or shrink to a point"},
                       mesh_, element_);
    }

    const Mesh& mesh_;
    int element_;
    const MasterElement& master_;
    std::span<const int> nodes_;
    Coordinates xy_;
    double zero_ = 0; ///< An area that is only round-off.
};

/// Where det J of a quadratic element is looked at: all through it, and with weight 0 at its nodes.
std::vector<Sample> inspection_points(const MasterElement& master, int rule_size) {
    std::vector<Sample> samples = tabulate(master, rule_for(master, master.is_triangle() ? 7 : 4));
    for (const Sample& sample : tabulate(master, rule_for(master, rule_size))) {
        samples.push_back(sample);
    }
    for (const Point& node : master.nodes) {
        samples.push_back(sample_at(master, node));
    }
    return samples;
}

void refuse_clash(const Mesh& mesh, Side a, Side b) {
    const std::vector<int> first = mesh.nodes_of(a);
    const std::vector<int> second = mesh.nodes_of(b);
    const std::string pair = fmt::format("elements {} and {}", a.element + 1, b.element + 1);
    const std::string side = fmt::format("side {}-{}", mesh.tag(first[0]), mesh.tag(first[1]));
    if (first[0] != second[0] && first.size() == 3 && second.size() == 3 && first[2] != second[2]) {
        throw IllPosed({mesh.origin_of(b.element),
                        fmt::format("{} give their common {} different mid-side nodes, {} and {}", pair, side,
                                    mesh.tag(first[2]), mesh.tag(second[2])),
                        "use one node for both, or a gap opens between them"},
                       mesh, b.element);
    }
    throw IllPosed(
        {mesh.origin_of(b.element), fmt::format("{} overlap along {}", pair, side),
         "a side has at most one element to each hand: look for an element listed twice, or a wrong node number"},
        mesh, b.element);
}

void refuse_mixed_orders(const Mesh& mesh) {
    for (int e = 1; e < mesh.element_count(); ++e) {
        if (mesh.kind(e) != mesh.kind(0) && mesh.master(e).is_quadratic() != mesh.master(0).is_quadratic()) {
            throw IllPosed({mesh.origin_of(e),
                            fmt::format("element {} is a {} and element 1 a {}: linear and quadratic elements cannot "
                                        "be joined, because a straight side cannot follow a parabola",
                                        e + 1, mesh.master(e).name, mesh.master(0).name),
                            "use T3 and Q4 together, or T6, Q8 and Q9 together"},
                           mesh, e);
        }
    }
}

void refuse_negative_radius(const Mesh& mesh) {
    const double round_off = 1e-12 * mesh.size();
    for (int e = 0; e < mesh.element_count(); ++e) {
        for (const int node : mesh.nodes_of(e)) {
            if (const double r = mesh.nodes[node].x(); r < -round_off) {
                throw IllPosed(
                    {mesh.origin_of(e),
                     fmt::format("node {} has r = {:.6g}, and a radius cannot be negative", mesh.tag(node), r),
                     "x is the distance from the axis, and y runs along it: mesh only the half of the "
                     "section that has x >= 0, which stands for the whole ring"});
            }
        }
    }
}

} // namespace

IllPosed::IllPosed(const Diagnostic& diagnostic, const Mesh& mesh, int bad_element) : IllPosed(diagnostic) {
    const MasterElement& master = mesh.master(bad_element);
    const Coordinates xy = mesh.xy(bad_element).rowwise() - mesh.xy(bad_element).row(0);
    element = bad_element;
    if (master.is_line()) {
        return;
    }
    detJ.resize(master.node_count());
    for (int i = 0; i < master.node_count(); ++i) {
        const double value = determinant(jacobian(master.derivatives(master.nodes[i]), xy));
        detJ[i] = std::abs(value) <= 1e-13 * xy.squaredNorm() ? 0 : value;
    }
}

std::vector<Diagnostic> check_elements(const Problem& problem) {
    const Mesh& mesh = problem.mesh;
    if (mesh.is_of_lines()) {
        check_line_elements(problem);
        return {};
    }
    if (problem.physics().body == Body::ring) {
        refuse_negative_radius(mesh);
    }
    const Numbering other = mesh.numbering == Numbering::perimeter ? Numbering::corners_first : Numbering::perimeter;
    std::map<Kind, std::vector<Sample>> samples;
    for (const Kind kind : mesh.kinds()) {
        const MasterElement& master = master_element(kind, mesh.numbering);
        samples[kind] = inspection_points(master, problem.rule_size(master));
    }
    std::array<std::vector<Diagnostic>, 2> warnings;
    in_two_halves(mesh.element_count(), [&](int half, int first, int last) {
        for (int e = first; e < last; ++e) {
            const ShapeCheck check(mesh, e);
            const MasterElement& master = mesh.master(e);
            check.refuse_repeats();
            if (!master.is_quadratic()) {
                if (const std::optional<int> flat = check.check_corners(); flat && warnings[half].empty()) {
                    warnings[half].push_back({mesh.origin_of(e),
                                              fmt::format("element {} has a flat corner at node {}, where det J = 0",
                                                          e + 1, mesh.tag(*flat)),
                                              "stresses near it are poor; move the node, or use triangles there"});
                }
            } else if (!check.is_unfolded(samples.at(master.kind))) {
                check.refuse_other_numbering(master_element(master.kind, other));
                check.check_corners();
                check.explain_mid_side();
            }
        }
    });
    refuse_mixed_orders(mesh);
    if (const auto& clash = problem.topology.clash) {
        refuse_clash(mesh, (*clash)[0], (*clash)[1]);
    }
    return warnings[warnings[0].empty() ? 1 : 0];
}

} // namespace longhand
