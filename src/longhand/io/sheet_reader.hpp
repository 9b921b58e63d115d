/// \file
/// Reads an answer sheet.
#pragma once

#include "longhand/analysis/worked.hpp"
#include "longhand/exercise/answer.hpp"
#include "longhand/io/entry.hpp"

namespace longhand {

/// The ids that a parsed sheet names, known or not.
std::vector<std::string> names_on_sheet(const Entry& sheet);

/// The answers of a parsed sheet, each in the shape that `worked` has for it. A line that cannot be
/// read throws InputError; or, given a list of the `skipped`, is added to that.
std::vector<Answer> read_answers(const Entry& sheet, const Worked& worked, std::vector<Diagnostic>* skipped = nullptr);

} // namespace longhand
