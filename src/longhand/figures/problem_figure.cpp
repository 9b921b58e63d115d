#include "longhand/figures/figures.hpp"
#include "longhand/figures/line/figures.hpp"
#include "longhand/figures/outlines.hpp"
#include "longhand/figures/rings.hpp"
#include "longhand/figures/symbols.hpp"
#include "longhand/figures/typed_labels.hpp"
#include "longhand/graphics/labels.hpp"

#include <algorithm>
#include <set>

namespace longhand {
namespace {

/// A load at one point of the figure.
struct LoadArrow {
    Point at;
    Point outward;
    Point value;
};

/// The value that is prescribed for a node's motion along x or y, if any is.
std::optional<double> held_along(const Problem& problem, int node, int axis) {
    for (int c = 0; c < problem.dofs.per_node(); ++c) {
        if (problem.dofs.unknowns()[c].axis == axis) {
            return problem.constraints.value_of(problem.dofs.at(node, c));
        }
    }
    return {};
}

class ProblemFigure {
public:
    explicit ProblemFigure(const Problem& problem)
        : problem_(problem), mesh_(problem.mesh),
          view_(view_of(with_near_axis(problem), {340, mesh_.node_count() > 20 ? 170 : 125},
                        problem.springs.empty() ? 29 : 40)),
          drawing_(view_.canvas()) {
        for (const Side side : problem.topology.boundary) {
            const std::vector<int> nodes = mesh_.nodes_of(side);
            const Point along = (mesh_.nodes[nodes[1]] - mesh_.nodes[nodes[0]]).stableNormalized();
            for (const int node : nodes) {
                outward_.try_emplace(node, Point::Zero()).first->second += Point(along.y(), -along.x());
            }
        }
    }

    /// Outlines the mesh as this motion leaves it, no further away than the margin allows.
    void add_motion(const Vector& motion) {
        const Mesh moved = displaced(problem_, motion, 14 / view_.scale() / largest(motion));
        add_element_sides(drawing_, view_, moved, {colour::purple, 0.5, true});
        add_boundary(drawing_, view_, moved, problem_.topology, {colour::purple, 1.3, true});
    }

    Drawing draw(std::optional<int> marked) {
        add_body(drawing_, view_, mesh_, problem_.material_of);
        add_element_sides(drawing_, view_, mesh_, {colour::grey, can_be_numbered(mesh_) ? 0.6 : 0.3});
        add_boundary(drawing_, view_, mesh_, problem_.topology, {colour::ink, 0.9});
        if (marked) {
            const Outline outline = view_(element_outline(mesh_.master(*marked), mesh_.xy(*marked)));
            drawing_.patches.push_back({outline, blend(colour::white, colour::red, 0.35), {}});
            drawing_.line(outline, {colour::red, 1.5});
        }
        add_supports();
        add_springs();
        add_edge_loads();
        add_point_loads();
        add_body_loads();
        if (can_be_numbered(mesh_)) {
            add_numbers();
        }
        add_temperatures();
        for (const Caption& note : notes_) {
            drawing_.label_near(note.at, note);
        }
        for (int p = 0; p < std::min(count(problem_.probes), 12); ++p) {
            drawing_.dot(view_(problem_.probes[p].at), 2.6, colour::purple, colour::ink);
            drawing_.label_near(view_(problem_.probes[p].at),
                                {{}, "p" + std::to_string(p + 1), Caption::centre, colour::purple});
        }
        for (int e = 0; can_show_elements(mesh_) && e < mesh_.element_count(); ++e) {
            const std::string number = std::to_string(e + 1);
            drawing_.links.push_back(
                {view_(element_outline(mesh_.master(e), mesh_.xy(e))), "e" + number, "The steps of element " + number});
        }
        return problem_.physics().body == Body::ring ? with_axis_of_revolution(problem_, view_, drawing_)
                                                     : view_.with_axes(drawing_);
    }

private:
    Point outward(int node) const {
        const auto found = outward_.find(node);
        return found == outward_.end() ? Point(-0.1, -1) : found->second;
    }

    /// The side from which a pin is drawn: along the supported edge's normal, if the node lies on one.
    std::map<int, Point> pin_directions() const {
        std::map<int, Point> directions;
        const auto pinned = [&](int node) { return held_along(problem_, node, 0) && held_along(problem_, node, 1); };
        for (const Side side : problem_.topology.boundary) {
            const std::vector<int> nodes = mesh_.nodes_of(side);
            const Point along = mesh_.nodes[nodes[1]] - mesh_.nodes[nodes[0]];
            for (const int node : std::ranges::all_of(nodes, pinned) ? nodes : std::vector<int>()) {
                directions[node] = Point(along.y(), -along.x()).stableNormalized();
            }
        }
        return directions;
    }

