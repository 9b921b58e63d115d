/// \file
/// What a report says about its symbols and its closed forms.
#pragma once

#include "longhand/narrate/narrator.hpp"

namespace longhand {

/// What the symbols are, and for which values the formulas and the decimals hold; on a question, how to answer in them.
/// Nothing where no symbols are printed.
void tell_letters(const Narrator& n);
/// Which of the report's own letters have been renamed so far, as a sentence; nothing if none has.
Prose remark_on_renaming(const Narrator& n);
/// What has no closed form although one is asked for, and why; nothing if all have one.
void tell_shortfall(const Narrator& n);

} // namespace longhand
