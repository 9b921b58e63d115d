#include "longhand/graphics/contours.hpp"

#include "longhand/document/numbers.hpp"
#include "longhand/graphics/axes.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace longhand {
namespace {

/// A point of a contour: the triangle edge that it crosses, lower point first; or a corner, named twice.
using Crossing = std::pair<int, int>;

/// The edges that no neighbouring triangle walks the other way.
std::vector<Crossing> rim_of(const Relief& relief) {
    std::vector<int> starts(relief.points.size() + 2);
    for (const auto& triangle : relief.triangles) {
        for (const int point : triangle) {
            ++starts[point + 2];
        }
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<int> ends(starts.back());
    for (const auto& triangle : relief.triangles) {
        for (int k = 0; k < 3; ++k) {
            ends[starts[triangle[k] + 1]++] = triangle[(k + 1) % 3];
        }
    }
    std::vector<Crossing> rim;
    for (int from = 0; from < count(relief.points); ++from) {
        for (int k = starts[from]; k < starts[from + 1]; ++k) {
            const int to = ends[k];
            if (std::count(ends.begin() + starts[to], ends.begin() + starts[to + 1], from) == 0) {
                rim.emplace_back(from, to);
            }
        }
    }
    return rim;
}

/// The pieces of the region's border, each with the region on its left.
std::multimap<Crossing, Crossing> border_at(const Relief& relief, const std::vector<Crossing>& rim, double level) {
    const auto above = [&](int point) { return relief.values[point] >= level; };
    const auto crossing = [](int a, int b) { return Crossing(std::min(a, b), std::max(a, b)); };
    std::multimap<Crossing, Crossing> border;
    for (const auto& triangle : relief.triangles) {
        Crossing leaves(-1, -1);
        Crossing enters;
        for (int k = 0; k < 3; ++k) {
            const int a = triangle[k];
            const int b = triangle[(k + 1) % 3];
            if (above(a) != above(b)) {
                (above(a) ? leaves : enters) = crossing(a, b);
            }
        }
        if (leaves.first >= 0) {
            border.emplace(leaves, enters);
        }
    }
    for (const auto& [a, b] : rim) {
        if (above(a) || above(b)) {
            border.emplace(crossing(a, above(a) ? a : b), crossing(b, above(b) ? b : a));
        }
    }
    return border;
}

/// One polygon of several loops, joined by bridges of no width. Some viewers draw those as hairlines, so among many
/// loops, as with a material for each element, they run from neighbour to neighbour and not all from the first.
Outline joined_loops(const std::vector<Outline>& loops) {
    const bool is_chain = loops.size() > 20;
    Outline polygon;
    for (const Outline& loop : loops) {
        polygon.insert(polygon.end(), loop.begin(), loop.end());
        polygon.push_back(loop.front());
        if (!is_chain) {
            polygon.push_back(loops.front().front());
        }
    }
    for (auto loop = loops.rbegin(); is_chain && loop != loops.rend(); ++loop) {
        polygon.push_back(loop->front());
    }
    return polygon;
}

Outline region_above(const Relief& relief, const std::vector<Crossing>& rim, double level, double grain) {
    const auto place = [&](const Crossing& at) -> Point {
        const auto [a, b] = at;
        const double share = a == b ? 0 : (level - relief.values[a]) / (relief.values[b] - relief.values[a]);
        return relief.points[a] + share * (relief.points[b] - relief.points[a]);
    };
    std::multimap<Crossing, Crossing> border = border_at(relief, rim, level);
    std::vector<Outline> loops;
    while (!border.empty()) {
        Outline loop;
        for (auto piece = border.begin(); piece != border.end();) {
            const Point at = place(piece->first);
            const bool straight_on =
                loop.size() > 1 && std::abs(cross(loop.back() - loop[loop.size() - 2], at - loop.back())) < 1e-9;
            if (straight_on) {
                loop.back() = at;
            } else if (loop.empty() || (at - loop.back()).norm() > grain) {
                loop.push_back(at);
            }
            const Crossing next = piece->second;
            border.erase(piece);
            piece = border.find(next);
        }
        if (loop.size() > 2) {
            loops.push_back(std::move(loop));
        }
    }
    return joined_loops(loops);
}

void add_colour_bar(Drawing& drawing, const std::vector<double>& bounds, const std::string& name) {
    const int bands = count(bounds) - 1;
    const int power = common_power(Point(bounds.front(), bounds.back()));
    const double step = std::clamp((drawing.height - 26) / bands, 9.0, 14.0);
    const Point foot(drawing.width + 8, std::max(6.0, (drawing.height - 14 - step * bands) / 2));
    const Matrix shown = without_power(Eigen::Map<const Vector>(bounds.data(), count(bounds)), power);
    drawing.captions.push_back({foot + Point(0, step * bands + 11),
                                power == 0 ? name : name + " / 10^{" + std::to_string(power) + "}", Caption::left});
    drawing.width = foot.x() + drawing.captions.back().width() + 2;
    drawing.height = std::max(drawing.height, foot.y() + step * bands + 20);
    for (int k = 0; k <= bands; ++k) {
        const Point at = foot + Point(0, step * k);
        if (k < bands) {
            drawing.symbols.push_back({rectangle(at, at + Point(9, step)), viridis((k + 0.5) / bands), {}});
        }
        drawing.captions.push_back({at + Point(12, 0), tick_label(shown(k), (shown(bands) - shown(0)) / bands),
                                    Caption::left, colour::ink, 7});
        drawing.width = std::max(drawing.width, foot.x() + 14 + drawing.captions.back().width());
    }
}

} // namespace

std::vector<Outline> regions_above(const Relief& relief, const std::vector<double>& levels, double grain) {
    const std::vector<Crossing> rim = rim_of(relief);
    std::vector<Outline> regions(levels.size());
    std::ranges::transform(levels, regions.begin(),
                           [&](double level) { return region_above(relief, rim, level, grain); });
    return regions;
}

void paint_contours(Drawing& drawing, const Relief& relief, const std::string& name, double noise) {
    double low = relief.range ? relief.range->x() : HUGE_VAL;
    double high = relief.range ? relief.range->y() : -HUGE_VAL;
    for (const auto& triangle : relief.triangles) {
        for (const int point : triangle) {
            low = std::min(low, relief.values[point]);
            high = std::max(high, relief.values[point]);
        }
    }
    noise = std::max(noise, 1e-9 * std::max(std::abs(low), std::abs(high)));
    const auto tidy = [&](double value) { return std::abs(value) <= noise ? 0 : value; };
    // The bar runs from the least value to the greatest, through round ones.
    std::vector<double> bounds{tidy(low)};
    for (const double level : high - low > 10 * noise ? round_ticks(low, high, 13) : std::vector<double>()) {
        if (std::min(level - low, high - level) > 0.01 * (high - low)) {
            bounds.push_back(level);
        }
    }
    std::vector<double> levels = bounds;
    levels[0] = -HUGE_VAL;
    bounds.push_back(bounds.size() == 1 ? bounds[0] : tidy(high));
    const std::vector<Outline> regions = regions_above(relief, levels, 0.25);
    for (int k = 0; k < count(regions); ++k) {
        drawing.patches.push_back({regions[k], viridis((k + 0.5) / count(regions)), {}});
    }
    add_colour_bar(drawing, bounds, name);
}

} // namespace longhand
