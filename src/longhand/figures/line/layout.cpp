#include "longhand/figures/line/layout.hpp"

#include "longhand/figures/outlines.hpp"
#include "longhand/figures/symbols.hpp"
#include "longhand/graphics/labels.hpp"

#include <numeric>
#include <set>

namespace longhand {
namespace {

constexpr int most_lanes = 8;
constexpr int most_numbered = 64;

/// For each node, its place among those at the same x. A spring of no length runs from left to right.
std::vector<int> ranks_at_one_point(const Mesh& mesh) {
    std::multimap<int, int> next;
    std::map<int, int> waiting; // For each node, the springs that lead to it and have not been followed.
    for (int e = 0; e < mesh.element_count(); ++e) {
        if (const auto [a, b] = mesh.ends_of(e); mesh.nodes[a].x() == mesh.nodes[b].x()) {
            next.emplace(a, b);
            waiting.try_emplace(a, 0);
            ++waiting[b];
        }
    }
    std::set<std::pair<int, int>> queue;
    for (const auto& [node, springs] : waiting) {
        queue.emplace(springs, node);
    }
    std::vector<int> rank(mesh.node_count());
    while (!queue.empty()) { // A loop of springs is opened at the node that waits for the fewest.
        const int node = queue.extract(queue.begin()).value().second;
        for (auto [spring, last] = next.equal_range(node); spring != last; ++spring) {
            if (const int other = spring->second; queue.erase({waiting[other], other}) > 0) {
                queue.emplace(--waiting[other], other);
                rank[other] = std::max(rank[other], rank[node] + 1);
            }
        }
    }
    return rank;
}

/// Gives the nodes their distances from the left of the page.
void spread_along_axis(const Mesh& mesh, double width, bool widens_short, Placement& layout) {
    const std::vector<int> rank = ranks_at_one_point(mesh);
    std::map<std::pair<double, int>, double> columns;
    for (int node = 0; node < mesh.node_count(); ++node) {
        columns.emplace(std::pair(mesh.nodes[node].x(), rank[node]), 0);
    }
    const double mean = 1.0 / std::max(1, count(columns) - 1);
    const double least = widens_short && count(columns) <= 13 ? std::min(0.09, 0.8 * mean) : 0;
    const double size = structure_size(mesh);
    double reached = 0;
    for (auto column = columns.begin(); std::next(column) != columns.end(); ++column) {
        const double gap = (std::next(column)->first.first - column->first.first) / size;
        layout.is_to_scale = layout.is_to_scale && gap > 0 && gap >= least;
        reached += gap == 0 ? mean : std::max(gap, least);
        std::next(column)->second = reached;
    }
    for (int node = 0; node < mesh.node_count(); ++node) {
        layout.nodes.emplace_back(reached > 0 ? width * columns[{mesh.nodes[node].x(), rank[node]}] / reached : 0, 0);
    }
    layout.scale = width / size;
}

/// Moves elements that overlap on the x axis into lanes, and each node to the middle of its elements' lanes.
void sort_into_lanes(const Mesh& mesh, Placement& layout) {
    const auto left = [&](int e) { return std::min(layout.spans[e].from.x(), layout.spans[e].to.x()); };
    const auto right = [&](int e) { return std::max(layout.spans[e].from.x(), layout.spans[e].to.x()); };
    const auto node_at = [&](int e, double x) { return mesh.ends_of(e)[layout.spans[e].from.x() == x ? 0 : 1]; };
    std::vector<int> order(mesh.element_count());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int e) { return std::pair(left(e), -right(e)); });

    std::vector<int> last;                  // The latest element of each lane.
    std::vector<std::pair<int, int>> block; // The elements since the lanes last met in one node, each with its lane.
    const auto centre_block = [&] {
        for (const auto& [e, lane] : block) {
            layout.spans[e].from.y() = layout.spans[e].to.y() = 36 * ((count(last) - 1) / 2.0 - lane);
        }
        block.clear();
        last.clear();
    };
    for (const int e : order) {
        const auto joins = [&](int other) { return node_at(other, right(other)) == node_at(e, left(e)); };
        const auto is_clear = [&](int other) { return right(other) < left(e); };
        if (std::ranges::all_of(last, joins) || std::ranges::all_of(last, is_clear)) {
            centre_block();
        }
        auto lane = std::ranges::find_if(last, joins);
        lane = lane != last.end() ? lane : std::ranges::find_if(last, is_clear);
        const int number = std::min(static_cast<int>(lane - last.begin()), most_lanes - 1);
        last.resize(std::max(count(last), number + 1));
        last[number] = e;
        block.emplace_back(e, number);
    }
    centre_block();

