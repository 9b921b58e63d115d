/// \file
/// Reads an answer sheet.
#pragma once

#include "longhand/analysis/worked.hpp"
#include "longhand/exercise/answer.hpp"
#include "longhand/io/entry.hpp"

namespace longhand {

/// The ids that a parsed sheet names, known or not.
std::vector<std::string> names_on_sheet(const Entry& sheet);

/// The answers of a parsed sheet, each in the shape that `worked` has for it. Throws InputError.
std::vector<Answer> read_answers(const Entry& sheet, const Worked& worked);

} // namespace longhand
