// The supports of a structure, and its springs to the ground.

#include "longhand/figures/line/scene.hpp"

#include <set>

namespace longhand {
namespace {

/// Draws what holds the nodes, one at a time.
class SupportPainter {
public:
    SupportPainter(Scene& scene, const std::map<int, Hold>& holds, bool in_full)
        : scene_(scene), problem_(scene.problem), in_full_(in_full) {
        std::map<long, int> pins_at; // For each distance from the left of the page.
        for (const auto& [node, hold] : holds) {
            pins_at[std::lround(scene.layout.nodes[node].x())] += hold == Hold::pin ? 1 : 0;
        }
        for (const auto& [x, pins] : pins_at) {
            if (pins > 1) {
                walls_.insert(x);
            }
        }
    }

    void add_support(int node, Hold hold) {
        const Point at = scene_.layout.nodes[node];
        const std::vector<std::string> values = prescribed_labels(node, hold);
        const bool is_zero = std::ranges::none_of(problem_.dofs.of(std::array{node}), [&](int dof) {
            return problem_.constraints.value_of(dof).value_or(0) != 0;
        });
        const Colour hue = !in_full_ ? colour::grey : is_zero ? colour::green : colour::orange;
        Point way = way_to_ground(node, hold);
        Drawing& drawing = scene_.drawing;
        if (hold == Hold::value || hold == Hold::lock) {
            drawing.symbols.push_back({rectangle(at - Point(4, 4), at + Point(4, 4)), hue, {}});
        } else if (hold == Hold::wall && scene_.crowding(node, way) < 0.3) {
            add_ground(drawing, at, way, std::max(12.0, scene_.half_height(node) + 7), hue);
            scene_.take(node, (way + 4 * left_of(way)).normalized());
            scene_.take(node, (way - 4 * left_of(way)).normalized());
        } else if (hold == Hold::wall) { // Members leave to both sides, so a block ties the node to the ground.
            way = lies_on_axis(problem_) ? Point(0, -1) : way;
            const Point foot = at + (scene_.half_height(node) + 7) * way;
            const Point half = 2.6 * left_of(way);
            drawing.symbols.push_back({{at + half, at - half, foot - half, foot + half}, hue, {}});
            add_ground(drawing, foot, way, 9, hue);
        } else {
            (hold == Hold::pin ? add_pin : hold == Hold::roller ? add_roller : add_guide)(drawing, at, way, hue);
        }
        scene_.take(node, way);
        if (in_full_ && problem_.constraints.inclined().contains(node) && hold != Hold::pin && hold != Hold::wall) {
            add_slope(at + (hold == Hold::roller ? 14 : 5.1) * way, way, hue);
        }
        const double depth = hold == Hold::value  ? std::max(4.0, scene_.half_height(node))
                             : hold == Hold::wall ? 5
                                                  : 16;
        for (int i = 0; in_full_ && i < count(values); ++i) {
            scene_.note(at + depth * way + Point(0, -10 * i), way, values[i], hue);
        }
    }

    void add_spring(int dof, double stiffness) {
        const int node = problem_.dofs.node_of(dof);
        const Unknown& unknown = problem_.dofs.unknown_of(dof);
        const Colour hue = in_full_ ? colour::green : colour::grey;
        Point at = scene_.layout.nodes[node];
        Point way;
        if (unknown.is_rotation) {
            way = scene_.clearest(node, {{0, -1}, {-1, 0}, {1, 0}, {0, 1}, direction_at(-135), direction_at(-45)});
            scene_.take(node, way);
            at = add_spiral_spring(scene_.drawing, at, way, hue);
        } else {
            const Point axis = Point::Unit(unknown.axis.value_or(0));
            way = scene_.clearest(node, {-axis, axis});
            if (scene_.crowding(node, way) > 0.9) { // It stands beside what is in its way.
                const Point aside = scene_.clearest(node, {left_of(way), -left_of(way)});
                scene_.drawing.line({at, at + (scene_.half_height(node) + 15) * aside}, {hue, 0.9});
                at += (scene_.half_height(node) + 15) * aside;
                scene_.take(node, aside);
            }
            scene_.take(node, way);
            at = add_ground_spring(scene_.drawing, at, way, hue);
            way = way.x() == 0 ? Point(1, 0) : Point(0, at.y() < scene_.layout.nodes[node].y() ? -1 : 1);
        }
        if (in_full_) {
            const Unit unit{1, unknown.is_rotation ? 1 : -1};
            const std::string label = named_label(problem_, unknown.is_rotation ? "k_{r}" : "k",
                                                  typed_stiffness(problem_, dof), with_unit(problem_, stiffness, unit));
            scene_.note(at + 3 * way, way, label, hue);
        }
    }

private:
    /// The direction in which a roller or a guide is held.
    Point held_direction(int node) const {
        const auto inclined = problem_.constraints.inclined().find(node);
        const Point t =
            inclined == problem_.constraints.inclined().end() ? Point(1, 0) : direction_at(inclined->second);
        const std::optional<int> y = problem_.dofs.along(1);
        const Point n = y && problem_.constraints.holds(problem_.dofs.at(node, *y)) ? left_of(t) : t;
        return n.y() > 1e-9 || (n.y() > -1e-9 && n.x() > 0) ? Point(-n) : n;
    }

