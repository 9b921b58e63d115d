/// \file
/// Reads a formula as it is written by hand: `-PL³/3EI`, `√2EA/4L`, `Et/(1 − ν²)`.
#pragma once

#include "longhand/marking/symbols/vocabulary.hpp"

namespace longhand {

/// The same as an Expression takes it, with every `*` and bracket. Without symbols, only a root or pi is looked for,
/// and any other text stays as it is. Throws an InputError, which has no place, where the meaning is not plain.
std::string spelt_out(const std::string& text, const Vocabulary& letters);

} // namespace longhand
