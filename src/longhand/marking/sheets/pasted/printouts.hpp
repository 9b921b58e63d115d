/// \file
/// The ways to cut into entries what a program has printed or a spreadsheet has copied.
#pragma once

#include "longhand/input/toml/matrix_text.hpp"
#include "longhand/marking/symbols/vocabulary.hpp"

namespace longhand {

/// One way to cut a text.
enum class Cut {
    cells,     ///< At tabs, or else at the semicolons of a CSV file. An empty cell keeps its place.
    rows,      ///< As in MATLAB: a line's end ends a row.
    unwrapped, ///< As in NumPy: only a bracket does.
    spaces,    ///< At spaces and semicolons, so that a comma between digits lies within a number.
    commas     ///< At commas and the ends of rows, so that a space multiplies, as in `{6 L, 4 L^2}`.
};

/// A value's entries as text, and the words that stood beside and above them.
struct Printout {
    MatrixText matrix;
    std::vector<std::string> row_labels = {};
    std::vector<std::string> column_labels = {};
};

/// The value alone, in MATLAB's notation: without comments, prompts, `ans =` or a line that gives its `size`, as "3x3".
/// Throws InputError where the program has not printed every entry.
std::string bare_printout(std::string_view text, const std::string& size);

/// Cuts that text, and joins its blocks of columns. A formula in the `letters` is no label. Throws InputError.
Printout cut_printout(const std::string& text, Cut cut, const Vocabulary& letters);

} // namespace longhand
