/// \file
/// Matrices as one would type them in MATLAB: `"1e7 * [1.49 -0.74; -0.74 2.75]"`.
#pragma once

#include "longhand/support/error.hpp"

#include <string>
#include <vector>

namespace longhand {

/// A matrix cut into its entries, each still the text of an expression. Rows may differ in length.
struct MatrixText {
    std::string factor = "1"; ///< What multiplies every entry.
    std::vector<std::vector<std::string>> rows;
};

/// The text of a matrix without its comments, which run from a `%` or a `#` to the end of the line.
std::string without_comments(std::string_view text);

/// Rows end at `;` or a line's end; entries at a comma, or at a space that is not beside an operator.
/// A lone expression is one row of one entry. A trailing `'` transposes. Throws InputError.
MatrixText parse_matrix_text(std::string_view text, const Origin& origin);

} // namespace longhand
