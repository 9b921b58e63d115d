/// \file
/// A user's formula, limited to what pdflatex, KaTeX and pandoc all set alike.
#pragma once

#include "longhand/support/error.hpp"

#include <string>
#include <string_view>

namespace longhand {

/// The formula, written anew from its parse: every argument in braces, and pasted symbols turned into commands.
/// Throws an InputError at `origin` for an unknown command, unmatched braces or a missing argument.
std::string checked_math(std::string_view tex, const Origin& origin);

} // namespace longhand
