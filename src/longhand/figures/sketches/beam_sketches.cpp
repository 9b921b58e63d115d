#include "longhand/figures/sketches/beam_sketches.hpp"

#include <cmath>

namespace longhand {
namespace {

/// The points of an arc between two angles, in radians.
Outline sketched_arc(const Point& centre, double radius, double from, double to) {
    Outline arc;
    for (int i = 0; i <= 16; ++i) {
        const double angle = from + (to - from) * i / 16;
        arc.emplace_back(centre + radius * Point(std::cos(angle), std::sin(angle)));
    }
    return arc;
}

/// Two straight pieces, joined by a curve that reaches `half` to each side of their corner.
Drawing bent_beam(double half) {
    constexpr double slope = 0.5;
    const Point corner(80, 28);
    Drawing drawing{185, 80, {}, {}, {}, {}};
    Outline axis{corner - Point(70, 0)};
    for (int i = 0; i <= 12; ++i) {
        const double t = i / 12.0;
        axis.emplace_back(corner + half * Point(2 * t - 1, slope * t * t));
    }
    axis.emplace_back(corner + 75 * Point(1, slope));
    drawing.line({corner, corner + Point(75, 0)}, {colour::grey, 0.6, true});
    drawing.line(sketched_arc(corner, 52, 0, std::atan(slope)), {colour::ink, 0.6});
    drawing.line(axis, {colour::blue, 2});
    drawing.captions.push_back({corner + Point(59, 13), "γ", Caption::centre, colour::ink, 10});
    if (half == 0) {
        drawing.dot(corner, 2.5, colour::ink);
        return drawing;
    }
    for (const double side : {-half, half}) {
        drawing.line({corner + Point(side, -4), corner + Point(side, -14)}, {colour::ink, 0.5});
        drawing.arrow(corner + Point(0, -10), corner + Point(side, -10), {colour::ink, 0.6});
    }
    drawing.captions.push_back({corner + Point(0, -19), "a", Caption::centre, colour::ink, 10});
    return drawing;
}

} // namespace

Drawing sketch_beam_slice() {
    const Point centre(130, 48);
    Drawing drawing{270, 112, {}, {}, {}, {}};
    drawing.patches.push_back({rectangle(centre - Point(28, 22), centre + Point(28, 22)), colour::paper, colour::ink});
    for (int i = -2; i <= 2; ++i) {
        drawing.arrow(centre + Point(12 * i, 22), centre + Point(12 * i, 42), {colour::red, 0.8});
    }
    const Pen pen{colour::blue, 1.2};
    for (const double side : {-1.0, 1.0}) {
        drawing.arrow(centre + side * Point(37, 20), centre + side * Point(37, -20), pen);
        Outline arc = sketched_arc(centre + Point(side * 36, 0), side * 26, -side * 0.8, side * 0.8);
        const Point tip = arc.back();
        arc.resize(arc.size() - 3);
        drawing.line(arc, pen);
        drawing.arrow(arc.back(), tip, pen);
    }
    drawing.captions = {{centre + Point(0, 51), "q", Caption::centre, colour::red, 10},
                        {centre + Point(0, -12), "dx", Caption::centre, colour::ink, 10},
                        {centre + Point(-37, -30), "V", Caption::centre, colour::blue, 10},
                        {centre + Point(40, -30), "V + dV", Caption::centre, colour::blue, 10},
                        {centre + Point(-68, 0), "M", Caption::right, colour::blue, 10},
                        {centre + Point(68, 0), "M + dM", Caption::left, colour::blue, 10}};
    return drawing;
}

Drawing sketch_kink() { return in_rows({bent_beam(0), bent_beam(20)}, 2); }

} // namespace longhand
