#include "longhand/narrate/system/system_grids.hpp"

#include "longhand/document/layout.hpp"
#include "longhand/narrate/names.hpp"
#include "longhand/narrate/symbols/amounts.hpp"
#include <algorithm>

namespace longhand {

namespace {

/// These columns of a square matrix, in those of its rows that hold anything there.
Grid occupied_rows(const Grid& matrix, int first, int last) {
    const auto cut = [&](const auto& row) { return std::vector(row.begin() + first, row.begin() + last); };
    Grid block;
    block.factor = matrix.factor;
    block.column_labels = cut(matrix.column_labels);
    for (int i = 0; i < count(matrix.cells); ++i) {
        const std::vector<std::string> cells = cut(matrix.cells[i]);
        if (std::ranges::count(cells, "0") == count(cells) && (i < first || i >= last)) {
            continue;
        }
        block.cells.push_back(cells);
        block.row_labels.push_back(matrix.row_labels[i]);
        if (!matrix.marks.empty()) {
            block.marks.push_back(cut(matrix.marks[i]));
        }
        if (!matrix.notes.empty()) {
            block.notes.push_back(cut(matrix.notes[i]));
        }
    }
    return block;
}

} // namespace

Id in_support_axes(const Narrator& n, Step step) {
    return {n.problem.constraints.inclined().empty() ? step : step == Step::K ? Step::K_rotated : Step::f_rotated};
}

bool can_show_stiffness(const Narrator& n) {
    return n.problem.dofs.size() <= (n.physics.is_of_lines() ? 2 : 1) * largest_printed_system;
}

void show_stiffness(const Narrator& n, const Id& id, const std::string& symbol, const Grid& matrix) {
    const int size = count(matrix.cells);
    if (!n.physics.is_of_lines() || size <= largest_unbroken_system) {
        n.formula({symbol + " =", matrix}, id);
        return;
    }
    n.say(R"(The matrix is too wide for the page, so it is given a few columns at a time. The rows that a block leaves
          out hold only zeros in its columns.)");
    const int step = n.problem.dofs.per_node();
    for (int first = 0, last = 0; first < size; first = last) {
        last = first + step;
        while (last < size && width_of(occupied_rows(matrix, first, last + step)) <= line_width - 3) {
            last += step;
        }
        n.say(fill_in("Columns # to # of $#$:", first + 1, last, symbol));
        n.formula({occupied_rows(matrix, first, last)}, id);
    }
}

void introduce_partition(const Narrator& n) {
    if (!n.problem.constraints.empty() && !n.problem.free_dofs().empty()) {
        n.say(
            R"(In the whole global matrix, the **bold** entries are those whose row and column are both unknowns;
            they will be called $@K_F$. The underlined ones, $@K_{FE}$, have an unknown's row and a prescribed
            column:)");
    }
}

Grid partitioned_stiffness(const Narrator& n) {
    Grid grid = n.labelled(in_support_axes(n, Step::K));
    if (n.problem.constraints.empty()) {
        return grid;
    }
    const int size = n.problem.dofs.size();
    grid.marks.assign(size, std::vector(size, Grid::Mark::none));
    const std::vector<int> free = n.problem.free_dofs();
    for (const int i : free) {
        for (const int j : free) {
            grid.marks[i][j] = Grid::Mark::strong;
        }
        for (const auto& [j, value] : n.problem.constraints) {
            grid.marks[i][j] = Grid::Mark::underlined;
        }
    }
    return grid;
}

Grid modified_system(const Narrator& n, Step step) {
    const Id id{step};
    const Matrix after = n.solved[id];
    const Matrix before = n.solved[in_support_axes(n, step == Step::K_mod ? Step::K : Step::f)];
    // Springs are of quite another size, so the old entries keep their own power of ten. A new 1 must read as 1.
    const int power = n.problem.method == Method::penalty ? common_power(before) : 0;
    const Matrix scaled = without_power(after, power);
    const Narrator whole = n.with_factor(1);
    const bool is_closed = prints_in_closed_form(whole, n.amounts(id));
    Grid grid = whole.labelled(id);
    for (std::vector<std::string>* labels : {&grid.row_labels, &grid.column_labels}) {
        for (int dof = 0; dof < count(*labels); ++dof) {
            (*labels)[dof] = rotated_dof(n, dof);
        }
    }
    grid.factor = is_closed ? grid.factor : power == 0 ? "" : fill_in("10^{#}", power);
    grid.marks.assign(grid.cells.size(), std::vector(grid.cells[0].size(), Grid::Mark::none));
    for (int i = 0; i < after.rows(); ++i) {
        for (int j = 0; j < after.cols(); ++j) {
            const int row = grid.transposed ? j : i;
            const int column = grid.transposed ? i : j;
            if (!is_closed && !n.blanks.hides(id, after(i, j), Cell(i, j))) {
                // Unless a spring dwarfs the old entry, their sum keeps that entry's digits.
                const double growth = before(i, j) == 0 ? 1 : std::abs(after(i, j) / before(i, j));
                const bool is_sum = n.problem.method == Method::penalty && growth > 1 && growth < 1e5;
                const int more = is_sum ? static_cast<int>(std::ceil(std::log10(growth))) : 0;
                grid.cells[row][column] = tex_number(scaled(i, j), std::min(15, n.style.digits + more));
            }
            const bool replaced_row = n.problem.method == Method::row_replacement && n.problem.constraints.holds(i);
            grid.marks[row][column] =
                replaced_row || after(i, j) != before(i, j) ? Grid::Mark::strong : Grid::Mark::none;
        }
    }
    return grid;
}

} // namespace longhand