    void add_triangle(const Point& tip, const Point& direction, bool pinned, Colour hue) {
        const Point across(-direction.y(), direction.x());
        const Point base = tip + 7.5 * direction;
        drawing_.symbols.push_back({{tip, base + 4 * across, base - 4 * across}, pinned ? hue : colour::white, hue});
        const Point ground = base + (pinned ? 0 : 2.2) * direction;
        drawing_.line({ground + 5.5 * across, ground - 5.5 * across}, {hue, 0.9});
    }

    void add_supports() {
        const std::map<int, Point> pins = pin_directions();
        std::array<Spacer, 2> spacers{Spacer(can_be_numbered(mesh_) ? 1 : 12), Spacer(can_be_numbered(mesh_) ? 1 : 12)};
        for (const auto& [dof, value] : problem_.constraints) {
            const int node = problem_.dofs.node_of(dof);
            const int c = problem_.dofs.unknown_of(dof).axis.value_or(0);
            const Point at = view_(mesh_.nodes[node]);
            const Colour hue = value == 0 ? colour::green : colour::orange;
            const SupportSymbol symbol = symbol_of_support(problem_, dof);
            if (!spacers[c].admits(at)) {
                continue;
            }
            if (symbol == SupportSymbol::square) {
                drawing_.symbols.push_back({rectangle(at - Point(3.4, 3.4), at + Point(3.4, 3.4)), hue, {}});
            } else if (symbol == SupportSymbol::inclined) {
                const Point t = direction_at(problem_.constraints.inclined().at(node));
                const Point held = c == 0 ? t : left_of(t);
                add_roller(drawing_, at, held.dot(outward(node)) > 1e-9 ? held : Point(-held), hue);
            } else if (symbol == SupportSymbol::roller) {
                add_triangle(at, (outward(node)[c] > 1e-9 ? 1 : -1) * Point::Unit(c), false, hue);
            } else if (c == 0) {
                const Point out = outward(node);
                const int axis = std::abs(out.x()) > 1.2 * std::abs(out.y()) ? 0 : 1;
                add_triangle(at,
                             pins.contains(node) ? pins.at(node) : Point((out[axis] > 0 ? 1 : -1) * Point::Unit(axis)),
                             true, hue);
            }
        }
    }

    void add_springs() {
        std::array<Spacer, 2> spacers{Spacer(15), Spacer(15)};
        std::set<double> labelled;
        for (const auto& [dof, stiffness] : problem_.spring_stiffness) {
            const int node = problem_.dofs.node_of(dof);
            const int axis = problem_.dofs.unknown_of(dof).axis.value_or(0);
            const Point at = view_(mesh_.nodes[node]);
            if (stiffness != 0 && spacers[axis].admits(at)) {
                const Point way = (outward(node)[axis] > 1e-9 ? 1 : -1) * Point::Unit(axis);
                const Point middle = add_ground_spring(drawing_, at, way, colour::green, 22);
                if (labelled.size() < 4 && labelled.insert(stiffness).second) {
                    const std::string label =
                        named_label(problem_, "k", typed_stiffness(problem_, dof), label_number(stiffness));
                    notes_.push_back({middle + 3 * way, label, Caption::centre, colour::green});
                }
            }
        }
    }

    /// Small diamonds in the elements whose temperature changes, and the change beside one of them.
    void add_temperatures() {
        Spacer spacer(16);
        for (const Temperature& heat : problem_.temperatures) {
            std::vector<Point> marks;
            const int total = heat.elements.empty() ? mesh_.element_count() : count(heat.elements);
            for (int k = 0; k < total; k += 1 + total / 5000) {
                const Point at = view_(centre_of(heat.elements.empty() ? k : heat.elements[k])) -
                                 Point(0, can_be_numbered(mesh_) ? 10.5 : 0);
                if (spacer.admits(at)) {
                    drawing_.symbols.push_back(
                        {{at + Point(2.6, 0), at + Point(0, 2.6), at - Point(2.6, 0), at - Point(0, 2.6)},
                         colour::orange,
                         {}});
                    marks.push_back(at);
                }
            }
            if (!marks.empty() && notes_.size() < 12) {
                notes_.push_back({marks[marks.size() / 2],
                                  heat.change.is_constant()
                                      ? named_label(problem_, "ΔT", heat.change, label_number(heat.change()))
                                      : "ΔT varies",
                                  Caption::centre, blend(colour::orange, colour::ink, 0.25)});
            }
        }
    }

