#include "longhand/figures/figures.hpp"

#include <algorithm>
#include <array>

namespace longhand {
namespace {

constexpr double pattern_side = 150;

/// An element's degrees of freedom, without the rotations at which it is pinned.
ElementDofs stiffened_dofs(const Problem& problem, int element) {
    ElementDofs kept;
    for (const int dof : problem.dofs_of(element)) {
        const bool is_pinned =
            problem.dofs.unknown_of(dof).is_rotation &&
            (!problem.material_in(element).I ||
             problem.hinges_of(element)[problem.dofs.node_of(dof) == problem.mesh.ends_of(element)[0] ? 0 : 1]);
        if (!is_pinned) {
            kept.push_back(dof);
        }
    }
    return kept;
}

/// For each cell of a coarse copy of K: 0 if empty, else 1 plus the number of its two indices that are free.
std::vector<std::vector<int>> pattern_cells(const Problem& problem, int size) {
    std::vector<bool> is_free(problem.dofs.size());
    for (const int dof : problem.free_dofs()) {
        is_free[dof] = true;
    }
    const auto cell_of = [&](int dof) { return static_cast<int>(std::int64_t{dof} * size / problem.dofs.size()); };
    std::vector<std::vector<int>> cells(size, std::vector<int>(size));
    for (int e = 0; e < problem.mesh.element_count(); ++e) {
        const ElementDofs dofs = stiffened_dofs(problem, e);
        for (const int i : dofs) {
            for (const int j : dofs) {
                int& cell = cells[cell_of(i)][cell_of(j)];
                cell = std::max(cell, 1 + (is_free[i] ? 1 : 0) + (is_free[j] ? 1 : 0));
            }
        }
    }
    for (const auto& [dof, stiffness] : problem.spring_stiffness) {
        int& cell = cells[cell_of(dof)][cell_of(dof)];
        cell = std::max(cell, is_free[dof] ? 3 : 1);
    }
    return cells;
}

} // namespace

Drawing draw_pattern(const Problem& problem) {
    const int size = std::min(problem.dofs.size(), 100);
    const std::vector<std::vector<int>> cells = pattern_cells(problem, size);
    const double step = pattern_side / size;
    const double inset = size <= 40 ? 0.07 * step : 0;
    const Point top_left(8 + 4.5 * static_cast<double>(std::to_string(problem.dofs.size()).size()), pattern_side + 3);
    const auto corner = [&](double i, double j) { return Point(top_left + step * Point(j, -i)); };
    constexpr std::array<Colour, 4> hues{colour::white, 0xB8B8B8, colour::orange, colour::blue};

    Drawing drawing{
        top_left.x() + pattern_side + (problem.constraints.empty() ? 16 : 130), pattern_side + 16, {}, {}, {}, {}};
    for (int i = 0; i < size; ++i) {
        for (int j = 0; j < size; ++j) {
            const int first = j;
            while (inset == 0 && j + 1 < size && cells[i][j + 1] == cells[i][first]) {
                ++j;
            }
            if (cells[i][j] > 0) {
                drawing.patches.push_back(
                    {rectangle(corner(i + 1, first) + Point(inset, inset), corner(i, j + 1) - Point(inset, inset)),
                     hues[cells[i][j]],
                     {}});
            }
        }
    }
    drawing.line({corner(0, 0), corner(0, size), corner(size, size), corner(size, 0), corner(0, 0)},
                 {colour::grey, 0.5});
    const int last = problem.dofs.size() - 1;
    for (int dof = 0; dof <= last; dof += last < 12 ? 1 : last < 24 ? 2 : last) {
        const double at = (dof + 0.5) * size / problem.dofs.size();
        drawing.captions.push_back(
            {corner(at, 0) - Point(3, 0), std::to_string(dof + 1), Caption::right, colour::grey, 6.5});
        drawing.captions.push_back(
            {corner(0, at) + Point(0, 6), std::to_string(dof + 1), Caption::centre, colour::grey, 6.5});
    }
    constexpr std::array meanings{"", "K_{E}: both prescribed", "K_{FE}, K_{EF}: one of each", "K_{F}: both free"};
    for (int kind = 3; kind > 0 && !problem.constraints.empty(); --kind) {
        const Point at = corner(0, size) + Point(14, -14 - 15 * (3 - kind));
        drawing.patches.push_back({rectangle(at - Point(4, 4), at + Point(4, 4)), hues[kind], {}});
        drawing.captions.push_back({at + Point(8, 0), meanings[kind], Caption::left});
    }
    return drawing;
}

} // namespace longhand
