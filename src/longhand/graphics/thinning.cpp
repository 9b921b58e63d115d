#include "longhand/graphics/thinning.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace longhand {
namespace {

constexpr std::size_t most_segments = 8000;

using GridCell = std::pair<long, long>;

GridCell grid_cell_of(const Point& p, double step) { return {std::lround(p.x() / step), std::lround(p.y() / step)}; }

std::size_t point_total(const std::vector<Outline>& lines) {
    std::size_t points = 0;
    for (const Outline& line : lines) {
        points += line.size();
    }
    return points;
}

/// The same lines, each joined to an earlier one from which it carries on in about the same direction.
std::vector<Outline> chained_lines(const std::vector<Outline>& lines) {
    std::vector<Outline> chains;
    std::map<std::pair<GridCell, GridCell>, int> open; // From a chain's end and its last direction, to the chain.
    for (const Outline& line : lines) {
        if (line.empty()) {
            continue;
        }
        const GridCell heading = grid_cell_of((line.back() - line.front()).stableNormalized(), 0.8);
        const auto earlier = open.extract({grid_cell_of(line.front(), 0.01), heading});
        const int chain = earlier ? earlier.mapped() : count(chains);
        chains.resize(std::max(count(chains), chain + 1));
        chains[chain].insert(chains[chain].end(), line.begin() + (earlier ? 1 : 0), line.end());
        open[{grid_cell_of(line.back(), 0.01), heading}] = chain;
    }
    return chains;
}

/// Appends the points after `first` and up to `last` that it takes to stay within a fifth of a point of the line.
void keep_corners(const Outline& line, int first, int last, Outline& kept) {
    const Point chord = line[last] - line[first];
    const auto is_near = [&](const Point& point) {
        const double along = chord.isZero(0) ? 0 : (point - line[first]).dot(chord) / chord.squaredNorm();
        return (point - line[first] - std::clamp(along, 0.0, 1.0) * chord).norm() < 0.2;
    };
    if (std::all_of(line.begin() + first + 1, line.begin() + last, is_near)) {
        kept.push_back(line[last]);
    } else {
        keep_corners(line, first, (first + last) / 2, kept);
        keep_corners(line, (first + last) / 2, last, kept);
    }
}

/// The lines on a grid, without the segments that vanish or repeat; nothing if too many remain.
std::optional<std::vector<Outline>> snapped_lines(const std::vector<Outline>& lines, double step) {
    const auto point_of = [&](const GridCell& cell) {
        return Point(step * static_cast<double>(cell.first), step * static_cast<double>(cell.second));
    };
    std::set<std::pair<GridCell, GridCell>> seen;
    std::vector<Outline> kept;
    for (const Outline& line : lines) {
        for (int i = 1; i < count(line); ++i) {
            const GridCell from = grid_cell_of(line[i - 1], step);
            const GridCell to = grid_cell_of(line[i], step);
            if (from == to || !seen.emplace(std::min(from, to), std::max(from, to)).second) {
                continue;
            }
            if (kept.empty() || kept.back().back() != point_of(from)) {
                kept.push_back({point_of(from)});
            }
            kept.back().push_back(point_of(to));
        }
        if (seen.size() > most_segments) {
            return {};
        }
    }
    return kept;
}

} // namespace

void add_thinned(Drawing& drawing, const std::vector<Outline>& lines, const Pen& pen) {
    std::vector<Outline> kept = point_total(lines) <= most_segments / 4 ? lines : std::vector<Outline>();
    for (const Outline& chain : kept.empty() ? chained_lines(lines) : std::vector<Outline>()) {
        Outline& corners = kept.emplace_back(1, chain.front());
        if (chain.size() > 1) {
            keep_corners(chain, 0, count(chain) - 1, corners);
        }
    }
    for (double step = 0.25; point_total(kept) > 2 * most_segments; step *= 1.5) {
        if (std::optional<std::vector<Outline>> snapped = snapped_lines(kept, step)) {
            kept = std::move(*snapped);
        }
    }
    for (Outline& line : kept) {
        drawing.line(std::move(line), pen);
    }
}

} // namespace longhand
