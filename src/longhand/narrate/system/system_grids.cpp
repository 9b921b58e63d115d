#include "longhand/narrate/system/system_grids.hpp"

namespace longhand {

Grid partitioned_stiffness(const Narrator& n) {
    Grid grid = n.labelled({Step::K});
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
    const Matrix before = n.solved[{step == Step::K_mod ? Step::K : Step::f}];
    // Springs are of quite another size, so the old entries keep their own power of ten. A new 1 must read as 1.
    const int power = n.problem.method == Method::penalty ? common_power(before) : 0;
    const Matrix scaled = without_power(after, power);
    Grid grid = n.labelled(id);
    grid.factor = power == 0 ? "" : fill_in("10^{#}", power);
    grid.marks.assign(grid.cells.size(), std::vector(grid.cells[0].size(), Grid::Mark::none));
    for (int i = 0; i < after.rows(); ++i) {
        for (int j = 0; j < after.cols(); ++j) {
            const int row = grid.transposed ? j : i;
            const int column = grid.transposed ? i : j;
            if (!n.blanks.hides(id, after(i, j), Cell(i, j))) {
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
