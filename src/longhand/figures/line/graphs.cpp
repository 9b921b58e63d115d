// Graphs against x: the solution and its stress.

#include "longhand/figures/line/figures.hpp"
#include "longhand/figures/line/scene.hpp"
#include "longhand/graphics/thinning.hpp"

namespace longhand {
namespace {

/// What a graph along the mesh shows.
struct Plotted {
    std::string name;
    std::function<double(int element, const Station&)> computed;
    std::function<double(int element, double x)> exact; ///< Empty if there is none.
    bool marks_nodes = false;
};

/// The first or the second derivative at x, from points that all lie between a and b.
double derivative_within(const Expression& u, double x, double a, double b, int order) {
    const double h = (order == 1 ? 1e-3 : 1e-2) * (b - a);
    const double middle = std::clamp(x, a + 2 * h, b - 2 * h);
    const auto at = [&](double steps) { return u.unchecked(middle + steps * h, 0); };
    // The cubic through four points about the middle, in t = (x − middle)/h.
    const double t = (x - middle) / h;
    const double second = (at(1.5) + at(-1.5) - at(0.5) - at(-0.5)) / 2;
    const double third = at(1.5) - 3 * at(0.5) + 3 * at(-0.5) - at(-1.5);
    const double first = at(0.5) - at(-0.5) - third / 24;
    return order == 1 ? (first + second * t + third * t * t / 2) / h : (second + third * t) / h / h;
}

/// The computed and the exact curves of each element: across, their places on the page, and up, their values.
std::array<std::vector<Outline>, 2> curves_of(const Placement& layout, const std::vector<Profile>& profiles,
                                              const Plotted& plotted) {
    std::array<std::vector<Outline>, 2> curves;
    for (int e = 0; e < count(profiles); ++e) {
        const DrawnElement& span = layout.spans[e];
        const std::vector<Station>& stations = profiles[e].stations;
        Outline& computed = curves[0].emplace_back();
        for (int k = 0; k < count(stations); ++k) {
            const double share =
                profiles[e].length > 0 ? stations[k].s / profiles[e].length : k / (count(stations) - 1.0);
            if (const double value = plotted.computed(e, stations[k]); std::isfinite(value)) {
                computed.emplace_back(span.at(share).x(), value);
            }
        }
        const int parts = static_cast<int>(span.length() / 2) + 1;
        for (int k = 0; plotted.exact && profiles[e].length > 0 && k <= parts; ++k) {
            const double share = static_cast<double>(k) / parts;
            const Point point(span.at(share).x(),
                              plotted.exact(e, std::lerp(stations.front().x.x(), stations.back().x.x(), share)));
            if (!point.allFinite()) {
                continue;
            }
            if (curves[1].empty() || (k == 0 && curves[1].back().back().x() != point.x())) {
                curves[1].emplace_back();
            }
            curves[1].back().push_back(point);
        }
    }
    return curves;
}

/// The least and the greatest value that the graph must hold, with some room to spare.
std::pair<double, double> range_of_curves(const std::array<std::vector<Outline>, 2>& curves) {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (const std::vector<Outline>& family : curves) {
        for (const Outline& curve : family) {
            for (const Point& point : curve) {
                low = std::min(low, point.y());
                high = std::max(high, point.y());
            }
        }
    }
    if (!(std::max(high, -low) > 1e-280)) {
        return {-1, 1};
    }
    const double size = std::max(high, -low);
    if (high - low < 1e-6 * size || high - low > 0.6 * size) { // Constant, or near enough to 0 for that to be shown.
        low = std::min(low, 0.0);
        high = std::max(high, 0.0);
    }
    return {low - 0.07 * (high - low), high + 0.07 * (high - low)};
}

Drawing graph_along(const Problem& problem, const std::vector<Profile>& profiles, const Plotted& plotted) {
    const Point size(280, 115);
    const Placement layout = lay_out(problem, {size.x(), 0}, false);
    std::array<std::vector<Outline>, 2> curves = curves_of(layout, profiles, plotted);
    const auto [low, high] = range_of_curves(curves);
    for (std::vector<Outline>& family : curves) {
        for (Outline& curve : family) {
            for (Point& point : curve) {
                point = Point(point.x() + 8, size.y() * ((point.y() - low) / (high - low)));
            }
        }
    }
    std::array<Ticks, 2> ticks{ticks_along(problem, layout), linear_ticks(low, high, 0, size.y(), false)};
    if (!layout.is_to_scale) { // Nodes that coincide are told apart by their numbers.
        std::map<double, std::string> numbers;
        for (int node = 0; layout.is_numbered && node < problem.mesh.node_count(); ++node) {
            std::string& text = numbers[layout.nodes[node].x()];
            text += (text.empty() ? "" : ", ") + std::to_string(problem.mesh.tag(node));
        }
        ticks[0].assign(numbers.begin(), numbers.end());
    }
    Drawing drawing{size.x() + 16, size.y(), {}, {}, {}, {}};
    for (auto& [at, text] : ticks[0]) {
        at += 8;
        drawing.line({{at, 0}, {at, size.y()}}, {colour::faint, 0.4});
    }
    for (const auto& [at, text] : ticks[1]) {
        drawing.line({{0, at}, {drawing.width, at}}, {text == "0" ? colour::grey : colour::faint, 0.4});
    }
    const std::array pens{Pen{colour::blue, 1.4}, Pen{colour::ink, 0.9, true}};
    std::map<int, Point> reached; // For each node, where the first curve to end there does so.
    std::vector<Outline> jumps;
    for (int e = 0; e < count(profiles); ++e) {
        const Outline& curve = curves[0][e];
        for (int end = 0; end < 2 && !curve.empty(); ++end) {
            const Point& point = end == 0 ? curve.front() : curve.back();
            if (const auto [other, is_new] = reached.emplace(problem.mesh.ends_of(e)[end], point); !is_new) {
                jumps.push_back({other->second, point});
            }
        }
        for (const int node : plotted.marks_nodes&& layout.is_numbered && !curve.empty() ? problem.mesh.nodes_of(e)
                                                                                         : std::span<const int>()) {
            const auto distance = [&](const Point& point) { return std::abs(point.x() - 8 - layout.nodes[node].x()); };
            drawing.dot(std::ranges::min(curve, {}, distance), 2.1, colour::blue);
        }
    }
    add_thinned(drawing, jumps, {colour::blue, 0.4});
    for (int i = 0; i < 2; ++i) {
        add_thinned(drawing, curves[i], pens[i]);
        if (!curves[1].empty()) {
            const Point key(size.x() + 24, size.y() - 8 - 12 * i);
            drawing.line({key, key + Point(16, 0)}, pens[i]);
            drawing.captions.push_back({key + Point(20, 0), i == 0 ? "elements" : "exact", Caption::left});
        }
    }
    const bool has_lanes =
        std::ranges::any_of(layout.spans, [](const DrawnElement& span) { return span.from.y() != 0; });
    for (int e = 0; has_lanes && layout.is_numbered && e < count(profiles); ++e) {
        if (const Outline& curve = curves[0][e]; !curve.empty()) {
            add_ringed_number(drawing, curve[curve.size() * (2 + e % 3) / 6], e + 1, 8);
        }
    }
    const std::string x_name = layout.is_to_scale ? name_with_unit(problem, "x", {0, 1}) : "node";
    return cropped(add_axes(drawing, Point::Zero(), {size.x() + 16, size.y()}, ticks, {x_name, plotted.name}));
}

} // namespace

Drawing draw_line_solution(const Problem& problem, const std::vector<Profile>& profiles) {
    const Unknown& unknown = problem.dofs.unknowns().front();
    const std::string name = unknown.subscript.empty() ? "u" : "u_{" + unknown.subscript + "}";
    Plotted plotted{name_with_unit(problem, name, unknown.unit), [](int, const Station& at) { return at.u; }, {}, true};
    if (problem.exact) {
        plotted.exact = [&u = (*problem.exact)[0]](int, double x) { return u.unchecked(x, 0); };
    }
    return graph_along(problem, profiles, plotted);
}

Drawing draw_line_stress(const Problem& problem, const std::vector<Profile>& profiles) {
    const Physics& physics = problem.physics();
    const bool is_force = std::ranges::any_of(problem.materials_in_use(),
                                              [&](int m) { return problem.materials[m].stiffness.has_value(); });
    const auto area = [&](int e, double x) { return is_force ? problem.material_in(e).A.unchecked(x, 0) : 1; };
    Plotted plotted;
    plotted.name = physics.bends        ? name_with_unit(problem, "EI d²v/dx²", {1, 1})
                   : !physics.stretches ? "flux q_{x}"
                   : is_force           ? name_with_unit(problem, "force N", {1, 0})
                                        : name_with_unit(problem, "stress σ", {1, -2});
    plotted.computed = [&](int e, const Station& at) {
        return physics.bends           ? profiles[e].direction.x() * at.interpolated_M
               : is_spring(problem, e) ? at.N
                                       : area(e, at.x.x()) * at.stress;
    };
    const ByElement<Temperature> temperatures(problem.temperatures);
    if (problem.exact) {
        plotted.exact = [&, &u = (*problem.exact)[0]](int e, double x) {
            const Material& material = problem.material_in(e);
            const auto [a, b] = std::minmax(profiles[e].stations.front().x.x(), profiles[e].stations.back().x.x());
            if (material.I) {
                return material.E.unchecked(x, 0) * material.I->unchecked(x, 0) * derivative_within(u, x, a, b, 2);
            }
            double strain = derivative_within(u, x, a, b, 1);
            for (const Temperature* temperature : temperatures.on(e)) {
                strain -= material.alpha ? material.alpha->unchecked(x, 0) * temperature->change.unchecked(x, 0) : 0;
            }
            return material.stiffness  ? std::nan("")
                   : physics.stretches ? area(e, x) * material.E.unchecked(x, 0) * strain
                                       : -material.k.unchecked(x, 0) * strain;
        };
    }
    return graph_along(problem, profiles, plotted);
}

} // namespace longhand