    /// A force is drawn as it acts; what flows in, against the outward direction.
    Point arrow_of(const Field& load, const Point& at, const Point& out) const {
        const Components value = load.unchecked(at);
        return problem_.dofs.moves_nodes() ? problem_.dofs.in_plane(value) : Point(-value[0] * out);
    }

    /// Arrows stay outside the body: a push ends on it, a pull starts on it, and a shear runs beside it.
    void add_arrows(const std::vector<LoadArrow>& arrows, double longest, const Pen& pen, bool on_edges) {
        double greatest = 0;
        for (const LoadArrow& arrow : arrows) {
            greatest = std::max(greatest, arrow.value.stableNorm());
        }
        for (const auto& [at, out, value] : greatest > 0 ? arrows : std::vector<LoadArrow>()) {
            const Point shaft = value / greatest * longest;
            const double pull = shaft.normalized().dot(out.normalized());
            if (on_edges && std::abs(pull) < 0.35) {
                drawing_.arrow(at + 5 * out - 0.3 * shaft, at + 5 * out + 0.3 * shaft, pen);
            } else {
                const Point gap = 1.8 * shaft.normalized();
                pull >= 0 ? drawing_.arrow(at + gap, at + gap + shaft, pen)
                          : drawing_.arrow(at - gap - shaft, at - gap, pen);
            }
        }
    }

    void add_edge_loads() {
        std::vector<LoadArrow> arrows;
        for (const EdgeLoad& load : problem_.edge_loads) {
            Spacer spacer(load.h ? 7 : 12);
            for (const Side side : load.sides) {
                const MasterElement& master = mesh_.master(side.element);
                const Coordinates xy = mesh_.xy(side.element);
                const auto point = [&](double s) { return position(master.values(master.on_side(side.side, s)), xy); };
                const int parts =
                    static_cast<int>(view_.scale() * (point(1) - point(-1)).norm() / (load.h ? 8 : 14)) + 1;
                for (int k = 0; k < parts; ++k) {
                    const double s = (2.0 * k + 1) / parts - 1;
                    const Point at = point(s);
                    const Point along = (point(s + 0.01) - point(s - 0.01)).stableNormalized();
                    const Point out(along.y(), -along.x());
                    const Point value = arrow_of(load.value, at, out) - load.pressure.unchecked(at.x(), at.y()) * out;
                    if (!value.allFinite() || !spacer.admits(view_(at))) {
                        continue;
                    }
                    load.h ? add_wave(drawing_, view_(at), out) : arrows.push_back({view_(at), out, value});
                }
            }
        }
        add_arrows(arrows, 18, {colour::red, 0.7}, true);
    }

    void add_point_loads() {
        std::vector<LoadArrow> arrows;
        for (const PointLoad& load : problem_.point_loads) {
            Spacer spacer(8);
            for (const int node : load.nodes) {
                const Point& at = mesh_.nodes[node];
                const Point value = arrow_of(load.value, at, outward(node).normalized());
                if (value.allFinite() && spacer.admits(view_(at))) {
                    arrows.push_back({view_(at), outward(node), value});
                }
            }
        }
        Spacer spacer(8);
        for (const InnerLoad& load : problem_.inner_loads) { // A force ends on its point; a source has no direction.
            const Point value = arrow_of(load.value, load.at, direction_at(60));
            if (value.allFinite() && spacer.admits(view_(load.at))) {
                drawing_.dot(view_(load.at), 1.8, colour::red);
                arrows.push_back(
                    {view_(load.at), problem_.dofs.moves_nodes() ? Point(-value) : direction_at(60), value});
            }
        }
        add_arrows(arrows, 25, {colour::red, 1.5}, false);
    }

    Point centre_of(int element) const {
        return position(mesh_.master(element).values(mesh_.master(element).centre()), mesh_.xy(element));
    }

