#include "longhand/graphics/thinning.hpp"

#include <cmath>
#include <set>

namespace longhand {
namespace {

constexpr std::size_t most_segments = 8000;

/// The lines on a grid, without the segments that vanish or repeat; nothing if too many remain.
std::optional<std::vector<Outline>> snapped_lines(const std::vector<Outline>& lines, double step) {
    using Cell = std::pair<long, long>;
    const auto cell_of = [&](const Point& p) { return Cell(std::lround(p.x() / step), std::lround(p.y() / step)); };
    const auto point_of = [&](const Cell& cell) {
        return Point(step * static_cast<double>(cell.first), step * static_cast<double>(cell.second));
    };
    std::set<std::pair<Cell, Cell>> seen;
    std::vector<Outline> kept;
    for (const Outline& line : lines) {
        for (int i = 1; i < count(line); ++i) {
            const Cell from = cell_of(line[i - 1]);
            const Cell to = cell_of(line[i]);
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
    std::size_t points = 0;
    for (const Outline& line : lines) {
        points += line.size();
    }
    std::optional<std::vector<Outline>> kept;
    if (points <= most_segments) {
        kept = lines;
    }
    for (double step = 0.25; !kept; step *= 1.5) {
        kept = snapped_lines(lines, step);
    }
    for (Outline& line : *kept) {
        drawing.line(std::move(line), pen);
    }
}

} // namespace longhand
