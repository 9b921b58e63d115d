/// \file
/// A displayed formula as HTML. A matrix is a table, so that its columns line up, its labels are headings outside the
/// brackets, and an entry can be a button.
#pragma once

#include "longhand/document/document.hpp"
#include "longhand/html/prose.hpp"

namespace longhand {

/// The formula's lines, with its id and unit after the last. It `is_anchor` if links to its id are to end here.
std::string html_equation(const Equation& equation, bool is_anchor, const Anchors& anchors);

} // namespace longhand
