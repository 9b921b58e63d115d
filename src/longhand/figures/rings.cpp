#include "longhand/figures/rings.hpp"

namespace longhand {
namespace {

bool has_near_axis(const Problem& problem) {
    const auto [low, high] = problem.mesh.bounds();
    return problem.physics().body == Body::ring && low.x() <= 1.01 * (high - low).maxCoeff();
}

/// A chain line upwards from `foot`, with an arrow that turns about it near its top.
void add_chain_line(Drawing& drawing, const Point& foot, double height) {
    const Pen pen{colour::ink, 0.6};
    for (int k = 0; 15 * k < height; ++k) {
        const Point start = foot + Point(0, 15 * k);
        drawing.line({start, start + Point(0, std::min(9.0, height - 15 * k))}, pen);
        if (15 * k + 13 < height) {
            drawing.line({start + Point(0, 11.5), start + Point(0, 12.5)}, pen);
        }
    }
    Outline turn;
    for (int degrees = 120; degrees <= 360; degrees += 15) {
        turn.emplace_back(foot + Point(0, height - 8) + direction_at(degrees).cwiseProduct(Point(9, 3.2)));
    }
    drawing.line(turn, pen);
    drawing.arrow(turn.back(), turn.back() + Point(-3.5, 3.2), pen);
}

} // namespace

std::array<std::string, 2> axis_names(const Problem& problem) {
    const bool is_ring = problem.physics().body == Body::ring;
    return {is_ring ? "r" : "x", is_ring ? "z" : "y"};
}

std::vector<Point> with_near_axis(const Problem& problem) {
    std::vector<Point> points = problem.mesh.nodes;
    if (has_near_axis(problem)) {
        points.emplace_back(0, points.front().y());
    }
    return points;
}

Drawing with_axis_of_revolution(const Problem& problem, const View& view, Drawing drawing) {
    if (has_near_axis(problem)) {
        add_chain_line(drawing, {view(Point(0, 0)).x(), 4}, drawing.height - 6);
        return view.with_axes(drawing, "r", "z");
    }
    Drawing all;
    all.place(view.with_axes(drawing, "r", "z"), {44, 0});
    add_chain_line(all, {13, 15}, drawing.height - 2);
    all.captions.push_back({{13, 6}, "r = 0", Caption::centre, colour::grey, 7});
    all.line({{13, 15}, {32, 15}, {34, 19}, {38, 11}, {40, 15}, {60, 15}}, axis_pen);
    return all;
}

} // namespace longhand
