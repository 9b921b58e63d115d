#include "longhand/marking/sheets/answer_shapes.hpp"

#include "longhand/marking/answer.hpp"
#include "longhand/marking/sheets/other_sizes.hpp"
#include "longhand/marking/sheets/questions.hpp"
#include "longhand/physics/labels.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <set>

namespace longhand {
namespace {

/// Whether there are so many rows, the first of length `first` and each `change` longer than the one above.
bool has_lengths(const MatrixText& typed, Index number, Index first, Index change) {
    for (int i = 0; i < count(typed.rows); ++i) {
        if (count(typed.rows[i]) != first + change * i) {
            return false;
        }
    }
    return count(typed.rows) == number;
}

/// How many entries the rows hold, if they are a vector either way up.
Index length_as_vector(const MatrixText& typed) {
    return count(typed.rows) == 1 ? count(typed.rows[0]) : count(typed.rows);
}

/// The likely reason for a wrong shape, followed by "; ", or nothing.
std::string likely_shape_slip(const MatrixText& typed, const Id& id, const SolvedProblem& solved) {
    const Matrix& truth = solved.trace[id];
    const Problem& problem = solved.problem;
    Index total = 0;
    for (const auto& row : typed.rows) {
        total += count(row);
    }
    if (truth.cols() > 1 && has_lengths(typed, truth.cols(), truth.rows(), 0)) {
        return "it looks transposed, so swap its rows and columns; ";
    }
    if (total == truth.size()) {
        return "the number of entries is right, so check where the rows end; ";
    }
    const bool is_vector = info(id.step).columns == Axis::none;
    const Index side = is_vector ? total : count(typed.rows);
    if (info(id.step).rows == Axis::free_dofs && side == problem.dofs.size()) {
        return "leave out the prescribed degrees of freedom; ";
    }
    if (info(id.step).rows == Axis::dofs && side < problem.dofs.size() &&
        (side == count(problem.constraints) || side == count(problem.free_dofs()))) {
        return "include every degree of freedom, free or prescribed; ";
    }
    return total == 2 * truth.size() ? "write decimals with a point, not a comma; " : "";
}

/// Checks the labels of one side. `positions` are those of the entries that they stand beside.
void check_labels_along(const std::vector<std::string>& typed, const std::vector<Index>& positions,
                        const std::vector<Label>& ours, bool takes_other_words) {
    std::map<std::string, Index> known;
    for (int k = 0; k < count(ours); ++k) {
        known.emplace(folded(ours[k].plain), k);
    }
    for (int k = 0; k < count(typed); ++k) {
        const auto label = known.find(folded(typed[k]));
        if (label == known.end() && !takes_other_words) {
            throw InputError({}, fmt::format("\"{}\" stands among the numbers", typed[k].substr(0, 60)),
                             "give the numbers alone, without units; a note begins with #");
        }
        if (label != known.end() && k < count(positions) && positions[k] >= 0 && label->second != positions[k]) {
            throw InputError({}, fmt::format("\"{}\" stands where {} belongs", typed[k], ours[positions[k]].plain),
                             "put the entries in the order that the blank sheet gives");
        }
    }
}

} // namespace

bool may_be_mirrored(const Id& id, const SolvedProblem& solved) {
    const Matrix& truth = solved.trace[id];
    return is_symmetric(id.step) || (id.step == Step::K_mod && truth.isApprox(truth.transpose()));
}

std::optional<Layout> layout_of(const MatrixText& typed, const Target& target, const SolvedProblem& solved) {
    if (target.entry) {
        return has_lengths(typed, 1, 1, 0) ? std::optional(Layout::entry) : std::nullopt;
    }
    const Matrix& truth = solved.trace[target.id];
    const Index n = truth.rows();
    if (has_lengths(typed, n, truth.cols(), 0)) {
        return Layout::whole;
    }
    if (truth.cols() == 1 && has_lengths(typed, 1, n, 0)) {
        return Layout::row;
    }
    if ((has_lengths(typed, n, n, -1) || has_lengths(typed, n, 1, 1)) && may_be_mirrored(target.id, solved)) {
        return count(typed.rows[0]) == n ? Layout::upper : Layout::lower;
    }
    const Index held = length_as_vector(typed);
    if (target.id.step == Step::r && (has_lengths(typed, 1, held, 0) || has_lengths(typed, held, 1, 0)) &&
        rows_at_supports(held, solved.problem)) {
        return Layout::supports;
    }
    return places_when_resized(typed, target.id, solved) ? std::optional(Layout::resized) : std::nullopt;
}

std::vector<Cell> places_of(const MatrixText& typed, Layout layout, const Target& target, const SolvedProblem& solved) {
    if (layout == Layout::resized) {
        return places_when_resized(typed, target.id, solved).value_or(std::vector<Cell>());
    }
    const std::vector<int> held =
        rows_at_supports(length_as_vector(typed), solved.problem).value_or(std::vector<int>());
    std::vector<Cell> places;
    for (int i = 0; i < count(typed.rows); ++i) {
        for (int j = 0; j < count(typed.rows[i]); ++j) {
            switch (layout) {
            case Layout::row: places.emplace_back(j, 0); break;
            case Layout::upper: places.emplace_back(i, i + j); break;
            case Layout::supports: places.emplace_back(held[i + j], 0); break;
            default: places.push_back(target.entry.value_or(Cell(i, j)));
            }
        }
    }
    return places;
}

void check_labels(const Printout& printout, Cut cut, const std::vector<Cell>& places, const Id& id,
                  const SolvedProblem& solved) {
    if ((printout.row_labels.empty() && printout.column_labels.empty()) || places.empty()) {
        return;
    }
    const Matrix& truth = solved.trace[id];
    const auto& rows = printout.matrix.rows;
    const auto [row_axis, column_axis] = axes_of(id.step, solved.problem);
    const auto down = labels_along(row_axis, static_cast<int>(truth.rows()), solved.problem, id.owner);
    const bool is_vector = truth.cols() == 1;
    const bool lies_on_side = is_vector && rows[0].size() > 1;
    std::vector<Index> row_positions;
    for (std::size_t i = 0, k = 0; i < rows.size() && !lies_on_side; k += rows[i++].size()) {
        row_positions.push_back(places[k].first);
    }
    std::vector<Index> column_positions;
    for (std::size_t j = 0; j < rows[0].size() && (lies_on_side || !is_vector); ++j) {
        column_positions.push_back(is_vector ? places[j].first : places[j].second);
    }
    const std::set<std::string> distinct(printout.row_labels.begin(), printout.row_labels.end());
    const bool in_cells = cut == Cut::cells && places.size() > 1;
    check_labels_along(printout.row_labels, row_positions, down, in_cells || distinct.size() > 1);
    check_labels_along(printout.column_labels, column_positions,
                       is_vector ? down
                                 : labels_along(column_axis, static_cast<int>(truth.cols()), solved.problem, id.owner),
                       in_cells);
}

void refuse_shape(const MatrixText& typed, const Target& target, const SolvedProblem& solved) {
    std::vector<std::string> lengths;
    for (const auto& row : typed.rows) {
        lengths.push_back(std::to_string(row.size()));
    }
    const int first = typed.rows.empty() ? 0 : count(typed.rows[0]);
    const std::string found = lengths.size() <= 1 ? counted(first, "number")
                              : has_lengths(typed, count(lengths), first, 0)
                                  ? fmt::format("{} rows of {}", lengths.size(), first)
                                  : fmt::format("rows of {} numbers", listed(lengths));
    throw InputError({}, fmt::format("\"{}\" has the wrong shape: {}", target.name(solved.problem.mesh), found),
                     target.entry ? "a single entry is one number"
                                  : fmt::format("{}the shape wanted is {}", likely_shape_slip(typed, target.id, solved),
                                                shape_of(target.id, solved)));
}

} // namespace longhand
