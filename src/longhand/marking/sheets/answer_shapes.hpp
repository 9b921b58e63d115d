/// \file
/// Fits the rows that were typed to the shape of a quantity.
#pragma once

#include "longhand/marking/sheets/pasted/printouts.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// How the typed rows lie in the quantity.
enum class Layout {
    whole,
    row,      ///< A vector, on its side.
    upper,    ///< The upper triangle of a symmetric matrix.
    lower,    ///< Its lower triangle.
    supports, ///< The reactions at the prescribed degrees of freedom alone.
    resized,  ///< With the rows and columns that another course adds or leaves out; see other_sizes.hpp.
    entry     ///< One entry.
};

/// Whether the entries on one side of the diagonal stand for those on the other.
bool may_be_mirrored(const Id& id, const SolvedProblem& solved);

/// The layout that rows of these lengths have; nothing if they have the wrong shape.
std::optional<Layout> layout_of(const MatrixText& typed, const Target& target, const SolvedProblem& solved);

/// The place in the quantity of each typed entry, row by row. One that has none there has a negative row or column.
std::vector<Cell> places_of(const MatrixText& typed, Layout layout, const Target& target, const SolvedProblem& solved);

/// Throws an InputError unless the labels may be dropped: ours must stand at their own places, and other words may
/// head only a spreadsheet's cells, or several rows.
void check_labels(const Printout& printout, Cut cut, const std::vector<Cell>& places, const Id& id,
                  const SolvedProblem& solved);

/// Throws an InputError that gives the shape found, the likely slip and the shape wanted.
[[noreturn]] void refuse_shape(const MatrixText& typed, const Target& target, const SolvedProblem& solved);

} // namespace longhand
