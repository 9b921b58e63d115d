/// \file
/// An instructor's statement: plain text, with `$math$` and with `{{name}}` for a parameter's value.
/// A symbol stays a letter.
#pragma once

#include "longhand/document/prose.hpp"
#include "longhand/formula/expression.hpp"
#include "longhand/input/toml/entry.hpp"

#include <set>

namespace longhand {

/// The paragraphs of a statement. Its math is checked, so that every output format can set it and none can be
/// made to do anything else. Throws InputError.
std::vector<Prose> read_statement(const Entry& entry, const Parameters& parameters,
                                  const std::set<std::string>& in_symbols = {});

} // namespace longhand
