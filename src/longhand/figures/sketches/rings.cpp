#include "longhand/figures/sketches/rings.hpp"

namespace longhand {
namespace {

constexpr Pen former_shape{colour::grey, 0.7, true};

/// Part of an ellipse with these half-axes, between two angles in degrees.
Outline elliptic_arc(const Point& centre, const Point& radii, double from, double to) {
    Outline points;
    for (int i = 0; i <= 60; ++i) {
        points.emplace_back(centre + radii.cwiseProduct(direction_at(from + (to - from) * i / 60)));
    }
    return points;
}

/// A block that has grown to the corner `high`, over its shape when cold.
Drawing heated_block(const Point& high, const std::string& remark) {
    Drawing drawing{190, 108, {{rectangle({40, 24}, high), colour::paper, colour::blue}}, {}, {}, {}};
    drawing.line({{40, 24}, {140, 24}, {140, 80}, {40, 80}, {40, 24}}, former_shape);
    drawing.captions.push_back({{95, 8}, remark, Caption::centre, colour::ink, 9});
    return drawing;
}

Drawing swept_ring() {
    Drawing drawing{220, 130, {}, {}, {}, {}};
    for (const double height : {52, 68}) {
        for (const double radius : {72, 90}) {
            drawing.line(elliptic_arc({100, height}, {radius, 0.3 * radius}, 0, 360), {colour::sky, 0.6});
        }
    }
    drawing.line({{100, 8}, {100, 104}}, former_shape);
    drawing.arrow({100, 104}, {100, 122}, {colour::grey, 0.7});
    drawing.arrow({100, 60}, {171, 60}, {colour::ink, 0.7});
    drawing.symbols.push_back({rectangle({172, 52}, {190, 68}), colour::blue, colour::ink});
    drawing.captions = {{{106, 118}, "z", Caption::left, colour::ink, 9},
                        {{128, 65}, "r", Caption::centre, colour::ink, 9},
                        {{195, 60}, "dA", Caption::left, colour::blue, 9}};
    return drawing;
}

Drawing stretched_arc() {
    Drawing drawing{220, 130, {}, {}, {}, {}};
    const Point centre(18, 65);
    for (const double angle : {-20, 20}) {
        drawing.line({centre, centre + 158 * direction_at(angle)}, {colour::grey, 0.5});
    }
    drawing.line(elliptic_arc(centre, {112, 112}, -20, 20), {colour::ink, 0.9, true});
    drawing.line(elliptic_arc(centre, {144, 144}, -20, 20), {colour::blue, 1.4});
    drawing.line(elliptic_arc(centre, {30, 30}, -20, 20), {colour::grey, 0.5});
    drawing.arrow({130, 65}, {161, 65}, {colour::red, 0.9});
    drawing.dot(centre, 2, colour::ink);
    drawing.captions = {{{18, 54}, "axis", Caption::centre, colour::ink, 9},
                        {{52, 65}, "dθ", Caption::left, colour::ink, 9},
                        {{125, 65}, "r dθ", Caption::right, colour::ink, 9},
                        {{144, 73}, "u_{r}", Caption::centre, colour::red, 9},
                        {{167, 65}, "(r + u_{r}) dθ", Caption::left, colour::blue, 9}};
    return drawing;
}

} // namespace

Drawing sketch_convection() {
    Drawing drawing{270, 112, {{rectangle({40, 6}, {140, 106}), colour::paper, colour::ink}}, {}, {}, {}};
    Outline temperature{{40, 96}};
    for (int x = 0; x <= 90; x += 2) {
        temperature.emplace_back(140 + x, 22 + 30 * std::exp(-x / 9.0));
    }
    drawing.line(temperature, {colour::blue, 1.4});
    drawing.dot({140, 52}, 2.2, colour::blue);
    drawing.arrow({142, 78}, {176, 78}, {colour::red, 1.1});
    drawing.captions = {{{90, 16}, "wall", Caption::centre, colour::ink, 9},
                        {{200, 100}, "fluid", Caption::centre, colour::ink, 9},
                        {{146, 57}, "u", Caption::left, colour::blue, 9},
                        {{235, 22}, "ambient", Caption::left, colour::blue, 9},
                        {{181, 78}, "heat that leaves", Caption::left, colour::red, 9}};
    return drawing;
}

Drawing sketch_expansion() {
    Drawing held = heated_block({140, 93}, "held along x: stress, but no strain along x");
    for (const double wall : {32, 140}) {
        held.symbols.push_back({rectangle({wall, 18}, {wall + 8, 102}), colour::faint, colour::ink});
    }
    held.arrow({42, 52}, {66, 52}, {colour::red, 1.1});
    held.arrow({138, 52}, {114, 52}, {colour::red, 1.1});
    return in_rows({heated_block({158, 90}, "free: strain, but no stress"), held}, 2);
}

Drawing sketch_ring() { return in_rows({swept_ring(), stretched_arc()}, 2); }

} // namespace longhand