    Point way_to_ground(int node, Hold hold) const {
        Point away = Point::Zero();
        for (const Point& member : scene_.taken_at(node)) {
            away -= member;
        }
        const auto most_open = [&](const std::vector<Point>& ways) {
            return *std::ranges::min_element(ways, {}, [&](const Point& way) { return scene_.crowding(node, way); });
        };
        if (hold == Hold::value || hold == Hold::lock) {
            return {0, 1};
        }
        if (hold == Hold::wall && lies_on_axis(problem_)) {
            return most_open({{-1, 0}, {1, 0}});
        }
        if (hold == Hold::wall) {
            return count(scene_.taken_at(node)) == 1 ? away : most_open({{0, -1}, {-1, 0}, {1, 0}, {0, 1}});
        }
        if (hold == Hold::guide && lies_on_axis(problem_)) {
            return most_open({{-1, 0}, {1, 0}});
        }
        if (hold == Hold::pin) {
            const Point side = most_open({{-1, 0}, {1, 0}});
            return walls_.contains(std::lround(scene_.layout.nodes[node].x())) && scene_.crowding(node, side) < 0.1
                       ? side
                       : scene_.clearest(node, {{0, -1}, {0, 1}, side});
        }
        return scene_.clearest(node, {held_direction(node), -held_direction(node)});
    }

    /// A prescribed value, if it was typed in symbols.
    std::optional<std::string> typed_value(int dof) const {
        for (const Support& support : problem_.supports) {
            const std::optional<Expression>& value = support.value[problem_.dofs.component_of(dof)];
            if (scene_.shows_symbols && value && std::ranges::count(support.nodes, problem_.dofs.node_of(dof)) > 0) {
                return typed_label(problem_, *value);
            }
        }
        return {};
    }

    /// "u_{y} = −0.01" for each value that its symbol does not show.
    std::vector<std::string> prescribed_labels(int node, Hold hold) const {
        std::vector<std::string> labels;
        for (const int dof : problem_.dofs.of(std::array{node})) {
            const std::optional<double> value = problem_.constraints.value_of(dof);
            const Unknown& unknown = problem_.dofs.unknown_of(dof);
            if (value && (*value != 0 || hold == Hold::value)) {
                const bool is_inclined = problem_.constraints.inclined().contains(node);
                const std::string name = unknown.is_rotation ? "θ"
                                         : !unknown.axis     ? "u"
                                         : is_inclined       ? (unknown.axis == 0 ? "u_{t}" : "u_{n}")
                                                             : "u_{" + unknown.subscript + "}";
                const std::optional<std::string> typed = is_inclined ? std::nullopt : typed_value(dof);
                labels.push_back(name + " = " + typed.value_or(with_unit(problem_, *value, unknown.unit)));
            }
        }
        return labels;
    }

    /// The angle between an inclined track and the horizontal, at the track's lower end.
    void add_slope(const Point& middle, const Point& way, Colour hue) {
        const Point up = upper_side(way);
        if (std::abs(up.x()) < 1e-6 || up.y() < 1e-6) {
            return;
        }
        const Point foot = middle - 19 * up;
        const Point level(up.x() > 0 ? 1 : -1, 0);
        scene_.drawing.line({foot, middle + 13 * up}, {hue, 1.1});
        scene_.drawing.line({foot, foot + 30 * level}, {hue, 0.5});
        scene_.note(foot + 24 * level + Point(0, 2), level, label_number(degrees_of({std::abs(up.x()), up.y()})) + "°",
                    hue, 7);
    }

    Scene& scene_;
    const Problem& problem_;
    bool in_full_;
    std::set<long> walls_; ///< Where pins stand one above another.
};

} // namespace

std::map<int, Hold> holds_of(const Problem& problem) {
    std::map<int, std::pair<int, bool>> held; // The number of directions, and whether the rotation is among them.
    for (const auto& [dof, value] : problem.constraints) {
        auto& [directions, turning] = held[problem.dofs.node_of(dof)];
        problem.dofs.unknown_of(dof).is_rotation ? void(turning = true) : void(++directions);
    }
    std::map<int, Hold> holds;
    for (const auto& [node, how] : held) {
        const int free = (lies_on_axis(problem) ? 1 : 2) - how.first;
        const bool cannot_turn = how.second || (lies_on_axis(problem) && !problem.physics().bends);
        holds[node] = !problem.dofs.moves_nodes() ? Hold::value
                      : !cannot_turn              ? (free == 0 ? Hold::pin : Hold::roller)
                      : free == 0                 ? Hold::wall
                      : free == 1                 ? Hold::guide
                                                  : Hold::lock;
    }
    return holds;
}

void add_supports(Scene& scene, bool in_full) {
    const std::map<int, Hold> holds = holds_of(scene.problem);
    SupportPainter painter(scene, holds, in_full);
    const double gap = scene.layout.is_numbered ? 0 : 23;
    Spacer spacer(gap);
    for (const auto& [node, hold] : holds) {
        if (spacer.admits(scene.layout.nodes[node])) {
            painter.add_support(node, hold);
        }
    }
    std::vector<Spacer> spacers(scene.problem.dofs.per_node(), Spacer(gap));
    for (const auto& [dof, stiffness] : scene.problem.spring_stiffness) {
        const Point& at = scene.layout.nodes[scene.problem.dofs.node_of(dof)];
        if (stiffness != 0 && spacers[scene.problem.dofs.component_of(dof)].admits(at)) {
            painter.add_spring(dof, stiffness);
        }
    }
}

} // namespace longhand