    void add_body_loads() {
        for (const BodyLoad& load : problem_.dofs.moves_nodes() ? problem_.body_loads : std::vector<BodyLoad>()) {
            Spacer spacer(28);
            const int total = load.elements.empty() ? mesh_.element_count() : count(load.elements);
            for (int k = 0; k < total; k += 1 + total / 5000) {
                const Point at = centre_of(load.elements.empty() ? k : load.elements[k]);
                const Point way = problem_.dofs.in_plane(load.value.unchecked(at)).stableNormalized();
                if (way.allFinite() && spacer.admits(view_(at))) {
                    const Point middle = view_(at) + (can_be_numbered(mesh_) ? 10 : 0) * Point(-way.y(), way.x());
                    drawing_.arrow(middle - 6 * way, middle + 6 * way, {colour::grey, 0.6});
                }
            }
        }
    }

    void add_numbers() {
        const double size = mesh_.node_count() > 30 ? 6.5 : 8;
        for (int e = 0; e < mesh_.element_count(); ++e) {
            // A centre node has first claim on the centre.
            const MasterElement& master = mesh_.master(e);
            const Point at =
                view_(master.kind == Kind::Q9 ? position(master.values({-0.45, 0.45}), mesh_.xy(e)) : centre_of(e));
            add_ringed_number(drawing_, at, e + 1, size);
        }
        for (const Point& node : mesh_.nodes) {
            drawing_.dot(view_(node), 1.8, colour::ink);
        }
        for (int node = 0; node < mesh_.node_count(); ++node) {
            drawing_.label_near(view_(mesh_.nodes[node]),
                                {{}, std::to_string(mesh_.tag(node)), Caption::centre, colour::ink, size});
        }
    }

    const Problem& problem_;
    const Mesh& mesh_;
    View view_;
    Drawing drawing_;
    std::vector<Caption> notes_;   ///< Labels that wait until all else is drawn, each with the point that it names.
    std::map<int, Point> outward_; ///< For each boundary node, a direction that leaves the body.
};

} // namespace

bool can_be_numbered(const Mesh& mesh) {
    if (mesh.node_count() > 70 || mesh.element_count() > 40) {
        return false;
    }
    // In a graded or slender mesh, numbers would lie on top of one another.
    const double scale = view_of(mesh.nodes, {340, 170}, 0).scale();
    for (int e = 0; mesh.element_count() > 4 && e < mesh.element_count(); ++e) {
        for (const std::vector<int>& side : mesh.master(e).sides) {
            const std::span<const int> nodes = mesh.nodes_of(e);
            if (scale * (mesh.nodes[nodes[side[0]]] - mesh.nodes[nodes[side.back()]]).norm() < 15) {
                return false;
            }
        }
    }
    return true;
}

SupportSymbol symbol_of_support(const Problem& problem, int dof) {
    const std::optional<int> axis = problem.dofs.unknown_of(dof).axis;
    if (!axis) {
        return SupportSymbol::square;
    }
    const std::optional<double> across = held_along(problem, problem.dofs.node_of(dof), 1 - *axis);
    if (across && (*across == 0) == (problem.constraints.value_of(dof) == 0)) {
        return SupportSymbol::pin;
    }
    return problem.constraints.inclined().contains(problem.dofs.node_of(dof)) ? SupportSymbol::inclined
                                                                              : SupportSymbol::roller;
}

std::string further_legend(const Problem& problem) {
    const bool slopes = std::ranges::any_of(problem.constraints, [&](const auto& held) {
        return symbol_of_support(problem, held.first) == SupportSymbol::inclined;
    });
    std::string text = slopes ? " A triangle on wheels lets a node slide along its track." : "";
    text += problem.springs.empty() ? "" : " Green springs tie nodes to the ground.";
    text += problem.inner_loads.empty() ? "" : " A red dot is a point load inside an element.";
    text += problem.temperatures.empty() ? "" : " Orange diamonds mark a change of temperature.";
    return text + (problem.physics().body == Body::ring
                       ? " The body is this section turned about the chain line, which is its axis."
                       : "");
}

Drawing draw_problem(const Problem& problem, std::optional<int> marked) {
    return problem.mesh.is_of_lines() ? draw_structure(problem, marked) : ProblemFigure(problem).draw(marked);
}

Drawing draw_free_motion(const Problem& problem, const Vector& motion) {
    if (problem.mesh.is_of_lines()) {
        return draw_mechanism(problem, motion);
    }
    ProblemFigure figure(problem);
    figure.add_motion(motion);
    return figure.draw({});
}

} // namespace longhand
