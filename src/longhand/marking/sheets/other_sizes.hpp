/// \file
/// Other courses give some quantities more rows and columns, or fewer. A truss bar has a v′ at each end, as in a 4 × 4
/// T; a rotation that nothing resists is struck out; a pin-ended bar in a frame keeps only its u′.
#pragma once

#include "longhand/input/toml/matrix_text.hpp"
#include "longhand/solver/solved_problem.hpp"

namespace longhand {

/// The place of each typed entry, row by row, if the rows have such a size; else nothing. A row or a column that the
/// quantity lacks is −1.
std::optional<std::vector<Cell>> places_when_resized(const MatrixText& typed, const Id& id,
                                                     const SolvedProblem& solved);

/// The rows of `r` at the supports, if there are so many: the prescribed ones, with or without the other row of each
/// inclined roller.
std::optional<std::vector<int>> rows_at_supports(Index number, const Problem& problem);

} // namespace longhand
