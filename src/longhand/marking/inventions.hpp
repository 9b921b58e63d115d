/// \file
/// Tells a wrong answer that was worked out from one that was made up.
///
/// Carried credit is for real work after a slip. A slip leaves much of an answer as it should be: most of its entries,
/// or their proportions, or its structure. Numbers that were chosen to make the later steps easy keep none of these.
#pragma once

#include "longhand/marking/answer.hpp"

namespace longhand {

/// Whether a wrong answer is recognisably an attempt at this value.
bool resembles(const Answer& answer, const Matrix& value);

} // namespace longhand
