#include "longhand/graphics/labels.hpp"

#include "longhand/document/numbers.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <cmath>

namespace longhand {

std::vector<Point> obstacles_near(const Drawing& drawing, const Point& centre, double reach) {
    std::vector<Point> obstacles;
    const auto walk = [&](const Outline& points, bool closed) {
        for (int i = 0; i + (closed ? 0 : 1) < count(points); ++i) {
            const Point step = points[(i + 1) % count(points)] - points[i];
            const int parts =
                (points[i] - centre).norm() > reach + step.norm() ? 0 : static_cast<int>(step.norm() / 2) + 1;
            for (int k = 0; k < parts; ++k) {
                if (const Point at = points[i] + step * k / parts; (at - centre).norm() < reach) {
                    obstacles.push_back(at);
                }
            }
        }
    };
    for (const Stroke& stroke : drawing.strokes) {
        walk(stroke.points, false);
    }
    for (const Patch& symbol : drawing.symbols) {
        walk(symbol.outline, true);
    }
    for (const Caption& caption : drawing.captions) {
        const Point low = caption.at - Point(caption.width() * static_cast<int>(caption.anchor) / 2, caption.size / 2);
        walk(rectangle(low, low + Point(caption.width(), caption.size)), true);
    }
    return obstacles;
}

Point half_size(const Caption& caption) { return {caption.width() / 2, 0.45 * caption.size}; }

double clearance_of(const std::vector<Point>& obstacles, const Point& centre, const Point& half) {
    double clearance = 3;
    for (const Point& obstacle : obstacles) {
        clearance = std::min(clearance, std::max(std::abs(obstacle.x() - centre.x()) - half.x(),
                                                 std::abs(obstacle.y() - centre.y()) - half.y()));
    }
    return clearance;
}

bool label_towards(Drawing& drawing, Caption caption, const Point& way, bool is_needed) {
    const Point point = caption.at;
    const Point half = half_size(caption);
    const std::vector<Point> obstacles = obstacles_near(drawing, point, 34 + 2 * half.x());
    double best = -HUGE_VAL;
    bool is_clear = false;
    for (const double gap : {3.0, 5.5, 9.0, 13.0, 18.0}) {
        for (int k = 0; k < 16 && (is_needed || gap < 10); ++k) {
            const Point direction = direction_at(22.5 * k);
            const Point at = point + (direction / largest(direction)).cwiseProduct(half) + gap * direction;
            const double clearance = std::min(2.2, clearance_of(obstacles, at, half));
            const double score = 2 * clearance + (clearance > 0.6 ? 4 : 0) - 0.28 * gap + 1.5 * direction.dot(way);
            if (score > best + 1e-6 && (is_needed || direction.dot(way) > -0.1)) {
                best = score;
                caption.at = at;
                is_clear = clearance > 0.6;
            }
        }
    }
    if (is_clear || is_needed) {
        caption.anchor = Caption::centre;
        drawing.captions.push_back(std::move(caption));
    }
    return is_clear || is_needed;
}

std::string label_number(double value) {
    const bool is_whole = std::abs(value) >= 1e4 && std::abs(value) < 1e6; // As short as with a power of ten.
    return replaced(is_whole ? std::to_string(std::lround(value)) : plain_number(value, 4), "-", "−");
}

std::array<Point, 2> extent_of(const Drawing& drawing) {
    Point low = Point::Constant(HUGE_VAL);
    Point high = -low;
    const auto take = [&](const Outline& points) {
        for (const Point& point : points) {
            low = low.cwiseMin(point);
            high = high.cwiseMax(point);
        }
    };
    for (const std::vector<Patch>* layer : {&drawing.patches, &drawing.symbols}) {
        for (const Patch& patch : *layer) {
            take(patch.outline);
        }
    }
    for (const Stroke& stroke : drawing.strokes) {
        take(stroke.points);
    }
    for (const Link& link : drawing.links) {
        take(link.outline);
    }
    for (const Caption& caption : drawing.captions) {
        const Point corner = caption.at - Point(caption.width() * static_cast<int>(caption.anchor) / 2, 0);
        take({corner - Point(0, 0.7 * caption.size), corner + Point(caption.width(), 0.6 * caption.size)});
    }
    if (low.x() > high.x()) {
        low = high = Point::Zero();
    }
    return {low, high};
}

Drawing cropped(const Drawing& drawing, double margin) {
    const auto [low, high] = extent_of(drawing);
    Drawing framed;
    framed.place(drawing, Point::Constant(margin) - low);
    framed.width = high.x() - low.x() + 2 * margin;
    framed.height = high.y() - low.y() + 2 * margin;
    return framed;
}

} // namespace longhand
