#include "longhand/graphics/drawing.hpp"

#include "longhand/graphics/labels.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace longhand {
namespace {

Point direction_after_turns(double turns) {
    return {std::cos(2 * std::numbers::pi * turns), std::sin(2 * std::numbers::pi * turns)};
}

} // namespace

Colour blend(Colour from, Colour to, double share) {
    Colour mixed = 0;
    for (const int shift : {0, 8, 16}) {
        const double level =
            std::lerp(static_cast<double>(from >> shift & 255), static_cast<double>(to >> shift & 255), share);
        mixed |= static_cast<Colour>(std::lround(level)) << shift;
    }
    return mixed;
}

Colour viridis(double share) {
    // Nine samples of the scale by Stéfan van der Walt and Nathaniel Smith (CC0).
    constexpr std::array<Colour, 9> stops{0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C,
                                          0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725};
    const double position = std::clamp(share, 0.0, 1.0) * 8;
    const int below = std::min(static_cast<int>(position), 7);
    return blend(stops[below], stops[below + 1], position - below);
}

double Caption::width() const {
    const std::u32string characters = code_points(text);
    return 0.62 * size * static_cast<double>(std::ranges::count_if(characters, [](char32_t c) {
               return c != '_' && c != '^' && c != '{' && c != '}';
           }));
}

void Drawing::dot(const Point& centre, double radius, Colour fill, std::optional<Colour> border) {
    const int sides = radius > 3 ? 20 : 10;
    Outline circle;
    for (int k = 0; k < sides; ++k) {
        circle.emplace_back(centre + radius * direction_after_turns(static_cast<double>(k) / sides));
    }
    symbols.push_back({circle, fill, border});
}

void Drawing::arrow(const Point& tail, const Point& tip, const Pen& pen) {
    const double length = (tip - tail).norm();
    if (length < 1.5) {
        return;
    }
    const Point head = (tip - tail) / length * std::min(length, 2.6 + 2.6 * pen.width);
    const Point across = 0.38 * Point(-head.y(), head.x());
    line({tail, tip - 0.8 * head}, pen);
    symbols.push_back({{tip, tip - head + across, tip - head - across}, pen.colour, {}});
}

void Drawing::label_near(const Point& point, Caption caption) {
    const Point half(caption.width() / 2, 0.42 * caption.size);
    const std::vector<Point> obstacles = obstacles_near(*this, point, 22 + 2 * half.x());
    double best = -HUGE_VAL;
    for (const double gap : {4.0, 6.5, 10.0}) {
        for (int k = 0; k < 16; ++k) {
            const Point direction = direction_after_turns((k + 2) / 16.0);
            const Point at = point + direction.cwiseProduct(half + Point::Constant(gap));
            // Beyond the edge stand the axes.
            double clearance = width > 0 ? std::min({4.5, at.x() - half.x() + 2, width - at.x() - half.x() + 2}) : 4.5;
            for (const Point& obstacle : obstacles) {
                const Point outside = (obstacle - at).cwiseAbs() - half;
                clearance = std::min(clearance, outside.maxCoeff());
            }
            if (const double score = clearance - 0.3 * gap; score > best + 1e-6) {
                best = score;
                caption.at = at;
            }
        }
    }
    captions.push_back(std::move(caption));
}

void Drawing::place(const Drawing& other, const Point& corner) {
    const auto moved = [&](auto item, auto member) {
        for (Point& point : item.*member) {
            point += corner;
        }
        return item;
    };
    for (const Patch& patch : other.patches) {
        patches.push_back(moved(patch, &Patch::outline));
    }
    for (const Stroke& stroke : other.strokes) {
        strokes.push_back(moved(stroke, &Stroke::points));
    }
    for (const Patch& symbol : other.symbols) {
        symbols.push_back(moved(symbol, &Patch::outline));
    }
    for (const Link& link : other.links) {
        links.push_back(moved(link, &Link::outline));
    }
    for (Caption caption : other.captions) {
        caption.at += corner;
        captions.push_back(caption);
    }
    width = std::max(width, corner.x() + other.width);
    height = std::max(height, corner.y() + other.height);
}

Outline rectangle(const Point& low, const Point& high) { return {low, {high.x(), low.y()}, high, {low.x(), high.y()}}; }

Drawing in_rows(const std::vector<Drawing>& panels, int per_row) {
    Point cell = Point::Zero();
    for (const Drawing& panel : panels) {
        cell = cell.cwiseMax(Point(panel.width, panel.height));
    }
    Drawing all;
    const int last_row = (count(panels) - 1) / per_row;
    for (int i = 0; i < count(panels); ++i) {
        const Point corner = cell.cwiseProduct(Eigen::Vector2i(i % per_row, last_row - i / per_row).cast<double>());
        all.place(panels[i], corner);
    }
    return all;
}

} // namespace longhand
