// Forces and moments at points, and what flows through the ends of a conducting rod.

#include "longhand/figures/line/scene.hpp"

namespace longhand {
namespace {

constexpr double force_length = 34;
constexpr double force_weight = 1.3;

Point signed_axis(const Unknown& unknown, double value) {
    return (value > 0 ? 1 : -1) * (unknown.axis ? Point(Point::Unit(*unknown.axis)) : Point(0, -1));
}

/// An arrow along `way` that lies on the side `side` of a point, so far from it.
void add_force_arrow(Scene& scene, const Point& at, const Point& way, const Point& side, double gap,
                     const std::string& label, Colour hue) {
    const Point near = at + gap * side;
    const Point far = near + force_length * side;
    const bool pulls = side.dot(way) > 0;
    scene.drawing.arrow(pulls ? near : far, pulls ? far : near, {hue, force_weight});
    scene.note(far, side, label, hue);
}

/// An arrow beside a member that is in its way, on a thin stem.
void add_offset_arrow(Scene& scene, const Point& at, const Point& way, const Point& stem, const std::string& label,
                      Colour hue) {
    scene.drawing.line({at, at + stem}, {hue, 0.6});
    scene.drawing.arrow(at + stem, at + stem + 0.75 * force_length * way, {hue, force_weight});
    scene.note(at + stem + 0.4 * force_length * way + 2 * stem.normalized(), stem.normalized(), label, hue);
}

void add_moment(Scene& scene, const Point& at, const Point& side, double value, const std::string& label, Colour hue) {
    add_curved_arrow(scene.drawing, at, 14, side, value > 0 ? 200 : -200, {hue, 1.1});
    scene.note(at + 14 * side, side, label, hue);
}

/// The point load on one unknown of a node, if one table gives it.
Expression typed_load_at(const Scene& scene, int node, int component) {
    std::vector<Expression> data;
    for (const PointLoad& load : scene.problem.point_loads) {
        if (scene.shows_symbols && std::ranges::count(load.nodes, node) > 0) {
            data.push_back(load.value[component]);
        }
    }
    return only_datum(data);
}

void add_end_exchange(Scene& scene, const EdgeLoad& load, const Side& side) {
    const DrawnElement& span = scene.layout.spans[side.element];
    const int node = scene.problem.mesh.ends_of(side.element)[side.side];
    const Point& x = scene.problem.mesh.nodes[node];
    const double value = load.value.unchecked(x)[0];
    const Point out = scene.clearest(node, {(side.side == 0 ? -1 : 1) * span.way(), {0, 1}});
    const Point at = span.at(side.side) + (out.y() > 0 ? scene.half_height(node) : 2) * out;
    scene.take(node, out);
    if (load.h) {
        for (const double offset : {-6.0, 0.0, 6.0}) {
            add_wave(scene.drawing, at + offset * left_of(out), out);
        }
        const std::string h = named_label(scene.problem, "h", *load.h, label_number(load.h->unchecked(x.x(), 0)));
        const std::string ambient = typed_label(scene.problem, load.value[0]).value_or(label_number(value));
        scene.note(at + 15 * out + Point(0, 5), out, h, colour::blue);
        scene.note(at + 15 * out - Point(0, 5), out, "ambient " + ambient, colour::blue);
    } else if (value != 0) {
        const std::string size =
            typed_size(scene.problem, load.value[0], value < 0).value_or(label_number(std::abs(value)));
        add_force_arrow(scene, at, value > 0 ? Point(-out) : out, out, 1, "flux " + size, colour::red);
    }
}

void add_fin(Scene& scene, const Fin& fin) {
    const int total = fin.elements.empty() ? scene.problem.mesh.element_count() : count(fin.elements);
    const auto element = [&](int k) { return fin.elements.empty() ? k : fin.elements[k]; };
    Spacer spacer(11);
    for (int k = 0; k < total; ++k) {
        const DrawnElement& span = scene.layout.spans[element(k)];
        const int parts = static_cast<int>(span.length() / 17) + 1;
        for (int i = 0; i < parts; ++i) {
            const double share = (i + 0.5) / parts;
            if (spacer.admits(span.at(share))) {
                add_wave(scene.drawing, span.at(share) + Point(0, scene.half_width(element(k), share)), {0, 1});
            }
        }
    }
    if (total > 0 && fin.h.is_constant() && fin.ambient.is_constant()) {
        const int e = element(total / 2);
        const double share = total % 2 == 0 ? 0 : 0.5;
        scene.note(scene.layout.spans[e].at(share) + Point(0, scene.half_width(e, share) + 15), {0, 1},
                   named_label(scene.problem, "h", fin.h, label_number(fin.h())) + ", ambient " +
                       datum_label(scene.problem, fin.ambient),
                   colour::blue);
    }
}

} // namespace

void add_force_at_node(Scene& scene, int node, const Point& way, const std::string& label, Colour hue) {
    const Point& at = scene.layout.nodes[node];
    const Point side = scene.clearest(node, {-way, way});
    const bool is_across = lies_on_axis(scene.problem) && way.x() == 0;
    if (scene.crowding(node, side) < 0.96) {
        add_force_arrow(scene, at, way, side, is_across ? scene.half_height(node) + 2 : 3.5, label, hue);
        scene.take(node, side);
        return;
    }
    const Point up = upper_side(way);
    const Point aside = scene.clearest(node, {up, -up});
    add_offset_arrow(scene, at + scene.half_height(node) * aside, way, 11 * aside, label, hue);
    scene.take(node, aside);
}

void add_nodal_loads(Scene& scene, int node, const Components& loads, Colour hue, const std::string& prefix) {
    for (int c = 0; c < loads.size(); ++c) {
        const Unknown& unknown = scene.problem.dofs.unknowns()[c];
        if (loads[c] == 0 || !std::isfinite(loads[c])) {
            continue;
        }
        const std::string label = prefix.empty()
                                      ? scene.label_of_load(typed_load_at(scene, node, c), loads[c], unknown.load_unit)
                                      : prefix + with_unit(scene.problem, std::abs(loads[c]), unknown.load_unit);
        if (unknown.is_rotation) {
            const Point side = scene.open_side(node);
            add_moment(scene, scene.layout.nodes[node], side, loads[c], label, hue);
            scene.take(node, side);
        } else if (unknown.axis) {
            add_force_at_node(scene, node, signed_axis(unknown, loads[c]), label, hue);
        } else { // What flows in points at its node, and what flows out points away.
            const Point side = scene.clearest(node, {{-1, 0}, {1, 0}, {0, 1}, {0, -1}});
            add_force_arrow(scene, scene.layout.nodes[node], loads[c] > 0 ? Point(-side) : side, side,
                            side.x() == 0 ? scene.half_height(node) + 1 : 4, label, hue);
            scene.take(node, side);
        }
    }
}

std::map<int, Components> point_loads_by_node(const Problem& problem) {
    std::map<int, Components> sums;
    for (const PointLoad& load : problem.point_loads) {
        for (const int node : load.nodes) {
            sums.try_emplace(node, Components::Zero(problem.dofs.per_node())).first->second +=
                load.value.unchecked(problem.mesh.nodes[node]);
        }
    }
    return sums;
}

void add_inner_loads(Scene& scene, const std::vector<int>& elements) {
    const Problem& problem = scene.problem;
    Spacer spacer(problem.inner_loads.size() <= 20 ? 0 : 14);
    for (const InnerLoad& load : problem.inner_loads) {
        const int e = load.elements.front();
        const auto [end, length] = scene.point_of(e, 1);
        const double share = length > 0 ? 1 - ((load.at - end) / length).norm() : 0.5;
        const DrawnElement& span = scene.layout.spans[e];
        const Point at = span.at(share);
        if (!std::ranges::binary_search(elements, e) || !spacer.admits(at)) {
            continue;
        }
        const Components value = load.value.unchecked(load.at);
        const Point up = upper_side(span.way());
        const double half = scene.half_width(e, share);
        for (int c = 0; c < value.size(); ++c) {
            const Unknown& unknown = problem.dofs.unknowns()[c];
            if (value[c] == 0 || !std::isfinite(value[c])) {
                continue;
            }
            const std::string label = scene.label_of_load(load.value[c], value[c], unknown.load_unit);
            const Point way = signed_axis(unknown, value[c]);
            if (unknown.is_rotation) {
                const std::vector<Point> others = obstacles_near(scene.drawing, at, 30);
                const bool is_covered = clearance_of(others, at + 12 * up, {7, 7}) < 0;
                add_moment(scene, at, is_covered ? Point(-up) : up, value[c], label, colour::red);
                scene.drawing.dot(at, 1.6, colour::red);
            } else if (std::abs(way.dot(span.way())) > 0.96) {
                add_offset_arrow(scene, at, way, (half + 11) * up, label, colour::red);
            } else {
                add_force_arrow(scene, at, way, unknown.axis ? Point(-way) : up, half + 0.5, label, colour::red);
            }
        }
    }
}

void add_heat_exchange(Scene& scene) {
    Spacer spacer(scene.layout.is_numbered ? 0 : 20);
    for (const EdgeLoad& load : scene.problem.edge_loads) {
        for (const Side& side : load.sides) {
            if (spacer.admits(scene.layout.spans[side.element].at(side.side))) {
                add_end_exchange(scene, load, side);
            }
        }
    }
    for (int i = 0; i < std::min(count(scene.problem.fins), 64); ++i) {
        add_fin(scene, scene.problem.fins[i]);
    }
}

} // namespace longhand
