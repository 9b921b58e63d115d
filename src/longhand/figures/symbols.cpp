#include "longhand/figures/symbols.hpp"

#include <cmath>
#include <numbers>

namespace longhand {
namespace {

void add_wedge(Drawing& drawing, const Point& tip, const Point& way, double height, Colour hue) {
    const Point base = tip + height * way;
    const Point half = 0.6 * height * left_of(way);
    drawing.symbols.push_back({{tip, base + half, base - half}, blend(colour::white, hue, 0.25), hue});
    drawing.line({tip, base + half, base - half, tip}, {hue, 0.9});
}

/// Wheels that touch the line through `at`, on a track.
void add_wheels(Drawing& drawing, const Point& at, const Point& way, double spacing, Colour hue) {
    for (const double side : {-1.0, 1.0}) {
        drawing.dot(at + 2.2 * way + side * spacing * left_of(way), 1.9, colour::white, hue);
    }
    add_ground(drawing, at + 4.5 * way, way, 11, hue);
}

} // namespace

double degrees_of(const Point& way) { return std::atan2(way.y(), way.x()) * 180 / std::numbers::pi; }

Outline arc(const Point& centre, double radius, double from, double to) {
    const int parts = static_cast<int>(std::abs(to - from) / 10) + 2;
    Outline points;
    for (int k = 0; k <= parts; ++k) {
        points.emplace_back(centre + radius * direction_at(from + (to - from) * k / parts));
    }
    return points;
}

Outline zigzag(const Point& from, const Point& to, double half_width) {
    const double length = (to - from).norm();
    const Point way = (to - from).stableNormalized();
    const double coil = std::min(0.62 * length, 38.0);
    const int corners = coil > 24 ? 8 : 6;
    const Point start = from + (length - coil) / 2 * way;
    Outline points{from, start};
    for (int k = 0; k < corners; ++k) {
        points.emplace_back(start + (k + 0.5) * coil / corners * way +
                            (k % 2 == 0 ? half_width : -half_width) * left_of(way));
    }
    points.emplace_back(start + coil * way);
    points.push_back(to);
    return points;
}

void add_ground(Drawing& drawing, const Point& at, const Point& way, double half_length, Colour hue) {
    const Point along = left_of(way);
    const int hatches = static_cast<int>(half_length / 1.7);
    for (int k = 0; k < hatches; ++k) {
        const Point root = at + half_length * (2.0 * (k + 1) / hatches - 1) * along;
        drawing.line({root, root + 4 * way - 3.4 * along}, {hue, 0.5});
    }
    drawing.line({at - half_length * along, at + half_length * along}, {hue, 1.1});
}

void add_pin(Drawing& drawing, const Point& at, const Point& way, Colour hue) {
    add_wedge(drawing, at, way, 11, hue);
    add_ground(drawing, at + 11 * way, way, 10.5, hue);
}

void add_roller(Drawing& drawing, const Point& at, const Point& way, Colour hue) {
    add_wedge(drawing, at, way, 9.5, hue);
    add_wheels(drawing, at + 9.5 * way, way, 3.2, hue);
}

void add_guide(Drawing& drawing, const Point& at, const Point& way, Colour hue) {
    drawing.line({at - 8.5 * left_of(way), at + 8.5 * left_of(way)}, {hue, 1.6});
    add_wheels(drawing, at + 0.6 * way, way, 4.8, hue);
}

Point add_ground_spring(Drawing& drawing, const Point& at, const Point& way, Colour hue, double length) {
    drawing.line(zigzag(at, at + length * way, 3.4), {hue, 0.9});
    add_ground(drawing, at + length * way, way, 7, hue);
    return at + 0.6 * length * way;
}

Point add_spiral_spring(Drawing& drawing, const Point& at, const Point& way, Colour hue) {
    constexpr int parts = 48;
    Outline spiral;
    for (int k = 0; k <= parts; ++k) {
        spiral.emplace_back(at + (2 + 7.5 * k / parts) * direction_at(degrees_of(way) + 720.0 * k / parts));
    }
    spiral.emplace_back(at + 18 * way);
    drawing.line(spiral, {hue, 0.8});
    add_ground(drawing, at + 18 * way, way, 6, hue);
    return at + 22 * way;
}

void add_curved_arrow(Drawing& drawing, const Point& centre, double radius, const Point& way, double sweep,
                      const Pen& pen) {
    const double end = degrees_of(way) + sweep / 2;
    const double head = std::copysign((2.7 + 2.6 * pen.width) / radius * 180 / std::numbers::pi, sweep);
    const Outline shaft = arc(centre, radius, end - sweep, end - head);
    drawing.line(shaft, pen);
    drawing.arrow(shaft.back(), centre + radius * direction_at(end), pen);
}

void add_wave(Drawing& drawing, const Point& at, const Point& way) {
    Outline wave;
    for (int k = 0; k <= 12; ++k) {
        wave.emplace_back(at + (2 + k) * way + 1.3 * std::sin(k) * left_of(way));
    }
    drawing.line(wave, {colour::sky, 0.8});
}

void add_ringed_number(Drawing& drawing, const Point& at, int number, double size) {
    drawing.dot(at, 0.74 * size, colour::white, colour::blue);
    drawing.captions.push_back({at, std::to_string(number), Caption::centre, colour::blue, size - 1});
}

void add_axis_arrows(Drawing& drawing, const Point& origin, const Point& way, double length, const std::string& x_name,
                     const std::string& y_name, Colour hue) {
    for (const auto& [direction, name] : {std::pair(way, x_name), {left_of(way), y_name}}) {
        if (!name.empty()) {
            drawing.arrow(origin, origin + length * direction, {hue, 0.6});
            drawing.captions.push_back({origin + (length + 6) * direction, name, Caption::centre, hue});
        }
    }
}

} // namespace longhand