    std::vector<Point> range(mesh.node_count(), Point(HUGE_VAL, -HUGE_VAL));
    for (const int e : order) {
        for (const int node : mesh.nodes_of(e)) {
            const double y = layout.spans[e].from.y();
            range[node] = Point(std::min(range[node][0], y), std::max(range[node][1], y));
            layout.nodes[node].y() = range[node].mean();
        }
    }
}

/// Moves apart the members of a framework that share both nodes.
void part_twin_members(const Mesh& mesh, Placement& layout) {
    std::map<std::pair<int, int>, std::vector<int>> twins;
    for (int e = 0; e < mesh.element_count(); ++e) {
        const auto [a, b] = mesh.ends_of(e);
        twins[{std::min(a, b), std::max(a, b)}].push_back(e);
    }
    for (const auto& [ends, members] : twins) {
        const Point across = left_of(layout.spans[members[0]].way());
        const double step = std::min(14.0, 42.0 / count(members));
        for (int k = 0; k < count(members); ++k) {
            const Point shift = step * ((count(members) - 1) / 2.0 - k) * across;
            layout.spans[members[k]].from += shift;
            layout.spans[members[k]].to += shift;
        }
    }
}

} // namespace

double structure_size(const Mesh& mesh) { return mesh.size() > 0 ? mesh.size() : 1; }

bool has_only_springs(const Problem& problem) {
    return std::ranges::all_of(problem.materials_in_use(),
                               [&](int material) { return problem.materials[material].stiffness.has_value(); });
}

Point usual_room(const Problem& problem) {
    const int elements = problem.mesh.element_count();
    if (lies_on_axis(problem)) {
        return {std::min(330, 170 + 45 * elements), 0};
    }
    const bool has_span_loads = !problem.distributed_loads.empty() || !problem.body_loads.empty();
    return elements <= (has_span_loads ? 3 : 6) ? Point(250, 125) : elements <= 14 ? Point(320, 160) : Point(370, 240);
}

Placement lay_out(const Problem& problem, const Point& room, bool widens_short) {
    const Mesh& mesh = problem.mesh;
    const bool is_few = mesh.element_count() <= most_numbered && mesh.node_count() <= 2 * most_numbered;
    Placement layout;
    if (lies_on_axis(problem)) {
        spread_along_axis(mesh, room.x(), widens_short, layout);
    } else {
        const View view = view_of(mesh.nodes, room, 0);
        layout.nodes = view(mesh.nodes);
        layout.scale = view.scale();
    }
    int cramped = 0;
    for (int e = 0; e < mesh.element_count(); ++e) {
        const auto [a, b] = mesh.ends_of(e);
        layout.spans.push_back({layout.nodes[a], layout.nodes[b]});
        cramped += layout.spans.back().length() < 10.0 * count(mesh.nodes_of(e)) ? 1 : 0;
    }
    layout.is_numbered = is_few && (mesh.element_count() <= 6 || 4 * cramped <= mesh.element_count());
    if (lies_on_axis(problem)) {
        sort_into_lanes(mesh, layout);
    } else if (is_few) {
        part_twin_members(mesh, layout);
    }
    return layout;
}

Ticks ticks_along(const Problem& problem, const Placement& layout) {
    const Mesh& mesh = problem.mesh;
    const auto [low, high] = mesh.bounds();
    if (layout.is_to_scale && mesh.node_count() > 9 && high.x() > low.x()) {
        return linear_ticks(low.x(), high.x(), 0, layout.scale * (high.x() - low.x()), true);
    }
    std::map<double, double> places;
    for (int node = 0; node < mesh.node_count(); ++node) {
        places.emplace(layout.nodes[node].x(), mesh.nodes[node].x());
    }
    Ticks ticks;
    double reached = -HUGE_VAL;
    for (const auto& [at, x] : places) {
        const Caption label{{}, tick_label(x, structure_size(mesh) / 10), Caption::centre, colour::grey, 7};
        if (at - label.width() / 2 > reached + 3) {
            ticks.emplace_back(at, label.text);
            reached = at + label.width() / 2;
        }
    }
    return ticks;
}

} // namespace longhand
