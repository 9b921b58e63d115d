/// \file
/// The labels of data that were typed in a problem's symbols: "2P", "wL/2".
#pragma once

#include "longhand/model/problem.hpp"

namespace longhand {

/// A datum as it was typed; nothing unless it holds one of the symbols, and is short enough for a label.
std::optional<std::string> typed_label(const Problem& problem, const Expression& typed);

/// The same without its sign, for a load whose arrow shows that it is negative or not. Nothing if the sign cannot be
/// taken off the front.
std::optional<std::string> typed_size(const Problem& problem, const Expression& typed, bool is_negative);

/// A constant as it was typed, or else as a number.
std::string datum_label(const Problem& problem, const Expression& typed);

/// "`name` = " and a datum as it was typed, or else this `number`. One that holds the name stands alone: "3k".
std::string named_label(const Problem& problem, const std::string& name, const Expression& typed,
                        const std::string& number);

/// The only one of these data that is not zero; 0 if there are several, or none.
Expression only_datum(const std::vector<Expression>& data);

/// The stiffness of the spring at a degree of freedom, if one table gives it; else 0.
Expression typed_stiffness(const Problem& problem, int dof);

} // namespace longhand
