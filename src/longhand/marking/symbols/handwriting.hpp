/// \file
/// Reads a formula as it is written by hand: `-PL³/3EI`, `√2EA/4L`, `Et/(1 − ν²)`.
#pragma once

#include "longhand/marking/symbols/vocabulary.hpp"

namespace longhand {

/// The same as an Expression takes it, with every `*` and bracket. Without symbols, only a root or pi is looked for,
/// and any other text stays as it is. Throws an InputError, which has no place, where the meaning is not plain.
std::string spelt_out(const std::string& text, const Vocabulary& letters);

/// A whole value, before it is cut into entries: LaTeX's q_{0} loses its braces, and letters after a matrix get a `*`.
std::string with_plain_letters(std::string text, const Vocabulary& letters);

} // namespace longhand
